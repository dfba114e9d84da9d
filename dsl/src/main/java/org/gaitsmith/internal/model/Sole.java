package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Optional;

/** A rectangle centred on a frame, long along its x axis, with z pointing away from the ground. */
public record Sole(Frame frame, double length, double width, Optional<Sensing> statedSensing) {
    /** What a sole can feel of the ground. */
    public enum Sensing {
        /** All six components of force and torque. */
        WRENCH,
        /** Whether it bears weight. A closed switch reads as the robot's weight, straight up through the centre. */
        SWITCH,
        /** Nothing: it reads zeros. */
        NONE
    }

    public Sole(Frame frame, double length, double width) {
        this(frame, length, width, Optional.empty());
    }

    /** A wrench, unless the model says otherwise. */
    public Sensing sensing() {
        return statedSensing.orElse(Sensing.WRENCH);
    }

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
