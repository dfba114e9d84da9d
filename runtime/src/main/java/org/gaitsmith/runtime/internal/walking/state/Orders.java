package org.gaitsmith.runtime.internal.walking.state;

/** What a walker can be told to do. */
public interface Orders {
    /** In m/s ahead and to the left, and in rad/s to the left. */
    void walk(double forward, double sideways, double turn);

    void stopAfter(int steps);

    default Guidance guidance() {
        return Guidance.NONE;
    }
}
