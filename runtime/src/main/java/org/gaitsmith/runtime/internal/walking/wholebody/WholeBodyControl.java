package org.gaitsmith.runtime.internal.walking.wholebody;

import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** The stage that says what each joint must do. */
public interface WholeBodyControl {
    boolean commandsEfforts();

    /** Starts afresh from a posture, and gives the plan's start blend time to close the gap to it. */
    void reset(double[] posture, Estimate estimate, Plan plan);

    /** Returns {@link Status#INVALID_INPUT}, with nothing written, if the result is not finite. */
    Status update(Estimate estimate, Plan plan, Demand demand, Sensors sensors, Commands commands);

    /** Writes the last commands again, at rest. */
    void hold(Plan plan, Sensors sensors, Commands commands);
}
