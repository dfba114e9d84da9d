package org.gaitsmith.runtime.internal.walking.estimate;

import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** The stage that says where the body is, how fast it moves, and which feet bear weight. */
public interface StateEstimator {
    /** Whether all that this estimator reads is a plausible number. */
    boolean accepts(Sensors sensors);

    /** Starts afresh, standing on the plan's feet. */
    void reset(Sensors sensors, Plan plan, Estimate estimate);

    /** Once a tick, before the plan advances. */
    void detectContact(Sensors sensors, Plan plan, Estimate estimate);

    /** After it has, and again if the plan then changes its supporting foot. */
    void update(Sensors sensors, Plan plan, Demand demand, Estimate estimate);
}
