package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/**
 * Wollherr, "Design and Control Aspects of Humanoid Walking Robots", 5.4. In single support the CoM is a passive
 * pendulum on the middle of the sole. Double support takes it to the next lift-off state, and the foothold is chosen so
 * that the next pendulum ends up heading for the one after. The foot lifts when the measured CoM leaves the band of double
 * support, and its foothold follows the measured state until it comes down. The walk is straight.
 */
public final class BallisticStepper extends SwingStepper {
    /** The lag on the ZMP error, in time constants of the pendulum. */
    private static final double SMOOTHING = 0.5;

    /** Lift-off comes between these shares of the double support that the clock has before it. */
    private static final double EARLIEST = 0.5;

    private static final double LATEST = 1.5;

    private static final int SHIFT = 0;
    private static final int SWING = 1;

    private final Biped.Timing timing;
    private final double longest;
    private final double halfWidth;
    private final double halfBand;
    private final double lateralSpeed;
    private final Foothold landing = new Foothold();
    private final Cubic[] transfer = {new Cubic(), new Cubic()};
    private final double[] liftOff = new double[2];
    private final double[] liftOffSpeed = new double[2];
    private final double[] place = new double[2];
    private final double[] speed = new double[2];
    private final double[] pivot = new double[2];

    private double length;
    private double target;
    private double aimed;
    private double zmpError;

    /** How far the measured CoM is ahead of the plan, and how much faster. */
    private double placeError;

    private double speedError;
    private double transferTime;
    private boolean starting;
    private boolean closing;

    public BallisticStepper(Biped biped, Landing touchdown) {
        super(biped, touchdown);
        timing = biped.timing();
        longest = biped.pace().length();
        halfWidth = biped.pace().width() / 2;
        // (5.16) and (5.17), from the phases that the model derived with them.
        double fraction = Math.tanh(omega * timing.swing() / 2);
        double reach = halfWidth / (1 + fraction * omega * doubleSupport() / 2);
        halfBand = halfWidth - reach;
        lateralSpeed = fraction * omega * reach;
    }

    private double doubleSupport() {
        return timing.lead() + timing.trail();
    }

    @Override
    void restart() {
        Arrays.fill(place, 0);
        Arrays.fill(speed, 0);
        resetGround();
        starting = false;
        transferTo(place, speed, startTime);
        sample();
    }

    @Override
    void command(double forward, double sideways, double turn) {
        length = Checks.clamp(forward * stepTime, -longest, longest);
    }

    @Override
    void advance(boolean mayStart, Estimate estimate, Demand demand) {
        time += period;
        transferTime += period;
        if (phase() != Plan.STANDING) {
            correctLanding(estimate);
            if (phase() == SHIFT) {
                watchLiftOff(estimate);
            } else {
                advancePhase(estimate);
            }
        } else if (starting && time >= startTime) {
            time -= startTime;
            starting = false;
            beginStep();
        } else if (!starting && mayStart && stepsLeft > 0 && (stepsBegun() == 0 || time >= startTime)) {
            start();
        }
        sample();
    }

    /** The first foot cannot be placed, so the speed at lift-off is chosen instead: (5.18) is linear in it. */
    private void start() {
        starting = true;
        time = 0;
        standOn(Biped.LEFT);
        double here = supportFoot().x;
        target = commanded.x + (stepsLeft > 1 ? length : 0);
        double still = foothold(here, 0, target);
        planLiftOff(side(), here, (here - still) / (foothold(here, 1, target) - still));
        transferTo(liftOff, liftOffSpeed, startTime + timing.lead());
    }

    private void planLiftOff(int support, double x, double forwardSpeed) {
        double outwards = support == Biped.LEFT ? 1 : -1;
        liftOff[0] = x;
        liftOff[1] = feet[support].y - outwards * (halfWidth - halfBand);
        liftOffSpeed[0] = forwardSpeed;
        liftOffSpeed[1] = outwards * lateralSpeed;
    }

    private void beginStep() {
        closing = stepsLeft <= 1;
        countStep();
        zmpError = 0;
        placeError = 0;
        speedError = 0;
        commanded.x += closing ? 0 : length;
        target = commanded.x + (stepsLeft > 1 ? length : 0);
        landing.set(closing ? supportFoot().x : nextFoothold(), otherFoot().y, 0, otherFoot().yaw);
        aimed = landing.x;
        swing.begin(otherFoot(), landing, supportFoot().z);
        enter(SHIFT);
    }

    private void watchLiftOff(Estimate estimate) {
        double outwards = side() == Biped.LEFT ? 1 : -1;
        boolean crossed = outwards * (estimate.com[1] - liftOff[1]) >= 0;
        if (time >= (crossed ? EARLIEST : LATEST) * timing.lead()) {
            swing.liftOffAt(time);
            enter(SWING);
        }
    }

