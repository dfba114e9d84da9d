package org.gaitsmith.runtime.internal.walking.plan;

import org.gaitsmith.runtime.internal.math.Lag;

/** A task's offset in position and in roll, pitch and yaw. It follows its goal through two lags, so without a jerk in speed. */
final class SmoothOffset {
    final double[] goal = new double[6];
    final double[] value = new double[6];

    private final double[] between = new double[6];
    private double rate;

    void aim(double newRate, int first, double x, double y, double z) {
        rate = newRate;
        goal[first] = x;
        goal[first + 1] = y;
        goal[first + 2] = z;
    }

    void jumpToGoal() {
        System.arraycopy(goal, 0, between, 0, goal.length);
        System.arraycopy(goal, 0, value, 0, goal.length);
    }

    void advance(double period) {
        double share = Math.min(1, 2 * rate * period);
        for (int axis = 0; share > 0 && axis < goal.length; axis++) {
            between[axis] = Lag.approach(between[axis], goal[axis], share);
            value[axis] = Lag.approach(value[axis], between[axis], share);
        }
    }
}
