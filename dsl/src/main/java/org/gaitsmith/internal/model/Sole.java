package org.gaitsmith.internal.model;

import java.util.List;

/** A rectangle centred on a frame, long along its x axis, with z pointing away from the ground. */
public record Sole(Frame frame, double length, double width) {
    /** A hard sole: under the robot's weight it sinks by a 4000th of the CoM's height, which is 4e6 N/m for an adult. */
    public static double usualStiffness(Robot robot, double comHeight) {
        return 4 * robot.tree().mass() * Robot.GRAVITY / (1e-3 * comHeight);
    }

    /** In the sole's frame, going round. */
    public List<Vector3> corners() {
        double x = length / 2;
        double y = width / 2;
        return List.of(new Vector3(x, y, 0), new Vector3(-x, y, 0), new Vector3(-x, -y, 0), new Vector3(x, -y, 0));
    }
}