    /** From the state at the end of this single support, as planned and as far as the robot has strayed from that. */
    private double nextFoothold() {
        double growth = Math.exp(omega * timing.swing());
        double growing = (liftOff[0] - supportFoot().x + liftOffSpeed[0] / omega) / 2 * growth;
        double decaying = (liftOff[0] - supportFoot().x - liftOffSpeed[0] / omega) / 2 / growth;
        double endSpeed = omega * (growing - decaying) + speedError;
        return foothold(
                supportFoot().x + growing + decaying + placeError + endSpeed * doubleSupport(), endSpeed, target);
    }

    /** (5.20): the foothold from which a pendulum with a state at lift-off ends heading for a target. */
    double foothold(double x, double forwardSpeed, double goal) {
        double first = lateralSpeed / (halfWidth + halfBand);
        double second = (first - omega) * Math.exp(-omega * timing.swing());
        double third = (first + omega) * Math.exp(omega * timing.swing());
        return (2 * omega * first * goal + forwardSpeed * (second - third) - x * omega * (second + third))
                / (omega * (2 * first - second - third));
    }

    /** The measured state in (5.20), and the ZMP's error in (5.22), until the foot begins to come down. */
    private void correctLanding(Estimate estimate) {
        if (isSwinging() && !isDescending() && estimate.hasZmp && !closing) {
            zmpError = Lag.approach(zmpError, estimate.zmp[0] - supportFoot().x, period * omega / SMOOTHING);
            placeError = Lag.approach(placeError, estimate.comError[0], period * omega / SMOOTHING);
            speedError = Lag.approach(speedError, estimate.comErrorRate[0], period * omega / SMOOTHING);
            aimed = nextFoothold() + zmpError;
            swing.aim(aimed, landing.y);
        }
    }

    @Override
    void landed() {}

    @Override
    void endStep(Estimate estimate) {
        if (closing) {
            enter(Plan.STANDING);
        } else {
            standOn(1 - side());
            beginStep();
        }
    }

    private void sample() {
        boolean stepping = phase() != Plan.STANDING;
        if (stepping) {
            moveOtherFoot();
        }
        if (stepping && time >= timing.lead() && time < swingEnd) {
            fall(time - timing.lead());
            transferTime = Double.NaN;
            return;
        }
        if (Double.isNaN(transferTime)) {
            beginDoubleSupport();
        }
        for (int axis = 0; axis < 2; axis++) {
            place[axis] = transfer[axis].at(transferTime);
            speed[axis] = 0;
            pivot[axis] = place[axis] - transfer[axis].acceleration(transferTime) / (omega * omega);
        }
    }

    private void beginDoubleSupport() {
        fall(timing.swing());
        if (closing) {
            for (int axis = 0; axis < 2; axis++) {
                liftOff[axis] = (feet[0].along(axis) + feet[1].along(axis)) / 2;
                liftOffSpeed[axis] = 0;
            }
        } else {
            // (5.20) is linear, so two trials give the gain in speed that suits the foothold as it has been moved.
            double x = place[0] + speed[0] * doubleSupport();
            double planned = foothold(x, speed[0], target);
            double gain = (aimed - planned) / (foothold(x + doubleSupport() / 2, speed[0] + 1, target) - planned);
            planLiftOff(1 - side(), x + gain * doubleSupport() / 2, speed[0] + gain);
        }
        transferTo(liftOff, liftOffSpeed, closing ? 1.5 * doubleSupport() : doubleSupport());
        transferTime = time - swingEnd;
    }

    private void transferTo(double[] end, double[] endSpeed, double duration) {
        for (int axis = 0; axis < 2; axis++) {
            transfer[axis].join(place[axis], speed[axis], end[axis], endSpeed[axis], duration);
        }
        transferTime = 0;
    }

    /** (5.11) and (5.12). */
    private void fall(double seconds) {
        double growth = Math.exp(omega * seconds);
        for (int axis = 0; axis < 2; axis++) {
            pivot[axis] = supportFoot().along(axis);
            double growing = (liftOff[axis] - pivot[axis] + liftOffSpeed[axis] / omega) / 2 * growth;
            double decaying = (liftOff[axis] - pivot[axis] - liftOffSpeed[axis] / omega) / 2 / growth;
            place[axis] = pivot[axis] + growing + decaying;
            speed[axis] = omega * (growing - decaying);
        }
    }

    @Override
    void com(double[] com) {
        System.arraycopy(place, 0, com, 0, 2);
        com[2] = ground();
    }

    @Override
    void zmp(double[] zmp) {
        System.arraycopy(pivot, 0, zmp, 0, 2);
        zmp[2] = supportFoot().z;
    }

    @Override
    boolean isAtRest() {
        return phase() == Plan.STANDING && !starting && stepsLeft == 0 && (stepsBegun() == 0 || time >= startTime);
    }
}
