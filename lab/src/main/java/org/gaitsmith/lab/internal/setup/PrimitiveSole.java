package org.gaitsmith.lab.internal.setup;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** Finds the sole that a foot's primitives span. All is in the foot's frame. */
final class PrimitiveSole {
    /** The cosine of the most that a plate may be from level at zero, and still be taken before any other. */
    private static final double LEVEL = 0.7;

    private final List<Description.Shape> shapes;
    private final Matrix3 level;
    private final Vector3 ankle;
    private final double legLength;

    /** Level is ahead, left and up, if the sole were level at zero. */
    PrimitiveSole(List<Description.Shape> shapes, Matrix3 level, Vector3 ankle, double legLength) {
        this.shapes = shapes;
        this.level = level;
        this.ankle = ankle;
        this.legLength = legLength;
    }

    /** The largest plain rectangle of what touches the ground, which may be a line or a point. Empty without a primitive. */
    Optional<Underside> find() {
        if (shapes.isEmpty()) {
            return Optional.empty();
        }
        Matrix3 axes = shapeAxes();
        Matrix3 toSole = axes.transposed();
        List<Vector3> points = shapes.stream()
                .flatMap(shape -> lowPoints(shape, axes.column(2)))
                .map(toSole::times)
                .toList();
        double floor = points.stream().mapToDouble(Vector3::z).min().orElseThrow();
        List<Vector3> touching = points.stream()
                .filter(point -> point.z() <= floor + Underside.FLATNESS * legLength)
                .toList();
        double[] along = range(touching, 0);
        double middle = (along[0] + along[1]) / 2;
        double[] heel =
                range(touching.stream().filter(point -> point.x() <= middle).toList(), 1);
        double[] toe =
                range(touching.stream().filter(point -> point.x() >= middle).toList(), 1);
        double right = Math.max(heel[0], toe[0]);
        double left = Math.min(heel[1], toe[1]);
        if (left - right < Underside.NARROWEST * legLength) {
            // A triangle: keep the half-width that it has in the middle.
            right = (heel[0] + toe[0]) / 2;
            left = (heel[1] + toe[1]) / 2;
        }
        return Optional.of(new Underside(
                new Transform(axes, axes.times(new Vector3(middle, (left + right) / 2, floor))),
                along[1] - along[0],
                left - right));
    }

    /** A lone plate or a plane of spheres shows which way is down, whatever the foot's pose at zero. Among boxes, one may be an upright bracket. */
    private Matrix3 shapeAxes() {
        List<Description.Shape> boxes =
                shapes.stream().filter(shape -> shape.kind().equals("box")).toList();
        Optional<Description.Shape> largest = boxes.stream()
                .max(Comparator.comparing((Description.Shape box) -> facing(box, 2) > LEVEL)
                        .thenComparingDouble(box -> faceArea(box.size())));
        if (largest.isPresent()) {
            Description.Shape box = largest.get();
            Matrix3 frame = box.pose().rotation();
            boolean lies = facing(box, 2) > LEVEL || shapes.size() == 1 && facing(box, 1) < LEVEL;
            Vector3 up = plateNormal(box)
                    .filter(normal -> lies)
                    .map(normal -> upward(normal, box.pose().translation()))
                    .orElseGet(() -> Underside.nearest(frame, level.column(2)));
            return Underside.axes(up, frame, level);
        }
        List<Vector3> centres = shapes.stream()
                .filter(shape -> shape.kind().equals("sphere"))
                .map(shape -> shape.pose().translation())
                .limit(1000)
                .toList();
        Vector3 up = centres.stream()
                .flatMap(first -> centres.stream()
                        .map(second -> first.minus(centres.get(0)).cross(second.minus(centres.get(0)))))
                .max(Comparator.comparingDouble(Vector3::norm))
                .filter(cross -> cross.norm() > Math.pow(Underside.NARROWEST * legLength, 2))
                .map(Vector3::normalized)
                .filter(across -> centres.stream()
                        .allMatch(centre ->
                                Math.abs(across.dot(centre.minus(centres.get(0)))) < Underside.FLATNESS * legLength))
                .map(across -> upward(across, centres.get(0)))
                .orElseGet(() -> Underside.nearest(Matrix3.IDENTITY, level.column(2)));
        return Underside.axes(up, Matrix3.IDENTITY, level);
    }

    /** How squarely a plate faces along one of the body's axes, from 0 to 1. A block faces nowhere. */
    private double facing(Description.Shape box, int axis) {
        return plateNormal(box)
                .map(normal -> Math.abs(normal.dot(level.column(axis))))
                .orElse(0.0);
    }

    private static Optional<Vector3> plateNormal(Description.Shape box) {
        Vector3 size = box.size();
        int thinnest = new Vector3(1 / size.x(), 1 / size.y(), 1 / size.z()).dominantAxis();
        boolean flat = size.get(thinnest) < 0.5 * Math.min(size.get((thinnest + 1) % 3), size.get((thinnest + 2) % 3));
        return flat ? Optional.of(box.pose().rotation().column(thinnest)) : Optional.empty();
    }

    private static double faceArea(Vector3 size) {
        return Math.max(size.x() * size.y(), Math.max(size.x() * size.z(), size.y() * size.z()));
    }

    /** The side of a plane through a point that the ankle is on; if it is in the plane, the side that is up at zero. */
    private Vector3 upward(Vector3 normal, Vector3 point) {
        double side = normal.dot(ankle.minus(point));
        return normal.times(Math.signum(
                Math.abs(side) > Underside.FLATNESS * legLength ? side : normal.dot(level.column(2)) + 1e-9));
    }

    /** The points of a primitive that may touch level ground. */
    private static Stream<Vector3> lowPoints(Description.Shape shape, Vector3 up) {
        Vector3 half = shape.size().times(0.5);
        Transform pose = shape.pose();
        if (shape.kind().equals("box")) {
            return IntStream.range(0, 8)
                    .mapToObj(corner -> pose.apply(new Vector3(
                            (corner & 1) == 0 ? half.x() : -half.x(),
                            (corner & 2) == 0 ? half.y() : -half.y(),
                            (corner & 4) == 0 ? half.z() : -half.z())));
        }
        if (shape.kind().equals("ellipsoid")) {
            Matrix3 radii = Matrix3.diagonal(half.x(), half.y(), half.z());
            Vector3 stretched = radii.times(pose.rotation().transposed().times(up));
            return Stream.of(pose.apply(radii.times(stretched).times(-1 / Math.max(stretched.norm(), 1e-12))));
        }
        Vector3 axis = pose.rotation().column(2);
        boolean cylinder = shape.kind().equals("cylinder");
        Stream<Vector3> ends = Stream.of(1, -1)
                .map(end -> pose.translation().plus(axis.times(end * (half.z() - (cylinder ? 0 : half.x())))));
        if (cylinder && Math.abs(axis.dot(up)) > 0.99) {
            Matrix3 flat = Matrix3.withZAlong(up);
            return ends.flatMap(end -> Stream.of(45, 135, 225, 315)
                    .map(degrees -> end.plus(flat.times(Matrix3.rotationZ(Math.toRadians(degrees)))
                            .column(0)
                            .times(half.x()))));
        }
        return ends.map(end -> end.minus(up.times(half.x())));
    }

    private static double[] range(List<Vector3> points, int axis) {
        return new double[] {
            points.stream().mapToDouble(point -> point.get(axis)).min().orElseThrow(),
            points.stream().mapToDouble(point -> point.get(axis)).max().orElseThrow()
        };
    }
}
