package org.gaitsmith.lab.internal.logs;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.verdict.Cause;
import org.gaitsmith.lab.internal.verdict.Figures;
import org.gaitsmith.lab.internal.verdict.LimitMet;
import org.gaitsmith.runtime.internal.log.LogFormat;
import org.gaitsmith.runtime.internal.log.LogReader;
import org.gaitsmith.runtime.internal.log.Stop;

/** Finds in a log what went before a fall. The log knows the joints, the IMU and the loop, but not what touched the robot. */
final class LoggedFall {
    /** A fall began when the tilt was last under this share of the one that counts as a fall. */
    private static final double CALM = 0.25;

    /** What happened within so many seconds before the onset may be to blame. */
    private static final double MEMORY = 1;

    /** A joint is at a limit from this share of it, if it stays there for so many seconds. */
    private static final double NEAR = 0.95;

    private static final double LASTING = 0.02;

    /** In rad or m. */
    private static final double AT_THE_END = 1e-3;

    /** So many late cycles in the last second leave the balance law behind. */
    private static final double LATE_SHARE = 0.1;

    private final Hardware hardware;
    private final Stance stance;
    private final double period;
    private final List<BusModel.Actuator> legs;
    private final int[][] running;
    private final Deque<LimitMet> limits = new ArrayDeque<>();
    private final Deque<Double> late = new ArrayDeque<>();
    private double[] before;
    private double onset;
    private double end;
    private String direction = "";
    private boolean down;

    LoggedFall(Hardware hardware, WalkingController controller) {
        this.hardware = hardware;
        stance = controller.gait().stance();
        period = controller.period();
        legs = hardware.buses().stream()
                .flatMap(bus -> bus.actuators().stream())
                .filter(servo ->
                        stance.legs().stream().anyMatch(leg -> leg.coordinates().contains(servo.joint())))
                .toList();
        running = new int[legs.size()][LimitMet.Kind.values().length];
    }

    void observe(LogReader log, Posed posed, double[] q, double time) throws IOException {
        if (down) {
            return;
        }
        end = time;
        watchTilt(log, posed, time);
        if (log.value("latency") + log.value("duration") > period) {
            late.add(time);
        }
        for (int index = 0; before != null && index < legs.size(); index++) {
            watchJoint(index, log, q, time);
        }
        before = q;
        while (!limits.isEmpty() && limits.peek().time() < onset - MEMORY) {
            limits.remove();
        }
        while (!late.isEmpty() && late.peek() < onset - MEMORY) {
            late.remove();
        }
    }

    /** Without an IMU, the onset is the last tick of control. */
    private void watchTilt(LogReader log, Posed posed, double time) throws IOException {
        if (!hardware.isOriented()) {
            onset = log.value("controlled") == 1 ? time : onset;
            return;
        }
        Vector3 up = stance.root()
                .rotation()
                .times(posed.frame(hardware.robot().imu().orElseThrow()).rotation())
                .times(Vector3.of(log.vector("imu_orientation", 6, 3)));
        double tilt = Math.atan2(Math.hypot(up.x(), up.y()), up.z());
        onset = tilt < CALM * hardware.safety().tilt() ? time : onset;
        down = tilt > hardware.safety().tilt();
        direction = Math.abs(up.x()) > Math.abs(up.y())
                ? (up.x() < 0 ? " forwards" : " backwards")
                : up.y() < 0 ? " to its left" : " to its right";
    }

    /** A position servo's torque is worked out from its error and its speed. */
    private void watchJoint(int index, LogReader log, double[] q, double time) throws IOException {
        BusModel.Actuator servo = legs.get(index);
        int joint = servo.joint();
        Limits range = servo.limits();
        double speed = (q[joint] - before[joint]) / period;
        double effort = hardware.hasDrives() && servo.type().ranges().isPresent() && log.has("effort:0")
                ? log.value("effort:" + joint)
                : servo.gains().stiffness() * (log.value("goal:" + joint) - q[joint])
                        - servo.gains().damping() * speed;
        double nearest = q[joint] - range.lower() < range.upper() - q[joint] ? range.lower() : range.upper();
        count(
                index,
                LimitMet.Kind.POSITION,
                Math.min(q[joint] - range.lower(), range.upper() - q[joint]) < AT_THE_END
                        || Math.abs(log.value("goal:" + joint) - nearest) < AT_THE_END,
                nearest,
                time);
        count(index, LimitMet.Kind.SPEED, Math.abs(speed) > NEAR * range.speed(), range.speed(), time);
        count(index, LimitMet.Kind.EFFORT, Math.abs(effort) > NEAR * range.effort(), range.effort(), time);
    }

    private void count(int index, LimitMet.Kind kind, boolean met, double bound, double time) {
        running[index][kind.ordinal()] = met ? running[index][kind.ordinal()] + 1 : 0;
        if (running[index][kind.ordinal()] == (int) Math.max(2, Math.ceil(LASTING / period))) {
            limits.add(new LimitMet(
                    hardware.robot().coordinates().get(legs.get(index).joint()), kind, time, bound));
        }
    }

    /** Once the whole log has been read. The suspects are tried from the root cause to the symptom. */
    Cause cause(LogReader log) {
        Optional<Stop> stop = log.stops().stream()
                .filter(each -> !each.cause().equals("fall")
                        && !each.state().matches("stand|unknown")
                        && each.tick() * period < end)
                .findFirst();
        Optional<LimitMet> limit =
                limits.stream().filter(met -> met.time() <= onset).findFirst();
        long lateCycles = log.notes().stream().anyMatch(note -> note.contains(LogFormat.LOCK_STEP))
                ? 0
                : late.stream().filter(time -> time <= onset).count();
        String tipped = "it began to fall" + direction + " at " + Figures.time(onset);
        if (stop.isPresent() && stop.get().tick() * period <= onset) {
            return cause(
                    Optional.empty(),
                    Cause.Blame.STOP,
                    tipped + ", after the run had stopped on " + stop.get().cause() + " at "
                            + Figures.time(stop.get().tick() * period) + ", and nothing balances it in '"
                            + stop.get().state() + "': mend the cause of that stop");
        } else if (lateCycles > LATE_SHARE * MEMORY / period) {
            return cause(
                    limit,
                    Cause.Blame.PERIOD,
                    tipped + ", after " + lateCycles
                            + " late cycles within a second: speed up the bus, free the processor, or lengthen 'every'");
        } else if (limit.isPresent()) {
            return cause(limit, Cause.Blame.JOINT_LIMIT, tipped + ": take shorter or slower steps, or stand taller");
        }
        return cause(
                limit,
                Cause.Blame.UNSEEN,
                tipped
                        + ", with no joint at a limit and no run of late cycles before: a log does not show a push, a slip, the ground or an error in the model, so try those in 'gaitsmith simulate'");
    }

    private Cause cause(Optional<LimitMet> limit, Cause.Blame blame, String advice) {
        return new Cause(limit, OptionalDouble.empty(), OptionalDouble.of(onset), blame, advice);
    }
}
