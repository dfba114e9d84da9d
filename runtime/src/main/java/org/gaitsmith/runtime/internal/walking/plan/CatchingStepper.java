package org.gaitsmith.runtime.internal.walking.plan;

import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.route.StepReach;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** Choi et al.'s pattern, whose footholds {@link StepAdjustment} moves to catch a push. */
public final class CatchingStepper extends PendulumStepper {
    private final StepAdjustment adjustment;

    /** The reach bounds the distance between the feet. */
    public CatchingStepper(Biped biped, Landing landing, StepReach steps, double reach) {
        super(biped, landing, steps);
        adjustment = new StepAdjustment(biped, reach);
    }

    @Override
    void restart() {
        super.restart();
        adjustment.reset();
    }

    @Override
    void react(Estimate estimate, Plan plan) {
        adjustment.advance(this, estimate, plan);
        publish(plan);
    }

    @Override
    void com(double[] com) {
        super.com(com);
        adjustment.replaceCom(com);
    }

    @Override
    void zmp(double[] zmp) {
        super.zmp(zmp);
        adjustment.replaceZmp(zmp);
    }
}
