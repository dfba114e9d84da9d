package org.gaitsmith.runtime.internal.walking;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Gravity;

/**
 * Sugihara and Nakamura, "Whole-body Cooperative COG Control through ZMP Manipulation for Humanoid Robots", (14) to (17):
 * the CoM is given the acceleration that puts the ZMP at its reference. Both DTAD and VIIP act through this.
 *
 * <p>The paper's robot moves as a push makes it. Position servos do not, so for the short-term absorption the CoM's
 * command yields to the measured ZMP's excess over the reference, and to a tipping foot.
 */
final class ZmpManipulation {
    /** Under a quarter, the yielding does not overshoot. */
    private static final double ABSORBING = 0.15;

    /** The share of a leg's give, with the ZMP at the sole's edge, that is not yet tipping. */
    private static final double ELASTIC = 0.8;

    private final PendulumFeedback feedback;
    private final double period;
    private final double height;
    private final double yielding;
    private final double absorbing;
    private final double tipping;
    private final double smoothing;
    private final double[] elasticTilt;
    private final double[] tipped = new double[2];
    private final double[] speed = new double[3];
    private final double[] excess = new double[2];

    ZmpManipulation(WalkingTables config, PendulumFeedback feedback) {
        this.feedback = feedback;
        period = config.period();
        height = config.pace().comHeight();
        // How far the ZMP moves for each metre that the CoM is forced from its command, on both feet.
        double firmness = 2 / (config.stabiliser().compliance[2] * config.weight() * height);
        double rate = config.stabiliser().absorption;
        yielding = rate / firmness;
        absorbing = ABSORBING * rate * rate / firmness;
        tipping = firmness * height / 2;
        StabiliserTables leg = config.stabiliser();
        elasticTilt = new double[] {
            ELASTIC * config.weight() * leg.halfSole[0] * leg.compliance[2],
            ELASTIC * config.weight() * leg.halfSole[1] * leg.compliance[1]
        };
        smoothing = period / (period + config.legLag());
    }

    void reset() {
        Arrays.fill(speed, 0);
        Arrays.fill(excess, 0);
    }

    /** Writes what to add to the plan's velocity, in the walk's frame. */
    void steer(Stepper stepper, double[] plannedZmp, BodyEstimator estimator, ComDeviation off, double[] velocity) {
        feedback.placeZmp(stepper, plannedZmp, off);
        double lift = feedback.lift(stepper.verticalAcceleration(), off.error[2], off.rate[2]);
        double[] measured = estimator.zmp();
        findTipping(estimator);
        for (int axis = 0; axis < 2; axis++) {
            double now = (measured == null ? 0 : measured[axis] - feedback.zmp[axis]) + tipped[axis];
            excess[axis] = SmoothOffset.approach(excess[axis], now, smoothing);
            double falling = lift / height * (off.error[axis] - (feedback.zmp[axis] - plannedZmp[axis]));
            speed[axis] += period * (falling + absorbing * excess[axis]);
            velocity[axis] = speed[axis] + yielding * excess[axis];
        }
        speed[2] += period * (lift - Gravity.ACCELERATION - stepper.verticalAcceleration());
        velocity[2] = speed[2];
    }

    /** Where the ZMP would be beyond the sole's edge. A foot that only yields under its load does not count. */
    private void findTipping(BodyEstimator estimator) {
        SupportRegion feet = feedback.region;
        Arrays.fill(tipped, 0);
        feet.add(
                tipped,
                tipping * SupportRegion.beyond(feet.along(estimator.tipping(0), estimator.tipping(1)), elasticTilt[0]),
                tipping
                        * SupportRegion.beyond(
                                feet.across(estimator.tipping(0), estimator.tipping(1)), elasticTilt[1]));
    }

    /** What the plan has taken over from the robot is no reason to move. */
    void discount(StepAdjustment adjustment, double[] velocity) {
        for (int axis = 0; axis < 2; axis++) {
            speed[axis] -= adjustment.takenSpeed[axis];
            velocity[axis] -= adjustment.takenSpeed[axis] + adjustment.takenPlace[axis] / period;
        }
    }
}
