package org.gaitsmith.runtime.internal.math;

/** How a blend gets from 0 to 1. */
public final class Easing {
    private Easing() {}

    /** The cubic that starts and ends at rest. */
    public static double smooth(double share) {
        return share * share * (3 - 2 * share);
    }
}
