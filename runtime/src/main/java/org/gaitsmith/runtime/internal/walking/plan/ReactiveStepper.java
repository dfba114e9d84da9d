package org.gaitsmith.runtime.internal.walking.plan;

import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.config.PhaseMachine;
import org.gaitsmith.runtime.internal.walking.state.Contact;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/**
 * Replans each step's place and time at every tick, from the measured divergent component of motion (DCM). There is no
 * pattern for the CoM: it falls about the planned centre of pressure. A step runs from one touchdown to the next, and
 * begins with the double support in which the old foot is unloaded.
 */
public class ReactiveStepper extends Stepper {
    /** In time constants of the pendulum: the lean before a walk, and how long a robot stands before it steps to catch itself. */
    private static final double LEAN = 1.3;

    private static final double SETTLING = 0.3;

    /** A force on the swinging foot is a touchdown after this share of the swing. One that is later by the next is assumed. */
    private static final double EARLIEST = 0.6;

    private static final double LATEST = 0.5;

    /** How far the trunk may turn from the supporting foot, in rad. */
    private static final double TWIST = 0.5;

    /** The share of the gait's height by which a foot is lifted in a step on the spot. */
    private static final double LEAST_LIFT = 0.6;

    /** In legs: how far a swinging foot may lag before its target waits, and how near its foothold a touch is a landing. */
    private static final double YIELD = 0.05;

    private static final double SCUFFED = 0.4;

    /** How many times faster the old foot is unloaded while the DCM escapes. */
    private static final double HURRY = 6;

    enum Mode {
        STANDING,
        LEANING,
        STEPPING
    }

    /**
     * @param reach the longest step ahead
     * @param narrowest the least distance between the feet, sideways
     * @param acceleration with which the speed follows the orders
     */
    public record Limits(double reach, double narrowest, double acceleration, boolean rollsSoles) {}

    private final Biped biped;
    final LegReach leg;
    private final double usualTime;
    double doubleSupport;
    private final double usualGrowth;
    final SpeedReference reference;
    final ReplannedSwing swing;
    final GroundFollower ground;
    private final SupportRegion region;
    final NextStep next;
    private final Placement tilt = new Placement();
    private final Placement level = new Placement();
    final double[] dcm = new double[2];
    final double[] pressure = new double[2];
    private final double[] centre = new double[2];
    Mode mode = Mode.STANDING;
    double otherShare;

    public ReactiveStepper(Biped biped, LegReach leg, Limits limits) {
        super(biped);
        this.biped = biped;
        this.leg = leg;
        usualTime = biped.timing().step();
        doubleSupport = biped.timing().lead() + biped.timing().trail();
        usualGrowth = Math.exp(omega * usualTime);
        reference = new SpeedReference(biped, limits.acceleration());
        swing = new ReplannedSwing(biped);
        ground = new GroundFollower(biped, limits.rollsSoles());
        region = new SupportRegion(biped.sole());
        next = new NextStep(biped, leg.length(), limits, reference, swing, ground);
    }

    @Override
    void restart() {
        mode = Mode.STANDING;
        reference.reset();
        ground.reset();
        swing.restAt(otherFoot());
        next.reset();
        standStill();
    }

    @Override
    void command(double forward, double sideways, double turn) {
        reference.order(forward, sideways, turn);
    }

    @Override
    void advance(boolean mayStart, Estimate estimate, Demand demand) {
        time += period;
        measure(estimate);
        if (mode == Mode.STANDING) {
            stand(mayStart, estimate);
        } else if (mode == Mode.LEANING && (omega * time >= LEAN || isFalling())) {
            beginStep(side(), 0.5 * doubleSupport);
        } else if (mode == Mode.STEPPING && hasLanded(estimate)) {
            land(estimate);
        }
        if (mode == Mode.LEANING) {
            lean();
        } else if (mode == Mode.STEPPING) {
            step(estimate);
        }
        standOn(side());
        followGround(estimate);
    }

    /** The angular momentum about the CoM counts too, as the velocity that would have as much about the ground. */
    private void measure(Estimate estimate) {
        double perMomentum = 1 / (biped.robot().mass() * biped.pace().comHeight());
        dcm[0] = estimate.com[0] + (estimate.comVelocity[0] + estimate.angularMomentum[1] * perMomentum) / omega;
        dcm[1] = estimate.com[1] + (estimate.comVelocity[1] - estimate.angularMomentum[0] * perMomentum) / omega;
        measureFoot(side(), estimate);
        if (!isSwinging()) {
            measureFoot(1 - side(), estimate);
            swing.restAt(otherFoot());
        }
    }

    private void measureFoot(int foot, Estimate estimate) {
        Placement sole = estimate.soles[foot];
        double yaw = commanded.yaw + Rotations.wrap(Rotations.twist(sole.rotation, 2) - commanded.yaw);
        feet[foot].set(sole.position[0], sole.position[1], sole.position[2], yaw);
    }

    private void stand(boolean mayStart, Estimate estimate) {
        standStill();
        ground.feel(estimate.soles[side()]);
        if (omega * time > SETTLING && isFalling()) {
            beginStep(catchingSupport(), 0.5 * doubleSupport);
        } else if (mayStart && wantsSteps()) {
            mode = Mode.LEANING;
            time = 0;
            standOn(firstSupport());
        }
    }

