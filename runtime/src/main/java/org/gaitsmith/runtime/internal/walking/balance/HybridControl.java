package org.gaitsmith.runtime.internal.walking.balance;

import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/**
 * Buschmann, Lohmeier and Ulbrich, "Biped Walking Control Based on Hybrid Position/Force Control", IV: the contact
 * forces that hold the body upright, (10), are shared between the feet and handed to their force controls.
 */
public final class HybridControl implements BalanceLaw {
    /** The share of the weight at which a descending foot changes to force control. */
    private static final double TOUCH = 0.03;

    private final Biped biped;
    private final PendulumFeedback feedback;
    private final SupportRegion feet;
    private final SoleForceControl[] soles;
    private final double[] zmp = new double[2];
    private final double heightRate;
    private final double sagPerImpulse;
    private double sagRate;
    private boolean touched;

    public HybridControl(Biped biped, PendulumFeedback feedback, Compliance leg, SoleForceControl.Gains gains) {
        this.biped = biped;
        this.feedback = feedback;
        feet = new SupportRegion(biped.sole());
        soles = new SoleForceControl[] {new SoleForceControl(biped, leg, gains), new SoleForceControl(biped, leg, gains)
        };
        // A force control is a damper to a slow body. This makes up for it, so that the height returns at omega.
        sagPerImpulse = leg.vertical() * gains.rate();
        heightRate = biped.omega() / sagPerImpulse;
    }

    @Override
    public void reset() {
        soles[0].reset(biped.weight() / 2);
        soles[1].reset(biped.weight() / 2);
        touched = false;
        sagRate = 0;
    }

    @Override
    public void update(Estimate estimate, Plan plan, Demand demand) {
        SoleForceControl own = soles[plan.side];
        SoleForceControl other = soles[1 - plan.side];
        double[] ownWrench = estimate.wrenches[plan.side];
        double[] otherWrench = estimate.wrenches[1 - plan.side];
        double mass = biped.robot().mass();
        feet.set(plan);
        feedback.placeZmp(estimate, plan, feet, zmp);
        double share = feet.clamp(zmp);
        double sag = (1 - share) * own.sag() + share * other.sag();
        // The damping's force changes the very rate that it answers. This lag settles that loop at any gain.
        double loopGain = sagPerImpulse * mass * feedback.heightDamping(plan.phase);
        sagRate = Lag.approach(sagRate, (1 - share) * own.sagRate() + share * other.sagRate(), 1 / (1 + loopGain));
        double load = mass * feedback.lift(plan.phase, 0, -sag, -sagRate) + heightRate * sag;
        share(plan, share, Math.max(0, load), own.desired, other.desired);
        saturate(own.desired, ownWrench[2]);
        saturate(other.desired, otherWrench[2]);
        System.arraycopy(plan.zmp, 0, zmp, 0, 2);
        share(plan, feet.clamp(zmp), biped.weight(), own.ideal, other.ideal);
        touched = plan.descending && (touched || otherWrench[2] > TOUCH * biped.weight());
        own.advance(true, ownWrench, plan.supportFoot().z);
        other.advance(touched || !plan.swinging, otherWrench, plan.otherFoot().z);
        demand.movesSoles = true;
        own.offset(demand.soleOffsets[plan.side]);
        other.offset(demand.soleOffsets[1 - plan.side]);
    }

    /** Each foot carries by its nearness to the ZMP, and both have their centre of pressure at the same place. */
    private void share(Plan plan, double share, double load, double[] own, double[] other) {
        Foothold from = plan.supportFoot();
        Foothold to = plan.otherFoot();
        double x = zmp[0] - from.x - share * (to.x - from.x);
        double y = zmp[1] - from.y - share * (to.y - from.y);
        press(own, (1 - share) * load, x, y);
        press(other, share * load, x, y);
    }

    private void press(double[] wrench, double force, double x, double y) {
        wrench[0] = force;
        wrench[1] = force * feet.across(x, y);
        wrench[2] = -force * feet.along(x, y);
    }

    /** A sole can pass no more moment than its measured load allows. */
    private void saturate(double[] wrench, double measured) {
        for (int axis = 1; axis < 3; axis++) {
            double most = Math.max(0, measured) * feet.halfSize(2 - axis);
            wrench[axis] = Checks.clamp(wrench[axis], -most, most);
        }
    }

    @Override
    public void setBalanceGains(double pAlong, double pAcross, double dAlong, double dAcross) {
        feedback.setGains(pAlong, pAcross, dAlong, dAcross);
    }

    @Override
    public void pressSole(int limb, double force, double aboutX, double aboutY) {
        double[] pressed = soleOf(limb).pressed;
        pressed[0] = force;
        pressed[1] = aboutX;
        pressed[2] = aboutY;
    }

    private SoleForceControl soleOf(int limb) {
        if (limb != biped.leftLimb() && limb != biped.rightLimb()) {
            throw new IllegalArgumentException("limb " + limb + " is not a leg");
        }
        return soles[limb == biped.leftLimb() ? Biped.LEFT : Biped.RIGHT];
    }
}
