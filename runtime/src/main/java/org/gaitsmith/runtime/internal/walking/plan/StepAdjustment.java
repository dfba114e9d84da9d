package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/**
 * Catches a push with a step. A pendulum stands between the pattern and the balance law: it follows the pattern with
 * its ZMP inside the feet, and takes over the robot's capture point where that strays. If the ZMP cannot bring it back by
 * the landing, the foot lands where it can, sooner if need be. A standing robot starts a step for that.
 */
final class StepAdjustment {
    /** The share of the sole's half-width by which the CoM may stray, which is left to the balance law. */
    private static final double TOLERANCE = 0.2;

    /** ZMP shift over capture point error. */
    private static final double GAIN = 3;

    /** A hurried step, in time constants of the pendulum. */
    private static final double HURRIED = 1.4;

    /** The share of the reach beyond which a shift is reason to hurry. */
    private static final double URGENT = 0.25;

    /** The deepest crouch, as a share of the CoM's height. */
    private static final double DEEPEST = 0.15;

    /** How fast the foothold, the clock and the pendulum follow, as a multiple of omega. */
    private static final double FOLLOWING = 10;

    private final SupportRegion region;
    private final double omega;
    private final double period;
    private final double reach;
    private final double narrowest;
    private final double tolerance;
    private final double hurry;
    private final double following;
    private final double[] com = new double[2];
    private final double[] speed = new double[2];
    private final double[] zmp = new double[2];
    private final double[] capture = new double[2];
    private final double[] measured = new double[2];
    private final double[] point = new double[2];
    private final double[] shift = new double[2];
    private final SmoothOffset crouch = new SmoothOffset();
    private final double stride;
    private final double height;
    private boolean hurried;

    StepAdjustment(Biped biped, double reach) {
        region = new SupportRegion(biped.sole());
        omega = biped.omega();
        period = biped.period();
        this.reach = reach;
        narrowest = Math.min(biped.pace().width(), 2.2 * biped.sole().halfWidth());
        tolerance = TOLERANCE * biped.sole().halfWidth();
        hurry = Math.max(1, biped.timing().step() * omega / HURRIED);
        stride = Math.hypot(biped.pace().length(), biped.pace().width());
        height = biped.pace().comHeight();
        following = Math.min(1, FOLLOWING * omega * period);
    }

    void reset() {
        Arrays.fill(com, 0);
        Arrays.fill(speed, 0);
        Arrays.fill(zmp, 0);
        crouch.aim(omega, 0, 0, 0, 0);
        crouch.jumpToGoal();
        hurried = false;
    }

    /** Call this after the stepper has advanced. */
    void advance(PendulumStepper stepper, Estimate estimate, Plan plan) {
        double[] takenPlace = plan.takenPlace;
        double[] takenSpeed = plan.takenSpeed;
        for (int axis = 0; axis < 2; axis++) {
            takenPlace[axis] = following * Checks.beyond(estimate.comError[axis], tolerance);
            takenSpeed[axis] = following * Checks.beyond(estimate.comErrorRate[axis], tolerance * omega);
            com[axis] += takenPlace[axis];
            speed[axis] += takenSpeed[axis];
            estimate.handOver(axis, takenPlace[axis], takenSpeed[axis]);
            capture[axis] = com[axis] + speed[axis] / omega;
            measured[axis] = capture[axis] + estimate.comError[axis] + estimate.comErrorRate[axis] / omega;
        }
        if (stepper.mayCatch()) {
            catchIfFalling(stepper, estimate);
        }
        hurried &= stepper.isBeforeLanding();
        if (stepper.isBeforeLanding()) {
            aim(stepper);
        }
        stepper.setPace(hurried ? hurry : 1, following);
        region.set(stepper.supportFoot(), stepper.isSwinging() ? stepper.supportFoot() : stepper.otherFoot());
        double strayed = 0;
        for (int axis = 0; axis < 2; axis++) {
            ComPattern pattern = stepper.pattern(axis);
            zmp[axis] = pattern.zmp() + GAIN * (capture[axis] - pattern.capturePoint());
            strayed += Math.abs(capture[axis] - pattern.capturePoint());
        }
        stepper.setCalm(strayed < 2 * tolerance);
        region.clamp(zmp);
        for (int axis = 0; axis < 2; axis++) {
            speed[axis] = Lag.approach(speed[axis], speed[axis] + period * omega * omega * (com[axis] - zmp[axis]), 1);
            com[axis] += period * speed[axis];
        }
        crouch(stepper);
    }

