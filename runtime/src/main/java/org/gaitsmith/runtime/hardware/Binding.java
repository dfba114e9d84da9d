package org.gaitsmith.runtime.hardware;

import org.gaitsmith.runtime.internal.hardware.BindingTables;

/** A controller's buses and safety rules, as generated from a {@code hardware} block. */
public abstract class Binding {
    private final BindingTables tables;

    /** For generated code only. */
    protected Binding(BindingTables tables) {
        this.tables = tables;
    }

    /**
     * For the runtime only.
     *
     * @hidden
     */
    public final BindingTables tables() {
        return tables;
    }
}
