package org.gaitsmith.runtime;

/**
 * Computes joint commands from sensors, once per period. It sees nothing else, so it cannot tell a simulator from a
 * robot. One thread at a time may use an instance.
 */
public interface Controller {
    RobotDescription robot();

    /** Seconds between ticks. */
    double period();

    /**
     * Whether the joints are to exert the commanded efforts, with only the commanded gains. Otherwise they serve the
     * commanded positions with their own.
     */
    default boolean commandsEfforts() {
        return false;
    }

    /** Runs one tick without allocating. */
    Status step(Sensors sensors, Commands commands);

    /** Makes the next tick a first one, which starts from the commands in force, or else from the measured posture. Targets and gains stay. */
    void reset();
}
