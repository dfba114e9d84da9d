package org.gaitsmith.runtime.internal.walking;

import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.internal.math.Rotations;

/** The source of a walker's plan: where the feet, the CoM and the ZMP should be at each tick, and in which phase. */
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

    private final Tuning tuning;
    private final Placement supportPose = new Placement();
    private final Placement commandedPose = new Placement();
    private int phase = Walker.STANDING;
    private int side;
    private int stepsBegun;

    Stepper(WalkingTables config, Tuning tuning) {
        this.tuning = tuning;
        period = config.period();
        omega = config.pace().omega();
        startTime = START_TIME_TIMES_OMEGA / omega;
        machine = config.machine();
    }

    static Stepper of(WalkingTables config, Tuning tuning, BodyEstimator estimator) {
        if (!config.primitives().isEmpty()) {
            return new ReplayStepper(config, tuning);
        }
        if (config.stabiliser().jump != null) {
            return new JumpStepper(config, tuning);
        }
        return config.isBallistic()
                ? new BallisticStepper(config, tuning, estimator)
                : new PendulumStepper(config, tuning, estimator);
    }

    /** Stands on the left foot, with the right one at a pose from it. */
    final void reset(Placement right) {
        feet[WalkingTables.LEFT].set(-right.position[0] / 2, -right.position[1] / 2, 0, 0);
        feet[WalkingTables.RIGHT].set(
                right.position[0] / 2, right.position[1] / 2, 0, Rotations.twist(right.rotation, 2));
        commanded.set(0, 0, 0, 0);
        stepsBegun = 0;
        time = 0;
        standOn(WalkingTables.LEFT);
        enter(Walker.STANDING);
        restart();
    }

    abstract void restart();

    /** Moves on by one period. The foot is the one that may be landing. */
    abstract void advance(boolean mayStart, Contact contact);

    /** The pattern's CoM, less its height in the stance. */
    abstract void com(double[] com);

    abstract void zmp(double[] zmp);

    /** Standing, and long enough for the CoM to have come to rest. */
    abstract boolean isAtRest();

    abstract void command(double forward, double sideways, double turn);

    public final void walk(double forward, double sideways, double turn) {
        command(forward, sideways, turn);
        stepsLeft = FootstepPlan.ENDLESS;
    }

    public final void stopAfter(int steps) {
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
        tuning.enter(machine, phase);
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
    final double heading() {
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

    /** Changes the joints' targets, and their offsets after the resolver, if the plan has its own. */
    void placeJoints(double[] targets, double[] offsets) {}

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

    public final int side() {
        return side;
    }

    public final int phase() {
        return phase;
    }

    public final boolean isSwinging() {
        return phase >= 0 && machine.swings(phase);
    }

    public final int stepsBegun() {
        return stepsBegun;
    }

    public final Placement supportPose() {
        return supportPose;
    }

    public final Placement commandedPose() {
        commanded.place(commandedPose);
        return commandedPose;
    }
}
