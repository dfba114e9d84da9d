package org.gaitsmith.runtime.internal.walking;

import java.util.Arrays;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.walking.balance.BalanceLaw;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.estimate.StateEstimator;
import org.gaitsmith.runtime.internal.walking.plan.Planner;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.LiveSettings;
import org.gaitsmith.runtime.internal.walking.state.Locomotion;
import org.gaitsmith.runtime.internal.walking.state.Orders;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.internal.walking.wholebody.WholeBodyControl;

/** One tick of the walking pipeline: estimate, plan, balance, whole body. */
public final class WalkingTick implements Controller, Locomotion {
    private final Biped biped;
    private final StateEstimator estimator;
    private final Planner planner;
    private final BalanceLaw law;
    private final WholeBodyControl wholeBody;
    private final Estimate estimate = new Estimate();
    private final Plan plan;
    private final Demand demand = new Demand();
    private boolean started;

    public WalkingTick(
            Biped biped, StateEstimator estimator, Planner planner, BalanceLaw law, WholeBodyControl wholeBody) {
        this.biped = biped;
        this.estimator = estimator;
        this.planner = planner;
        this.law = law;
        this.wholeBody = wholeBody;
        plan = new Plan(biped.robot().jointCount(), biped.tasks().carried().size(), biped.omega());
    }

    @Override
    public Status step(Sensors sensors, Commands commands) {
        Checks.length(sensors.jointPositions(), plan.joints.length);
        if (!estimator.accepts(sensors)) {
            return hold(sensors, commands);
        }
        if (!started) {
            begin(sensors, commands.areInForce() ? commands.jointPositions() : sensors.jointPositions());
        }
        // The body is measured from the supporting foot, so the step's clock comes between the estimator's two halves.
        estimator.detectContact(sensors, plan, estimate);
        planner.advance(estimate, demand, plan);
        do {
            estimator.update(sensors, plan, demand, estimate);
        } while (planner.react(estimate, plan));
        law.update(estimate, plan, demand);
        Status status =
                demand.usable ? wholeBody.update(estimate, plan, demand, sensors, commands) : Status.INVALID_INPUT;
        if (status == Status.INVALID_INPUT) {
            return hold(sensors, commands);
        }
        started = true;
        return status;
    }

    private void begin(Sensors sensors, double[] posture) {
        demand.reset();
        planner.reset(posture, plan);
        estimator.reset(sensors, plan, estimate);
        planner.begin(estimate, plan);
        law.reset();
        wholeBody.reset(posture, estimate, plan);
    }

    private Status hold(Sensors sensors, Commands commands) {
        if (started) {
            wholeBody.hold(plan, sensors, commands);
        } else {
            Arrays.fill(commands.jointVelocities(), 0);
        }
        return Status.INVALID_INPUT;
    }

    @Override
    public void reset() {
        if (started) {
            planner.guidance().clear();
        }
        started = false;
    }

    @Override
    public RobotDescription robot() {
        return biped.robot();
    }

    @Override
    public double period() {
        return biped.period();
    }

    @Override
    public boolean commandsEfforts() {
        return wholeBody.commandsEfforts();
    }

    @Override
    public Facts facts() {
        return factsOf(biped);
    }

    static Facts factsOf(Biped biped) {
        return new Facts(
                biped.stance(),
                biped.leftLimb(),
                biped.rightLimb(),
                biped.pace().length() / biped.timing().step(),
                biped.phaseNames());
    }

    @Override
    public Orders orders() {
        return planner;
    }

    @Override
    public LiveSettings settings() {
        return law;
    }

    @Override
    public Estimate estimate() {
        return estimate;
    }

    @Override
    public Plan plan() {
        return plan;
    }
}
