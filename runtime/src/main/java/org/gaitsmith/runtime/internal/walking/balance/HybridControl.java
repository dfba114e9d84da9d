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
 * Buschmann, Lohmeier and Ulbrich, "Biped Walking Control Based on Hybrid Position/Force Control", IV. A PD law on the
 * measured CoM and on the trunk's tilt gives the contact forces, (10). They are shared between the feet, saturated, and
 * handed to the feet's force controls.
 */
public final class HybridControl implements BalanceLaw {
    /** The share of the weight at which a descending foot changes to force control. */
    private static final double TOUCH = 0.03;

    /** The steepest that a sole may stand on an edge, in rad. */
    private static final double STEEPEST = 0.5;

    /** The measured height is smoothed at this multiple of omega, since the legs ring. */
    private static final double SAG_RATE = 5;

    /** The ZMP's shift for a tilt of the trunk, in m/rad, and for its rate. */
    public record TrunkGains(double stiffness, double damping) {}

    private final Biped biped;
    private final PendulumFeedback feedback;
    private final TrunkGains trunkGains;
    private final TrunkTilt tilt;
    private final SupportRegion feet;
    private final SoleForceControl[] soles;
    private final double[] zmp = new double[2];
    private final double soleStiffness;
    private final double heightRate;
    private final double sagPerImpulse;
    private double sagRate;
    private double sag;
    private boolean touched;

    public HybridControl(
            Biped biped,
            PendulumFeedback feedback,
            TrunkGains trunkGains,
            Compliance leg,
            double soleStiffness,
            SoleForceControl.Gains gains) {
        this.biped = biped;
        this.feedback = feedback;
        this.trunkGains = trunkGains;
        this.soleStiffness = soleStiffness;
        tilt = new TrunkTilt(biped);
        feet = new SupportRegion(biped.sole());
        soles = new SoleForceControl[] {
            new SoleForceControl(biped, leg, soleStiffness, gains),
            new SoleForceControl(biped, leg, soleStiffness, gains)
        };
        // A force control is a damper to a slow body. This makes up for it, so that the height returns at omega.
        sagPerImpulse = leg.vertical() * gains.rate();
        heightRate = biped.omega() / sagPerImpulse;
    }

    @Override
    public void reset() {
        soles[0].reset(biped.weight() / 2);
        soles[1].reset(biped.weight() / 2);
        tilt.reset();
        touched = false;
        sagRate = 0;
        sag = 0;
    }

    @Override
    public void update(Estimate estimate, Plan plan, Demand demand) {
        SoleForceControl own = soles[plan.side];
        SoleForceControl other = soles[1 - plan.side];
        own.measure(estimate.wrenches[plan.side]);
        other.measure(estimate.wrenches[1 - plan.side]);
        feet.set(plan);
        feedback.placeZmp(estimate, plan, feet, zmp);
        tilt.update(estimate, plan);
        for (int axis = 0; axis < 2; axis++) {
            zmp[axis] += trunkGains.stiffness() * tilt.angle[axis] + trunkGains.damping() * tilt.rate[axis];
        }
        double share = feet.clamp(zmp);
        // A foot on its edge takes the middle of the support along, so the body moves over that.
        double ahead = -(own.contact.onEdge() * own.contact.edge() + other.contact.onEdge() * other.contact.edge()) / 2;
        distribute(plan, share, load(estimate, plan, share), ahead);
        touched = plan.descending && (touched || estimate.wrenches[1 - plan.side][2] > TOUCH * biped.weight());
        own.advance(true, plan.supportFoot().z);
        other.advance(touched || !plan.swinging, plan.otherFoot().z);
        demand.movesSoles = true;
        own.offset(ahead, demand.soleOffsets[plan.side]);
        other.offset(ahead, demand.soleOffsets[1 - plan.side]);
    }

    /** The vertical force that brings the CoM back to its height, as the encoders measure that over the loaded soles. */
    private double load(Estimate estimate, Plan plan, double share) {
        SoleForceControl own = soles[plan.side];
        SoleForceControl other = soles[1 - plan.side];
        double[] sole = estimate.support.rotation;
        double[] apart = estimate.otherSole.position;
        double ownSunk =
                estimate.support.position[2] - plan.supportFoot().z - own.rise() + own.filtered[0] / soleStiffness;
        double otherSunk = estimate.support.position[2]
                + sole[6] * apart[0]
                + sole[7] * apart[1]
                + sole[8] * apart[2]
                - plan.otherFoot().z
                - other.rise()
                + other.filtered[0] / soleStiffness;
        double measured = (1 - share) * ownSunk + share * otherSunk - estimate.comError[2];
        sag = Lag.approach(sag, measured, Math.min(1, SAG_RATE * biped.omega() * biped.period()));
        double mass = biped.robot().mass();
        // The damping's force changes the very rate that it answers. This lag settles that loop at any gain.
        double loopGain = sagPerImpulse * mass * feedback.heightDamping(plan.phase);
        sagRate = Lag.approach(sagRate, (1 - share) * own.sagRate() + share * other.sagRate(), 1 / (1 + loopGain));
        return Math.max(0, mass * feedback.lift(plan.phase, 0, -sag, -sagRate) + heightRate * sag);
    }

    /** Each foot carries by its nearness to the ZMP. Flat feet have their centre of pressure at the same place. */
    private void distribute(Plan plan, double share, double load, double ahead) {
        Foothold from = plan.supportFoot();
        Foothold to = plan.otherFoot();
        double x = zmp[0] - from.x - share * (to.x - from.x);
        double y = zmp[1] - from.y - share * (to.y - from.y);
        ContactState own = soles[plan.side].contact;
        ContactState other = soles[1 - plan.side].contact;
        double ownFixed = (1 - share) * own.onEdge();
        double otherFixed = share * other.onEdge();
        double along = (feet.along(x, y) - ahead - ownFixed * own.edge() - otherFixed * other.edge())
                / Math.max(0.1, 1 - ownFixed - otherFixed);
        press(soles[plan.side], (1 - share) * load, along, feet.across(x, y));
        press(soles[1 - plan.side], share * load, along, feet.across(x, y));
    }

    /** A sole can pass no more moment than its measured load allows. */
    private void press(SoleForceControl sole, double force, double along, double across) {
        double measured = Math.max(0, sole.filtered[0]);
        double edge = sole.contact.onEdge();
        sole.desired[0] = force;
        sole.desired[1] = Checks.clamp(force * across, -measured * feet.halfSize(1), measured * feet.halfSize(1));
        sole.desired[2] = Checks.clamp(
                -force * (along + edge * (sole.contact.edge() - along)),
                -measured * feet.halfSize(0),
                measured * feet.halfSize(0));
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

    @Override
    public void tipSole(int limb, double pitch) {
        if (!(Math.abs(pitch) <= STEEPEST)) {
            throw new IllegalArgumentException(
                    "a sole's pitch must be within " + STEEPEST + " rad of zero, not " + pitch);
        }
        soleOf(limb).contact.order(pitch);
    }

    private SoleForceControl soleOf(int limb) {
        if (limb != biped.leftLimb() && limb != biped.rightLimb()) {
            throw new IllegalArgumentException("limb " + limb + " is not a leg");
        }
        return soles[limb == biped.leftLimb() ? Biped.LEFT : Biped.RIGHT];
    }
}
