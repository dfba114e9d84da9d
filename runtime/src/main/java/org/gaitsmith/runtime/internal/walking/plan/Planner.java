package org.gaitsmith.runtime.internal.walking.plan;

import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Orders;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** The stage that says where and when the feet land, and where the body should be. */
public interface Planner extends Orders {
    /** Stands on the feet as a posture has them. */
    void reset(double[] posture, Plan plan);

    /** Sets the first targets, once the body has been measured from those feet. */
    void begin(Estimate estimate, Plan plan);

    /** Moves the step's clock and the feet on by a period. The demand is the last tick's. */
    void advance(Estimate estimate, Demand demand, Plan plan);

    /** Sets the body's targets for this tick's estimate. If it changes the supporting foot instead, it returns true, and is called again. */
    boolean react(Estimate estimate, Plan plan);
}
