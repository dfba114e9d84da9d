package org.gaitsmith.runtime.internal.joints;

import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;

/** Turns a task controller's position commands into efforts. */
public interface EffortLaw {
    void reset();

    /** Returns {@link Status#MOVING} if all is well, or else how the tick is to end. */
    Status drive(Sensors sensors, Commands commands);

    void setGains(int joint, double stiffness, double damping);
}
