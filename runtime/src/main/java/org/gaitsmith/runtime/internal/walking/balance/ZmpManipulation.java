package org.gaitsmith.runtime.internal.walking.balance;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/**
 * Sugihara and Nakamura, "Whole-body Cooperative COG Control through ZMP Manipulation for Humanoid Robots", (14) to (17):
 * the CoM is given the acceleration that puts the ZMP at its reference.
 *
 * <p>The paper's robot moves as a push makes it. Position servos do not, so for the short-term absorption there is an
 * admittance: the CoM's command yields to the measured ZMP's excess over the reference, and to a tipping foot.
 */
public final class ZmpManipulation implements ZmpActuator {
    /** Under a quarter, the yielding does not overshoot. */
    private static final double ABSORBING = 0.15;

    /** The share of a leg's give, with the ZMP at the sole's edge, that is not yet tipping. */
    private static final double ELASTIC = 0.8;

    private final double period;
    private final double height;
    private final double yielding;
    private final double absorbing;
    private final double tipping;
    private final double smoothing;
    private final double elasticPitch;
    private final double elasticRoll;
    private final double[] tipped = new double[2];
    private final double[] speed = new double[3];
    private final double[] excess = new double[2];
    private final double[] velocity = new double[3];

    /** The absorption is the rate at which the CoM yields to an error of the ZMP. */
    public ZmpManipulation(Biped biped, Compliance leg, double absorption) {
        period = biped.period();
        height = biped.pace().comHeight();
        // How far the ZMP moves for each metre that the CoM is forced from its command, on both feet.
        double zmpStiffness = 2 / (leg.pitch() * biped.weight() * height);
        yielding = absorption / zmpStiffness;
        absorbing = ABSORBING * absorption * absorption / zmpStiffness;
        tipping = zmpStiffness * height / 2;
        elasticPitch = ELASTIC * biped.weight() * biped.sole().halfLength() * leg.pitch();
        elasticRoll = ELASTIC * biped.weight() * biped.sole().halfWidth() * leg.roll();
        smoothing = period / (period + leg.lag());
    }

    @Override
    public void reset() {
        Arrays.fill(speed, 0);
        Arrays.fill(excess, 0);
    }

    /** Sets the vertical speed that the CoM goes on from. */
    void sinkAt(double verticalSpeed) {
        speed[2] = verticalSpeed;
    }

    @Override
    public void actuate(Estimate estimate, Plan plan, SupportRegion feet, double[] zmp, double lift, Demand demand) {
        demand.steersCom = !plan.flying;
        if (plan.flying) {
            reset();
            return;
        }
        findTipping(estimate.tipping, feet);
        for (int axis = 0; axis < 2; axis++) {
            double now = (estimate.hasZmp ? estimate.zmp[axis] - zmp[axis] : 0) + tipped[axis];
            excess[axis] = Lag.approach(excess[axis], now, smoothing);
            double comAcceleration = lift / height * (estimate.comError[axis] - (zmp[axis] - plan.zmp[axis]));
            speed[axis] += period * (comAcceleration + absorbing * excess[axis]);
            velocity[axis] = speed[axis] + yielding * excess[axis];
            // What the plan has taken over from the robot is no reason to move.
            speed[axis] -= plan.takenSpeed[axis];
            velocity[axis] -= plan.takenSpeed[axis] + plan.takenPlace[axis] / period;
        }
        speed[2] += period * (lift - Gravity.ACCELERATION - plan.verticalAcceleration);
        velocity[2] = speed[2];
        plan.support.turnBack(velocity, demand.comVelocity, 0);
    }

    /** Where the ZMP would be beyond the sole's edge. A foot that only yields under its load does not count. */
    private void findTipping(double[] tilt, SupportRegion feet) {
        Arrays.fill(tipped, 0);
        feet.add(
                tipped,
                tipping * Checks.beyond(feet.along(tilt[0], tilt[1]), elasticPitch),
                tipping * Checks.beyond(feet.across(tilt[0], tilt[1]), elasticRoll));
    }
}
