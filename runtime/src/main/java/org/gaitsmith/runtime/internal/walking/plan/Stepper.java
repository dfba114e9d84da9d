package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Optional;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.config.PhaseMachine;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.internal.walking.state.Guidance;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** A walking pattern generator: where the feet, the CoM and the ZMP should be at each tick, and in which phase. */
public abstract class Stepper {
    /** How long the CoM takes to get going or to come to rest, in time constants of the pendulum. */
    private static final double START_TIME_TIMES_OMEGA = 3.8;

    final double period;
    final double omega;
    final double startTime;
    final PhaseMachine machine;
    final Foothold[] feet = {new Foothold(), new Foothold()};

    /** What the commands so far add up to. */
    final Foothold commanded = new Foothold();

    int stepsLeft;
    double time;

    private final Placement supportPose = new Placement();

    private int phase = Plan.STANDING;
    private int side;
    private int stepsBegun;

    Stepper(Biped biped) {

        period = biped.period();
        omega = biped.omega();
        startTime = START_TIME_TIMES_OMEGA / omega;
        machine = biped.phases();
    }

    /** Stands on the left foot, with the right one at a pose from it. */
    final void reset(Placement right) {
        feet[Biped.LEFT].set(-right.position[0] / 2, -right.position[1] / 2, 0, 0);
        feet[Biped.RIGHT].set(right.position[0] / 2, right.position[1] / 2, 0, Rotations.twist(right.rotation, 2));
        feet[Biped.LEFT].tilt(0, 0);
        feet[Biped.RIGHT].tilt(0, 0);
        commanded.set(0, 0, 0, 0);
        stepsBegun = 0;
        time = 0;
        standOn(Biped.LEFT);
        enter(Plan.STANDING);
        restart();
    }

    abstract void restart();

    /** Moves on by one period. The estimate and the demand are those of the last tick, but for the contact. */
    abstract void advance(boolean mayStart, Estimate estimate, Demand demand);

    /** Changes the plan for this tick's estimate, if this kind of plan does. */
    void react(Estimate estimate, Plan plan) {}

    /** The pattern's CoM, less its height in the stance. */
    abstract void com(double[] com);

    abstract void zmp(double[] zmp);

    /** Standing, and long enough for the CoM to have come to rest. */
    abstract boolean isAtRest();

    abstract void command(double forward, double sideways, double turn);

    final void walk(double forward, double sideways, double turn) {
        command(forward, sideways, turn);
        stepsLeft = FootstepPlan.ENDLESS;
    }

    final void stopAfter(int steps) {
        stepsLeft = Math.min(stepsLeft, steps);
    }

    final void countStep() {
        stepsLeft = stepsLeft == FootstepPlan.ENDLESS ? stepsLeft : Math.max(0, stepsLeft - 1);
        stepsBegun++;
    }

    final void standOn(int newSide) {
        side = newSide;
        feet[side].place(supportPose);
    }

    final void enter(int newPhase) {
        phase = newPhase;
    }

    /** The phase that the step's clock has reached: half a period early, so that rounding cannot cost a tick. */
    final int phaseDue(boolean touchdown) {
        int next = phase;
        for (int before = PhaseMachine.END; next != before && next != PhaseMachine.END; ) {
            before = next;
            next = machine.next(before, time + period / 2, touchdown);
        }
        return next;
    }

    /** The trunk faces midway between the feet. */
    double heading() {
        return (feet[0].yaw + feet[1].yaw) / 2;
    }

    final Foothold supportFoot() {
        return feet[side];
    }

    final Foothold otherFoot() {
        return feet[1 - side];
    }

    void placeOtherFoot(Placement sole) {
        otherFoot().place(sole);
    }

    /** Changes the trunk's orientation, as seen along the heading, if the plan has one of its own. */
    void orientTrunk(Placement trunk) {}

    /** Changes the joints' targets, and their offsets after the inverse kinematics, if the plan has its own. */
    void placeJoints(double[] targets, double[] offsets) {}

    /** Writes the velocity of the CoM's target, which is set already. */
    void comVelocity(Estimate estimate, Plan plan) {
        for (int axis = 0; axis < 3; axis++) {
            plan.comVelocity[axis] = (plan.com[axis] - plan.lastCom[axis]) / period;
        }
    }

    double verticalAcceleration() {
        return 0;
    }

    boolean isFlying() {
        return false;
    }

    /** Only then can a force on the swinging foot be a touchdown, and not a late lift-off. */
    boolean isDescending() {
        return false;
    }

    final int side() {
        return side;
    }

    final int phase() {
        return phase;
    }

    final boolean isSwinging() {
        return phase >= 0 && machine.swings(phase);
    }

    final int stepsBegun() {
        return stepsBegun;
    }

    final Placement supportPose() {
        return supportPose;
    }

    /** From the middle of the swing to its planned end, whether or not the foot is down. */
    boolean isLanding() {
        return false;
    }

    Guidance guidance() {
        return Guidance.NONE;
    }

    /** The part that can be taught, if there is one. */
    Optional<Teaching> teaching() {
        return Optional.empty();
    }

    /** Writes the feet and the phase. */
    final void publish(Plan plan) {
        plan.side = side;
        plan.phase = phase;
        plan.stepsBegun = stepsBegun;
        plan.swinging = isSwinging();
        plan.descending = isDescending();
        plan.landing = isLanding();
        plan.flying = isFlying();
        plan.atRest = isAtRest();
        plan.feet[Biped.LEFT].set(feet[Biped.LEFT]);
        plan.feet[Biped.RIGHT].set(feet[Biped.RIGHT]);
        plan.commanded.set(commanded);
        plan.support.set(supportPose);
    }
}
