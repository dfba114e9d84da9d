package org.gaitsmith.runtime.internal.walking.balance;

import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** How far the trunk leans from its planned orientation towards x and y, as the IMU sees it, and how fast that grows. */
final class TrunkTilt {
    /** The rate's filter, as a multiple of omega. */
    private static final double RATE = 8;

    final double[] angle = new double[2];
    final double[] rate = new double[2];

    private final double[] smoothed = new double[2];
    private final double bandwidth;
    private final double period;
    private boolean started;

    TrunkTilt(Biped biped) {
        period = biped.period();
        bandwidth = Math.min(RATE * biped.omega(), 0.4 / period);
    }

    void reset() {
        started = false;
    }

    void update(Estimate estimate, Plan plan) {
        double[] actual = estimate.root.rotation;
        double[] planned = plan.carried[0].rotation;
        for (int axis = 0; axis < 2; axis++) {
            angle[axis] = estimate.tipping[axis]
                    + actual[3 * axis] * planned[6]
                    + actual[3 * axis + 1] * planned[7]
                    + actual[3 * axis + 2] * planned[8];
            smoothed[axis] = started ? smoothed[axis] : angle[axis];
            rate[axis] = bandwidth * (angle[axis] - smoothed[axis]);
            smoothed[axis] = Lag.approach(smoothed[axis], angle[axis], bandwidth * period);
        }
        started = true;
    }
}
