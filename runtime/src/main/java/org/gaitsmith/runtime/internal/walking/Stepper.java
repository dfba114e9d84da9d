package org.gaitsmith.runtime.internal.walking;

import java.util.Arrays;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.internal.Rotations;

/**
 * Stands, starts, steps and stops. A touchdown ends the swing wherever the foot then is, early or late, and the phase
 * after it takes up the difference, so the CoM keeps to its own clock.
 */
public final class Stepper {
    /** How long the CoM takes to get going, in time constants of the pendulum. */
    private static final double START_TIME_TIMES_OMEGA = 3.8;

    /** The share of a swing after which its foothold stays. */
    private static final double COMMITTED = 0.9;

    private enum Mode {
        RESTING,
        STARTING,
        STEPPING,
        JUMPING
    }

    private final double period;
    private final double stepTime;
    private final double swingEnd;
    private final double startTime;
    private final PhaseMachine machine;
    private final Tuning tuning;
    private final BodyEstimator estimator;
    private final FootstepPlan plan;
    private final ComPattern alongX;
    private final ComPattern alongY;
    private final SwingFoot swing;
    private final Foothold[] feet = {new Foothold(), new Foothold()};
    private final Placement supportPose = new Placement();
    private final Placement commandedPose = new Placement();
    private final Jump jump;
    private final double[] shift = new double[2];
    private final double lastChange;
    private final double leastShift;

    private double pace = 1;
    private boolean calm = true;
    private boolean landed;
    private boolean displaced;
    private Mode mode = Mode.RESTING;
    private int phase = Walker.STANDING;
    private int side;
    private int stepsLeft;
    private int stepsBegun;
    private double time;
    private double groundBefore;

    Stepper(WalkingTables tables, Tuning tuning, BodyEstimator estimator) {
        this.tuning = tuning;
        this.estimator = estimator;
        double omega = tables.pace().omega();
        period = tables.period();
        stepTime = tables.timing().step();
        swingEnd = tables.timing().lead() + tables.timing().swing();
        startTime = START_TIME_TIMES_OMEGA / omega;
        machine = tables.machine();
        plan = new FootstepPlan(tables.pace(), stepTime);
        alongX = new ComPattern(0, omega, tables.timing(), startTime);
        alongY = new ComPattern(1, omega, tables.timing(), startTime);
        swing = new SwingFoot(tables.timing(), tables.pace().height());
        jump = tables.stabiliser().jump == null ? null : new Jump(tables);
        lastChange = tables.timing().lead() + COMMITTED * tables.timing().swing();
        leastShift = tables.pace().width() / 10;
    }

    /** Stands on the left foot, with the right one at a pose from it. */
    void reset(Placement right) {
        feet[WalkingTables.LEFT].set(-right.position[0] / 2, -right.position[1] / 2, 0, 0);
        feet[WalkingTables.RIGHT].set(
                right.position[0] / 2, right.position[1] / 2, 0, Rotations.twist(right.rotation, 2));
        plan.reset();
        alongX.reset();
        alongY.reset();
        mode = Mode.RESTING;
        stepsBegun = 0;
        time = 0;
        groundBefore = 0;
        pace = 1;
        calm = true;
        displaced = false;
        if (jump != null) {
            jump.reset();
        }
        standOn(WalkingTables.LEFT);
        enter(Walker.STANDING);
        sample();
    }

    public void walk(double forward, double sideways, double turn) {
        plan.command(forward, sideways, turn);
        stepsLeft = FootstepPlan.ENDLESS;
    }

    public void stopAfter(int steps) {
        stepsLeft = Math.min(stepsLeft, steps);
    }

    /** Moves on by one period. */
    void advance(boolean mayStart, boolean footLoaded) {
        time += pace * period;
        if (jump != null) {
            advanceJump(mayStart, footLoaded);
        } else if (mode == Mode.RESTING && mayStart && calm && (stepsLeft > 0 || displaced)) {
            start();
        } else if (mode == Mode.STARTING && time >= startTime) {
            alongX.start(startTime);
            alongY.start(startTime);
            time -= startTime;
            beginStep();
        } else if (mode == Mode.STEPPING) {
            advancePhase(footLoaded && swing.isDescending(time));
        }
        sample();
    }

    private void advanceJump(boolean mayStart, boolean loaded) {
        if (mode == Mode.RESTING && mayStart && stepsLeft > 0 && (stepsBegun == 0 || time >= startTime)) {
            mode = Mode.JUMPING;
            countStep();
            jump.begin();
        }
        int next = jump.advance(loaded);
        if (next != phase) {
            enter(next);
            mode = next == Walker.STANDING ? Mode.RESTING : mode;
            time = 0;
        }
    }

    private void countStep() {
        stepsLeft = stepsLeft == FootstepPlan.ENDLESS ? stepsLeft : Math.max(0, stepsLeft - 1);
        stepsBegun++;
    }

    /** After a step that caught a push, the foot that was left behind follows. */
    private void start() {
        mode = Mode.STARTING;
        time = period;
        standOn(displaced ? 1 - side : plan.firstSupport());
        plan.plan(side, Math.max(1, stepsLeft), estimator.slip());
        alongX.beginStart(feet[side], plan);
        alongY.beginStart(feet[side], plan);
    }

    private void beginStep() {
        mode = Mode.STEPPING;
        // A walk that is under way needs one step to end.
        plan.plan(side, Math.max(1, stepsLeft), estimator.slip());
        plan.commit(side);
        countStep();
        Arrays.fill(shift, 0);
        landed = false;
        displaced = false;
        alongX.beginStep(feet[side], plan);
        alongY.beginStep(feet[side], plan);
        swing.begin(feet[1 - side], plan.landing(0), feet[side].z);
        enter(0);
    }

