package org.gaitsmith.runtime.internal.walking;

import java.util.Arrays;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Steerable;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.own.GuardedController;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.LiveSettings;
import org.gaitsmith.runtime.internal.walking.state.Locomotion;
import org.gaitsmith.runtime.internal.walking.state.Orders;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/**
 * A user's own controller in the pipeline's place. Its steps cannot be seen from here, so they are counted by the gait's
 * clock, and the plan is the stance.
 */
public final class OwnTick implements Controller, Locomotion, Orders {
    private static final Steerable DEAF = new Steerable() {
        @Override
        public void walk(double forward, double sideways, double turn) {}

        @Override
        public void stop() {}
    };

    private final Biped biped;
    private final GuardedController guarded;
    private final Steerable steering;
    private final Estimate estimate = new Estimate();
    private final Plan plan;
    private int stepsLeft;
    private double time;

    public OwnTick(Biped biped, Controller own) {
        this.biped = biped;
        guarded = new GuardedController(biped.robot(), biped.period(), own);
        steering = own instanceof Steerable steerable ? steerable : DEAF;
        plan = new Plan(biped.robot().jointCount(), 1, biped.omega());
        plan.com[2] = biped.pace().comHeight();
        plan.support.position[1] = biped.pace().width() / 2;
        Arrays.fill(estimate.comPosition, Double.NaN);
        Arrays.fill(estimate.comVelocity, Double.NaN);
    }

    @Override
    public Status step(Sensors sensors, Commands commands) {
        time += biped.period();
        if (plan.phase == Plan.STANDING || time >= biped.timing().step()) {
            if (stepsLeft == 1) {
                steering.stop();
            }
            time = 0;
            plan.phase = stepsLeft > 0 ? 0 : Plan.STANDING;
            plan.stepsBegun += Math.min(1, stepsLeft);
            stepsLeft -= stepsLeft == Integer.MAX_VALUE ? 0 : Math.min(1, stepsLeft);
        }
        return guarded.step(sensors, commands);
    }

    @Override
    public void walk(double forward, double sideways, double turn) {
        Biped.Pace pace = biped.pace();
        double rate = 1 / biped.timing().step();
        stepsLeft = Integer.MAX_VALUE;
        steering.walk(
                Checks.clamp(forward, -rate * pace.length(), rate * pace.length()),
                Checks.clamp(sideways, -rate * pace.sideways(), rate * pace.sideways()),
                Checks.clamp(turn, -rate * pace.turn(), rate * pace.turn()));
    }

    @Override
    public void stopAfter(int steps) {
        stepsLeft = Math.min(stepsLeft, steps);
        if (stepsLeft == 0) {
            steering.stop();
        }
    }

    @Override
    public void reset() {
        plan.phase = Plan.STANDING;
        plan.stepsBegun = 0;
        guarded.reset();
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
        return guarded.commandsEfforts();
    }

    @Override
    public Facts facts() {
        return WalkingTick.factsOf(biped);
    }

    @Override
    public Orders orders() {
        return this;
    }

    @Override
    public LiveSettings settings() {
        return new LiveSettings() {};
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
