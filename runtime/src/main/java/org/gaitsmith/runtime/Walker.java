package org.gaitsmith.runtime;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.walking.state.EstimateView;
import org.gaitsmith.runtime.internal.walking.state.Guidance;
import org.gaitsmith.runtime.internal.walking.state.Locomotion;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.walking.BodyEstimate;
import org.gaitsmith.runtime.walking.Footstep;
import org.gaitsmith.runtime.walking.Refusal;
import org.gaitsmith.runtime.walking.Surface;

/**
 * A biped that stands and walks. Each tick estimates its state, plans its steps, balances it and commands its joints. A
 * generated class supplies the parts that the model chose, and their arithmetic.
 *
 * <p>Places are in the walk's frame: its origin is midway between the soles at the first tick, x is their heading, and
 * z is normal to the ground. Commands and gains take effect from the next tick on, and allocate nothing.
 */
public abstract class Walker implements Controller, Steerable {
    /** The phase while no step is under way. */
    public static final int STANDING = Plan.STANDING;

    private final Controller tick;
    private final Locomotion locomotion;
    private final Locomotion.Facts facts;
    private final Plan plan;
    private final BodyEstimate estimate;
    private final Placement scratch = new Placement();

    /** For generated code only. */
    protected <T extends Controller & Locomotion> Walker(T tick) {
        this.tick = tick;
        locomotion = tick;
        facts = tick.facts();
        plan = tick.plan();
        estimate = new EstimateView(tick.estimate(), facts.leftLimb(), facts.rightLimb());
    }

    @Override
    public final Status step(Sensors sensors, Commands commands) {
        return tick.step(sensors, commands);
    }

    @Override
    public final void reset() {
        tick.reset();
    }

    @Override
    public final RobotDescription robot() {
        return tick.robot();
    }

    @Override
    public final double period() {
        return tick.period();
    }

    @Override
    public final boolean commandsEfforts() {
        return tick.commandsEfforts();
    }

    /** The stance: a place to start the robot. A new array. */
    public final double[] startPosture() {
        return robot().posture(facts.stance());
    }

    /**
     * Walks until told to stop, from the next step on. Speeds are in m/s ahead and to the left, and in rad/s to the left;
     * each is cut to what the gait allows. With all three zero, the robot steps in place.
     */
    @Override
    public final void walk(double forward, double sideways, double turn) {
        Checks.finite(forward, sideways, turn);
        locomotion.orders().walk(forward, sideways, turn);
    }

    /**
     * Walks to a pose and stops there, with the point between the soles at x and y. Each step is planned anew from the feet, and
     * over the ground that {@link #setGround} gave. This replaces any speeds, goal or footsteps, unless it is refused.
     */
    public final Refusal walkTo(double x, double y, double yaw) {
        Checks.finite(x, y, yaw);
        return guidance().walkTo(x, y, yaw);
    }

    /**
     * Adds a footstep to those that wait, unless it is refused. The first one replaces any speeds or goal. The robot stops on the
     * last two, so keep two or three waiting for a walk that flows.
     */
    public final Refusal addFootstep(Footstep step) {
        return guidance().add(step);
    }

    /** Writes the footstep that one added now would follow: the last that waits, or else the last that was begun. */
    public final void lastFootstep(Footstep step) {
        guidance().last(step);
    }

    /** How many footsteps have not begun. There is room for 256. */
    public final int footstepsWaiting() {
        return guidance().waiting();
    }

    /**
     * Replaces the map of the ground, from the next step on. Where it has no surface, the ground is the plane z = 0. A walk at
     * some speeds uses the map if it was ordered after this.
     *
     * @throws IllegalArgumentException for more than 256 surfaces
     * @throws IllegalStateException if the controller places its own feet
     */
    public final void setGround(List<Surface> surfaces) {
        guidance().setGround(surfaces);
    }

    /** Whether the robot is still on its way to a goal, along footsteps or over mapped ground. */
    public final boolean isUnderWay() {
        return guidance().isUnderWay();
    }

    /** Why the goal or the footsteps that were last taken were given up on the way. */
    public final Refusal refusal() {
        return guidance().refusal();
    }

    private Guidance guidance() {
        return locomotion.orders().guidance();
    }

    /** Ends the walk within so many more steps, of which the last brings the feet side by side. Replanned steps go on if the robot needs more to come to rest. */
    public final void stopAfter(int steps) {
        locomotion.orders().stopAfter((int) Checks.notNegative(steps, "a count of steps"));
    }