    /** The legs reach further from lower down. */
    private void crouch(PendulumStepper stepper) {
        double excess = 0;
        for (int side = 0; side < 2; side++) {
            double x = (com[0] + capture[0]) / 2 - stepper.feet[side].x;
            double y = (com[1] + capture[1]) / 2 - stepper.feet[side].y;
            excess = Math.max(excess, x * x + y * y - stride * stride);
        }
        crouch.aim((excess > 0 ? 2 : 0.5) * omega, 0, 0, 0, -Math.min(DEEPEST * height, excess / (1.5 * height)));
        crouch.advance(period);
    }

    /** Sideways, the foot on that side steps out; otherwise the one that is behind. */
    private void catchIfFalling(PendulumStepper stepper, Estimate estimate) {
        region.set(stepper.supportFoot(), stepper.isSwinging() ? stepper.supportFoot() : stepper.otherFoot());
        System.arraycopy(measured, 0, point, 0, 2);
        region.clamp(point);
        double ahead = region.along(measured[0] - point[0], measured[1] - point[1]);
        double aside = region.across(measured[0] - point[0], measured[1] - point[1]);
        if (Math.abs(ahead) + Math.abs(aside) > 1e-9) {
            Foothold left = stepper.feet[Biped.LEFT];
            Foothold right = stepper.feet[Biped.RIGHT];
            double leftLeads = Math.signum(ahead) * region.along(left.x - right.x, left.y - right.y);
            boolean staggered = Math.abs(leftLeads) > region.halfSize(1) && Math.abs(ahead) > Math.abs(aside) / 2;
            double toLeft = region.across(measured[0] - (left.x + right.x) / 2, measured[1] - (left.y + right.y) / 2);
            stepper.stepNow((staggered ? leftLeads < 0 : toLeft > 0) ? Biped.RIGHT : Biped.LEFT, estimate);
            hurried = true;
        }
    }

    private void aim(PendulumStepper stepper) {
        Foothold support = stepper.supportFoot();
        region.set(support, support);
        predict(stepper, hurried ? hurry : 1);
        if (!hurried && Math.hypot(shift[0], shift[1]) > URGENT * reach) {
            hurried = true;
            predict(stepper, hurry);
        }
        Foothold landing = stepper.plannedLanding();
        double x = landing.x + shift[0] - support.x;
        double y = landing.y + shift[1] - support.y;
        double outwards = stepper.side() == Biped.LEFT ? -1 : 1;
        double aside = outwards * region.across(x, y);
        double plannedAside = outwards * region.across(landing.x - support.x, landing.y - support.y);
        region.add(
                shift,
                -Checks.beyond(
                        region.along(x, y),
                        Math.max(reach, Math.abs(region.along(landing.x - support.x, landing.y - support.y)))),
                outwards
                        * (Checks.clamp(aside, Math.min(narrowest, plannedAside), Math.max(reach, plannedAside))
                                - aside));
        stepper.shiftLanding(shift, following);
    }

    /** By how much the capture point will miss the pattern's at the landing, with the best steady ZMP until then. */
    private void predict(PendulumStepper stepper, double pace) {
        double growth = Math.exp(omega * Math.max(period, stepper.untilLanding() / pace));
        for (int axis = 0; axis < 2; axis++) {
            point[axis] = ((hurried ? measured : capture)[axis] * growth
                            - stepper.pattern(axis).captureAtLanding())
                    / (growth - 1);
            shift[axis] = point[axis];
        }
        region.clamp(point);
        for (int axis = 0; axis < 2; axis++) {
            shift[axis] = (shift[axis] - point[axis]) * (growth - 1);
        }
    }

    /** Puts the pendulum in the pattern's place. */
    void replaceCom(double[] patternCom) {
        System.arraycopy(com, 0, patternCom, 0, 2);
        patternCom[2] += crouch.value[2];
    }

    void replaceZmp(double[] patternZmp) {
        System.arraycopy(zmp, 0, patternZmp, 0, 2);
    }
}
