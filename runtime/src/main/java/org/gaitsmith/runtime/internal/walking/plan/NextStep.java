package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/** The footstep that is under way. It is planned anew at each tick, along and across the supporting foot, until it is too near. */
final class NextStep {
    /** In time constants of the pendulum: how long before touchdown its time and its place stay. */
    private static final double TIME_FROZEN = 0.15;

    private static final double PLACE_FROZEN = 0.35;

    /** The shortest swing and the longest step, as shares of the gait's. */
    private static final double QUICKEST = 0.2;

    private static final double SLOWEST = 1.35;

    /** The share of the reach that a step backwards has. */
    private static final double BACK = 0.75;

    /** In legs: a miss of the DCM that calls for no hurry, and how much more calls for all of it. */
    private static final double TOLERATED = 0.03;

    private static final double FAR = 0.15;

    final Foothold landing = new Foothold();

    /** From the last touchdown to this one. */
    double duration;

    private final Biped biped;
    private final ReactiveStepper.Limits limits;
    private final SpeedReference reference;
    private final ReplannedSwing swing;
    private final GroundFollower ground;
    private final StepOptimiser optimiser;
    private final SupportRegion axes;
    private final double omega;
    private final double leg;
    private final double usualTime;
    private final double doubleSupport;
    private final double handover;
    private final double usualGrowth;
    private final double[] step = new double[2];

    NextStep(
            Biped biped,
            double leg,
            ReactiveStepper.Limits limits,
            SpeedReference reference,
            ReplannedSwing swing,
            GroundFollower ground) {
        this.biped = biped;
        this.limits = limits;
        this.leg = leg;
        this.reference = reference;
        this.swing = swing;
        this.ground = ground;
        omega = biped.omega();
        usualTime = biped.timing().step();
        doubleSupport = biped.timing().lead() + biped.timing().trail();
        handover = Math.max(0.5, 1 - omega * doubleSupport / 2);
        usualGrowth = Math.exp(omega * usualTime);
        optimiser = new StepOptimiser(omega, usualTime, leg, ReplannedSwing.HARDEST * Gravity.ACCELERATION, handover);
        axes = new SupportRegion(biped.sole());
    }

    void reset() {
        optimiser.lines[0].miss = 0;
        optimiser.lines[1].miss = 0;
    }

    void begin() {
        duration = usualTime;
    }

    /** The centre of pressure along or across the supporting sole, from the middle of its usable part. */
    double pressure(int axis) {
        return optimiser.lines[axis].pressure;
    }

    /** From 0 while the step catches the DCM, to 1 when it misses by far. */
    double escape() {
        double along = optimiser.lines[0].miss;
        double across = optimiser.lines[1].miss;
        return Checks.clamp((Math.sqrt(along * along + across * across) / leg - TOLERATED) / FAR, 0, 1);
    }

    /** The side is 1 if the swinging foot is the left one, else -1. The share is that of the load which it still has. */
    void replan(
            Estimate estimate, double[] dcm, Foothold support, double side, double heading, double time, double share) {
        axes.set(support, support);
        // Until it is unloaded, the old foot still pushes.
        double pushing = omega * doubleSupport * share * share / 2;
        double footX = swing.place[0] - support.x;
        double footY = swing.place[1] - support.y;
        boolean placeFrozen = omega * (duration - time) < PLACE_FROZEN;
        for (int axis = 0; axis < 2; axis++) {
            StepOptimiser.Line line = optimiser.lines[axis];
            double middle = axis == 0 ? biped.sole().ahead() : 0;
            line.dcm = on(axis, dcm[0] - support.x - pushing * footX, dcm[1] - support.y - pushing * footY) - middle;
            line.com = on(axis, estimate.com[0] - support.x, estimate.com[1] - support.y) - middle;
            line.comSpeed = on(axis, estimate.comVelocity[0], estimate.comVelocity[1]);
            line.halfSole = axes.halfSize(axis);
            line.foot = placeFrozen ? line.step : on(axis, footX, footY);
            line.footSpeed = placeFrozen ? 0 : on(axis, swing.speed[0], swing.speed[1]);
            double near = axis == 0 ? -BACK * limits.reach() : side * limits.narrowest();
            double far = axis == 0 ? limits.reach() : side * limits.reach();
            line.shortest = placeFrozen ? line.step : Math.min(near, far);
            line.longest = placeFrozen ? line.step : Math.max(near, far);
        }
        setUsualStep(side, heading + reference.speeds[2] * Math.max(0, duration - time) - support.yaw);
        boolean timeFrozen = omega * (duration - time) < TIME_FROZEN;
        double least =
                Math.max(doubleSupport + QUICKEST * (usualTime - doubleSupport), time + 0.99 * TIME_FROZEN / omega);
        duration = optimiser.choose(
                time,
                doubleSupport,
                duration,
                timeFrozen ? duration : least,
                timeFrozen ? duration : Math.max(least, SLOWEST * usualTime));
        if (!placeFrozen) {
            Arrays.fill(step, 0);
            axes.add(step, optimiser.lines[0].step, optimiser.lines[1].step);
            landing.set(
                    support.x + step[0],
                    support.y + step[1],
                    support.z + ground.rise(step[0], step[1]),
                    heading + reference.speeds[2] * (duration - time + usualTime / 2));
        }
    }

    private double on(int axis, double x, double y) {
        return axis == 0 ? axes.along(x, y) : axes.across(x, y);
    }

    /** The step of a steady walk at the reference speeds, and its DCM's offset from the new foot, turned from the supporting one. */
    private void setUsualStep(double side, double turn) {
        double cos = Math.cos(turn);
        double sin = Math.sin(turn);
        double forward = reference.trimmed(0) * usualTime;
        double sideways = reference.trimmed(1) * usualTime;
        double width =
                side * Math.max(biped.pace().width(), limits.narrowest() + Math.abs(reference.speeds[1]) * usualTime);
        double offsetAhead = handover * forward / (usualGrowth - 1);
        double offsetAside = handover * (sideways / (usualGrowth - 1) - width / (usualGrowth + 1));
        optimiser.lines[0].usualStep = cos * forward - sin * (sideways + width);
        optimiser.lines[0].usualOffset = cos * offsetAhead - sin * offsetAside;
        optimiser.lines[1].usualStep = sin * forward + cos * (sideways + width);
        optimiser.lines[1].usualOffset = sin * offsetAhead + cos * offsetAside;
    }
}
