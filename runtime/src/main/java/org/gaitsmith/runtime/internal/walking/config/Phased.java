package org.gaitsmith.runtime.internal.walking.config;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** A value that some phases of a step replace. */
public final class Phased<T> {
    private final T usual;
    private final List<T> byPhase = new ArrayList<>();

    public Phased(T usual) {
        this.usual = usual;
    }

    /** In the order of the phases. */
    public Phased<T> during(int phase, T value) {
        byPhase.addAll(Collections.nCopies(phase - byPhase.size(), usual));
        byPhase.add(value);
        return this;
    }

    public T usual() {
        return usual;
    }

    /** A negative phase is standing. */
    public T at(int phase) {
        return phase >= 0 && phase < byPhase.size() ? byPhase.get(phase) : usual;
    }
}
