package org.gaitsmith.internal.generator.dynamics;

import java.util.function.BiFunction;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Vector3;

/** A 3 by 3 tensor of expressions. A symmetric one computes one triangle only. */
final class Tensor {
    private final Scalar[][] entries = new Scalar[3][3];
    private final boolean symmetric;

    private Tensor(boolean symmetric, BiFunction<Integer, Integer, Scalar> entry) {
        this.symmetric = symmetric;
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                entries[row][column] = symmetric && column < row ? entries[column][row] : entry.apply(row, column);
            }
        }
    }

    static Tensor of(BiFunction<Integer, Integer, Scalar> entry) {
        return new Tensor(false, entry);
    }

    static Tensor symmetric(BiFunction<Integer, Integer, Scalar> entry) {
        return new Tensor(true, entry);
    }

    Scalar get(int row, int column) {
        return entries[row][column];
    }

    Vec row(int row) {
        return Vec.of(column -> entries[row][column]);
    }

    Vec column(int column) {
        return Vec.of(row -> entries[row][column]);
    }

    Tensor transposed() {
        return new Tensor(symmetric, (row, column) -> get(column, row));
    }

    Tensor plus(Tensor other) {
        return new Tensor(
                symmetric && other.symmetric, (row, column) -> get(row, column).plus(other.get(row, column)));
    }

    /** A start plus this times a vector. */
    Vec addTo(Vec start, Vec vector) {
        return Axes.of(this::column).addTo(start, vector);
    }

    Vec times(Vec vector) {
        return Axes.of(this::column).times(vector);
    }

    /** The trace on the diagonal, less the transpose. It takes second moments to the inertia tensor. */
    Tensor complement() {
        return new Tensor(
                symmetric,
                (row, column) -> row.equals(column)
                        ? get((row + 1) % 3, (row + 1) % 3).plus(get((row + 2) % 3, (row + 2) % 3))
                        : get(column, row).negate());
    }

    Tensor named(String stem) {
        return new Tensor(
                symmetric, (row, column) -> get(row, column).named(stem + "xyz".charAt(row) + "xyz".charAt(column)));
    }

    Tensor rotated(Axes axes) {
        Axes half = Axes.of(column -> axes.times(column(column)));
        return new Tensor(symmetric, (row, column) -> half.row(row).dot(axes.row(column)));
    }

    /** From a segment's axes into its parent's. */
    Tensor toParent(Hinge hinge) {
        Graph graph = hinge.graph();
        Tensor turned = turnedAbout(2, hinge.sin(), hinge.cos());
        Matrix3 mount = hinge.segment().origin().rotation();
        boolean tilt = mount.column(0).minus(Vector3.X).norm() == 0 && mount.get(1, 1) * mount.get(2, 1) != 0;
        return tilt
                ? turned.turnedAbout(0, graph.constant(mount.get(2, 1)), graph.constant(mount.get(1, 1)))
                : turned.rotated(Axes.of(graph, mount));
    }

    /** In the plane of the turn the trace and the skew part stay, and the rest turns by twice the angle. */
    private Tensor turnedAbout(int axis, Scalar sin, Scalar cos) {
        int x = (axis + 1) % 3;
        int y = (axis + 2) % 3;
        Scalar squared = sin.times(sin);
        Scalar mixed = sin.times(cos);
        Scalar spread = get(x, x).minus(get(y, y));
        Scalar shear = get(x, y).plus(get(y, x));
        Scalar shift = squared.times(spread).plus(mixed.times(shear));
        Scalar[][] turned = new Scalar[3][3];
        turned[x][x] = get(x, x).minus(shift);
        turned[y][y] = get(y, y).plus(shift);
        Scalar twist = mixed.times(spread).minus(squared.times(shear));
        turned[x][y] = get(x, y).plus(twist);
        turned[y][x] = get(y, x).plus(twist);
        turned[x][axis] = get(x, axis).times(cos).minus(get(y, axis).times(sin));
        turned[y][axis] = get(x, axis).times(sin).plus(get(y, axis).times(cos));
        turned[axis][x] = get(axis, x).times(cos).minus(get(axis, y).times(sin));
        turned[axis][y] = get(axis, x).times(sin).plus(get(axis, y).times(cos));
        turned[axis][axis] = get(axis, axis);
        return new Tensor(symmetric, (row, column) -> turned[row][column]);
    }
}
