package org.gaitsmith.runtime.internal.walking.config;

/** The generated state machine of one step. It starts in phase 0, and at its end the base limb changes. */
public interface PhaseMachine {
    int END = -1;

    /** The phase that follows, or the same one. The time counts from the start of the step. */
    int next(int phase, double time, boolean touchdown);

    /** Whether the other foot swings in a phase. */
    boolean swings(int phase);
}
