package org.gaitsmith.runtime.internal.walking.balance;

import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.own.UserCodeFailure;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.EstimateView;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;
import org.gaitsmith.runtime.walking.BodyEstimate;
import org.gaitsmith.runtime.walking.ZmpLaw;

/** A user's own law for the ZMP. The height is held as by DTAD. */
public final class OwnLaw implements BalanceLaw {
    private final ZmpLaw own;
    private final PendulumFeedback height;
    private final ZmpActuator actuator;
    private final SupportRegion feet;
    private final View view;
    private final double[] zmp = new double[2];

    public OwnLaw(Biped biped, ZmpLaw own, PendulumFeedback height, ZmpActuator actuator) {
        this.own = own;
        this.height = height;
        this.actuator = actuator;
        feet = new SupportRegion(biped.sole());
        view = new View(biped);
    }

    @Override
    public void reset() {
        actuator.reset();
        try {
            own.reset();
        } catch (RuntimeException failure) {
            throw new UserCodeFailure(own, failure);
        }
    }

    @Override
    public void update(Estimate estimate, Plan plan, Demand demand) {
        view.estimate = estimate;
        view.plan = plan;
        System.arraycopy(plan.zmp, 0, zmp, 0, zmp.length);
        try {
            own.update(view.body(), view, zmp);
        } catch (RuntimeException failure) {
            throw new UserCodeFailure(own, failure);
        }
        demand.usable = Checks.plausible(zmp);
        if (demand.usable) {
            feet.set(plan);
            feet.clamp(zmp);
            actuator.actuate(
                    estimate,
                    plan,
                    feet,
                    zmp,
                    height.lift(plan.phase, plan.verticalAcceleration, estimate.comError[2], estimate.comErrorRate[2]),
                    demand);
        }
    }

    /** The targets that the estimate is to be held against, which on slow servos are some ticks old. */
    private static final class View implements ZmpLaw.Reference {
        private final Biped biped;
        private final double omega;
        private Estimate estimate;
        private Plan plan;
        private EstimateView body;

        View(Biped biped) {
            this.biped = biped;
            omega = biped.omega();
        }

        /** A tick has one estimate for its whole life. */
        BodyEstimate body() {
            if (body == null) {
                body = new EstimateView(estimate, biped.leftLimb(), biped.rightLimb());
            }
            return body;
        }

        @Override
        public double com(int axis) {
            return estimate.comPosition[axis] - (plan.replans && axis < 2 ? 0 : estimate.comError[axis]);
        }

        @Override
        public double comVelocity(int axis) {
            return estimate.comVelocity[axis] - (plan.replans && axis < 2 ? 0 : estimate.comErrorRate[axis]);
        }

        @Override
        public double omega() {
            return omega;
        }

        @Override
        public double period() {
            return biped.period();
        }

        @Override
        public int phase() {
            return plan.phase;
        }
    }
}
