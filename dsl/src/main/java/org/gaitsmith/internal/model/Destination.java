package org.gaitsmith.internal.model;

import java.util.List;

/** Where a scenario sends a robot, as seen from the start. */
public sealed interface Destination {
    /** A pose to stand in, with the point between the soles at x and y. */
    record Goal(double x, double y, double yaw, Location location) implements Destination {}

    /** Steps to take in their order. */
    record Footsteps(List<Step> steps) implements Destination {}

    /** Where a sole's centre is to land. A duration of zero is left to the walker. */
    record Step(
            boolean left, Vector3 place, double yaw, double roll, double pitch, double duration, Location location) {}
}
