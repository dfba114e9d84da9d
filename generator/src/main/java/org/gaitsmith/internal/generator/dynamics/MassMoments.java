package org.gaitsmith.internal.generator.dynamics;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * A body's mass with its first and second moments about a frame's origin. Second moments, the integral of r r', move
 * between frames more cheaply than the inertia tensor that follows from them.
 */
record MassMoments(Scalar mass, Vec first, Tensor second) {
    /** How many numbers it has: the mass, the first moment, and a tensor's xx, yy, zz, xy, xz and yz. */
    static final int LENGTH = 10;

    static MassMoments of(Graph graph, Inertial whole) {
        Matrix3 inertia = whole.inertia().orElseThrow();
        Vector3 com = whole.com();
        return new MassMoments(
                graph.constant(whole.mass()),
                Vec.of(graph, com.times(whole.mass())),
                Tensor.symmetric((row, column) -> graph.constant((row.equals(column) ? inertia.trace() / 2 : 0)
                        - inertia.get(row, column)
                        + whole.mass() * com.get(row) * com.get(column))));
    }

    /** From ten numbers, as {@link #values} lists them. */
    static MassMoments of(IntFunction<Scalar> value) {
        return new MassMoments(
                value.apply(0),
                Vec.of(axis -> value.apply(1 + axis)),
                Tensor.symmetric((row, column) -> value.apply(row.equals(column) ? 4 + row : 6 + row + column)));
    }

    /** From the ten inertial parameters, which end with the inertia tensor about the origin. */
    static MassMoments ofParameters(IntFunction<Scalar> parameter) {
        MassMoments moments = of(parameter);
        Tensor sums = moments.second.complement();
        return new MassMoments(
                moments.mass,
                moments.first,
                Tensor.symmetric((row, column) -> row.equals(column)
                        ? sums.get(row, row).minus(moments.second.get(row, row)).times(0.5)
                        : sums.get(row, column)));
    }

    List<Scalar> values() {
        return IntStream.range(0, LENGTH).mapToObj(this::get).toList();
    }

    private Scalar get(int index) {
        if (index < 4) {
            return index == 0 ? mass : first.get(index - 1);
        }
        return index < 7 ? second.get(index - 4, index - 4) : second.get(index / 9, Math.min(index - 6, 2));
    }

    List<Scalar> parameters() {
        return new MassMoments(mass, first, second.complement()).values();
    }

    MassMoments plus(MassMoments other) {
        return new MassMoments(mass.plus(other.mass), first.plus(other.first), second.plus(other.second));
    }

    MassMoments named() {
        return new MassMoments(mass, first.named("moment_"), second.named("k"));
    }

    MassMoments rotated(Axes axes) {
        return new MassMoments(mass, axes.times(first), second.rotated(axes));
    }

    MassMoments movedBy(Transform placement) {
        Graph graph = mass.graph();
        return rotated(Axes.of(graph, placement.rotation())).shifted(Vec.of(graph, placement.translation()));
    }

    MassMoments toParent(Hinge hinge) {
        return new MassMoments(mass, hinge.toParent(first), second.toParent(hinge)).shifted(hinge.offset());
    }

    /** About a new origin, from which the present one lies at an offset. */
    MassMoments shifted(Vec offset) {
        Vec halfway = first.plus(offset.times(mass.times(0.5)));
        return new MassMoments(
                mass,
                first.plus(offset.times(mass)),
                Tensor.symmetric((row, column) -> row.equals(column)
                        ? second.get(row, row).plus(offset.get(row).times(2).times(halfway.get(row)))
                        : second.get(row, column)
                                .plus(offset.get(row).times(halfway.get(column)))
                                .plus(offset.get(column).times(halfway.get(row)))));
    }

    /** The momentum at unit speed along an axis, 0 to 2, or about one, 3 to 5. */
    Spatial momentum(int freedom) {
        Spatial unit = Spatial.unit(mass.graph(), freedom);
        return addMomentum(Spatial.zero(mass.graph()), unit);
    }

    /** A start plus the spatial inertia times a motion. */
    Spatial addMomentum(Spatial start, Spatial motion) {
        return new Spatial(
                start.linear().plus(motion.linear().times(mass)).plusCross(motion.angular(), first),
                second.complement().addTo(start.angular(), motion.angular()).plusCross(first, motion.linear()));
    }
}
