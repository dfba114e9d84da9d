package org.gaitsmith.runtime.internal.math;

/** Standard gravity, as all generated code has it. */
public final class Gravity {
    /** In m/s^2. */
    public static final double ACCELERATION = 9.81;

    private Gravity() {}
}
