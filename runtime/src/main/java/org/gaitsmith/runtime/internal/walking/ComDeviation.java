package org.gaitsmith.runtime.internal.walking;

import java.util.Arrays;

/** How far the CoM is from its target and how fast it leaves it, with the tilt that the IMU sees. */
final class ComDeviation {
    /** The tracking filter's rate, as a multiple of omega, and at most as a share of the tick rate. */
    private static final double RATE = 16;

    private static final double FASTEST = 0.4;

    final double[] error = new double[3];
    final double[] rate = new double[3];

    private final double[] tracked = new double[3];
    private final double[] last = new double[3];
    private final double[] beforeLast = new double[3];
    private final boolean delayed;
    private final double period;
    private final double height;
    private final double bandwidth;

    ComDeviation(WalkingTables config) {
        // The DCM law is for servos on a bus, where a command is a period late and then held for one.
        delayed = config.stabiliser().dcm != null;
        period = config.period();
        height = config.pace().comHeight();
        bandwidth = Math.min(RATE * config.pace().omega(), FASTEST / period);
    }

    void reset() {
        Arrays.fill(rate, 0);
        Arrays.fill(last, Double.NaN);
        Arrays.fill(beforeLast, Double.NaN);
    }

    /** Measured from another foot, the CoM seems to jump, which is no motion. */
    void update(BodyEstimator estimator, double[] target, boolean jumped) {
        for (int axis = 0; axis < 3; axis++) {
            error[axis] = estimator.com()[axis]
                    - (delayed ? earlier(axis, target[axis]) : target[axis])
                    + (axis < 2 ? height * estimator.tipping(axis) : 0);
            tracked[axis] = jumped ? error[axis] : tracked[axis] + period * rate[axis];
            double miss = error[axis] - tracked[axis];
            tracked[axis] += 2 * bandwidth * period * miss;
            rate[axis] = SmoothOffset.approach(rate[axis], rate[axis] + bandwidth * bandwidth * period * miss, 1);
        }
    }

    /** The target of a tick and a half before. */
    private double earlier(int axis, double target) {
        double one = Double.isNaN(last[axis]) ? target : last[axis];
        double two = Double.isNaN(beforeLast[axis]) ? one : beforeLast[axis];
        beforeLast[axis] = one;
        last[axis] = target;
        return (one + two) / 2;
    }

    /** The target is about to move towards the CoM. */
    void handOver(int axis, double distance, double speed) {
        error[axis] -= distance;
        tracked[axis] -= distance;
        rate[axis] -= speed;
    }
}
