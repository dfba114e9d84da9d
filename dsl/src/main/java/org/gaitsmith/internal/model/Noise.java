package org.gaitsmith.internal.model;

/** What a scenario's seed draws: the errors of the sensors, and how one robot differs from the next. */
public record Noise(White white, ImuErrors imu, Spread spread) {
    public static final Noise NONE =
            new Noise(new White(0, 0, 0, 0, 0, 0, 0, 0), new ImuErrors(0, 0, 0, 0), new Spread(0, 0, 0));

    /** A robot out of a small series, with a MEMS IMU and no compass. These are assumed figures. */
    public static final Noise TYPICAL = new Noise(
            new White(0, 0, 0, Math.toRadians(0.03), 0.02, 0.005, 0.005, 0.05),
            new ImuErrors(Math.toRadians(0.3), 0.003, Math.PI, Math.toRadians(0.05)),
            new Spread(0.05, 0.01, 0.5));

    /**
     * Standard deviations of what is drawn anew for each reading.
     *
     * @param encoder of a hinge's position
     * @param force on a sole
     * @param torque on a sole
     * @param orientation of the IMU
     * @param speed of a hinge
     * @param effort of a joint, as a share of its limit
     */
    public record White(
            double encoder,
            double force,
            double torque,
            double orientation,
            double speed,
            double effort,
            double gyro,
            double accelerometer) {}

    /**
     * Bounds of what is drawn once for the IMU.
     *
     * @param mounting its tilt against its frame
     * @param bias of the gyro, on each axis
     * @param heading the error of the heading at the start
     * @param drift the rate at which that error grows
     */
    public record ImuErrors(double mounting, double bias, double heading, double drift) {}

    /**
     * Bounds of what is drawn once for the body.
     *
     * @param mass of each link, as a share of its own
     * @param com the shift of the heaviest link's centre of mass, as a share of the height of the robot's
     * @param friction each joint's is multiplied or divided by up to one plus this
     */
    public record Spread(double mass, double com, double friction) {}
}
