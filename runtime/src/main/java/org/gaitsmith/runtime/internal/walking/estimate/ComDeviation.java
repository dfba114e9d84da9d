package org.gaitsmith.runtime.internal.walking.estimate;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** A tracking filter for how far the CoM is from its target and how fast it leaves it. */
final class ComDeviation {
    /** The filter's rate, as a multiple of omega, and at most as a share of the tick rate. */
    private static final double RATE = 16;

    private static final double FASTEST = 0.4;

    private final double[] last = new double[3];
    private final double[] beforeLast = new double[3];
    private final boolean delayed;
    private final double period;
    private final double height;
    private final double bandwidth;

    ComDeviation(Biped biped, boolean delayed) {
        this.delayed = delayed;
        period = biped.period();
        height = biped.pace().comHeight();
        bandwidth = Math.min(RATE * biped.omega(), FASTEST / period);
    }

    void reset(Estimate estimate) {
        Arrays.fill(estimate.comErrorRate, 0);
        Arrays.fill(last, Double.NaN);
        Arrays.fill(beforeLast, Double.NaN);
    }

    /** Measured from another foot, the CoM seems to jump, which is no motion. */
    void update(Estimate estimate, Plan plan, boolean jumped) {
        double[] target = plan.com;
        double[] error = estimate.comError;
        double[] rate = estimate.comErrorRate;
        double[] tracked = estimate.trackedError;
        for (int axis = 0; axis < 3; axis++) {
            error[axis] = estimate.com[axis]
                    - (delayed ? earlier(axis, target[axis]) : target[axis])
                    + (axis < 2 ? height * estimate.tipping[axis] : 0);
            tracked[axis] = jumped ? error[axis] : tracked[axis] + period * rate[axis];
            double miss = error[axis] - tracked[axis];
            tracked[axis] += 2 * bandwidth * period * miss;
            rate[axis] = Lag.approach(rate[axis], rate[axis] + bandwidth * bandwidth * period * miss, 1);
            estimate.comPosition[axis] = estimate.com[axis] + (axis < 2 ? height * estimate.tipping[axis] : 0);
            estimate.comVelocity[axis] = plan.comVelocity[axis] + rate[axis];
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
}
