package org.gaitsmith.runtime;

/** What the servos are asked for. The arrays are live: a {@link Controller} writes them, and a {@link RobotIo} reads them. */
public final class Commands {
    private final double[] jointPositions;
    private final double[] jointVelocities;
    private final double[] jointEfforts;

    private final double[] jointStiffnesses;
    private final double[] jointDampings;
    private boolean inForce;

    public Commands(RobotDescription robot) {
        jointPositions = new double[robot.jointCount()];
        jointEfforts = new double[robot.jointCount()];
        jointVelocities = new double[robot.jointCount()];
        jointStiffnesses = new double[robot.jointCount()];
        jointDampings = new double[robot.jointCount()];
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

    /**
     * In N m/rad or N/m. If {@link Controller#commandsEfforts}, a drive exerts stiffness * (commanded position - position)
     * + damping * (commanded velocity - velocity) + effort, with the gains cut to the model's.
     */
    public double[] jointStiffnesses() {
        return jointStiffnesses;
    }

    /** In N m s/rad or N s/m; see {@link #jointStiffnesses}. */
    public double[] jointDampings() {
        return jointDampings;
    }

    /** Whether the servos are already holding these positions. A first tick then goes on from them without a jolt. */
    public boolean areInForce() {
        return inForce;
    }

    public void setInForce(boolean holding) {
        inForce = holding;
    }
}
