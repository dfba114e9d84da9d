package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A controller bound to servo buses. */
public record Hardware(Heading heading, ControllerModel controller, List<BusModel> buses, Safety safety) {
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
            "overruns");

    /** How it can end. The runtime's SafeState has the same names. */
    public static final List<String> STATES = List.of("hold", "ramp_down", "torque_off");

    /**
     * When to stop, and how.
     *
     * @param tracking the largest error, as an angle of the joint, or for a sliding joint of its servo
     * @param patience how many cycles running may be lost or late
     * @param states by cause
     */
    public record Safety(
            double tracking,
            double tilt,
            double ramp,
            Optional<Posture> rest,
            double watchdog,
            int patience,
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

    /** The largest error of a servo's joint, in rad or m. */
    public double tracking(BusModel.Actuator servo) {
        boolean turns = robot().coordinates().get(servo.joint()).type().turns();
        return safety.tracking()
                / (turns
                        ? 1
                        : Math.abs(servo.scale()) * 2 * Math.PI / servo.type().counts());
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
                : ((TaskController) controller).reference();
    }

    /** The start posture, or else the neutral one. */
    public double[] startPositions() {
        return start().map(robot()::positions).orElseGet(robot()::neutralPositions);
    }
}
