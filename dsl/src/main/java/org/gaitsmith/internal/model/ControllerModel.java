package org.gaitsmith.internal.model;

import java.util.Optional;

/** A resolved controller of any kind. */
public sealed interface ControllerModel permits TaskController, WalkingController, JavaController {
    Heading heading();

    Robot robot();

    /** Seconds between ticks. */
    double period();

    /** The class of the user's own that is its balance law, or all of it. */
    default Optional<JavaClass> ownClass() {
        return Optional.empty();
    }

    default String name() {
        return heading().name();
    }
}
