package org.gaitsmith.runtime;

/** What the servos are asked for. The arrays are live: a {@link Controller} writes them, and a {@link RobotIo} reads them. */
public final class Commands {
    private final double[] jointPositions;
    private final double[] jointVelocities;
    private final double[] jointEfforts;

    private boolean inForce;

    public Commands(RobotDescription robot) {
        jointPositions = new double[robot.jointCount()];
        jointEfforts = new double[robot.jointCount()];
        jointVelocities = new double[robot.jointCount()];
    }

    /** In rad or m, in joint order. */
    public double[] jointPositions() {
        return jointPositions;
    }

    /** In rad/s or m/s, in joint order. */
    public double[] jointVelocities() {
        return jointVelocities;
    }

    /** In N m or N, if {@link Controller#commandsEfforts} or for the drive of a clutch; else zero. */
    public double[] jointEfforts() {
        return jointEfforts;
    }

    /** Whether the servos are already holding these positions. A first tick then goes on from them without a jolt. */
    public boolean areInForce() {
        return inForce;
    }

    public void setInForce(boolean holding) {
        inForce = holding;
    }
}
