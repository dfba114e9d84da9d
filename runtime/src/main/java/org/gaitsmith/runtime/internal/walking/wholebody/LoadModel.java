package org.gaitsmith.runtime.internal.walking.wholebody;

import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** Finds the torques that position servos have to exert, so that their sag can be made up for. */
public interface LoadModel {
    /** For servos that are stiff enough as they are. */
    LoadModel NONE = (estimate, plan, demand, poses, jacobian, motion) -> {};

    default void reset() {}

    /** The poses and the Jacobian are those of the task layout. */
    void update(
            Estimate estimate, Plan plan, Demand demand, double[] poses, double[] jacobian, ServoFeedforward motion);
}
