package org.gaitsmith.runtime.internal.math;

/** A first-order low-pass filter's step. */
public final class Lag {
    private Lag() {}

    /** Lands on the goal, since a decay towards zero would end in slow subnormal numbers. */
    public static double approach(double from, double to, double share) {
        return Math.abs(to - from) < 1e-15 ? to : from + share * (to - from);
    }
}
