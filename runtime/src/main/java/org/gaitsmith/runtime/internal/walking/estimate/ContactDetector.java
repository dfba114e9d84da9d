package org.gaitsmith.runtime.internal.walking.estimate;

import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.internal.walking.state.Contact;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** Says whether the foot that may be landing has touched down. */
public interface ContactDetector {
    default void reset() {}

    /** The plan and the estimate are the last tick's. */
    Contact detect(Sensors sensors, Plan plan, Estimate estimate);
}
