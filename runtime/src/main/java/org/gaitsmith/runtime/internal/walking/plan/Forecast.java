package org.gaitsmith.runtime.internal.walking.plan;

import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.route.Route;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/**
 * The motion that would take a route's marks exactly: the CoM's height, the centre of pressure (CoP), and the divergent
 * component of motion (DCM) that goes with them.
 *
 * <p>A CoM at x, a height h over the CoP at p, accelerates by k (x - p), where k = (g + h'') / h. With w' = w^2 - k, the DCM
 * d = x + x' / w obeys d' = (k / w) (d - p). Both run away forwards in time, so they are integrated backwards from the last
 * mark. On level ground w is the pendulum's omega; on stairs it is up to a fifth off.
 */
final class Forecast {
    private static final int SAMPLES = 24;

    /** The share of a longer step's extra time that is spent on both feet. */
    private static final double LINGERING = 0.4;

    /** The share of a step by which the CoM is past the middle when the trailing foot lifts. */
    private static final double ONWARD = 0.15;

    /**
     * In a step down the heel has to rise, so the CoP goes to the toe: between two shares of the step, and wholly from a
     * drop of so many legs on.
     */
    private static final double TOE_FROM = 0.3;

    private static final double TOE_BY = 0.6;
    private static final double TOE_DROP = 0.17;

    /** How fast the body goes on sinking if lower ground is late, over the pendulum's speed. */
    private static final double SEARCHING = 0.05;

    private final Biped biped;
    private final LegReach leg;
    private final Route route;
    private final SupportRegion axes;
    private final double omega;

    /** The foot that is about to step, the supporting one, and then the marks. */
    private final Foothold[] feet =
            Stream.generate(Foothold::new).limit(2 + Route.HORIZON).toArray(Foothold[]::new);

    /** By step: the CoM's height less the gait's, from a delay on. */
    private final Cubic[] heights =
            Stream.generate(Cubic::new).limit(Route.HORIZON).toArray(Cubic[]::new);

    private final double[] delays = new double[Route.HORIZON];

    /** Over the first step: w, the DCM along x and y, and by how much an error in that grows until the touchdown. */
    private final double[] rates = new double[SAMPLES + 1];

    private final double[][] dcms = new double[2][SAMPLES + 1];
    private final double[] growths = new double[SAMPLES + 1];
    private final double[] point = new double[3];

    Forecast(Biped biped, LegReach leg, Route route) {
        this.biped = biped;
        this.leg = leg;
        this.route = route;
        omega = biped.omega();
        axes = new SupportRegion(biped.sole());
    }

    double doubleSupport(double stepTime) {
        Biped.Timing timing = biped.timing();
        return timing.lead() + timing.trail() + LINGERING * Math.max(0, stepTime - timing.step());
    }

    /** Call this once the route has planned from the supporting foot. */
    void begin(Foothold support, Foothold other, GroundFollower ground) {
        int count = route.count();
        feet[0].set(other);
        feet[1].set(support);
        double height = ground.height;
        for (int step = 0; step < count; step++) {
            feet[2 + step].set(route.mark(step).place);
            double time = route.mark(step).duration;
            double goal = highest(step);
            double speed = step == 0 ? ground.speed : 0;
            // The body rises only once the trailing leg no longer needs to reach the ground.
            delays[step] = goal > height && speed <= 0 ? doubleSupport(time) / 2 : 0;
            heights[step].join(height + speed * delays[step], speed, goal, 0, time - delays[step]);
            height = goal;
        }
        rates[0] = omega;
        for (int axis = 0; axis < 2; axis++) {
            double end = along(feet[count + 1], 0, axis);
            dcms[axis][0] = end + (route.ends() ? 0.5 : 0.2) * (along(feet[count], 0, axis) - end);
        }
        for (int step = count - 1; step >= 0; step--) {
            integrate(step);
        }
    }

    /** At the end of a step, with the CoM midway, both legs have to reach their feet. */
    private double highest(int step) {
        Foothold support = feet[1 + step];
        Foothold landing = feet[2 + step];
        double outwards = route.mark(step).outwards();
        double x = (support.x + landing.x) / 2;
        double y = (support.y + landing.y) / 2;
        axes.set(support, support);
        double trailing = leg.highest(
                axes, support, -outwards, x + ONWARD * (landing.x - support.x), y + ONWARD * (landing.y - support.y));
        double leading = leg.highest(axes, landing, outwards, x, y);
        return Math.min(Math.max(support.z, support.heightAt(x, y)), Math.min(trailing, leading));
    }

