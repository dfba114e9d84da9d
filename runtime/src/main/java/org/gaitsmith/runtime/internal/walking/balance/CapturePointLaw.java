package org.gaitsmith.runtime.internal.walking.balance;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.config.Phased;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/**
 * Balance for torque drives. Standing, ZMP = planned ZMP + gain * error of the DCM, which is the CoM plus its velocity
 * over omega. While stepping the plan has already answered that error. A spring and a damper hold the height.
 */
public final class CapturePointLaw implements BalanceLaw {
    private final Phased<AxisGains> gains;
    private final Phased<AxisGains> dampings;
    private final SupportRegion feet;
    private final double omega;

    /** Along and across the feet the gains are the DCM's. Upwards they and the dampings give the acceleration for an error and its rate. */
    public CapturePointLaw(Biped biped, Phased<AxisGains> gains, Phased<AxisGains> dampings) {
        this.gains = gains;
        this.dampings = dampings;
        feet = new SupportRegion(biped.sole());
        omega = biped.omega();
    }

    @Override
    public void update(Estimate estimate, Plan plan, Demand demand) {
        AxisGains gain = gains.at(plan.phase);
        Arrays.fill(demand.zmpShift, 0);
        if (!plan.replans) {
            double errorX = estimate.com[0] - plan.com[0] + estimate.comVelocity[0] / omega;
            double errorY = estimate.com[1] - plan.com[1] + estimate.comVelocity[1] / omega;
            feet.set(plan);
            feet.add(
                    demand.zmpShift,
                    gain.along * feet.along(errorX, errorY),
                    gain.across * feet.across(errorX, errorY));
        }
        demand.lift = Gravity.ACCELERATION
                + plan.verticalAcceleration
                - gain.up * estimate.comError[2]
                - dampings.at(plan.phase).up * estimate.comErrorRate[2];
    }
}
