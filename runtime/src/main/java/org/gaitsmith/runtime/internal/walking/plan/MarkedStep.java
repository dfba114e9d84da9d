package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.route.Mark;
import org.gaitsmith.runtime.internal.walking.route.Route;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/**
 * Balances a step whose foothold a route has chosen. The marks ahead say where the divergent component of motion (DCM)
 * has to be at the touchdown. The centre of pressure (CoP) and the step's time take it there, and only what they cannot do
 * moves the foot.
 *
 * <p>With the CoP at p for r seconds, the DCM goes from x to p + (x - p) exp(omega r). Read backwards from the last mark,
 * that gives the DCM at each touchdown before it.
 */
final class MarkedStep {
    /** Weights: of the DCM's miss, of the CoP over a whole step, of the step's time, and of its change in one tick. */
    private static final double MISS = 30;

    private static final double PRESSURE = 3;
    private static final double TIME = 0.16;
    private static final double CHANGE = 0.32;

    /** How much more a time weighs that the user gave. */
    private static final double TIMED = 10;

    /** In time constants: the changes of time that are tried, and how long before touchdown time and place stay. */
    private static final double[] TRIALS = {0, -0.008, 0.008, -0.03, 0.03, -0.1, 0.1};

    private static final double TIME_FROZEN = 0.35;
    private static final double PLACE_FROZEN = 0.3;

    /** Shares of the planned time: the shortest step on even ground and over an edge, and the longest. */
    private static final double QUICKEST = 0.7;

    private static final double QUICKEST_CLIMB = 0.85;
    private static final double SLOWEST = 1.35;

    /** The share of a longer step's extra time that is spent on both feet. */
    private static final double LINGERING = 0.4;

    /** The miss that is left to the next step: a share of half a sole, and for a given step more, in CoM's heights. */
    private static final double LEFT_OVER = 0.3;

    private static final double FIRM = 0.06;

    final Foothold landing = new Foothold();

    /** Along and across the supporting sole, from the middle of its usable part. */
    final double[] pressure = new double[2];

    /** The DCM that the step should begin with. */
    final double[] start = new double[2];

    double duration;

    private final Biped biped;
    private final Route route;
    private final SupportRegion axes;
    private final SupportRegion markAxes;
    private final double omega;
    private final double[] target = new double[2];
    private final double[] now = new double[2];
    private final double[] wanted = new double[2];
    private final double[] miss = new double[2];
    private final double[] shift = new double[2];

    MarkedStep(Biped biped, Route route) {
        this.biped = biped;
        this.route = route;
        omega = biped.omega();
        axes = new SupportRegion(biped.sole());
        markAxes = new SupportRegion(biped.sole());
    }

    double doubleSupport(double stepTime) {
        Biped.Timing timing = biped.timing();
        return timing.lead() + timing.trail() + LINGERING * Math.max(0, stepTime - timing.step());
    }

    /** Call this once the route has planned from the supporting foot. */
    void begin(Foothold support, Foothold other) {
        int last = route.count() - 1;
        for (int axis = 0; axis < 2; axis++) {
            double end = middle(route.mark(last).place, axis);
            double dcm = end + (route.ends() ? 0.5 : 0.2) * (middle(foot(last - 1, support, other), axis) - end);
            for (int step = last; step >= 0; step--) {
                double time = route.mark(step).duration;
                double pivot = middle(foot(step - 1, support, other), axis);
                target[axis] = dcm;
                dcm = pivot
                        + (dcm - pivot) * Math.exp(-omega * time)
                        + pushing(doubleSupport(time)) * (middle(foot(step - 2, support, other), axis) - pivot);
            }
            start[axis] = dcm;
        }
        duration = route.mark(0).duration;
        landing.set(route.mark(0).place);
        markAxes.set(landing, landing);
    }

    private Foothold foot(int step, Foothold support, Foothold other) {
        return step >= 0 ? route.mark(step).place : step == -1 ? support : other;
    }

