package org.gaitsmith.runtime.internal.hardware;

import java.util.Arrays;
import java.util.Locale;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.bus.Exchange;
import org.gaitsmith.runtime.internal.log.TickRecord;
import org.gaitsmith.runtime.internal.math.Checks;

/** Finds the reasons to stop in readings and commands, without allocating. */
final class Guard {
    /** For the rounding in a command that is right on its limit. */
    private static final double SLACK = 1e-9;

    /** For so long a drive may work at its limit, as in a landing. */
    private static final double STRAIN_SECONDS = 0.25;

    /** Under torque control nothing holds a joint within its limits, so its readings are checked: with this share of the tracking error to spare. */
    private static final double OVERTRAVEL = 0.25;

    /** And with this factor on its speed limit. */
    private static final double OVERSPEED = 1.5;

    private final BindingConfig config;
    private final RobotDescription robot;
    private final Buses buses;
    private final FallWatch fall;
    private final boolean efforts;
    private final double[] before;
    private final double[] speeds;
    private final int[] strained;
    private final int[] racing;
    private int lostRunning;
    private long lostInAll;

    Guard(BindingConfig config, Buses buses, Controller controller) {
        this.config = config;
        this.buses = buses;
        robot = config.robot();
        fall = new FallWatch(config, controller instanceof Walker);
        efforts = controller.commandsEfforts();
        before = new double[robot.jointCount()];
        speeds = new double[before.length];
        strained = new int[before.length];
        racing = new int[before.length];
        Arrays.fill(before, Double.NaN);
    }

    boolean canTellFall() {
        return fall.canTell();
    }

    /** The goals are those last sent, and the stage is a {@link TickRecord}'s. */
    void inspect(Sensors sensors, Commands goals, int stage, Findings findings) {
        Lane silent = buses.silent();
        lostRunning = silent == null ? 0 : lostRunning + 1;
        lostInAll += silent == null ? 0 : 1;
        if (lostRunning >= config.timing().patience()) {
            findings.add(
                    StopCause.LOST_REPLIES, silent, silent.exchange().lost().id(), lostRunning, null);
        }
        addTrouble(StopCause.SERVO_FAULT, findings);
        addTrouble(StopCause.SERVO_ALERT, findings);
        if (fall.hasFallen(sensors, stage == TickRecord.RAMPING_DOWN)) {
            findings.add(StopCause.FALL);
        }
        boolean whole = silent == null && !findings.has(StopCause.SERVO_FAULT) && !findings.has(StopCause.LOST_REPLIES);
        for (int joint = 0; joint < before.length; joint++) {
            double position = sensors.jointPositions()[joint];
            speeds[joint] = Double.isNaN(before[joint]) ? 0 : (position - before[joint]) / config.period();
            before[joint] = position;
            if (whole) {
                track(joint, goals, findings);
            }
            if (buses.temperatures()[joint] > config.strain().celsius()) {
                findings.add(StopCause.OVERHEATING, joint, buses.temperatures()[joint]);
            }
            if (config.strengthOf(joint) != null) {
                inspectDrive(joint, sensors, efforts && stage == TickRecord.CONTROLLING, findings);
            }
        }
    }

    private void addTrouble(StopCause cause, Findings findings) {
        Lane lane = buses.troubled(cause == StopCause.SERVO_FAULT);
        if (lane != null) {
            Exchange.Report report = Buses.trouble(lane, cause == StopCause.SERVO_FAULT);
            findings.add(cause, lane, report.id(), report.code(), null);
        }
    }

    /** A joint on its way trails its goal by its lag times its speed. That part of the error is by design, and a blocked joint has none. */
    private void track(int joint, Commands goals, Findings findings) {
        BindingConfig.Range range = config.range(joint);
        double error = goals.jointPositions()[joint] - before[joint];
        double trail = range.lag() * Checks.clamp(Math.signum(error) * speeds[joint], 0, range.speed());
        boolean served = config.strengthOf(joint) == null || goals.jointStiffnesses()[joint] > 0;
        if (served && Math.abs(error) - trail > range.tracking()) {
            findings.add(StopCause.TRACKING_ERROR, joint, Math.abs(error));
        }
    }

