package org.gaitsmith.internal.model;

/**
 * A rigid body. Its frame is {@code parent * origin * motion of the joint}; the root's parent is -1.
 */
public record Link(String name, int parent, Transform origin, Joint joint, Inertial inertial) {
    public Link with(Inertial other) {
        return new Link(name, parent, origin, joint, other);
    }
}
