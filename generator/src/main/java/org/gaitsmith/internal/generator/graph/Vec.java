package org.gaitsmith.internal.generator.graph;

import java.util.List;
import java.util.function.IntFunction;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Vector3;

/** A vector in space whose components are expressions. */
public record Vec(Scalar x, Scalar y, Scalar z) {
    public static Vec of(Graph graph, Vector3 constant) {
        return of(axis -> graph.constant(constant.get(axis)));
    }

    public static Vec of(IntFunction<Scalar> component) {
        return new Vec(component.apply(0), component.apply(1), component.apply(2));
    }

    public Scalar get(int axis) {
        return axis == 0 ? x : axis == 1 ? y : z;
    }

    public List<Scalar> values() {
        return List.of(x, y, z);
    }

    public Vec plus(Vec other) {
        return of(axis -> get(axis).plus(other.get(axis)));
    }

    public Vec minus(Vec other) {
        return of(axis -> get(axis).minus(other.get(axis)));
    }

    public Vec times(Scalar factor) {
        return of(axis -> get(axis).times(factor));
    }

    public Vec times(double factor) {
        return of(axis -> get(axis).times(factor));
    }

    public Scalar dot(Vec other) {
        return x.times(other.x).plus(y.times(other.y)).plus(z.times(other.z));
    }

    public Vec cross(Vec other) {
        return of(axis -> {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            return get(next).times(other.get(last)).minus(get(last).times(other.get(next)));
        });
    }

    /** Names the components by a stem and x, y or z. */
    public Vec named(String stem) {
        return of(axis -> get(axis).named(stem + "xyz".charAt(axis)));
    }

    /** This plus a cross product, summed so that each product fuses with an addition. */
    public Vec plusCross(Vec left, Vec right) {
        return of(axis -> {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            return get(axis)
                    .plus(left.get(next).times(right.get(last)))
                    .minus(left.get(last).times(right.get(next)));
        });
    }

    public Vec transformed(Matrix3 matrix) {
        return of(row -> dot(of(x.graph(), matrix.row(row))));
    }

    public Vec turnedAboutZ(Scalar sin, Scalar cos) {
        return new Vec(x.times(cos).minus(y.times(sin)), x.times(sin).plus(y.times(cos)), z);
    }
}
