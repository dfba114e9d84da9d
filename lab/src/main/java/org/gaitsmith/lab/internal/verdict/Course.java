package org.gaitsmith.lab.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Vector3;

/** Where the robot really went: its heading, its speeds, and how far its soles slid under it. */
public final class Course {
    /** A sole that moves while it carries this share of the weight, and lies this flat, is sliding. */
    private static final double BEARING = 0.25;

    private static final double FLAT = Math.toRadians(2);

    /** The CoM has settled within this share of its height from where it ends. */
    private static final double SETTLED = 0.003;

    /** Keeps the memory bounded: beyond it, only the landings stay of the older samples. */
    private static final int MOST_SAMPLES = 50_000;

    /** The travel is the CoM's, summed ahead of the soles and to their left, and then their heading. */
    private record Sample(double time, Vector3 com, Vector3 travel, boolean lands) {}

    private final Gait gait;
    private final List<Sample> samples = new ArrayList<>();
    private final Peak slid = new Peak();
    private Snapshot latest;
    private Vector3 travel = Vector3.ZERO;
    private double slip;

    public Course(Gait gait) {
        this.gait = gait;
    }

    public void observe(Snapshot now) {
        Snapshot before = latest == null ? now : latest;
        latest = now;
        double heading = travel.z() + Math.IEEEremainder(now.heading() - travel.z(), 2 * Math.PI);
        Vector3 move = Matrix3.rotationZ(-heading).times(now.com().minus(before.com()));
        travel = new Vector3(travel.x() + move.x(), travel.y() + move.y(), heading);
        samples.add(new Sample(now.time(), now.com(), travel, now.steps() > before.steps()));
        if (samples.size() % MOST_SAMPLES == 0) {
            samples.subList(1, samples.size() - MOST_SAMPLES / 2).removeIf(sample -> !sample.lands);
        }
        int side = now.feet().get(0).load() > now.feet().get(1).load() ? 0 : 1;
        Snapshot.Foot foot = now.feet().get(side);
        Snapshot.Foot earlier = before.feet().get(side);
        if (Math.min(foot.load(), earlier.load()) > BEARING && foot.tilt() < FLAT) {
            Vector3 shift = foot.pose().translation().minus(earlier.pose().translation());
            slip += Math.hypot(shift.x(), shift.y());
        }
        slid.add(now.time(), slip);
    }

    /** Between the soles. */
    public Vector3 place() {
        return latest.midpoint();
    }

    /** The soles' turn to the left since the start, counting whole turns. */
    public double heading() {
        return travel.z();
    }

    /** How far the sole that carried the robot had slid by a time. */
    public double slipUntil(double time) {
        return slid.until(time);
    }

    /**
     * The mean speeds ahead, to the left and of turning, over the whole strides in the middle half of a span of time,
     * since the sway cancels in a stride. A short walk gives all its strides instead, and one without any gives none.
     */
    public Optional<Vector3> speeds(double from, double to) {
        double quarter = (to - from) / 4;
        return strides(from + quarter, to - quarter, quarter).or(() -> strides(from, to + gait.stepTime(), 0));
    }

    private Optional<Vector3> strides(double from, double to, double leastTime) {
        List<Sample> landings = samples.stream()
                .filter(sample -> sample.lands && sample.time >= from && sample.time <= to)
                .toList();
        if (landings.size() < 3) {
            return Optional.empty();
        }
        Sample first = landings.get(0);
        Sample last = landings.get((landings.size() - 1) / 2 * 2);
        return Optional.of(last.travel.minus(first.travel).times(1 / (last.time - first.time)))
                .filter(speeds -> last.time - first.time > leastTime);
    }

    /** How long after a time the CoM was last away from where it ended. */
    public double settlingAfter(double time) {
        return samples.stream()
                .filter(sample -> sample.com.minus(latest.com()).norm() > SETTLED * gait.comHeight())
                .mapToDouble(sample -> sample.time - time)
                .reduce(0, Math::max);
    }
}
