package org.gaitsmith.internal.dsl.mesh;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Cuboid;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.PrincipalAxes;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** One or two boxes that hold a mesh tightly. */
public final class MeshBoxes {
    private static final int SAMPLES = 3000;

    /** Two boxes take the place of one if they have under this share of its volume, as about a bent link. */
    private static final double WORTH_SPLITTING = 0.7;

    private static final double[] CUTS = {0.25, 0.5, 0.75};

    private MeshBoxes() {}

    /** In the frame that the placement leads to. */
    public static List<Cuboid> of(Mesh mesh, Transform placement) {
        List<Vector3> points = samples(mesh, placement);
        if (points.isEmpty()) {
            return List.of();
        }
        Cuboid whole = around(points);
        int axis = whole.half().dominantAxis();
        Transform inBox = whole.pose().inverse();
        List<Cuboid> best = List.of(whole);
        double least = WORTH_SPLITTING * whole.volume();
        for (double cut : CUTS) {
            double level = (2 * cut - 1) * whole.half().get(axis);
            List<Cuboid> halves = points.stream()
                    .collect(Collectors.partitioningBy(
                            point -> inBox.apply(point).get(axis) < level))
                    .values()
                    .stream()
                    .filter(part -> !part.isEmpty())
                    .map(MeshBoxes::around)
                    .toList();
            double volume = halves.stream().mapToDouble(Cuboid::volume).sum();
            if (volume < least) {
                least = volume;
                best = halves;
            }
        }
        return best;
    }

    /** Spread evenly over the surface, so that fine detail weighs no more than a large flat face. */
    private static List<Vector3> samples(Mesh mesh, Transform placement) {
        IntFunction<Vector3> corner = index -> placement.apply(mesh.corner(index));
        double[] areas = IntStream.range(0, mesh.triangles())
                .mapToDouble(triangle -> {
                    Vector3 first = corner.apply(3 * triangle);
                    return corner.apply(3 * triangle + 1)
                            .minus(first)
                            .cross(corner.apply(3 * triangle + 2).minus(first))
                            .norm();
                })
                .toArray();
        double each = DoubleStream.of(areas).sum() / SAMPLES;
        Random random = new Random(1);
        List<Vector3> points = new ArrayList<>();
        double owed = 0;
        for (int triangle = 0; each > 0 && triangle < areas.length; triangle++) {
            for (owed += areas[triangle] / each; owed >= 1; owed--) {
                double away = Math.sqrt(random.nextDouble());
                double aside = random.nextDouble();
                points.add(corner.apply(3 * triangle)
                        .times(1 - away)
                        .plus(corner.apply(3 * triangle + 1).times(away * (1 - aside)))
                        .plus(corner.apply(3 * triangle + 2).times(away * aside)));
            }
        }
        return points;
    }

    /** Along the link's own axes, unless the points' principal axes give a clearly smaller box. */
    private static Cuboid around(List<Vector3> points) {
        Inertial cloud = Inertial.combined(points.stream()
                .map(point -> new Inertial(1, point, Optional.empty()))
                .toList());
        Cuboid straight = along(Matrix3.IDENTITY, points);
        Cuboid askew = along(PrincipalAxes.of(cloud.inertia().orElseThrow()).axes(), points);
        return askew.volume() < 0.9 * straight.volume() ? askew : straight;
    }

    private static Cuboid along(Matrix3 axes, List<Vector3> points) {
        double[] middle = new double[3];
        double[] half = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            DoubleSummaryStatistics range =
                    points.stream().mapToDouble(axes.column(axis)::dot).summaryStatistics();
            middle[axis] = (range.getMax() + range.getMin()) / 2;
            half[axis] = (range.getMax() - range.getMin()) / 2;
        }
        return new Cuboid(new Transform(axes, axes.times(Vector3.of(middle))), Vector3.of(half));
    }
}