    /** Fills the samples with a step, which ends as the one that they hold begins. */
    private void integrate(int step) {
        double interval = route.mark(step).duration / SAMPLES;
        rates[SAMPLES] = rates[0];
        dcms[0][SAMPLES] = dcms[0][0];
        dcms[1][SAMPLES] = dcms[1][0];
        growths[SAMPLES] = 1;
        for (int sample = SAMPLES - 1; sample >= 0; sample--) {
            double time = (sample + 0.5) * interval;
            pressure(step, time, point);
            double over = biped.pace().comHeight() + height(step, time) - point[2];
            double stiffness = Math.max(0.2 * Gravity.ACCELERATION, Gravity.ACCELERATION + acceleration(step, time))
                    / Math.max(over, biped.pace().comHeight() / 2);
            double later = rates[sample + 1];
            rates[sample] = later - interval * (later * later - stiffness) / (1 + interval * later);
            double growth = Math.exp(2 * interval * stiffness / (later + rates[sample]));
            growths[sample] = growth * growths[sample + 1];
            for (int axis = 0; axis < 2; axis++) {
                dcms[axis][sample] = point[axis] + (dcms[axis][sample + 1] - point[axis]) / growth;
            }
        }
    }

    /** The CoP passes evenly from the old foot to the supporting one. */
    private void pressure(int step, double time, double[] place) {
        double share = Math.max(0, 1 - time / doubleSupport(route.mark(step).duration));
        double toe = toe(step, time);
        for (int axis = 0; axis < 2; axis++) {
            place[axis] =
                    (1 - share) * along(feet[1 + step], toe, axis) + share * along(feet[step], fullToe(step - 1), axis);
        }
        place[2] = (1 - share) * feet[1 + step].z + share * feet[step].z;
    }

    private double toe(int step, double time) {
        double share = (time / route.mark(step).duration - TOE_FROM) / (TOE_BY - TOE_FROM);
        return fullToe(step) * Checks.clamp(share, 0, 1);
    }

    private double fullToe(int step) {
        Foothold support = feet[1 + step];
        Foothold landing = feet[2 + step];
        boolean ahead =
                Math.cos(support.yaw) * (landing.x - support.x) + Math.sin(support.yaw) * (landing.y - support.y) > 0;
        double drop = ahead ? (support.z - landing.z) / (TOE_DROP * leg.length()) : 0;
        return biped.sole().halfLength() * Checks.clamp(2 * drop - 1, 0, 1);
    }

    /** A point that is some way ahead of the middle of a sole's usable part. */
    private double along(Foothold foot, double ahead, int axis) {
        return foot.along(axis)
                + (biped.sole().ahead() + ahead) * (axis == 0 ? Math.cos(foot.yaw) : Math.sin(foot.yaw));
    }

    private double height(int step, double time) {
        double early = Math.min(0, time - delays[step]);
        return heights[step].at(time - delays[step] - early) + early * heights[step].speed(0);
    }

    private double acceleration(int step, double time) {
        return time < delays[step] ? 0 : heights[step].acceleration(time - delays[step]);
    }

    /** Sets the height at a time into the first step, as the methods below give their values. */
    void lift(double time, GroundFollower ground) {
        ground.height = height(0, time);
        ground.speed = heights[0].speed(Math.max(0, time - delays[0]));
        ground.acceleration = acceleration(0, time);
        double late = time - route.mark(0).duration;
        if (late > 0 && feet[2].z < feet[1].z) {
            ground.speed = -SEARCHING * omega * biped.pace().comHeight();
            ground.height += late * ground.speed;
        }
    }

    void pressure(double time, double[] place) {
        pressure(0, time, place);
    }

    /** How far the CoP is ahead of the middle of the supporting sole. */
    double toe(double time) {
        return toe(0, time);
    }

    /** From 0 to 1, of the supporting foot. */
    double heelOff(double time) {
        return toe(0, time) / biped.sole().halfLength();
    }

    double rate(double time) {
        return sample(rates, time);
    }

    double dcm(int axis, double time) {
        return sample(dcms[axis], time);
    }

    double growth(double time) {
        return sample(growths, time);
    }

    private double sample(double[] values, double time) {
        double place = Math.min(1, time / route.mark(0).duration) * SAMPLES;
        int index = Math.min(SAMPLES - 1, (int) place);
        return values[index] + (place - index) * (values[index + 1] - values[index]);
    }
}
