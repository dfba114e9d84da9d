package org.gaitsmith.runtime.internal.bus;

import org.gaitsmith.runtime.Sensors;

/** Generated: between one bus's counts and SI units. */
public interface Conversion {
    /** Adds to the soles' wrenches, and sets the rest. The orientation is roll, pitch and yaw, or a quaternion. */
    void read(int[] positions, int[] counts, double[] q, Sensors sensors, double[] orientation);

    void write(double[] q, int[] goals);
}
