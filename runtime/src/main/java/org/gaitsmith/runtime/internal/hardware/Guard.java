package org.gaitsmith.runtime.internal.hardware;

import java.util.Locale;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Gravity;

/** Finds the reasons to stop in readings and commands. Each check returns null while all is well, and allocates nothing. */
final class Guard {
    /** Without an IMU, a walker whose soles carry under this share of its weight for this long has fallen. */
    private static final double LEAST_LOAD = 0.1;

    private static final double AIRBORNE_SECONDS = 0.1;

    /** For the rounding in a command that is right on its limit. */
    private static final double SLACK = 1e-9;

    private final BindingConfig config;
    private final RobotDescription robot;
    private final Buses buses;
    private final boolean weighs;
    private final int limbs;
    private int lostRunning;
    private long lostInAll;
    private int unloaded;
    private Lane lane;
    private int joint;
    private double amount;

    Guard(BindingConfig config, Buses buses, boolean walks) {
        this.config = config;
        this.buses = buses;
        weighs = walks && config.feelsLoad();
        robot = config.robot();
        limbs = robot.limbNames().size();
    }

    /** The goals are those last sent. A robot can fall only while it is meant to be upright. */
    StopCause inspect(Sensors sensors, double[] goals, boolean upright) {
        Lane silent = buses.silent();
        lostRunning = silent == null ? 0 : lostRunning + 1;
        lostInAll += silent == null ? 0 : 1;
        lane = buses.faulty();
        if (lane != null) {
            return StopCause.SERVO_FAULT;
        } else if (upright && hasFallen(sensors)) {
            return StopCause.FALL;
        } else if (silent != null) {
            lane = silent;
            return lostRunning >= config.timing().patience() ? StopCause.LOST_REPLIES : null;
        }
        for (joint = 0; joint < goals.length; joint++) {
            amount = Math.abs(sensors.jointPositions()[joint] - goals[joint]);
            if (amount > config.range(joint).tracking()) {
                return StopCause.TRACKING_ERROR;
            }
        }
        return null;
    }

    private boolean hasFallen(Sensors sensors) {
        BindingConfig.Upright up = config.upright();
        if (up != null) {
            double[] turn = sensors.imuOrientation();
            amount = turn[6] * up.x() + turn[7] * up.y() + turn[8] * up.z();
            return amount < Math.cos(up.tilt());
        }
        double load = 0;
        for (int limb = 0; limb < limbs; limb++) {
            load += sensors.soleWrench(limb)[2];
        }
        unloaded = weighs && load < LEAST_LOAD * Gravity.ACCELERATION * robot.mass() ? unloaded + 1 : 0;
        return unloaded * config.period() >= AIRBORNE_SECONDS;
    }

    /** A joint that started outside its limits may stay there, but not go further out. */
    StopCause vet(Status status, double[] commands, double[] goals) {
        if (status == Status.INVALID_INPUT || !Checks.finite(commands)) {
            return StopCause.NON_FINITE;
        }
        for (joint = 0; joint < goals.length; joint++) {
            BindingConfig.Range range = config.range(joint);
            amount = commands[joint];
            if (amount < Math.min(range.lower(), goals[joint]) - SLACK
                    || amount > Math.max(range.upper(), goals[joint]) + SLACK) {
                return StopCause.POSITION_LIMIT;
            }
            amount = Math.abs(commands[joint] - goals[joint]) / config.period();
            if (amount > range.speed() + SLACK / config.period()) {
                return StopCause.SPEED_LIMIT;
            }
        }
        return null;
    }

    long lostCycles() {
        return lostInAll;
    }

    /** Words for what the last check found. */
    String describe(StopCause cause) {
        return switch (cause) {
            case SERVO_FAULT -> buses.describeFault(lane);
            case LOST_REPLIES -> buses.describeSilence(lane) + " for " + lostRunning + " cycles";
            case FALL ->
                config.upright() == null
                        ? "the soles carry no load"
                        : String.format(
                                Locale.ROOT,
                                "the IMU is tilted by %.0f deg",
                                Math.toDegrees(Math.acos(Math.max(-1, amount))));
            case TRACKING_ERROR ->
                robot.jointNames().get(joint) + " is " + show(robot, joint, amount) + " from its goal";
            case POSITION_LIMIT -> robot.jointNames().get(joint) + " was told to go to " + show(robot, joint, amount);
            case SPEED_LIMIT ->
                robot.jointNames().get(joint) + " was told to move at " + show(robot, joint, amount) + "/s";
            case NON_FINITE -> "the controller has no finite command";
            case OVERRUNS -> config.timing().patience() + " cycles running ended late";
            case SIGNAL -> "the process was told to end";
            default -> "the robot is at rest";
        };
    }

    static String show(RobotDescription robot, int joint, double value) {
        return robot.isPrismatic(joint)
                ? String.format(Locale.ROOT, "%.4f m", value)
                : String.format(Locale.ROOT, "%.1f deg", Math.toDegrees(value));
    }
}
