package org.gaitsmith.runtime;

/** How a controller stands after a tick. Later releases may add constants. */
public enum Status {
    /** On its way to a target, or walking. */
    MOVING,

    /** Every task is within its tolerance, and the reference is at rest; or a walker stands still. */
    REACHED,

    /** The error has stopped falling short of a target. The controller holds the nearest posture it found. */
    UNREACHABLE,

    /** A sensor or the reference gave NaN or infinity. The commands keep their last positions and efforts, at rest. */
    INVALID_INPUT,

    /**
     * The whole-body QP had no solution within its limits, or ran out of iterations. The efforts are within their limits and
     * near the last tick's, and the next tick tries again.
     */
    DEGRADED
}
