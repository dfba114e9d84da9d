package org.gaitsmith.internal.model;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A box about a frame's origin, by half of each side. */
public record Cuboid(Transform pose, Vector3 half) {

    private static final int MOST_ABREAST = 3;

    /** A box may be wider than its row of capsules by this share of one. */
    private static final double SPARE = 0.3;

    /** The solid box that has a body's mass and inertia. Empty if no real one has. */
    public static Optional<Cuboid> of(Inertial inertial) {
        return inertial.inertia()
                .filter(tensor -> inertial.mass() > 0 && Inertial.isPhysical(tensor))
                .map(tensor -> {
                    PrincipalAxes principal = PrincipalAxes.of(tensor);
                    return new Cuboid(
                            new Transform(principal.axes(), inertial.com()),
                            Vector3.of(DoubleStream.of(principal.moments().toArray())
                                    .map(moment ->
                                            Math.sqrt(Math.max(0, 3 * (tensor.trace() / 2 - moment) / inertial.mass())))
                                    .toArray()));
                });
    }

    public double volume() {
        return 8 * half.x() * half.y() * half.z();
    }

    /** Capsules that fill most of the box and nowhere stick out. They lie along its length; a plate also gets one across each end. */
    public List<Capsule> capsules() {
        List<Integer> axes = IntStream.range(0, 3)
                .boxed()
                .sorted(Comparator.comparingDouble(half::get))
                .toList();
        double radius = half.get(axes.get(0));
        if (!(radius > 0)) {
            return List.of();
        }
        double width = half.get(axes.get(1));
        Vector3 across = Matrix3.IDENTITY.row(axes.get(1)).times(width - radius);
        Vector3 along = Matrix3.IDENTITY.row(axes.get(2)).times(half.get(axes.get(2)) - radius);
        double needed = Math.ceil(width / radius - SPARE);
        int count = (int) Math.min(MOST_ABREAST, needed);
        List<Capsule> capsules = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Vector3 middle = across.times(count == 1 ? 0 : 2.0 * index / (count - 1) - 1);
            capsules.add(new Capsule(middle.minus(along), middle.plus(along), radius));
        }
        if (needed > MOST_ABREAST + 1) {
            Stream.of(along.times(-1), along)
                    .forEach(end -> capsules.add(new Capsule(end.minus(across), end.plus(across), radius)));
        }
        return capsules.stream().map(capsule -> capsule.movedBy(pose)).toList();
    }
}
