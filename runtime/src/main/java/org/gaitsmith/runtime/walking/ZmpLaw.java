package org.gaitsmith.runtime.walking;

/**
 * A balance law of your own, which a model names as {@code balance java "org.example.MyLaw"}. It says where the ground
 * should push. The walker keeps that point within the feet, and brings it about as the robot's drives allow.
 *
 * <p>The class needs a public constructor without arguments. Its methods run in the control loop, so they should neither
 * allocate nor wait.
 */
public interface ZmpLaw {
    /** What the pattern generator wants at this tick, in the walk's frame. An axis is 0, 1 or 2 for x, y or z. */
    interface Reference {
        /** In m. */
        double com(int axis);

        /** In m/s. */
        double comVelocity(int axis);

        /** The natural frequency of the robot as an inverted pendulum, in 1/s. */
        double omega();

        /** Seconds between ticks. */
        double period();

        /** An index into the walker's phases, or -1 while it stands. */
        int phase();
    }

    /** Comes before the first tick, and after each reset of the controller. */
    default void reset() {}

    /**
     * Comes once in each tick.
     *
     * @param zmp x and y of the zero moment point in m: the planned one, to be changed to the wanted one. If it is left
     *     NaN or infinite, the tick gives {@code INVALID_INPUT}.
     */
    void update(BodyEstimate body, Reference planned, double[] zmp);
}
