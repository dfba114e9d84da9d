package org.gaitsmith.internal.model;

import java.util.List;

/** All points within a radius of a line segment. With both ends in one place it is a ball. */
public record Capsule(Vector3 from, Vector3 to, double radius) {
    /** The transform may also be a reflection. */
    public Capsule movedBy(Transform transform) {
        return new Capsule(transform.apply(from), transform.apply(to), radius);
    }

    public Vector3 centre() {
        return from.plus(to).times(0.5);
    }

    /** The distance between the two surfaces; below zero, the depth of their overlap. */
    public double gap(Capsule other) {
        double least = Math.min(
                Math.min(distanceTo(other.from), distanceTo(other.to)),
                Math.min(other.distanceTo(from), other.distanceTo(to)));
        // Unless an end is nearest, the lines' common normal meets both segments.
        Vector3 own = to.minus(from);
        Vector3 theirs = other.to.minus(other.from);
        Vector3 normal = own.cross(theirs);
        double square = normal.dot(normal);
        if (square > 1e-12 * own.dot(own) * theirs.dot(theirs)) {
            Vector3 offset = other.from.minus(from);
            double here = offset.cross(theirs).dot(normal) / square;
            double there = offset.cross(own).dot(normal) / square;
            if (here > 0 && here < 1 && there > 0 && there < 1) {
                least = Math.abs(offset.dot(normal)) / Math.sqrt(square);
            }
        }
        return least - radius - other.radius;
    }

    /** The least gap between any two of them; infinite if a list is empty. */
    public static double gap(List<Capsule> some, List<Capsule> others) {
        double least = Double.POSITIVE_INFINITY;
        for (Capsule one : some) {
            for (Capsule other : others) {
                least = Math.min(least, one.gap(other));
            }
        }
        return least;
    }

    private double distanceTo(Vector3 point) {
        Vector3 span = to.minus(from);
        double square = span.dot(span);
        double share =
                square == 0 ? 0 : Math.max(0, Math.min(1, point.minus(from).dot(span) / square));
        return from.plus(span.times(share)).minus(point).norm();
    }
}
