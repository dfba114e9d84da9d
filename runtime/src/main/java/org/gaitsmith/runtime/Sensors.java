package org.gaitsmith.runtime;

/** What a robot measures. The arrays are live: a {@link RobotIo} writes them, and a {@link Controller} reads them. */
public final class Sensors {
    private final double[] jointPositions;
    private final double[] jointVelocities;
    private final double[] jointEfforts;
    private final double[] drivePositions;

    private final double[][] soleWrenches;
    private final double[] imuOrientation = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    private final double[] imuAngularVelocity = new double[3];
    private final double[] imuAcceleration = new double[3];

    public Sensors(RobotDescription robot) {
        soleWrenches = new double[robot.limbNames().size()][6];
        jointVelocities = new double[robot.jointCount()];
        jointEfforts = new double[robot.jointCount()];
        drivePositions = new double[robot.jointCount()];
        jointPositions = new double[robot.jointCount()];
    }

    /** In rad or m, in joint order. */
    public double[] jointPositions() {
        return jointPositions;
    }

    /** In rad/s or m/s. Only a controller that commands efforts reads them. */
    public double[] jointVelocities() {
        return jointVelocities;
    }

    /** The torques or forces that the drives measure, in N m or N. Zero where a drive takes positions. */
    public double[] jointEfforts() {
        return jointEfforts;
    }

    /** For a joint with a backlash clutch, its drive's angle: the joint's own when the drive is in the middle of the gap. */
    public double[] drivePositions() {
        return drivePositions;
    }

    /** What the ground exerts on a limb's sole: the force in N, then the moment about the sole's centre in N m, in its axes. */
    public double[] soleWrench(int limb) {
        return soleWrenches[limb];
    }

    /** The IMU frame's rotation matrix, row by row, in a world whose z is up and whose heading is arbitrary. */
    public double[] imuOrientation() {
        return imuOrientation;
    }

    /** In rad/s, in the IMU's axes. */
    public double[] imuAngularVelocity() {
        return imuAngularVelocity;
    }

    /** In m/s^2, in the IMU's axes. At rest it is gravity's opposite. */
    public double[] imuAcceleration() {
        return imuAcceleration;
    }
}
