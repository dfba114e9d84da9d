package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A controller bound to servo buses. */
public record Hardware(Heading heading, ControllerModel controller, List<BusModel> buses, Safety safety) {
    private static final double DEFAULT_TRACKING = Math.toRadians(20);
    private static final double WIDEST_DEFAULT_TRACKING = Math.toRadians(60);

    /** Why a run can end. The runtime's StopCause has the same names. */
    public static final List<String> CAUSES = List.of(
            "finish",
            "signal",
            "lost_replies",
            "servo_fault",
            "non_finite",
            "position_limit",
            "speed_limit",
            "tracking_error",
            "fall",
            "exception",
            "overruns",
            "servo_alert",
            "overload",
            "overheating");

    /** How it can end. The runtime's SafeState has the same names. */
    public static final List<String> STATES = List.of("hold", "ramp_down", "torque_off", "damp", "stand");

    /**
     * When to stop, and how.
     *
     * @param tracking the largest error, as an angle of the joint, or for a sliding joint of its servo
     * @param patience how many cycles running may be lost or late
     * @param watch how long a robot that holds after a fault is watched, if the run has been told to finish
     * @param effort the share of its effort limit at which a drive is overloaded
     * @param states by cause
     */
    public record Safety(
            Optional<Double> tracking,
            double tilt,
            double ramp,
            Optional<Posture> rest,
            double watchdog,
            int patience,
            double watch,
            double effort,
            double celsius,
            Map<String, String> states) {}

    public Robot robot() {
        return controller.robot();
    }

    public boolean reads(Signal signal) {
        return buses.stream().flatMap(bus -> bus.inputs().stream()).anyMatch(input -> input.signal() == signal);
    }

    /** Whether an IMU's orientation is bound. */
    public boolean isOriented() {
        return reads(Signal.QW) || reads(Signal.ROLL);
    }

    /** Which way is up in the IMU's axes, in the start posture. */
    public Vector3 up() {
        Matrix3 root = controller instanceof WalkingController walking
                ? walking.gait().stance().root().rotation()
                : Matrix3.IDENTITY;
        return root.times(new Posed(robot(), startPositions())
                        .frame(robot().imu().orElseThrow())
                        .rotation())
                .row(2);
    }

    /** How far the rest posture leans from the stance, with a sole flat on the ground. */
    public double restTilt() {
        if (!(controller instanceof WalkingController walking) || safety.rest().isEmpty()) {
            return 0;
        }
        Posed posed = new Posed(robot(), robot().positions(safety.rest().get()));
        Matrix3 sole =
                posed.frame(Stance.soleOf(walking.gait().stance().left())).rotation();
        Vector3 resting = sole.transposed()
                .times(posed.frame(robot().imu().orElseThrow()).rotation())
                .row(2);
        return Math.atan2(resting.cross(up()).norm(), resting.dot(up()));
    }

    /** The largest error of a servo's joint, in rad or m. By default it is no less than a soft servo needs to give its full effort. */
    public double tracking(BusModel.Actuator servo) {
        double perAngle = robot().coordinates().get(servo.joint()).type().turns() ? 1 : 1 / Math.abs(servo.ratio());
        double yielding = servo.limits().effort() / servo.gains().stiffness() / perAngle;
        return perAngle
                * safety.tracking()
                        .orElse(
                                Double.isFinite(yielding)
                                        ? Math.max(DEFAULT_TRACKING, Math.min(yielding, WIDEST_DEFAULT_TRACKING))
                                        : DEFAULT_TRACKING);
    }

    /** The seconds by which a moving joint is read behind its goal: its servo's lag, and the cycle between the two. */
    public double lag(BusModel.Actuator servo) {
        return servo.gains().lag() + controller.period();
    }

    /** Whether some joints have drives in MIT mode. */
    public boolean hasDrives() {
        return buses.stream().anyMatch(bus -> bus.protocol().isCan());
    }

    /** Whether a walker's soles tell that it has lost the ground. One that senses nothing would always seem to. */
    public boolean feelsLoad() {
        return controller instanceof WalkingController walking
                && walking.gait().stance().legs().stream()
                        .allMatch(leg -> leg.sole().orElseThrow().sensing() != Sole.Sensing.NONE);
    }

    /** Where the ramp at start-up leads. Empty if the controller starts from wherever the robot is. */
    public Optional<Posture> start() {
        return controller instanceof WalkingController walking
                ? Optional.of(walking.gait().stance().posture())
                : controller instanceof JavaController own
                        ? own.reference()
                        : ((TaskController) controller).reference();
    }

    /** The start posture, or else the neutral one. */
    public double[] startPositions() {
        return start().map(robot()::positions).orElseGet(robot()::neutralPositions);
    }
}
