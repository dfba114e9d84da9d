package org.gaitsmith.runtime.internal.walking.balance;

import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.walking.config.Phased;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/**
 * The ZMP and the vertical force that bring the CoM back to its plan: Sugihara and Nakamura's (18) to (20), and
 * Buschmann et al.'s (10). The D term has the opposite sign to Sugihara's print, which would drive the CoM away.
 */
public final class PendulumFeedback {
    /** The force stays above this share of the weight. */
    private static final double LEAST_LOAD = 0.05;

    private final Phased<AxisGains> stiffnesses;
    private final Phased<AxisGains> dampings;

    /** The ZMP's shift for an error of the CoM and for its rate; upwards, the acceleration for the same. */
    public PendulumFeedback(Phased<AxisGains> stiffnesses, Phased<AxisGains> dampings) {
        this.stiffnesses = stiffnesses;
        this.dampings = dampings;
    }

    /** The region gives the feet's directions. The ZMP may come to lie outside it. */
    void placeZmp(Estimate estimate, Plan plan, SupportRegion feet, double[] zmp) {
        AxisGains p = stiffnesses.at(plan.phase);
        AxisGains d = dampings.at(plan.phase);
        double[] error = estimate.comError;
        double[] rate = estimate.comErrorRate;
        zmp[0] = plan.zmp[0];
        zmp[1] = plan.zmp[1];
        feet.add(
                zmp,
                p.along * feet.along(error[0], error[1]) + d.along * feet.along(rate[0], rate[1]),
                p.across * feet.across(error[0], error[1]) + d.across * feet.across(rate[0], rate[1]));
    }

    /** The ground's force over the mass, given the planned acceleration and how far and fast the CoM is too high. */
    double lift(int phase, double planned, double heightError, double heightRate) {
        return Math.max(
                LEAST_LOAD * Gravity.ACCELERATION,
                Gravity.ACCELERATION
                        + planned
                        - stiffnesses.at(phase).up * heightError
                        - heightDamping(phase) * heightRate);
    }

    double heightDamping(int phase) {
        return dampings.at(phase).up;
    }

    void setGains(double pAlong, double pAcross, double dAlong, double dAcross) {
        check(pAlong, pAcross, dAlong, dAcross);
        stiffnesses.usual().along = pAlong;
        stiffnesses.usual().across = pAcross;
        dampings.usual().along = dAlong;
        dampings.usual().across = dAcross;
    }

    static void check(double pAlong, double pAcross, double dAlong, double dAcross) {
        if (!(Math.min(pAlong, pAcross) > 1
                && Math.min(dAlong, dAcross) > 0
                && Double.isFinite(pAlong + pAcross + dAlong + dAcross))) {
            throw new IllegalArgumentException(
                    "p must be above 1 and d above 0, not " + pAlong + ", " + pAcross + ", " + dAlong + ", " + dAcross);
        }
    }
}
