package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.route.Route;
import org.gaitsmith.runtime.internal.walking.route.StepReach;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.internal.walking.state.Guidance;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** Stands, starts, steps and stops by Choi et al.'s pattern. */
public class PendulumStepper extends SwingStepper {
    /** The share of a swing after which its foothold stays. */
    private static final double COMMITTED = 0.9;

    private enum Mode {
        RESTING,
        STARTING,
        STEPPING
    }

    private final Route route;
    private final Clearance clearance;
    private final FootstepPlan plan;
    private final ComPattern alongX;
    private final ComPattern alongY;
    private final double[] shift = new double[2];
    private final double lastChange;
    private final double leastShift;

    private Mode mode = Mode.RESTING;
    private double pace = 1;
    private boolean calm = true;
    private boolean down;
    private boolean displaced;

    public PendulumStepper(Biped biped, Landing landing, StepReach reach) {
        super(biped, landing);
        route = new Route(biped, reach);
        clearance = new Clearance(biped, reach, /* stiff= */ true);
        plan = new FootstepPlan(biped.pace(), stepTime, commanded, route, feet);
        alongX = new ComPattern(0, omega, biped.timing(), startTime);
        alongY = new ComPattern(1, omega, biped.timing(), startTime);
        lastChange = biped.timing().lead() + COMMITTED * biped.timing().swing();
        leastShift = biped.pace().width() / 10;
    }

    @Override
    Guidance guidance() {
        return route;
    }

    @Override
    void restart() {
        plan.reset();
        alongX.restAt(0);
        alongY.restAt(0);
        resetGround();
        mode = Mode.RESTING;
        pace = 1;
        calm = true;
        displaced = false;
        sample();
    }

    @Override
    void command(double forward, double sideways, double turn) {
        plan.command(forward, sideways, turn);
    }

    @Override
    void advance(boolean mayStart, Estimate estimate, Demand demand) {
        stepsLeft = route.leads() ? 0 : stepsLeft;
        time += pace * demand.clockRate * period / (mode == Mode.STEPPING ? plan.stretch(0) : 1);
        if (mode == Mode.RESTING && mayStart && calm && (stepsLeft > 0 || displaced || route.wantsSteps())) {
            start(estimate);
        } else if (mode == Mode.STARTING && time >= startTime) {
            alongX.start(startTime);
            alongY.start(startTime);
            time -= startTime;
            beginStep(estimate);
        } else if (mode == Mode.STEPPING) {
            advancePhase(estimate);
        }
        sample();
        if (mode == Mode.STEPPING) {
            route.step(1 - side(), plan.landing(0));
        } else {
            route.stand(feet, mode == Mode.STARTING);
        }
    }

    /** After a step that caught a push, the foot that was left behind follows. */
    private void start(Estimate estimate) {
        mode = Mode.STARTING;
        time = period;
        standOn(displaced && !route.wantsSteps() ? 1 - side() : plan.firstSupport());
        plan.plan(side(), Math.max(1, stepsLeft), estimate.slip());
        alongX.beginStart(supportFoot(), plan);
        alongY.beginStart(supportFoot(), plan);
    }

    private void beginStep(Estimate estimate) {
        mode = Mode.STEPPING;
        // A walk that is under way needs one step to end.
        plan.plan(side(), Math.max(1, stepsLeft), estimate.slip());
        plan.commit(side());
        countStep();
        Arrays.fill(shift, 0);
        down = false;
        displaced = false;
        alongX.beginStep(supportFoot(), plan);
        alongY.beginStep(supportFoot(), plan);
        rise = plan.isGuided() ? plan.landing(0).z - supportFoot().z : 0;
        swing.begin(otherFoot(), plan.landing(0), supportFoot().z + rise);
        if (plan.isGuided()) {
            clearance.shape(otherFoot(), supportFoot(), plan.landing(0), route.mark(0).ridge);
        }
        climbs = plan.isGuided() && clearance.needed;
        if (climbs) {
            swing.clear(clearance);
        }
        enter(0);
    }

    @Override
    void landed() {
        down = true;
        displaced = Math.abs(shift[0]) + Math.abs(shift[1]) > leastShift;
        plan.shift(shift[0], shift[1]);
        alongX.shift(shift[0]);
        alongY.shift(shift[1]);
    }

    @Override
    void endStep(Estimate estimate) {
        alongX.step(stepTime);
        alongY.step(stepTime);
        if (!plan.closes()) {
            standOn(1 - side());
            beginStep(estimate);
            return;
        }
        mode = Mode.RESTING;
        alongX.beginRest();
        alongY.beginRest();
        if (displaced) {
            restBetweenFeet();
        }
        enter(Plan.STANDING);
    }

    private void restBetweenFeet() {
        alongX.restAt((feet[0].x + feet[1].x) / 2);
        alongY.restAt((feet[0].y + feet[1].y) / 2);
    }

    private void sample() {
        if (mode == Mode.RESTING) {
            alongX.rest(time);
            alongY.rest(time);
        } else if (mode == Mode.STARTING) {
            alongX.start(time);
            alongY.start(time);
        } else {
            alongX.step(time);
            alongY.step(time);
            moveOtherFoot();
        }
    }

    @Override
    void com(double[] com) {
        com[0] = alongX.com();
        com[1] = alongY.com();
        com[2] = ground();
    }

    @Override
    void zmp(double[] zmp) {
        zmp[0] = alongX.zmp();
        zmp[1] = alongY.zmp();
        zmp[2] = supportFoot().z;
    }

    @Override
    boolean isAtRest() {
        return mode == Mode.RESTING
                && stepsLeft == 0
                && !displaced
                && !route.wantsSteps()
                && (stepsBegun() == 0 || time >= startTime);
    }

    ComPattern pattern(int axis) {
        return axis == 0 ? alongX : alongY;
    }

    boolean mayCatch() {
        return mode != Mode.STEPPING;
    }

    /** Begins a step at once, without the lean that comes before a walk. */
    void stepNow(int support, Estimate estimate) {
        time = 0;
        standOn(support);
        restBetweenFeet();
        beginStep(estimate);
        sample();
    }

    boolean isBeforeLanding() {
        return mode == Mode.STEPPING && !down;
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
            shift[axis] = Lag.approach(shift[axis], offset[axis], share);
        }
        swing.aim(plan.landing(0).x + shift[0], plan.landing(0).y + shift[1]);
    }

    /** Moves the rate of the clock a share of the way to another. */
    void setPace(double rate, double share) {
        pace = Lag.approach(pace, rate, share);
    }

    /** A walk does not start while the robot is recovering. */
    void setCalm(boolean recovered) {
        calm = recovered;
    }
}
