package org.gaitsmith.internal.dsl.feasibility;

import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * Where a walker puts its soles and its centre of mass in two steps of steady walking: first on the left foot, then on the
 * right. This is the periodic case of what the runtime plans step by step, and a test holds the two together.
 *
 * <p>The CoM is midway between its divergent component c + v / omega, which is stable backwards in time, and its convergent
 * one c - v / omega, which is stable forwards. So sweeps in both directions settle on the cycle, however slow the step.
 */
final class StridePattern {
    static final int SWING_INTERVALS = 16;
    private static final int SUPPORT_INTERVALS = 3;
    private static final int MOST_SWEEPS = 1000;

    /**
     * One instant, on the ground's axes.
     *
     * @param soles left, then right
     * @param support the side that the step is taken on, 0 for left
     * @param swing counts the moments of single support from 0 to {@link #SWING_INTERVALS}, and is -1 outside it
     */
    record Moment(double time, Vector3 com, double heading, List<Transform> soles, int support, int swing) {}

    private record Foothold(Vector3 place, double yaw) {
        Foothold advanced(double ahead, double left, double turn) {
            return new Foothold(pose().apply(new Vector3(ahead, left, 0)), yaw + turn);
        }

        Transform pose() {
            return new Transform(Matrix3.rotationZ(yaw), place);
        }
    }

    /** A time in which the ZMP moves evenly between two places, or else glides along under the CoM. */
    private record Stretch(int step, boolean swings, double duration, Vector3 from, Vector3 to, boolean glides) {}

    private final Gait gait;
    private final double omega;

    /** The foot that swings first, the two supports, and the last landing. */
    private final List<Foothold> feet = new ArrayList<>();

    private final List<Stretch> stretches = new ArrayList<>();
    private final Vector3[] divergent;
    private final Vector3[] convergent;

    StridePattern(Gait gait, Stride.Pace pace) {
        this.gait = gait;
        omega = gait.omega();
        Foothold path = new Foothold(Vector3.ZERO, 0);
        for (int step = 0; step < 4; step++) {
            // Only the leading foot steps sideways or turns out, by double the amount.
            double side = step % 2 == 0 ? -1 : 1;
            path = path.advanced(
                    pace.forward(),
                    side * pace.sideways() > 0 ? 2 * pace.sideways() : 0,
                    side * pace.turn() > 0 ? 2 * pace.turn() : 0);
            feet.add(path.advanced(0, side * gait.width() / 2, 0));
        }
        double lead = gait.liftOff();
        double trail = gait.settleTime();
        double handover = trail > 0 ? trail / (lead + trail) : 0;
        for (int step = 0; step < 2; step++) {
            Vector3 foot = feet.get(step + 1).place();
            Vector3 before = between(feet.get(step).place(), foot, handover);
            Vector3 after = between(foot, feet.get(step + 2).place(), handover);
            stretches.add(new Stretch(step, false, lead, before, foot, !gait.rampsZmp()));
            stretches.add(new Stretch(step, true, gait.swingTime(), foot, foot, false));
            stretches.add(new Stretch(step, false, trail, foot, after, !gait.rampsZmp()));
        }
        stretches.removeIf(stretch -> stretch.duration() == 0);
        divergent = new Vector3[stretches.size() + 1];
        convergent = new Vector3[stretches.size() + 1];
        settle(feet.get(2).pose().times(feet.get(0).pose().inverse()));
    }

    /** The cycle is the motion from one stride to the next. */
    private void settle(Transform cycle) {
        int last = stretches.size();
        for (int index = 0; index <= last; index++) {
            divergent[index] = stretches.get(Math.min(index, last - 1)).from();
            convergent[index] = divergent[index];
        }
        double change = Double.POSITIVE_INFINITY;
        for (int sweep = 0; sweep < MOST_SWEEPS && change > 1e-10 * gait.comHeight(); sweep++) {
            Vector3 before = divergent[0];
            divergent[last] = cycle.apply(divergent[0]);
            for (int index = last - 1; index >= 0; index--) {
                divergent[index] = divergentAt(index, 0);
            }
            change = before.minus(divergent[0]).norm();
            before = convergent[0];
            convergent[0] = cycle.inverse().apply(convergent[last]);
            for (int index = 0; index < last; index++) {
                convergent[index + 1] = convergentAt(index, 1);
            }
            change += before.minus(convergent[0]).norm();
        }
    }

    private Vector3 divergentAt(int index, double share) {
        Stretch stretch = stretches.get(index);
        if (stretch.glides()) {
            return divergent[index + 1].minus(glide(index).times(1 - share));
        }
        Vector3 lead = stretch.to().minus(stretch.from()).times(1 / (omega * stretch.duration()));
        Vector3 excess = divergent[index + 1].minus(stretch.to()).minus(lead);
        return between(stretch.from(), stretch.to(), share).plus(lead).plus(excess.times(decay(stretch, 1 - share)));
    }

    private Vector3 convergentAt(int index, double share) {
        Stretch stretch = stretches.get(index);
        if (stretch.glides()) {
            return convergent[index].plus(glide(index).times(share));
        }
        Vector3 lag = stretch.to().minus(stretch.from()).times(1 / (omega * stretch.duration()));
        Vector3 excess = convergent[index].minus(stretch.from()).plus(lag);
        return between(stretch.from(), stretch.to(), share).minus(lag).plus(excess.times(decay(stretch, share)));
    }

    /** How far the CoM goes in a stretch of even motion. */
    private Vector3 glide(int index) {
        double half = omega * stretches.get(index).duration() / 2;
        return divergent[index + 1].minus(convergent[index]).times(half / (1 + half));
    }

    private double decay(Stretch stretch, double share) {
        return StrictMath.exp(-omega * stretch.duration() * share);
    }

    /** In order of time. Where two stretches meet, each has a moment. */
    List<Moment> moments() {
        List<Moment> moments = new ArrayList<>();
        double start = 0;
        boolean[] landed = new boolean[2];
        for (int index = 0; index < stretches.size(); index++) {
            Stretch stretch = stretches.get(index);
            int step = stretch.step();
            int intervals = stretch.swings() ? SWING_INTERVALS : SUPPORT_INTERVALS;
            for (int count = 0; count <= intervals; count++) {
                double share = (double) count / intervals;
                Foothold support = feet.get(step + 1);
                Foothold other = swingFoot(step, stretch.swings() ? share : landed[step] ? 1 : 0);
                moments.add(new Moment(
                        start + share * stretch.duration(),
                        between(divergentAt(index, share), convergentAt(index, share), 0.5)
                                .plus(Vector3.Z.times(gait.comHeight())),
                        (support.yaw() + other.yaw()) / 2,
                        step == 0 ? List.of(support.pose(), other.pose()) : List.of(other.pose(), support.pose()),
                        step,
                        stretch.swings() ? count : -1));
            }
            landed[step] |= stretch.swings();
            start += stretch.duration();
        }
        return moments;
    }

    /** Choi et al.'s (49). */
    private Foothold swingFoot(int step, double progress) {
        Foothold from = feet.get(step);
        Foothold to = feet.get(step + 2);
        double cos = StrictMath.cos(Math.PI * progress);
        double share = (1 - cos) / 2;
        return new Foothold(
                between(from.place(), to.place(), share).plus(Vector3.Z.times(gait.height() * (1 - cos * cos))),
                from.yaw() + share * (to.yaw() - from.yaw()));
    }

    private static Vector3 between(Vector3 from, Vector3 to, double share) {
        return from.plus(to.minus(from).times(share));
    }
}
