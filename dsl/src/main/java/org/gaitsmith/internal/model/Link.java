package org.gaitsmith.internal.model;

import java.util.List;

/**
 * A rigid body. Its frame is {@code parent * origin * motion of the joint}; the root's parent is -1.
 *
 * @param capsules those that the model declares; {@link LinkShapes} has them all
 */
public record Link(
        String name,
        int parent,
        Transform origin,
        Joint joint,
        Inertial inertial,
        List<Visual> visuals,
        List<Capsule> capsules) {
    public Link {
        visuals = List.copyOf(visuals);
        capsules = List.copyOf(capsules);
    }

    public Link(String name, int parent, Transform origin, Joint joint, Inertial inertial) {
        this(name, parent, origin, joint, inertial, List.of(), List.of());
    }

    public Link with(Inertial other) {
        return new Link(name, parent, origin, joint, other, visuals, capsules);
    }
}