    private double middle(Foothold foot, int axis) {
        return foot.along(axis) + biped.sole().ahead() * (axis == 0 ? Math.cos(foot.yaw) : Math.sin(foot.yaw));
    }

    /** The share of the way to the old foot by which it shifts the DCM's pivot, if it is unloaded evenly in some time. */
    private double pushing(double seconds) {
        return seconds > 0 ? 1 + Math.expm1(-omega * seconds) / (omega * seconds) : 0;
    }

    /** Returns how far the foot would have to land from its mark. */
    double replan(double[] dcm, Foothold support, Foothold other, double time, boolean climbs) {
        Mark mark = route.mark(0);
        double both = doubleSupport(mark.duration);
        double pushing = time < both ? (1 - time / both) * pushing(both - time) : 0;
        axes.set(support, support);
        toAxes(
                dcm[0] - support.x - pushing * (other.x - support.x),
                dcm[1] - support.y - pushing * (other.y - support.y),
                now);
        toAxes(target[0] - support.x, target[1] - support.y, wanted);
        if (omega * (duration - time) > TIME_FROZEN) {
            chooseTime(time, mark, climbs ? QUICKEST_CLIMB : QUICKEST);
        }
        solve(Math.max(0, duration - time));
        return omega * (duration - time) > PLACE_FROZEN ? moveFoot(support, mark) : 0;
    }

    private void toAxes(double x, double y, double[] result) {
        result[0] = axes.along(x, y) - biped.sole().ahead();
        result[1] = axes.across(x, y);
    }

    private void chooseTime(double time, Mark mark, double quickest) {
        double scale = biped.pace().comHeight() * Gravity.ACCELERATION;
        double least = Math.max(quickest * mark.duration, time + 0.99 * TIME_FROZEN / omega);
        double best = duration;
        double lowest = Double.POSITIVE_INFINITY;
        for (double change : TRIALS) {
            double trial = Checks.clamp(duration + change / omega, least, Math.max(least, SLOWEST * mark.duration));
            double cost = solve(trial - time)
                    + scale * (mark.timed ? TIMED : 1) * TIME * (trial - mark.duration) * (trial - mark.duration)
                    + scale * CHANGE * (trial - duration) * (trial - duration);
            best = cost < lowest ? trial : best;
            lowest = Math.min(lowest, cost);
        }
        duration = best;
    }

    private double solve(double remaining) {
        double lever = Math.expm1(omega * remaining);
        double weight = PRESSURE * (remaining / route.mark(0).duration + 0.1);
        double cost = 0;
        for (int axis = 0; axis < 2; axis++) {
            double free = now[axis] * (1 + lever) - wanted[axis];
            pressure[axis] = Checks.clamp(
                    MISS * lever * free / (weight + MISS * lever * lever), -axes.halfSize(axis), axes.halfSize(axis));
            miss[axis] = free - lever * pressure[axis];
            cost += MISS * miss[axis] * miss[axis] + weight * pressure[axis] * pressure[axis];
        }
        return cost;
    }

    private double moveFoot(Foothold support, Mark mark) {
        double firm = mark.given ? FIRM * biped.pace().comHeight() : 0;
        double ahead = Checks.beyond(miss[0], LEFT_OVER * axes.halfSize(0) + firm);
        double aside = Checks.beyond(miss[1], LEFT_OVER * axes.halfSize(1) + firm);
        Foothold place = mark.place;
        double apart = mark.outwards() * axes.across(place.x - support.x, place.y - support.y);
        double inwards = Math.max(0, apart - route.reach().narrowest());
        Arrays.fill(shift, 0);
        axes.add(shift, ahead, mark.outwards() * Math.max(-inwards, mark.outwards() * aside));
        landing.set(place);
        landing.advance(
                Checks.clamp(markAxes.along(shift[0], shift[1]), -mark.leeway[0], mark.leeway[1]),
                Checks.clamp(markAxes.across(shift[0], shift[1]), -mark.leeway[2], mark.leeway[3]),
                0);
        landing.z = place.heightAt(landing.x, landing.y);
        return Math.hypot(ahead, aside);
    }
}
