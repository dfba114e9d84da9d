package org.gaitsmith.runtime.internal.walking;

import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.internal.math.Checks;

/**
 * Buschmann, Lohmeier and Ulbrich, "Biped Walking Control Based on Hybrid Position/Force Control", IV: the contact
 * forces that hold the body upright, (10), are shared between the feet and handed to their force controls.
 */
public final class HybridControl {
    /** The share of the weight at which a descending foot changes to force control. */
    private static final double TOUCH = 0.03;

    private final WalkingTables config;
    private final PendulumFeedback feedback;
    private final SoleForceControl[] soles;
    private final double[] plannedZmp = new double[2];
    private final double heightRate;
    private final double sagPerImpulse;
    private double sagRate;
    private boolean touched;

    HybridControl(WalkingTables config, PendulumFeedback feedback) {
        this.config = config;
        this.feedback = feedback;
        soles = new SoleForceControl[] {new SoleForceControl(config), new SoleForceControl(config)};
        // A force control is a damper to a slow body. This makes up for it, so that the height returns at omega.
        sagPerImpulse =
                config.stabiliser().compliance[0] * config.stabiliser().force.rate();
        heightRate = config.pace().omega() / sagPerImpulse;
    }

    void reset() {
        soles[0].reset(config.weight() / 2);
        soles[1].reset(config.weight() / 2);
        touched = false;
        sagRate = 0;
    }

    void advance(Stepper stepper, double[] planned, ComDeviation off, Sensors sensors) {
        SoleForceControl own = soles[stepper.side()];
        SoleForceControl other = soles[1 - stepper.side()];
        double[] ownWrench = sensors.soleWrench(config.leg(stepper.side()).limb());
        double[] otherWrench = sensors.soleWrench(config.leg(1 - stepper.side()).limb());

        feedback.placeZmp(stepper, planned, off);
        double share = feedback.region.otherShare();
        double sag = (1 - share) * own.sag() + share * other.sag();
        // The damping's force changes the very rate that it answers. This lag settles that loop at any gain.
        double loopGain = sagPerImpulse * config.robot().mass() * feedback.heightDamping();
        sagRate = SmoothOffset.approach(
                sagRate, (1 - share) * own.sagRate() + share * other.sagRate(), 1 / (1 + loopGain));
        double load = config.robot().mass() * feedback.lift(0, -sag, -sagRate) + heightRate * sag;
        share(stepper, feedback.zmp, Math.max(0, load), own.desired, other.desired);
        saturate(own.desired, ownWrench[2]);
        saturate(other.desired, otherWrench[2]);

        System.arraycopy(planned, 0, plannedZmp, 0, 2);
        feedback.region.clamp(plannedZmp);
        share(stepper, plannedZmp, config.weight(), own.ideal, other.ideal);

        touched = stepper.isDescending() && (touched || otherWrench[2] > TOUCH * config.weight());
        own.advance(true, ownWrench, stepper.supportFoot().z);
        other.advance(touched || !stepper.isSwinging(), otherWrench, stepper.otherFoot().z);
    }

    /** Each foot carries by its nearness to the ZMP, and both have their centre of pressure at the same place. */
    private void share(Stepper stepper, double[] zmp, double load, double[] own, double[] other) {
        double share = feedback.region.otherShare();
        Foothold from = stepper.supportFoot();
        Foothold to = stepper.otherFoot();
        double x = zmp[0] - from.x - share * (to.x - from.x);
        double y = zmp[1] - from.y - share * (to.y - from.y);
        press(own, (1 - share) * load, x, y);
        press(other, share * load, x, y);
    }

    private void press(double[] wrench, double force, double x, double y) {
        wrench[0] = force;
        wrench[1] = force * feedback.region.across(x, y);
        wrench[2] = -force * feedback.region.along(x, y);
    }

    /** A sole can pass no more moment than its measured load allows. */
    private void saturate(double[] wrench, double measured) {
        for (int axis = 1; axis < 3; axis++) {
            double most = Math.max(0, measured) * feedback.region.halfSize(2 - axis);
            wrench[axis] = Checks.clamp(wrench[axis], -most, most);
        }
    }

    void modify(int side, Placement sole) {
        soles[side].modify(sole);
    }

    public void press(int limb, double force, double roll, double pitch) {
        int side = config.leg(WalkingTables.LEFT).limb() == limb ? WalkingTables.LEFT : WalkingTables.RIGHT;
        if (config.leg(side).limb() != limb) {
            throw new IllegalArgumentException("limb " + limb + " is not a leg");
        }
        soles[side].pressed[0] = force;
        soles[side].pressed[1] = roll;
        soles[side].pressed[2] = pitch;
    }
}
