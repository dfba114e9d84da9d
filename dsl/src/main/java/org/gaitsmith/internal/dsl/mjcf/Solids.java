package org.gaitsmith.internal.dsl.mjcf;

import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.mesh.Mesh;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** The mass that a shape has at a density of one, in its own frame. */
final class Solids {
    private Solids() {}

    /** From its half-sizes. Those of a capsule are its radius, twice, and half the length of its straight part. */
    static Inertial primitive(String kind, Vector3 half) {
        double x = half.x() * half.x();
        double y = half.y() * half.y();
        double z = half.z() * half.z();
        double box = 8 * half.x() * half.y() * half.z();
        double cylinder = box * Math.PI / 4;
        return switch (kind) {
            case "box" -> solid(box, new Vector3(x, y, z).times(box / 3));
            case "cylinder" -> solid(cylinder, new Vector3(x / 4, y / 4, z / 3).times(cylinder));
            case "capsule" -> {
                double ball = 4 * Math.PI * x * half.x() / 3;
                // Each half of the ball has its centroid 3/8 of the radius beyond an end of the cylinder.
                Vector3 caps = new Vector3(x / 5, x / 5, x / 5 + z + 0.75 * half.x() * half.z());
                yield solid(
                        cylinder + ball,
                        new Vector3(x / 4, y / 4, z / 3).times(cylinder).plus(caps.times(ball)));
            }
            default -> solid(box * Math.PI / 6, new Vector3(x, y, z).times(box * Math.PI / 30));
        };
    }

    /** The second moments are the integrals of x^2, y^2 and z^2. */
    private static Inertial solid(double volume, Vector3 second) {
        return new Inertial(
                volume,
                Vector3.ZERO,
                Optional.of(
                        Matrix3.diagonal(second.y() + second.z(), second.x() + second.z(), second.x() + second.y())));
    }

    /**
     * The sum of the pyramids from a point inside to each face. Unless it is exact, every pyramid counts as positive, as
     * MuJoCo has it by default: that overstates a hollow shape, but serves one that is not closed.
     */
    static Inertial mesh(Mesh mesh, Transform placement, boolean exact) {
        double area = 0;
        Vector3 middle = Vector3.ZERO;
        for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
            Matrix3 corners = corners(mesh, triangle, placement, Vector3.ZERO);
            double own = corners.y()
                    .minus(corners.x())
                    .cross(corners.z().minus(corners.x()))
                    .norm();
            area += own;
            middle = middle.plus(sum(corners).times(own / 3));
        }
        double sign = Math.signum(placement.rotation().determinant());
        ToDoubleFunction<Matrix3> pyramid =
                corners -> exact ? sign * corners.determinant() / 6 : Math.abs(corners.determinant()) / 6;
        middle = middle.times(1 / area);
        double volume = 0;
        Vector3 moment = Vector3.ZERO;
        for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
            Matrix3 corners = corners(mesh, triangle, placement, middle);
            volume += pyramid.applyAsDouble(corners);
            moment = moment.plus(sum(corners).times(pyramid.applyAsDouble(corners) / 4));
        }
        Vector3 com = middle.plus(moment.times(1 / volume));
        Matrix3 second = Matrix3.ZERO;
        for (int triangle = 0; triangle < mesh.triangles(); triangle++) {
            Matrix3 corners = corners(mesh, triangle, placement, com);
            Vector3 sum = sum(corners);
            Matrix3 outer = new Matrix3(sum.times(sum.x()), sum.times(sum.y()), sum.times(sum.z()));
            second = second.plus(
                    corners.transposed().times(corners).plus(outer).times(pyramid.applyAsDouble(corners) / 20));
        }
        // As in MuJoCo, the volume is taken again, from the pyramids about the centroid.
        double about = IntStream.range(0, mesh.triangles())
                .mapToDouble(triangle -> pyramid.applyAsDouble(corners(mesh, triangle, placement, com)))
                .sum();
        return new Inertial(
                about, com, Optional.of(Matrix3.IDENTITY.times(second.trace()).plus(second.times(-1))));
    }

    /** As rows, from a point. */
    private static Matrix3 corners(Mesh mesh, int triangle, Transform placement, Vector3 from) {
        IntFunction<Vector3> corner =
                index -> placement.apply(mesh.corner(3 * triangle + index)).minus(from);
        return new Matrix3(corner.apply(0), corner.apply(1), corner.apply(2));
    }

    private static Vector3 sum(Matrix3 rows) {
        return rows.x().plus(rows.y()).plus(rows.z());
    }

    static Inertial scaled(Inertial inertial, double factor) {
        return new Inertial(
                inertial.mass() * factor, inertial.com(), inertial.inertia().map(tensor -> tensor.times(factor)));
    }
}