    private void advancePhase(boolean touchdown) {
        int next = phase;
        // Half a period early, so that rounding in the clock cannot cost a tick.
        for (int before = PhaseMachine.END; next != before && next != PhaseMachine.END; ) {
            before = next;
            next = machine.next(before, time + period / 2, touchdown);
        }
        boolean lands = isSwinging() && (next == PhaseMachine.END || !machine.swings(next));
        if (lands && !touchdown) {
            // A swing that ends on time ends exactly at its foothold, whatever the rounding to ticks.
            swing.place(time < swingEnd + period ? swingEnd : stepTime, feet[1 - side]);
        } else if (lands) {
            swing.land(time, feet[1 - side], estimator.otherFoot());
        }
        if (lands) {
            landed = true;
            displaced = Math.abs(shift[0]) + Math.abs(shift[1]) > leastShift;
            plan.shift(shift[0], shift[1]);
            alongX.shift(shift[0]);
            alongY.shift(shift[1]);
        }
        if (next == PhaseMachine.END) {
            endStep();
        } else if (next != phase) {
            enter(next);
        }
    }

    private void endStep() {
        alongX.step(stepTime);
        alongY.step(stepTime);
        time -= stepTime;
        groundBefore = feet[side].z;
        if (plan.closes()) {
            mode = Mode.RESTING;
            alongX.beginRest();
            alongY.beginRest();
            if (displaced) {
                restBetweenFeet();
            }
            enter(Walker.STANDING);
        } else {
            standOn(1 - side);
            beginStep();
        }
    }

    private void restBetweenFeet() {
        alongX.restAt((feet[0].x + feet[1].x) / 2);
        alongY.restAt((feet[0].y + feet[1].y) / 2);
    }

    private void sample() {
        if (mode == Mode.RESTING || mode == Mode.JUMPING) {
            alongX.rest(time);
            alongY.rest(time);
        } else if (mode == Mode.STARTING) {
            alongX.start(time);
            alongY.start(time);
        } else {
            alongX.step(time);
            alongY.step(time);
            if (isSwinging()) {
                swing.place(time, feet[1 - side]);
            } else {
                swing.settle(time, feet[1 - side]);
            }
        }
    }

    private void standOn(int newSide) {
        side = newSide;
        feet[side].place(supportPose);
    }

    private void enter(int newPhase) {
        phase = newPhase;
        tuning.enter(machine, phase);
    }

    /** The pattern's CoM, at the height of the ground, which passes from one support's to the next over a step. */
    void com(double[] com) {
        double share = mode == Mode.STEPPING ? Math.max(0, time / stepTime) : 0;
        com[0] = alongX.com();
        com[1] = alongY.com();
        com[2] = groundBefore
                + share * share * (3 - 2 * share) * (feet[side].z - groundBefore)
                + (jump == null ? 0 : jump.height());
    }

    void zmp(double[] zmp) {
        zmp[0] = alongX.zmp();
        zmp[1] = alongY.zmp();
        zmp[2] = feet[side].z;
    }

    /** The trunk faces midway between the feet. */
    double heading() {
        return (feet[0].yaw + feet[1].yaw) / 2;
    }

    Foothold otherFoot() {
        return feet[1 - side];
    }

    Foothold supportFoot() {
        return feet[side];
    }

    Foothold foot(int which) {
        return feet[which];
    }

    ComPattern pattern(int axis) {
        return axis == 0 ? alongX : alongY;
    }

    double verticalAcceleration() {
        return jump == null ? 0 : jump.acceleration();
    }

    boolean isFlying() {
        return jump != null && jump.isFlying();
    }

    boolean isDescending() {
        return isSwinging() && swing.isDescending(time);
    }

    boolean mayCatch() {
        return mode != Mode.STEPPING;
    }

    /** Begins a step at once, without the lean that comes before a walk. */
    void stepNow(int support) {
        time = 0;
        standOn(support);
        restBetweenFeet();
        beginStep();
        sample();
    }

    boolean isBeforeLanding() {
        return mode == Mode.STEPPING && !landed;
    }

    /** In seconds of the step's own clock. */
    double untilLanding() {
        return swingEnd - time;
    }

    Foothold plannedLanding() {
        return plan.landing(0);
    }

    /** Moves the foothold a share of the way to an offset from the planned one. */
    void shiftLanding(double[] offset, double share) {
        for (int axis = 0; axis < 2 && time < lastChange; axis++) {
            shift[axis] = SmoothOffset.approach(shift[axis], offset[axis], share);
        }
        swing.aim(plan.landing(0).x + shift[0], plan.landing(0).y + shift[1]);
    }

    /** Moves the rate of the clock a share of the way to another. */
    void setPace(double rate, double share) {
        pace = SmoothOffset.approach(pace, rate, share);
    }

    /** A walk does not start while the robot is recovering. */
    void setCalm(boolean recovered) {
        calm = recovered;
    }

    /** Standing, and long enough for the CoM to have come to rest. */
    boolean isAtRest() {
        return mode == Mode.RESTING && stepsLeft == 0 && !displaced && (stepsBegun == 0 || time >= startTime);
    }

    public int side() {
        return side;
    }

    public int phase() {
        return phase;
    }

    public boolean isSwinging() {
        return phase >= 0 && machine.swings(phase);
    }

    public int stepsBegun() {
        return stepsBegun;
    }

    public Placement supportPose() {
        return supportPose;
    }

    public Placement commandedPose() {
        plan.commanded().place(commandedPose);
        return commandedPose;
    }
}
