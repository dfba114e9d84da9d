package org.gaitsmith.runtime.internal.walking.balance;

import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/** Brings a reference ZMP about, in the way that the robot's drives and sensors allow. */
public interface ZmpActuator {
    /** Through the joints' torques: on torque drives, and on soft servos whose sag is made up for. */
    ZmpActuator BY_TORQUE = (estimate, plan, feet, zmp, lift, demand) -> {
        demand.zmpShift[0] = zmp[0] - plan.zmp[0];
        demand.zmpShift[1] = zmp[1] - plan.zmp[1];
        demand.lift = lift;
    };

    default void reset() {}

    /** The ZMP is in the walk's frame, within the feet. The lift is the ground's vertical force over the mass. */
    void actuate(Estimate estimate, Plan plan, SupportRegion feet, double[] zmp, double lift, Demand demand);
}
