package org.gaitsmith.internal.generator.dynamics;

import java.util.function.BiFunction;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;

/**
 * The symmetric 6 by 6 matrix that takes a body's acceleration to the force it needs, while all that hangs on it is free
 * to move. Linear rows come first.
 *
 * @param coupling the moment for a linear acceleration
 */
record ArticulatedInertia(Tensor linear, Tensor coupling, Tensor angular) {
    static ArticulatedInertia of(MassMoments body) {
        return of((row, column) -> body.momentum(column).get(row));
    }

    /** From the lower triangle. */
    static ArticulatedInertia of(BiFunction<Integer, Integer, Scalar> entry) {
        return new ArticulatedInertia(
                Tensor.symmetric((row, column) -> entry.apply(column, row)),
                Tensor.of((row, column) -> entry.apply(3 + row, column)),
                Tensor.symmetric((row, column) -> entry.apply(3 + column, 3 + row)));
    }

    Scalar get(int row, int column) {
        if (row < 3) {
            return column < 3 ? linear.get(row, column) : coupling.get(column - 3, row);
        }
        return column < 3 ? coupling.get(row - 3, column) : angular.get(row - 3, column - 3);
    }

    ArticulatedInertia plus(ArticulatedInertia other) {
        return new ArticulatedInertia(
                linear.plus(other.linear), coupling.plus(other.coupling), angular.plus(other.angular));
    }

    ArticulatedInertia named() {
        return new ArticulatedInertia(linear.named("m"), coupling.named("h"), angular.named("i"));
    }

    ArticulatedInertia toParent(Hinge hinge) {
        Tensor turnedLinear = linear.toParent(hinge);
        Tensor turnedCoupling = coupling.toParent(hinge);
        Tensor turnedAngular = angular.toParent(hinge);
        Vec offset = hinge.offset();
        Axes columns = Axes.of(column -> turnedCoupling.column(column).plusCross(offset, turnedLinear.column(column)));
        Axes half = Axes.of(column -> turnedAngular.column(column).plusCross(offset, turnedCoupling.row(column)));
        return new ArticulatedInertia(
                turnedLinear,
                Tensor.of((row, column) -> columns.get(column).get(row)),
                Tensor.symmetric((row, column) ->
                        half.row(row).plusCross(offset, columns.row(row)).get(column)));
    }
}
