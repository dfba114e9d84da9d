package org.gaitsmith.internal.model;

import java.util.List;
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

    /** The links that its whole-body QP keeps apart. */
    default List<Separation> separations() {
        return List.of();
    }

    default String name() {
        return heading().name();
    }
}
