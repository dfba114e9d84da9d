package org.gaitsmith.runtime.internal.walking;

import org.gaitsmith.runtime.internal.math.Gravity;

/**
 * The ZMP and the vertical force that bring the CoM back to its plan: Sugihara and Nakamura's (18) to (20), and
 * Buschmann et al.'s (10). The D term has the opposite sign to Sugihara's print, which would drive the CoM away.
 */
public final class PendulumFeedback {
    /** The force stays above this share of the weight. */
    private static final double LEAST_LOAD = 0.05;

    final double[] zmp = new double[2];
    final SupportRegion region;

    private final Tuning tuning;
    private final double[] gains;

    PendulumFeedback(WalkingTables config, Tuning tuning) {
        this.tuning = tuning;
        region = new SupportRegion(config.stabiliser());
        gains = config.pendulumGains().clone();
    }

    private double[] inForce() {
        return Double.isNaN(tuning.pendulumGains[0]) ? gains : tuning.pendulumGains;
    }

    void placeZmp(Stepper stepper, double[] planned, ComDeviation off) {
        double[] gain = inForce();
        region.set(stepper);
        zmp[0] = planned[0];
        zmp[1] = planned[1];
        region.add(
                zmp,
                gain[0] * region.along(off.error[0], off.error[1]) + gain[2] * region.along(off.rate[0], off.rate[1]),
                gain[1] * region.across(off.error[0], off.error[1])
                        + gain[3] * region.across(off.rate[0], off.rate[1]));
        region.clamp(zmp);
    }

    /** The ground's force over the mass, given the planned acceleration and how far and fast the CoM is too high. */
    double lift(double planned, double error, double rate) {
        double[] gain = inForce();
        return Math.max(
                LEAST_LOAD * Gravity.ACCELERATION, Gravity.ACCELERATION + planned - gain[4] * error - gain[5] * rate);
    }

    double heightDamping() {
        return inForce()[5];
    }

    public void setGains(double px, double py, double dx, double dy) {
        if (!(Math.min(px, py) > 1 && Math.min(dx, dy) > 0 && Double.isFinite(px + py + dx + dy))) {
            throw new IllegalArgumentException(
                    "p must be above 1 and d above 0, not " + px + ", " + py + ", " + dx + ", " + dy);
        }
        gains[0] = px;
        gains[1] = py;
        gains[2] = dx;
        gains[3] = dy;
    }
}
