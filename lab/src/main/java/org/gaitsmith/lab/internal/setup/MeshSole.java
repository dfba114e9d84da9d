package org.gaitsmith.lab.internal.setup;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.mesh.Mesh;
import org.gaitsmith.internal.model.ConvexHull;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Range;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * Finds the sole of a foot's meshes: the plane that the foot would stand on, and the largest rectangle inside the outline
 * of what touches it. So rounded edges and raised toes are left out, and cleats count by what they span.
 */
final class MeshSole {
    /** The cosine of the most that a sole may be from level when all joints are at zero. */
    private static final double TILTED = 0.5;

    /** How many of the directions that most of the surface faces are tried, and how many make a radian. */
    private static final int DIRECTIONS = 8;

    private static final double PER_RADIAN = 100;

    /** A frame's own axis is meant, unless another gives this much more sole. */
    private static final double BETTER_PLANE = 1.3;

    private static final double BETTER_HEADING = 1.05;
    private static final int SLICES = 60;

    private final Set<Vector3> points = new LinkedHashSet<>();
    private final Map<List<Long>, Vector3> faces = new LinkedHashMap<>();
    private final Set<Matrix3> frames = new LinkedHashSet<>(List.of(Matrix3.IDENTITY));
    private final Matrix3 level;
    private final double legLength;

    /** Level is ahead, left and up in the foot's frame, if the sole were level at zero. */
    MeshSole(Matrix3 level, double legLength) {
        this.level = level;
        this.legLength = legLength;
    }

    /** The placement leads to the foot's frame. */
    void add(Mesh mesh, Transform placement) {
        Matrix3 columns = placement.rotation().transposed();
        if (Math.abs(columns.determinant()) > 0) {
            frames.add(new Matrix3(
                            columns.x().normalized(),
                            columns.y().normalized(),
                            columns.z().normalized())
                    .transposed());
        }
        for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
            Vector3 first = placement.apply(mesh.corner(3 * triangle));
            Vector3 second = placement.apply(mesh.corner(3 * triangle + 1));
            Vector3 third = placement.apply(mesh.corner(3 * triangle + 2));
            Collections.addAll(points, first, second, third);
            Vector3 face = second.minus(first).cross(third.minus(first));
            double upward = face.dot(level.column(2));
            if (Math.abs(upward) > TILTED * face.norm()) {
                Vector3 up = face.times(Math.signum(upward));
                faces.merge(
                        DoubleStream.of(up.normalized().toArray())
                                .mapToObj(part -> Math.round(PER_RADIAN * part))
                                .toList(),
                        up,
                        Vector3::plus);
            }
        }
    }

    /** Empty without a mesh. */
    Optional<Underside> find() {
        if (points.isEmpty()) {
            return Optional.empty();
        }
        Underside square = best(frames.stream().map(frame -> Underside.nearest(frame, level.column(2))));
        Underside askew = best(Stream.concat(
                Stream.of(level.column(2)),
                faces.values().stream()
                        .sorted(Comparator.comparingDouble(Vector3::norm).reversed())
                        .limit(DIRECTIONS)
                        .map(Vector3::normalized)));
        return Optional.of(merit(askew) > BETTER_PLANE * merit(square) ? askew : square);
    }

    private Underside best(Stream<Vector3> ups) {
        return ups.distinct()
                .map(this::standingOn)
                .max(Comparator.comparingDouble(this::merit))
                .orElseThrow();
    }

    private double merit(Underside sole) {
        return sole.area() * sole.pose().rotation().column(2).dot(level.column(2));
    }

    private Underside standingOn(Vector3 up) {
        double floor = points.stream().mapToDouble(up::dot).min().orElseThrow();
        List<Vector3> touching = points.stream()
                .filter(point -> up.dot(point) <= floor + Underside.FLATNESS * legLength)
                .toList();
        return Stream.concat(frames.stream(), Stream.of(level))
                .map(frame -> Underside.axes(up, frame, level))
                .distinct()
                .map(axes -> rectangle(touching, axes, floor))
                .reduce((earlier, later) -> later.area() > BETTER_HEADING * earlier.area() ? later : earlier)
                .orElseThrow();
    }

    /** The outline is convex, so a rectangle is inside it if its two ends are. */
    private static Underside rectangle(List<Vector3> touching, Matrix3 axes, double floor) {
        Matrix3 toSole = axes.transposed();
        List<Vector3> outline =
                ConvexHull.of(touching.stream().map(toSole::times).toList());
        DoubleSummaryStatistics along = outline.stream().mapToDouble(Vector3::x).summaryStatistics();
        double span = along.getMax() - along.getMin();
        // Just inside the ends, where rounding has left an edge a hair from square.
        List<Range> slices = IntStream.rangeClosed(0, SLICES)
                .mapToObj(slice -> across(
                        outline, along.getMin() + span * Math.max(1e-5, Math.min(1 - 1e-5, slice / (double) SLICES))))
                .toList();
        Vector3 centre = new Vector3(
                along.getMin() + span / 2,
                outline.stream().mapToDouble(Vector3::y).average().orElseThrow(),
                floor);
        double length = span;
        double width = 0;
        for (int heel = 0; heel < SLICES; heel++) {
            for (int toe = heel + 1; toe <= SLICES; toe++) {
                Range both = slices.get(heel).and(slices.get(toe));
                if (span * (toe - heel) / SLICES * (both.high() - both.low()) > length * width) {
                    length = span * (toe - heel) / SLICES;
                    width = both.high() - both.low();
                    centre = new Vector3(
                            along.getMin() + span * (toe + heel) / (2 * SLICES), (both.high() + both.low()) / 2, floor);
                }
            }
        }
        return new Underside(new Transform(axes, axes.times(centre)), length, width);
    }

    private static Range across(List<Vector3> outline, double x) {
        DoubleSummaryStatistics crossings = new DoubleSummaryStatistics();
        for (int corner = 0; corner < outline.size(); corner++) {
            Vector3 from = outline.get(corner);
            Vector3 to = outline.get((corner + 1) % outline.size());
            if (from.x() <= x != to.x() <= x) {
                crossings.accept(from.y() + (to.y() - from.y()) * (x - from.x()) / (to.x() - from.x()));
            }
        }
        return new Range(crossings.getMin(), crossings.getMax());
    }
}
