package org.gaitsmith.internal.model;

/** The pattern generator of a walking controller. */
public sealed interface Planning {
    /** Choi et al.'s pattern. */
    record Pendulum() implements Planning {}

    /** The same, with steps that catch a push within a reach from the other foot. */
    record Catching(double reach) implements Planning {}

    /** Wollherr's passive pendulum. */
    record Ballistic() implements Planning {}

    /** A jump on the spot. */
    record Jumping(Gait.Jump jump) implements Planning {}

    /**
     * Each step is replanned from the measured state.
     *
     * @param reach the longest step ahead
     * @param narrowest the least distance between the feet, sideways
     */
    record Reactive(double reach, double narrowest) implements Planning {}

    /** Precalculated steps. */
    record Replaying(Replay replay) implements Planning {}

    /** What a gait gets unless the controller says more. */
    static Planning of(Gait gait) {
        if (gait.style() instanceof Gait.Jump jump) {
            return new Jumping(jump);
        }
        return gait.ballistic() ? new Ballistic() : new Pendulum();
    }
}
