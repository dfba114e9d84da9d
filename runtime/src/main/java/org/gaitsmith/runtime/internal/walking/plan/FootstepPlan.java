package org.gaitsmith.runtime.internal.walking.plan;

import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.route.Route;
import org.gaitsmith.runtime.internal.walking.state.Foothold;

/**
 * The next three footholds. The feet are set either side of a path that follows the command, so an error in one landing
 * does not carry over. Only the leading foot steps sideways or turns out, by double the amount, so the feet never close
 * in on each other. While a route leads, the footholds are its own, and the path follows them.
 */
final class FootstepPlan {
    static final int HORIZON = 3;
    static final int ENDLESS = Integer.MAX_VALUE;

    private static final double HEADING_GAIN = 0.5;
    private static final double LARGEST_HEADING_STEP = Math.toRadians(2);

    private final Biped.Pace pace;
    private final double stepTime;
    private final Foothold[] landings =
            Stream.generate(Foothold::new).limit(HORIZON).toArray(Foothold[]::new);
    private final Foothold path = new Foothold();
    private final Foothold preview = new Foothold();
    private final Foothold commanded;
    private final Route route;
    private final Foothold[] feet;
    private boolean guided;
    private double forward;
    private double sideways;
    private double turn;
    private double correction;
    private int count;
    private boolean ends;

    FootstepPlan(Biped.Pace pace, double stepTime, Foothold commanded, Route route, Foothold[] feet) {
        this.commanded = commanded;
        this.route = route;
        this.feet = feet;
        this.pace = pace;
        this.stepTime = stepTime;
    }

    void reset() {
        guided = false;
        path.set(0, 0, 0, 0);
    }

    void command(double forwardSpeed, double sidewaysSpeed, double turnSpeed) {
        forward = clamp(forwardSpeed * stepTime, pace.length());
        sideways = clamp(sidewaysSpeed * stepTime, pace.sideways());
        turn = clamp(turnSpeed * stepTime, pace.turn());
    }

    /** The side to stand on first, so that the leading foot goes first. */
    int firstSupport() {
        if (route.leads()) {
            return route.firstSupport();
        }
        return (sideways != 0 ? sideways : turn) > 0 ? Biped.RIGHT : Biped.LEFT;
    }

    /** Plans from a step on one side. The slip is how far the ground has turned under the walk's frame, by the IMU. */
    void plan(int support, int stepsLeft, double slip) {
        guided = route.leads();
        if (guided) {
            follow(support, slip);
            return;
        }
        route.stepBlindly(support, feet, slip);
        count = Math.min(HORIZON, stepsLeft);
        ends = count == stepsLeft;
        correction = clamp(HEADING_GAIN * (commanded.yaw - path.yaw - slip), LARGEST_HEADING_STEP);
        preview.set(path);
        for (int step = 0; step < count; step++) {
            double swingSide = swingSide(support + step);
            if (step < stepsLeft - 1) {
                stride(preview, swingSide, step == 0 ? correction : 0);
            }
            landings[step].set(preview);
            landings[step].advance(0, swingSide * pace.width() / 2, 0);
        }
    }

    private void follow(int support, double slip) {
        route.plan(support, feet, slip);
        count = Math.min(HORIZON, route.count());
        ends = route.ends() && count == route.count();
        for (int step = 0; step < count; step++) {
            landings[step].set(route.mark(step).place);
        }
        // Speeds that follow go on from the heading that the IMU sees.
        correction = slip;
    }

    boolean isGuided() {
        return guided;
    }

    /** A planned step's time over the gait's. */
    double stretch(int step) {
        return guided ? route.mark(step).duration / stepTime : 1;
    }

    /** Takes the first planned step as begun. */
    void commit(int support) {
        if (guided) {
            route.commit();
            path.set(landings[0]);
            path.advance(0, -swingSide(support) * pace.width() / 2, 0);
            commanded.set(path.x, path.y, path.z, path.yaw + correction);
        } else if (!closes()) {
            stride(path, swingSide(support), correction);
            stride(commanded, swingSide(support), 0);
        }
    }

    private void stride(Foothold frame, double swingSide, double extraTurn) {
        frame.advance(
                forward,
                swingSide * sideways > 0 ? 2 * sideways : 0,
                (swingSide * turn > 0 ? 2 * turn : 0) + extraTurn);
    }

    /** 1 if the left foot swings, else -1. */
    private static double swingSide(int support) {
        return support % 2 == Biped.LEFT ? -1 : 1;
    }

    /** Moves the path, but not what was commanded. */
    void shift(double x, double y) {
        path.x += x;
        path.y += y;
    }

    int count() {
        return count;
    }

    /** Whether the robot stands after the last planned step. */
    boolean ends() {
        return ends;
    }

    /** Whether the first planned step is the last. */
    boolean closes() {
        return ends && count == 1;
    }

    Foothold landing(int step) {
        return landings[step];
    }

    private static double clamp(double value, double largest) {
        return Math.max(-largest, Math.min(largest, value));
    }
}