    /** Ends the walk with the next step. */
    @Override
    public final void stop() {
        stopAfter(0);
    }

    /** The gait's step length over its step time, in m/s. */
    public final double fullSpeed() {
        return facts.fullSpeed();
    }

    /** The steps begun since the first tick. */
    public final int stepsBegun() {
        return plan.stepsBegun;
    }

    /** An index into {@link #phaseNames}, or {@link #STANDING}. */
    public final int phase() {
        return plan.phase;
    }

    public final List<String> phaseNames() {
        return facts.phaseNames();
    }

    /** The leg that is the base limb now. */
    public final int supportLimb() {
        return plan.side == 0 ? facts.leftLimb() : facts.rightLimb();
    }

    /** Whether the other foot is meant to be in the air. */
    public final boolean isSwinging() {
        return plan.swinging;
    }

    /**
     * Sets zmp_com's gain on the ZMP's error, in 1/s, for the phases that have none of their own.
     *
     * @throws IllegalArgumentException unless each is above 0, under omega, and under omega^2 times the filter
     */
    public final void setZmpGain(double x, double y) {
        locomotion.settings().setZmpGain(x, y);
    }

    /**
     * Sets zmp_com's gain on the CoM's error, in 1/s, for the phases that have none of their own.
     *
     * @throws IllegalArgumentException unless x and y are above omega, z is above 0, and all are under 1 / period
     */
    public final void setComGain(double x, double y, double z) {
        locomotion.settings().setComGain(x, y, z);
    }

    /**
     * Sets how far DTAD, VIIP or hybrid control moves the ZMP for a CoM error (p) and for its rate (d, in s), along and across the feet, for the phases that have no gains of their own.
     *
     * @throws IllegalArgumentException unless p is above 1 and d above 0
     */
    public final void setBalanceGains(double px, double py, double dx, double dy) {
        locomotion.settings().setBalanceGains(px, py, dx, dy);
    }

    /** Adds to the force in N and the moments in N m that hybrid control wants from the ground on a leg's sole. */
    public final void pressSole(int limb, double force, double aboutX, double aboutY) {
        Checks.finite(force, aboutX, aboutY);
        locomotion.settings().pressSole(limb, force, aboutX, aboutY);
    }

    /**
     * Under hybrid control, stands a leg on the heel of its sole, for a negative pitch in rad, or on its toe. Zero puts it flat
     * again. A change takes about eight time constants of the pendulum. The other foot must stay flat and on the ground.
     */
    public final void tipSole(int limb, double pitch) {
        locomotion.settings().tipSole(limb, pitch);
    }

    /**
     * Under VIIP, gives the standing robot's centre of mass a velocity in m/s, ahead, to the left and up, in place of the
     * plan. It slows down at the edge of the feet, and lasts until the next walk or reset.
     */
    public final void moveCom(double forward, double sideways, double up) {
        Checks.finite(forward, sideways, up);
        locomotion.settings().moveCom(forward, sideways, up);
    }

    /**
     * For Gaitsmith's own tools only.
     *
     * @hidden
     */
    public final Locomotion locomotion() {
        return locomotion;
    }

    /** What the state estimator made of the last tick's sensors. It is live, so it need be asked for only once. */
    public final BodyEstimate estimate() {
        return estimate;
    }

    /** Where the last tick aimed the centre of mass, 3 by 1. */
    public final void plannedCom(DMatrixRMaj com) {
        System.arraycopy(plan.com, 0, Checks.shaped(com, 3, 1), 0, 3);
    }

    /** Where the last tick aimed the zero moment point, 3 by 1. */
    public final void plannedZmp(DMatrixRMaj zmp) {
        System.arraycopy(plan.zmp, 0, Checks.shaped(zmp, 3, 1), 0, 3);
    }

    /** The pose of the supporting sole, 4 by 4. */
    public final void supportPose(DMatrixRMaj pose) {
        plan.support.get(Checks.shaped(pose, 4, 4));
    }

    /** The pose on the ground that the commands so far add up to, 4 by 4. */
    public final void commandedPose(DMatrixRMaj pose) {
        plan.commanded.place(scratch);
        scratch.get(Checks.shaped(pose, 4, 4));
    }

    /** The root's pose from the encoders and the supporting sole, 4 by 4; with an IMU, tilted so that z is up. */
    public final void estimatedPose(DMatrixRMaj pose) {
        locomotion.estimate().rootPose(Checks.shaped(pose, 4, 4));
    }
}