    private void inspectDrive(int joint, Sensors sensors, boolean byTorque, Findings findings) {
        double effort = Math.abs(sensors.jointEfforts()[joint]);
        strained[joint] = effort
                        > config.strain().effortShare()
                                * config.strengthOf(joint).effort()
                ? strained[joint] + 1
                : 0;
        if (strained[joint] * config.period() >= STRAIN_SECONDS) {
            findings.add(StopCause.OVERLOAD, joint, effort);
        }
        BindingConfig.Range range = config.range(joint);
        double speed = Math.abs(sensors.jointVelocities()[joint]);
        racing[joint] = byTorque && speed > OVERSPEED * range.speed() ? racing[joint] + 1 : 0;
        if (racing[joint] >= config.timing().patience()) {
            findings.add(StopCause.SPEED_LIMIT, joint, speed);
        }
        if (byTorque
                && Math.abs(before[joint] - Checks.clamp(before[joint], range.lower(), range.upper()))
                        > OVERTRAVEL * range.tracking()) {
            findings.add(StopCause.POSITION_LIMIT, joint, before[joint]);
        }
    }

    /** False if the commands must not be sent. A joint that started outside its limits may stay there, but not go further out. */
    boolean vet(Status status, Commands commands, Commands goals, Findings findings) {
        if (status == Status.INVALID_INPUT
                || !Checks.finite(commands.jointPositions())
                || efforts
                        && !(Checks.finite(commands.jointEfforts())
                                && Checks.finite(commands.jointVelocities())
                                && Checks.finite(commands.jointStiffnesses())
                                && Checks.finite(commands.jointDampings()))) {
            findings.add(StopCause.NON_FINITE);
            return false;
        }
        for (int joint = 0; joint < before.length; joint++) {
            BindingConfig.Range range = config.range(joint);
            double position = commands.jointPositions()[joint];
            double last = goals.jointPositions()[joint];
            double spare = efforts ? OVERTRAVEL * range.tracking() : SLACK;
            double speed = efforts
                    ? Math.abs(commands.jointVelocities()[joint]) / OVERSPEED
                    : Math.abs(position - last) / config.period();
            if ((!efforts || commands.jointStiffnesses()[joint] > 0)
                    && (position < Math.min(range.lower() - spare, last - SLACK)
                            || position > Math.max(range.upper() + spare, last + SLACK))) {
                findings.add(StopCause.POSITION_LIMIT, joint, position);
                return false;
            } else if ((!efforts || commands.jointDampings()[joint] > 0)
                    && speed > range.speed() + SLACK / config.period()) {
                findings.add(StopCause.SPEED_LIMIT, joint, efforts ? speed * OVERSPEED : speed);
                return false;
            } else if (efforts
                    && Math.abs(commands.jointEfforts()[joint])
                            > config.strengthOf(joint).effort() * (1 + 1e-6)) {
                findings.add(StopCause.OVERLOAD, joint, Math.abs(commands.jointEfforts()[joint]));
                return false;
            }
        }
        return true;
    }

    long lostCycles() {
        return lostInAll;
    }

    String describe(StopCause cause, Findings findings, Sensors sensors) {
        if (findings.thrown(cause) != null) {
            return findings.thrown(cause).toString();
        }
        int subject = findings.subject(cause);
        double amount = findings.amount(cause);
        String joint = findings.lane(cause) == null && subject < before.length
                ? robot.jointNames().get(subject)
                : "";
        return switch (cause) {
            case SERVO_FAULT, SERVO_ALERT -> buses.describeTrouble(findings.lane(cause), subject, (int) amount);
            case LOST_REPLIES ->
                buses.describeSilence(findings.lane(cause), subject) + " for " + (int) amount + " cycles";
            case FALL -> fall.describe(sensors);
            case TRACKING_ERROR -> joint + " is " + show(robot, subject, amount) + " from its goal";
            case POSITION_LIMIT ->
                joint + (efforts ? " is at, or" : "") + " was told to go to " + show(robot, subject, amount);
            case SPEED_LIMIT ->
                joint + (efforts ? " moves at, or" : "") + " was told to move at " + show(robot, subject, amount)
                        + "/s";
            case OVERLOAD ->
                String.format(
                        Locale.ROOT,
                        "%s exerts, or was told to exert, %.1f %s",
                        joint,
                        amount,
                        robot.isPrismatic(subject) ? "N" : "N m");
            case OVERHEATING -> String.format(Locale.ROOT, "%s is at %.0f deg C", joint, amount);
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
