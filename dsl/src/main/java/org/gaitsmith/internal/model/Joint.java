package org.gaitsmith.internal.model;

/** What joins a link to its parent. The axis is a unit vector in the link's frame; the limits are as declared. */
public record Joint(String name, JointType type, Vector3 axis, Limits limits, Servo servo, Drive drive) {
    public boolean moves() {
        return type != JointType.FIXED;
    }

    /** The joint's own position, given the independent ones. */
    public double position(double[] q) {
        return moves() ? drive.multiplier() * q[drive.coordinate()] + drive.offset() : 0;
    }

    public Transform motion(double[] q) {
        return motion(position(q));
    }

    /** At a position of its own. */
    public Transform motion(double position) {
        return type.turns()
                ? Transform.of(Matrix3.about(axis, position))
                : new Transform(Matrix3.IDENTITY, axis.times(position));
    }
}
