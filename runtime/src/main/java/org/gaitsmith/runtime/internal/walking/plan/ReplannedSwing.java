package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Foothold;

/** A swinging foot whose goal and time may change at any tick. Each axis follows the cubic from its own state to the goal. */
final class ReplannedSwing {
    /** The most that the foot accelerates along the ground, in g; and at lift-off, since a jerk there saturates the other hip. */
    static final double HARDEST = 9;

    private static final double ONSET = 2.3;

    /** How fast that bound rises, in g for each time constant of the pendulum. */
    private static final double RISE = 6;

    /** The share of the swing at which the foot is highest. */
    private static final double APEX = 0.45;

    /** The speeds of landing and of searching for late ground, over the pendulum's. */
    private static final double LANDING = 0.08;

    private static final double SEARCHING = 0.19;

    /** A cubic is never planned over fewer time constants than this, since its gains grow without bound. */
    private static final double SHORTEST = 0.08;

    /** How fast the target gives way to a foot that lags, as a multiple of omega. */
    private static final double YIELDING = 8;

    /** The share of the hardest acceleration that is counted on for braking. */
    private static final double BRAKING = 0.9;

    /** Along x, y and z, and about z. */
    final double[] place = new double[4];

    final double[] speed = new double[4];
    final double[] acceleration = new double[4];

    private final double period;
    private final double omega;
    private final double pendulumSpeed;
    private final double shortest;
    private double liftOffHeight;

    ReplannedSwing(Biped biped) {
        period = biped.period();
        omega = biped.omega();
        pendulumSpeed = omega * biped.pace().comHeight();
        shortest = Math.max(SHORTEST / omega, 4 * period);
    }

    void restAt(Foothold foot) {
        place[0] = foot.x;
        place[1] = foot.y;
        place[2] = foot.z;
        place[3] = foot.yaw;
        liftOffHeight = foot.z;
        Arrays.fill(speed, 0);
        Arrays.fill(acceleration, 0);
    }

    /** A foot that is further than a slack from its target has met a limit, so the target waits for it. */
    void yieldTo(double[] measured, double slack) {
        for (int axis = 0; axis < 2; axis++) {
            double excess = Checks.beyond(measured[axis] - place[axis], slack);
            place[axis] += period * YIELDING * omega * 2 * excess;
            speed[axis] += period * YIELDING * YIELDING * omega * omega * excess;
        }
    }

    /** The times are since lift-off and until touchdown. */
    void advance(Foothold goal, double lift, double elapsed, double remaining) {
        move(goal, Math.max(liftOffHeight, goal.z) + lift, APEX, elapsed, remaining, remaining - shortest / 2);
    }

    /** The same over edges. Until the foot sets off, it has all the time in the world to get there. */
    void advance(Foothold goal, Clearance shape, double elapsed, double remaining) {
        double whole = elapsed + remaining;
        double level = Math.min(shape.arrival * whole - elapsed, remaining - shortest / 2);
        move(
                goal,
                shape.top,
                shape.apex,
                elapsed,
                remaining,
                elapsed < shape.setOff * whole ? Double.POSITIVE_INFINITY : level);
    }

    /** The last time is that until the foot is over its goal. */
    private void move(Foothold goal, double top, double apex, double elapsed, double remaining, double level) {
        double hardest = Gravity.ACCELERATION * Math.min(HARDEST, ONSET + RISE * omega * elapsed);
        acceleration[0] = Checks.clamp(braked(0, goal.x, level), -hardest, hardest);
        acceleration[1] = Checks.clamp(braked(1, goal.y, level), -hardest, hardest);
        acceleration[3] = towards(3, goal.yaw, 0, level);
        double untilApex = apex * (elapsed + remaining) - elapsed;
        if (untilApex > shortest) {
            acceleration[2] = towards(2, top, 0, untilApex);
        } else if (remaining > shortest) {
            acceleration[2] = towards(2, goal.z, -LANDING * pendulumSpeed, remaining);
        } else {
            acceleration[2] = (-(remaining > 0 ? LANDING : SEARCHING) * pendulumSpeed - speed[2]) / shortest;
        }
        acceleration[2] =
                Checks.clamp(acceleration[2], -HARDEST * Gravity.ACCELERATION, HARDEST * Gravity.ACCELERATION);
        for (int axis = 0; axis < place.length; axis++) {
            place[axis] += period * (speed[axis] + period * acceleration[axis] / 2);
            speed[axis] += period * acceleration[axis];
        }
    }

    /** A foot that is behind time would rather be late than overshoot. */
    private double braked(int axis, double goal, double seconds) {
        double way = Math.signum(goal - place[axis]);
        double fastest = Math.sqrt(2 * BRAKING * HARDEST * Gravity.ACCELERATION * Math.abs(goal - place[axis]));
        return way * Math.min(way * towards(axis, goal, 0, seconds), (fastest - way * speed[axis]) / period);
    }

    private double towards(int axis, double goal, double endSpeed, double seconds) {
        double rate = 1 / Math.max(shortest, seconds);
        return (6 * (goal - place[axis]) * rate - 4 * speed[axis] - 2 * endSpeed) * rate;
    }
}
