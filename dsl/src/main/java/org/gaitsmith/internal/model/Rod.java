package org.gaitsmith.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A link's likely shape, in its frame: a rod of water's density through its centroid, as long as the link. */
public record Rod(Vector3 from, Vector3 to, double radius) {
    private static final double DENSITY = 1000;

    /** For a link that has mass. */
    public static Rod of(Robot robot, int index) {
        Inertial inertial = robot.tree().get(index).inertial();
        Stream<Vector3> mounts = robot.tree().links().stream()
                .filter(link -> link.parent() == index)
                .map(link -> link.origin().translation());
        Vector3 span = Stream.concat(mounts, Stream.of(inertial.com().times(2)))
                .max(Comparator.comparingDouble(Vector3::norm))
                .orElseThrow();
        double volume = inertial.mass() / DENSITY;
        double length = Math.max(span.norm(), Math.cbrt(4 * volume / Math.PI));
        Vector3 half = (span.norm() > 0 ? span.normalized() : Vector3.Z).times(length / 2);
        return new Rod(inertial.com().minus(half), inertial.com().plus(half), Math.sqrt(volume / (Math.PI * length)));
    }

    /** The robot as the simulator builds it: a link without an inertia gets its rod's. */
    public static Robot withInertias(Robot robot) {
        List<Link> links = new ArrayList<>(robot.tree().links());
        for (int index = 0; index < links.size(); index++) {
            Inertial given = links.get(index).inertial();
            if (given.inertia().isEmpty() && given.mass() > 0) {
                links.set(
                        index,
                        links.get(index)
                                .with(new Inertial(
                                        given.mass(),
                                        given.com(),
                                        Optional.of(of(robot, index).inertia(given.mass())))));
            }
        }
        return robot.withTree(new LinkTree(links));
    }

    /** The capsule that fits inside it. */
    public Capsule capsule() {
        Vector3 span = to.minus(from);
        double fitting = Math.min(radius, span.norm() / 2);
        Vector3 cap = span.normalized().times(fitting);
        return new Capsule(from.plus(cap), to.minus(cap), fitting);
    }

    /** That of a solid cylinder, about its centre. */
    public Matrix3 inertia(double mass) {
        Vector3 span = to.minus(from);
        double across = mass * (3 * radius * radius + span.dot(span)) / 12;
        Matrix3 along = Matrix3.withZAlong(span.normalized());
        return along.times(Matrix3.diagonal(across, across, mass * radius * radius / 2))
                .times(along.transposed());
    }
}
