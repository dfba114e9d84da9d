package org.gaitsmith.runtime;

/** A controller that can be told where to walk. One of your own that implements this gets a scenario's and a console's orders. */
public interface Steerable {
    /** In m/s ahead and to the left, and in rad/s to the left. */
    void walk(double forward, double sideways, double turn);

    void stop();
}
