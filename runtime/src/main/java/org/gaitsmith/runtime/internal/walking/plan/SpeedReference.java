package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.walking.config.Biped;

/** The speeds that a walk aims at: the orders, reached at a bounded acceleration, and a trim for what the steps fall short by. */
final class SpeedReference {
    /** The share of a stride's error that each step adds to the trim. */
    private static final double TRIM = 0.25;

    /** The largest trim, over the pendulum's speed. */
    private static final double LARGEST_TRIM = 0.15;

    /** Knees bend one way, so a robot walks backwards at only this share of its full speed. */
    private static final double BACKWARDS = 0.5;

    /** Ahead, to the left, and turning. */
    final double[] speeds = new double[3];

    private final double[] ordered = new double[3];
    private final double[] fastest;
    private final double[] hardest;
    private final double[] trim = new double[2];
    private final double[] lastShortfall = new double[2];
    private final double[] shortfall = new double[2];
    private final double period;
    private final double stepTime;
    private final double largestTrim;

    SpeedReference(Biped biped, double acceleration) {
        period = biped.period();
        stepTime = biped.timing().step();
        Biped.Pace pace = biped.pace();
        fastest = new double[] {pace.length() / stepTime, pace.sideways() / stepTime, pace.turn() / stepTime};
        hardest = new double[] {acceleration, acceleration, acceleration / pace.comHeight()};
        largestTrim = LARGEST_TRIM * biped.omega() * pace.comHeight();
    }

    void reset() {
        Arrays.fill(speeds, 0);
        Arrays.fill(trim, 0);
        Arrays.fill(lastShortfall, 0);
        Arrays.fill(shortfall, 0);
    }

    void order(double forward, double sideways, double turn) {
        ordered[0] = Checks.clamp(forward, -BACKWARDS * fastest[0], fastest[0]);
        ordered[1] = Checks.clamp(sideways, -fastest[1], fastest[1]);
        ordered[2] = Checks.clamp(turn, -fastest[2], fastest[2]);
    }

    /** The walk is to have stopped in so many seconds. The velocity is the CoM's, ahead and to the left. */
    void advance(double timeLeft, double ahead, double aside) {
        for (int axis = 0; axis < speeds.length; axis++) {
            double most = hardest[axis] * timeLeft;
            double goal = Checks.clamp(ordered[axis], -most, most);
            speeds[axis] =
                    Checks.clamp(goal, speeds[axis] - hardest[axis] * period, speeds[axis] + hardest[axis] * period);
        }
        shortfall[0] += period * (speeds[0] - ahead);
        shortfall[1] += period * (speeds[1] - aside);
    }

    /** Two steps together, so that the sway cancels. A push counts only as far as a bounded error does. */
    void endStep() {
        for (int axis = 0; axis < trim.length; axis++) {
            double error = Checks.clamp(
                    (shortfall[axis] + lastShortfall[axis]) / (2 * stepTime), -largestTrim / 3, largestTrim / 3);
            trim[axis] = Checks.clamp(trim[axis] + TRIM * error, -largestTrim, largestTrim);
            lastShortfall[axis] = shortfall[axis];
            shortfall[axis] = 0;
        }
    }

    double trimmed(int axis) {
        return speeds[axis] + trim[axis];
    }

    boolean isStill() {
        return speeds[0] == 0 && speeds[1] == 0 && speeds[2] == 0;
    }

    /** Whether a walk starts with the left foot, which leads to the left. */
    boolean leadsLeft() {
        return (ordered[1] != 0 ? ordered[1] : ordered[2]) > 0;
    }
}
