package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.walking.config.Biped;

/** The ground's slope, as the supporting soles have felt it, and the height that the CoM follows over it. */
final class GroundFollower {
    /** The tangent of the steepest slope that is believed. */
    private static final double STEEPEST = 0.25;

    /** How fast the slope and the height follow, as multiples of omega. */
    private static final double SLOPE_RATE = 0.7;

    private static final double HEIGHT_RATE = 2.2;

    /** In g. A body that drops faster leaves its feet too little friction. */
    private static final double HARDEST = 0.3;

    /** And one that rises faster throws itself over its foot. */
    private static final double RISING = 0.2;
    /** The rise for each metre along x and y. */
    final double[] slope = new double[2];

    /** Of the CoM, less the gait's height. */
    double height;

    double speed;
    double acceleration;

    private final double period;
    private final double omega;
    private final boolean feelsRoll;

    GroundFollower(Biped biped, boolean feelsRoll) {
        this.feelsRoll = feelsRoll;
        period = biped.period();
        omega = biped.omega();
    }

    void reset() {
        Arrays.fill(slope, 0);
        height = 0;
        speed = 0;
        acceleration = 0;
    }

    /** Takes in a sole that lies on the ground. A leg that cannot roll its sole feels only the slope along it. */
    void feel(Placement sole) {
        double[] axes = sole.rotation;
        for (int axis = 0; axis < (feelsRoll ? 2 : 1); axis++) {
            double felt = Checks.clamp(axes[6 + axis], -STEEPEST, STEEPEST);
            double change = SLOPE_RATE * omega * period * (felt - rise(axes[axis], axes[3 + axis]));
            slope[0] += change * axes[axis];
            slope[1] += change * axes[3 + axis];
        }
    }

    double rise(double x, double y) {
        return slope[0] * x + slope[1] * y;
    }

    void follow(double goal, double goalSpeed) {
        double rate = HEIGHT_RATE * omega;
        acceleration = Checks.clamp(
                rate * (rate * (goal - height) + 2 * (goalSpeed - speed)),
                -HARDEST * Gravity.ACCELERATION,
                RISING * Gravity.ACCELERATION);
        speed = Lag.approach(speed, speed + period * acceleration, 1);
        height = Lag.approach(height, height + period * speed, 1);
    }
}
