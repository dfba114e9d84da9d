package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Checks;

/**
 * Chooses the place and time of the next footstep, and the centre of pressure (CoP) until then, so that the divergent
 * component of motion (DCM) lands at its usual offset from the new foot. All is seen from the supporting foot.
 *
 * <p>With the CoP at p for the r seconds that remain, the DCM goes from x to p + (x - p) exp(omega r). For each of a few
 * times, the weighted least squares for p and the footstep have a closed form on each axis.
 */
final class StepOptimiser {
    /** Weights, against 1 for the footstep: of the DCM's miss, and of the CoP over a whole step. */
    private static final double MISS = 20;

    private static final double PRESSURE = 3;

    /** Of the step's time, and of its change in one tick, with lengths in legs and times in time constants. */
    private static final double TIME = 0.14;

    private static final double CHANGE = 0.2;

    /** The times that are tried differ from the last by these many time constants, either way. */
    private static final double[] TRIALS = {0.008, 0.03, 0.1, 0.3};

    /** How far from the CoM a foot can land, in legs. */
    private static final double STRETCH = 0.45;

    /** One horizontal axis of the problem. */
    static final class Line {
        double dcm;
        double usualStep;
        double usualOffset;
        double shortest;
        double longest;
        double halfSole;

        /** The swinging foot's place and speed. */
        double foot;

        double footSpeed;

        /** The CoM's place and speed. */
        double com;

        double comSpeed;

        /** The solution. */
        double pressure;

        double step;

        /** How far beyond its usual offset the DCM will be all the same. */
        double miss;
    }

    final Line[] lines = {new Line(), new Line()};

    private final double omega;
    private final double usualTime;
    private final double timeScale;
    private final double footAcceleration;
    private final double handover;
    private final double stretch;
    private final double[] growths = new double[TRIALS.length];

    /** The handover is the share of a step that acts on the DCM, since the load passes to the new foot gradually. */
    StepOptimiser(double omega, double usualTime, double leg, double footAcceleration, double handover) {
        stretch = STRETCH * leg;
        this.omega = omega;
        this.usualTime = usualTime;
        this.footAcceleration = footAcceleration;
        this.handover = handover;
        timeScale = leg * leg * omega * omega;
        Arrays.setAll(growths, index -> Math.exp(TRIALS[index]));
    }

    /** Returns the step's best duration within bounds, near the last one. The foot swings from lift-off on. */
    double choose(double elapsed, double liftOff, double duration, double least, double most) {
        double best = Checks.clamp(duration, least, most);
        double start = best;
        double growth = Math.exp(omega * Math.max(0, start - elapsed));
        double bestGrowth = growth;
        double lowest = Double.POSITIVE_INFINITY;
        for (int trial = -TRIALS.length; trial <= TRIALS.length && least < most; trial++) {
            int size = Math.abs(trial) - 1;
            double time = trial == 0 ? start : start + Integer.signum(trial) * TRIALS[size] / omega;
            double grown = trial == 0 ? growth : trial > 0 ? growth * growths[size] : growth / growths[size];
            if (time >= least && time <= most) {
                double cost = solve(grown, time - elapsed, time - Math.max(elapsed, liftOff))
                        + timeScale * (TIME * square(time - usualTime) + CHANGE * square(time - duration));
                best = cost < lowest ? time : best;
                bestGrowth = cost < lowest ? grown : bestGrowth;
                lowest = Math.min(lowest, cost);
            }
        }
        solve(bestGrowth, Math.max(0, best - elapsed), Math.max(0, best - Math.max(elapsed, liftOff)));
        return best;
    }

    private double solve(double growth, double remaining, double inSwing) {
        double weight = PRESSURE * (remaining / usualTime + 0.1);
        double lever = growth - 1;
        double withPressure = MISS * lever / (weight + MISS * lever * lever);
        double together = MISS * lever / (weight * (1 + MISS * handover * handover) + MISS * lever * lever);
        double withStep = MISS * handover / (1 + MISS * handover * handover);
        double spread = footAcceleration * inSwing * inSwing / 6;
        double cosh = (growth + 1 / growth) / 2;
        double sinh = (growth - 1 / growth) / (2 * omega);
        double cost = 0;
        for (Line line : lines) {
            double coasting = line.foot + line.footSpeed * inSwing / 2;
            double miss = line.dcm * growth - handover * line.usualStep - line.usualOffset;
            double pressure = Checks.clamp(together * miss, -line.halfSole, line.halfSole);
            double com = pressure + (line.com - pressure) * cosh + line.comSpeed * sinh;
            double step = Checks.clamp(
                    Checks.clamp(line.usualStep + withStep * (miss - lever * pressure), com - stretch, com + stretch),
                    line.shortest,
                    line.longest);
            line.step = Checks.clamp(step, coasting - spread, coasting + spread);
            miss -= handover * (line.step - line.usualStep);
            line.pressure = Checks.clamp(withPressure * miss, -line.halfSole, line.halfSole);
            line.miss = miss - lever * line.pressure;
            cost += MISS * square(line.miss) + square(line.step - line.usualStep) + weight * square(line.pressure);
        }
        return cost;
    }

    private static double square(double value) {
        return value * value;
    }
}
