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
 * Balances a step whose foothold a route has chosen. The forecast says where the divergent component of motion
 * (DCM) has to be at the touchdown. The centre of pressure (CoP) and the step's time take it there, and only what they cannot
 * do moves the foot. With the CoP at p for r seconds, the DCM goes from x to p + (x - p) exp(omega r).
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

    /** The miss that is left to the next step: a share of half a sole, and for a given step more, in CoM's heights. */
    private static final double LEFT_OVER = 0.3;

    private static final double FIRM = 0.06;

    /** The share of its room that the CoP loses as the heel rises. */
    private static final double ON_TOE = 0.85;

    final Foothold landing = new Foothold();

    /** Along and across the supporting sole, from the forecast one. */
    final double[] pressure = new double[2];

    double duration;

    private final Biped biped;
    private final Route route;
    private final Forecast forecast;
    private final SupportRegion axes;
    private final SupportRegion markAxes;
    private final double omega;
    private final double[] now = new double[2];
    private final double[] wanted = new double[2];
    private final double[] miss = new double[2];
    private final double[] shift = new double[2];

    MarkedStep(Biped biped, Route route, Forecast forecast) {
        this.biped = biped;
        this.forecast = forecast;
        this.route = route;
        omega = biped.omega();
        axes = new SupportRegion(biped.sole());
        markAxes = new SupportRegion(biped.sole());
    }

    /** Call this once the forecast has begun. */
    void begin() {
        duration = route.mark(0).duration;
        landing.set(route.mark(0).place);
        markAxes.set(landing, landing);
    }

    /** The DCM is that of the gait's own pendulum. Returns how far the foot would have to land from its mark. */
    double replan(double[] com, double[] dcm, Foothold support, double time, boolean climbs) {
        Mark mark = route.mark(0);
        double end = mark.duration;
        axes.set(support, support);
        for (int axis = 0; axis < 2; axis++) {
            double measured = com[axis] + (dcm[axis] - com[axis]) * omega / forecast.rate(time);
            wanted[axis] = forecast.dcm(axis, end) - support.along(axis);
            now[axis] = wanted[axis] + forecast.growth(time) * (measured - forecast.dcm(axis, time));
        }
        toAxes(wanted, forecast.toe(end));
        toAxes(now, forecast.toe(end));
        // From here on it is the DCM of a plain pendulum that would end at the same place.
        double back = Math.exp(-omega * Math.max(0, end - time));
        now[0] *= back;
        now[1] *= back;
        if (omega * (duration - time) > TIME_FROZEN) {
            chooseTime(time, mark, climbs ? QUICKEST_CLIMB : QUICKEST);
        }
        solve(time, duration);
        return omega * (duration - time) > PLACE_FROZEN ? moveFoot(support, mark) : 0;
    }

    /**
     * By how many seconds the body is ahead of the forecast at the start of the step, as after a late touchdown. An error
     * counts by how little of it the sole could take up.
     */
    double lead(double[] com, double[] dcm, Foothold support) {
        double interval = 0.01 / omega;
        for (int axis = 0; axis < 2; axis++) {
            now[axis] = com[axis] + (dcm[axis] - com[axis]) * omega / forecast.rate(0) - forecast.dcm(axis, 0);
            wanted[axis] = (forecast.dcm(axis, interval) - forecast.dcm(axis, 0)) / interval;
        }
        axes.set(support, support);
        double ahead = axes.along(wanted[0], wanted[1]) / axes.halfSize(0);
        double aside = axes.across(wanted[0], wanted[1]) / axes.halfSize(1);
        return (ahead * axes.along(now[0], now[1]) / axes.halfSize(0)
                        + aside * axes.across(now[0], now[1]) / axes.halfSize(1))
                / (ahead * ahead + aside * aside + omega * omega);
    }

    private void toAxes(double[] point, double toe) {
        double ahead = axes.along(point[0], point[1]);
        point[1] = axes.across(point[0], point[1]);
        point[0] = ahead - biped.sole().ahead() - toe;
    }

    private void chooseTime(double time, Mark mark, double quickest) {
        double scale = biped.pace().comHeight() * Gravity.ACCELERATION;
        double least = Math.max(quickest * mark.duration, time + 0.99 * TIME_FROZEN / omega);
        double best = duration;
        double lowest = Double.POSITIVE_INFINITY;
        for (double change : TRIALS) {
            double trial = Checks.clamp(duration + change / omega, least, Math.max(least, SLOWEST * mark.duration));
            double cost = solve(time, trial)
                    + scale * (mark.timed ? TIMED : 1) * TIME * (trial - mark.duration) * (trial - mark.duration)
                    + scale * CHANGE * (trial - duration) * (trial - duration);
            best = cost < lowest ? trial : best;
            lowest = Math.min(lowest, cost);
        }
        duration = best;
    }

    private double solve(double time, double end) {
        double remaining = Math.max(0, end - time);
        double lever = Math.expm1(omega * remaining);
        double weight = PRESSURE * (remaining / route.mark(0).duration + 0.1);
        double cost = 0;
        for (int axis = 0; axis < 2; axis++) {
            double free = now[axis] * (1 + lever) - wanted[axis];
            pressure[axis] = Checks.clamp(
                    MISS * lever * free / (weight + MISS * lever * lever),
                    -axes.halfSize(axis) * (axis == 0 ? 1 - ON_TOE * forecast.heelOff(time) : 1),
                    Math.max(0, axes.halfSize(axis) - (axis == 0 ? forecast.toe(time) : 0)));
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