    boolean wantsSteps() {
        return stepsLeft > 0;
    }

    int firstSupport() {
        return reference.leadsLeft() ? Biped.RIGHT : Biped.LEFT;
    }

    boolean mayRest(boolean caught, boolean closed) {
        return stepsLeft == 0 && reference.isStill() && caught && closed;
    }

    private void standStill() {
        region.set(supportFoot(), otherFoot());
        centre[0] = (feet[0].x + feet[1].x) / 2;
        centre[1] = (feet[0].y + feet[1].y) / 2;
        region.add(centre, biped.sole().ahead(), 0);
        System.arraycopy(centre, 0, pressure, 0, 2);
        otherShare = 1;
    }

    /** Whether the DCM is where both feet together cannot bring it back. */
    private boolean isFalling() {
        region.set(supportFoot(), otherFoot());
        return region.distance(dcm[0], dcm[1]) > 0.005 * leg.length();
    }

    /** Sideways, the foot on that side steps out; otherwise the one that is behind. */
    private int catchingSupport() {
        double ahead = region.along(dcm[0] - centre[0], dcm[1] - centre[1]);
        double toLeft = region.across(dcm[0] - centre[0], dcm[1] - centre[1]);
        double leftLeads = Math.signum(ahead) * region.along(feet[0].x - feet[1].x, feet[0].y - feet[1].y);
        boolean outwards = 2 * Math.abs(toLeft) > region.across(feet[0].x - feet[1].x, feet[0].y - feet[1].y);
        return (outwards ? toLeft < 0 : Math.abs(leftLeads) > region.halfSize(0) ? leftLeads > 0 : toLeft > 0)
                ? Biped.LEFT
                : Biped.RIGHT;
    }

    /** Takes the DCM to where a step on the spot begins, just inside the supporting foot. */
    void lean() {
        region.set(supportFoot(), otherFoot());
        pressure[0] = supportFoot().x;
        pressure[1] = supportFoot().y;
        region.add(pressure, biped.sole().ahead(), inwards() * biped.pace().width() / (usualGrowth + 1));
        double growth = Math.exp(Math.max(LEAN - omega * time, 0.2));
        for (int axis = 0; axis < 2; axis++) {
            pressure[axis] = (dcm[axis] * growth - pressure[axis]) / (growth - 1);
        }
        region.clamp(pressure);
    }

    /** 1 if the other foot is to the left of the supporting one, else -1. */
    private double inwards() {
        return side() == Biped.LEFT ? -1 : 1;
    }

    void beginStep(int support, double elapsed) {
        mode = Mode.STEPPING;
        standOn(support);
        time = elapsed;
        next.begin();
        countStep();
        swing.restAt(otherFoot());
        enter(0);
    }

    private boolean hasLanded(Estimate estimate) {
        double share = (time - doubleSupport) / (next.duration - doubleSupport);
        return isSwinging()
                && (share > EARLIEST && estimate.contact == Contact.LOADED && (share > 1 || isNearLanding(estimate))
                        || time > next.duration + LATEST * usualTime);
    }

    /** A foot that is pushed far from its foothold has only been scuffed. */
    private boolean isNearLanding(Estimate estimate) {
        double[] foot = estimate.soles[1 - side()].position;
        return Math.abs(foot[0] - next.landing.x) + Math.abs(foot[1] - next.landing.y) < SCUFFED * leg.length();
    }

    private void land(Estimate estimate) {
        measureFoot(1 - side(), estimate);
        reference.endStep();
        region.set(supportFoot(), otherFoot());
        double stagger = region.along(feet[0].x - feet[1].x, feet[0].y - feet[1].y);
        if (mayRest(region.distance(dcm[0], dcm[1]) == 0, Math.abs(stagger) < 0.15 * leg.length())) {
            mode = Mode.STANDING;
            time = 0;
            standOn(1 - side());
            enter(Plan.STANDING);
            reference.reset();
            commanded.yaw = (feet[0].yaw + feet[1].yaw) / 2;
            standStill();
        } else {
            beginStep(1 - side(), 0);
        }
    }

    void step(Estimate estimate) {
        followOrders(estimate);
        Foothold support = supportFoot();
        region.set(support, support);
        if (time < doubleSupport) {
            time = Math.min(doubleSupport, time + period * HURRY * next.escape());
        }
        otherShare = time < doubleSupport ? 1 - time / doubleSupport : 0;
        next.replan(estimate, dcm, support, inwards(), commanded.yaw, time, otherShare);
        pressure[0] = support.x + otherShare * (otherFoot().x - support.x);
        pressure[1] = support.y + otherShare * (otherFoot().y - support.y);
        region.add(pressure, biped.sole().ahead() + next.pressure(0), next.pressure(1));
        enter(phaseNow());
        if (isSwinging()) {
            ground.feel(estimate.soles[side()]);
            swing.yieldTo(estimate.soles[1 - side()].position, YIELD * leg.length());
            double length = Math.abs(reference.trimmed(0)) * usualTime / leg.length();
            swing.advance(
                    next.landing,
                    biped.pace().height()
                            * Math.min(1, LEAST_LIFT + 2 * length)
                            * Math.min(1, next.duration / usualTime),
                    time - doubleSupport,
                    next.duration - time);
            otherFoot().set(swing.place[0], swing.place[1], swing.place[2], swing.place[3]);
        }
    }

