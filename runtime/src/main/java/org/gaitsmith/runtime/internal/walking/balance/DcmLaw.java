package org.gaitsmith.runtime.internal.walking.balance;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/**
 * Balance from the IMU and the encoders alone. The divergent component of motion, DCM, is the CoM plus its velocity over
 * omega. Its error moves the ZMP, and sets the pace of the step's clock.
 */
public final class DcmLaw implements BalanceLaw {
    /** The rate at which the clock's pace follows, as a multiple of omega. */
    private static final double FOLLOWING = 8;

    /** The share of the step width by which the DCM may stray without changing the clock. */
    private static final double ON_TIME = 0.05;

    /** The clock can all but wait for the body, but the swinging leg has little speed to spare. */
    private static final double SLOWEST = 0.2;

    private static final double FASTEST = 1.3;

    /** The ZMP's shift for an error of the DCM; the clock's change for an error of one step width. */
    public record Gains(double along, double across, double timing) {}

    private final Gains gains;
    private final SupportRegion feet;
    private final double omega;
    private final double width;
    private final double following;

    public DcmLaw(Biped biped, Gains gains) {
        this.gains = gains;
        feet = new SupportRegion(biped.sole());
        omega = biped.omega();
        width = biped.pace().width();
        following = Math.min(1, FOLLOWING * omega * biped.period());
    }

    @Override
    public void update(Estimate estimate, Plan plan, Demand demand) {
        double errorX = estimate.comError[0] + estimate.comErrorRate[0] / omega;
        double errorY = estimate.comError[1] + estimate.comErrorRate[1] / omega;
        feet.set(plan);
        Arrays.fill(demand.zmpShift, 0);
        feet.add(
                demand.zmpShift,
                gains.along() * feet.along(errorX, errorY),
                gains.across() * feet.across(errorX, errorY));

        // A body that is late over the supporting foot must not be pushed off by a step on time: that would pump its
        // rocking from side to side. So a descending foot waits for it, and hurries if it is early.
        double inwards = plan.side == Biped.LEFT ? -1 : 1;
        double early = Checks.beyond(inwards * feet.across(errorX, errorY) / width, ON_TIME);
        double pace = plan.landing ? 1 + gains.timing() * early : 1;
        demand.clockRate = Lag.approach(demand.clockRate, Checks.clamp(pace, SLOWEST, FASTEST), following);
    }
}
