package org.gaitsmith.runtime.internal.walking;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.Checks;

/**
 * Balance from the IMU and the encoders alone. The divergent component of motion, DCM, is the CoM plus its velocity over
 * omega. Its error moves the ZMP, and sets the pace of the step's clock; and the leg gives way to a sole that tips.
 */
final class DcmLaw {
    /** The rate at which the sole's tilt and the clock's pace follow, as a multiple of omega. */
    private static final double FOLLOWING = 8;

    /** In rad: an IMU is seldom mounted truer than this. */
    private static final double FLAT = 0.005;

    /** The share of the step width by which the DCM may stray without changing the clock. */
    private static final double ON_TIME = 0.05;

    /** The clock can all but wait for the body, but the swinging leg has little speed to spare. */
    private static final double SLOWEST = 0.2;

    private static final double FASTEST = 1.3;

    /** To add to the planned ZMP, within the soles. Like the next, it is in the walk's frame. */
    final double[] shift = new double[3];

    /** To add after that: the ZMP of a tipped sole is at its edge, and only easing off there lays it flat again. */
    final double[] release = new double[3];

    private final StabiliserTables.DcmGains gains;
    private final SupportRegion region;
    private final double omega;
    private final double width;
    private final double following;
    private final double[] shiftPerTilt;
    private final double[] error = new double[2];
    private final double[] tilt = new double[2];

    DcmLaw(WalkingTables tables) {
        gains = tables.stabiliser().dcm;
        region = new SupportRegion(tables.stabiliser());
        omega = tables.pace().omega();
        width = tables.pace().width();
        following = Math.min(1, FOLLOWING * omega * tables.period());
        double[] compliance = tables.stabiliser().compliance;
        shiftPerTilt = new double[] {
            gains.tilt() / (compliance[2] * tables.weight()), gains.tilt() / (compliance[1] * tables.weight())
        };
    }

    void reset() {
        Arrays.fill(tilt, 0);
    }

    void update(Stepper stepper, ComDeviation off, BodyEstimator estimator) {
        for (int axis = 0; axis < 2; axis++) {
            error[axis] = off.error[axis] + off.rate[axis] / omega;
            tilt[axis] = SmoothOffset.approach(tilt[axis], estimator.tipping(axis), following);
        }
        region.set(stepper);
        Arrays.fill(shift, 0);
        region.add(
                shift,
                gains.along() * region.along(error[0], error[1]),
                gains.across() * region.across(error[0], error[1]));
        Arrays.fill(release, 0);
        region.add(
                release,
                -shiftPerTilt[0] * SupportRegion.beyond(region.along(tilt[0], tilt[1]), FLAT),
                -shiftPerTilt[1] * SupportRegion.beyond(region.across(tilt[0], tilt[1]), FLAT));
    }

    /**
     * A body that is late over the supporting foot must not be pushed off by a step on time: that would pump its rocking
     * from side to side. So a descending foot waits for it, and hurries if it is early.
     */
    void time(PendulumStepper stepper) {
        double inwards = stepper.side() == WalkingTables.LEFT ? -1 : 1;
        double early = SupportRegion.beyond(inwards * region.across(error[0], error[1]) / width, ON_TIME);
        double pace = stepper.isLanding() ? 1 + gains.timing() * early : 1;
        stepper.setPace(Checks.clamp(pace, SLOWEST, FASTEST), following);
    }
}