    private void followOrders(Estimate estimate) {
        double cos = Math.cos(commanded.yaw);
        double sin = Math.sin(commanded.yaw);
        double[] velocity = estimate.comVelocity;
        reference.advance(
                Math.max(0, stepsLeft * usualTime - time),
                cos * velocity[0] + sin * velocity[1],
                cos * velocity[1] - sin * velocity[0]);
        double[] speeds = reference.speeds;
        commanded.x += period * (cos * speeds[0] - sin * speeds[1]);
        commanded.y += period * (sin * speeds[0] + cos * speeds[1]);
        commanded.yaw =
                Checks.clamp(commanded.yaw + period * speeds[2], supportFoot().yaw - TWIST, supportFoot().yaw + TWIST);
    }

    /** The gait's phase that is as far into its step. Its double support after the swing comes first here. */
    int phaseNow() {
        Biped.Timing timing = biped.timing();
        double early = time < doubleSupport ? time * ((timing.lead() + timing.trail()) / doubleSupport) : time;
        double clock = early < timing.trail()
                ? timing.lead() + timing.swing() + early
                : time < doubleSupport
                        ? early - timing.trail()
                        : timing.lead()
                                + timing.swing()
                                        * Checks.clamp(
                                                (time - doubleSupport) / (next.duration - doubleSupport), 1e-6, 0.999);
        int phase = 0;
        for (int due = 0; due != PhaseMachine.END; due = due == phase ? PhaseMachine.END : due) {
            phase = due;
            due = machine.next(phase, clock, early < timing.trail());
        }
        return phase;
    }

    /** The body is lowered where a leg would not reach its foot, now or at the touchdown. */
    void followGround(Estimate estimate) {
        Foothold support = supportFoot();
        boolean stepping = mode == Mode.STEPPING;
        double left = stepping ? Math.max(0, next.duration - time) : 0;
        double x = estimate.com[0] + (stepping ? estimate.comVelocity[0] * (left + doubleSupport / 2) : 0);
        double y = estimate.com[1];
        region.set(support, support);
        double goal = stepping
                ? support.z + ground.rise(estimate.com[0] - support.x, estimate.com[1] - support.y)
                : (support.z + otherFoot().z) / 2;
        y += stepping ? estimate.comVelocity[1] * (left + doubleSupport / 2) : 0;
        goal = Math.min(goal, leg.highest(region, support, -inwards(), x, y));
        goal = Math.min(goal, leg.highest(region, stepping ? next.landing : otherFoot(), inwards(), x, y));
        ground.follow(goal, stepping ? ground.rise(estimate.comVelocity[0], estimate.comVelocity[1]) : 0);
    }

    @Override
    void react(Estimate estimate, Plan plan) {
        plan.replans = mode != Mode.STANDING;
        plan.otherShare = otherShare;
        if (plan.replans) {
            System.arraycopy(estimate.com, 0, centre, 0, 2);
        }
        System.arraycopy(swing.speed, 0, plan.swingVelocity, 0, swing.speed.length);
        System.arraycopy(swing.acceleration, 0, plan.swingAcceleration, 0, swing.speed.length);
    }

    @Override
    double heading() {
        return commanded.yaw;
    }

    @Override
    void placeOtherFoot(Placement sole) {
        double cos = 1 / Math.sqrt(1 + ground.slope[0] * ground.slope[0] + ground.slope[1] * ground.slope[1]);
        tilt.setTurn(ground.slope[1] * cos, -ground.slope[0] * cos, 0, cos);
        otherFoot().place(level);
        sole.compose(tilt, level);
        System.arraycopy(level.position, 0, sole.position, 0, 3);
    }

    @Override
    void com(double[] com) {
        System.arraycopy(centre, 0, com, 0, 2);
        com[2] = ground.height;
    }

    @Override
    void zmp(double[] zmp) {
        System.arraycopy(pressure, 0, zmp, 0, 2);
        zmp[2] = supportFoot().z + (isSwinging() ? 0 : Math.min(0.5, otherShare) * (otherFoot().z - supportFoot().z));
    }

    @Override
    void comVelocity(Estimate estimate, Plan plan) {
        plan.comVelocity[0] = plan.replans ? estimate.comVelocity[0] : 0;
        plan.comVelocity[1] = plan.replans ? estimate.comVelocity[1] : 0;
        plan.comVelocity[2] = ground.speed;
    }

    @Override
    double verticalAcceleration() {
        return ground.acceleration;
    }

    @Override
    boolean isDescending() {
        return isSwinging() && swing.speed[2] < 0;
    }

    @Override
    boolean isAtRest() {
        return mode == Mode.STANDING && stepsLeft == 0 && (stepsBegun() == 0 || time >= startTime);
    }
}
