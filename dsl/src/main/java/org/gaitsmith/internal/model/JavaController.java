package org.gaitsmith.internal.model;

import java.util.Optional;

/** A user's own controller for a fixed robot, and the posture that the robot starts in. */
public record JavaController(
        Heading heading, Robot robot, double period, Optional<Posture> reference, JavaClass implementation)
        implements ControllerModel {
    @Override
    public Optional<JavaClass> ownClass() {
        return Optional.of(implementation);
    }
}
