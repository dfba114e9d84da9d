package org.gaitsmith.runtime.internal.walking.balance;

import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/**
 * Sugihara and Nakamura's dual term absorption of disturbance (DTAD), section 3. In the long term a PD law on the CoM's
 * error moves the reference ZMP and the vertical force; in the short term the CoM yields to what is left.
 */
public final class DtadLaw implements BalanceLaw {
    private final PendulumFeedback feedback;
    private final ZmpManipulation manipulation;
    private final SupportRegion feet;
    private final double[] zmp = new double[2];

    public DtadLaw(Biped biped, PendulumFeedback feedback, ZmpManipulation manipulation) {
        this.feedback = feedback;
        this.manipulation = manipulation;
        feet = new SupportRegion(biped.sole());
    }

    @Override
    public void reset() {
        manipulation.reset();
    }

    @Override
    public void update(Estimate estimate, Plan plan, Demand demand) {
        feet.set(plan);
        feedback.placeZmp(estimate, plan, feet, zmp);
        feet.clamp(zmp);
        double lift =
                feedback.lift(plan.phase, plan.verticalAcceleration, estimate.comError[2], estimate.comErrorRate[2]);
        manipulation.actuate(estimate, plan, feet, zmp, lift, demand);
    }

    @Override
    public void setBalanceGains(double pAlong, double pAcross, double dAlong, double dAcross) {
        feedback.setGains(pAlong, pAcross, dAlong, dAcross);
    }
}
