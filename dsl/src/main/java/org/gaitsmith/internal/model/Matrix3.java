package org.gaitsmith.internal.model;

import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** An immutable 3 by 3 matrix, held as rows: a rotation, a reflection or an inertia tensor. */
public record Matrix3(Vector3 x, Vector3 y, Vector3 z) {
    public static final Matrix3 ZERO = diagonal(0, 0, 0);
    public static final Matrix3 IDENTITY = diagonal(1, 1, 1);

    public static Matrix3 diagonal(double xx, double yy, double zz) {
        return symmetric(xx, yy, zz, 0, 0, 0);
    }

    public static Matrix3 symmetric(double xx, double yy, double zz, double xy, double xz, double yz) {
        return new Matrix3(new Vector3(xx, xy, xz), new Vector3(xy, yy, yz), new Vector3(xz, yz, zz));
    }

    public static Matrix3 rotationX(double angle) {
        double sin = Angles.sin(angle);
        double cos = Angles.cos(angle);
        return new Matrix3(Vector3.X, new Vector3(0, cos, -sin), new Vector3(0, sin, cos));
    }

    public static Matrix3 rotationY(double angle) {
        double sin = Angles.sin(angle);
        double cos = Angles.cos(angle);
        return new Matrix3(new Vector3(cos, 0, sin), Vector3.Y, new Vector3(-sin, 0, cos));
    }

    public static Matrix3 rotationZ(double angle) {
        double sin = Angles.sin(angle);
        double cos = Angles.cos(angle);
        return new Matrix3(new Vector3(cos, -sin, 0), new Vector3(sin, cos, 0), Vector3.Z);
    }

    /** Turns about the fixed x, y and z axes in that order, as URDF does. */
    public static Matrix3 rollPitchYaw(double roll, double pitch, double yaw) {
        return rotationZ(yaw).times(rotationY(pitch)).times(rotationX(roll));
    }

    /** A rotation that takes z to a unit vector; a permutation if the vector lies along an axis. */
    public static Matrix3 withZAlong(Vector3 direction) {
        Vector3 next = IDENTITY.row((direction.dominantAxis() + 1) % 3);
        Vector3 second = direction.cross(next).normalized();
        return new Matrix3(second.cross(direction), second, direction).transposed();
    }

    /** A rotation about a unit vector. */
    public static Matrix3 about(Vector3 axis, double angle) {
        Matrix3 along = withZAlong(axis);
        return along.times(rotationZ(angle)).times(along.transposed());
    }

    public Vector3 row(int row) {
        return row == 0 ? x : row == 1 ? y : z;
    }

    public Vector3 column(int column) {
        return new Vector3(x.get(column), y.get(column), z.get(column));
    }

    public double get(int row, int column) {
        return row(row).get(column);
    }

    public Matrix3 transposed() {
        return new Matrix3(column(0), column(1), column(2));
    }

    public Matrix3 plus(Matrix3 other) {
        return new Matrix3(x.plus(other.x), y.plus(other.y), z.plus(other.z));
    }

    public Matrix3 times(double factor) {
        return new Matrix3(x.times(factor), y.times(factor), z.times(factor));
    }

    public Vector3 times(Vector3 vector) {
        return new Vector3(x.dot(vector), y.dot(vector), z.dot(vector));
    }

    public Matrix3 times(Matrix3 other) {
        Matrix3 columns = other.transposed();
        return new Matrix3(columns.times(x), columns.times(y), columns.times(z));
    }

    public double trace() {
        return x.x() + y.y() + z.z();
    }

    public double determinant() {
        return x.dot(y.cross(z));
    }

    /** How far a nearly level rotation turns about z. */
    public double heading() {
        return StrictMath.atan2(y.x() - x.y(), x.x() + y.y());
    }

    /** The angles that {@link #rollPitchYaw(double, double, double)} makes this rotation from. */
    public Vector3 rollPitchYaw() {
        double level = StrictMath.hypot(x.x(), y.x());
        double yaw = level < 1e-15 ? 0 : StrictMath.atan2(y.x(), x.x());
        // Taking the roll from what the yaw leaves keeps the three consistent where the pitch is a quarter turn.
        Matrix3 rest = rotationZ(-yaw).times(this);
        return new Vector3(StrictMath.atan2(0.0 - rest.y.z(), rest.y.y()), StrictMath.atan2(-z.x(), level), yaw);
    }

    /** The arguments of {@link #symmetric}. */
    public double[] symmetricParts() {
        return new double[] {x.x(), y.y(), z.z(), x.y(), x.z(), y.z()};
    }

    /** Row by row. */
    public double[] toArray() {
        return Stream.of(x, y, z)
                .flatMapToDouble(row -> DoubleStream.of(row.toArray()))
                .toArray();
    }
}
