package org.gaitsmith.runtime.internal.walking;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Checks;

/**
 * Balance from the IMU and the encoders alone. The divergent component of motion, DCM, is the CoM plus its velocity over
 * omega. Its error moves the ZMP, and sets the pace of the step's clock.
 */
final class DcmLaw {
    /** The rate at which the clock's pace follows, as a multiple of omega. */
    private static final double FOLLOWING = 8;

    /** The share of the step width by which the DCM may stray without changing the clock. */
    private static final double ON_TIME = 0.05;

    /** The clock can all but wait for the body, but the swinging leg has little speed to spare. */
    private static final double SLOWEST = 0.2;

    private static final double FASTEST = 1.3;

    /** To add to the planned ZMP, as far as the soles allow. It is in the walk's frame. */
    final double[] shift = new double[3];

    private final StabiliserTables.DcmGains gains;
    private final SupportRegion region;
    private final double omega;
    private final double width;
    private final double following;

    private final double[] error = new double[2];

    DcmLaw(WalkingTables config) {
        gains = config.stabiliser().dcm;
        region = new SupportRegion(config.stabiliser());
        omega = config.pace().omega();
        width = config.pace().width();
        following = Math.min(1, FOLLOWING * omega * config.period());
    }

    void update(Stepper stepper, ComDeviation off) {
        for (int axis = 0; axis < 2; axis++) {
            error[axis] = off.error[axis] + off.rate[axis] / omega;
        }
        region.set(stepper);
        Arrays.fill(shift, 0);
        region.add(
                shift,
                gains.along() * region.along(error[0], error[1]),
                gains.across() * region.across(error[0], error[1]));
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
