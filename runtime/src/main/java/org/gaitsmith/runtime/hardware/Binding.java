package org.gaitsmith.runtime.hardware;

import org.gaitsmith.runtime.internal.hardware.BindingConfig;

/** A controller's buses and safety rules, as generated from a {@code hardware} block. */
public abstract class Binding {
    private final BindingConfig config;

    /** For generated code only. */
    protected Binding(BindingConfig config) {
        this.config = config;
    }

    /**
     * For the runtime only.
     *
     * @hidden
     */
    public final BindingConfig config() {
        return config;
    }
}
