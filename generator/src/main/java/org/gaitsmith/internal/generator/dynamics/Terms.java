package org.gaitsmith.internal.generator.dynamics;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Node;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.generator.kinematics.JointLoops;

/**
 * A stretch of the array in which the steps of {@link JointLoops} leave values for each other. All are in the common
 * frame: it has the world's axes, and moves on steadily with the root's origin.
 *
 * @param offset the variable that says where the stretch begins, or empty if only the start does
 */
record Terms(Graph graph, List<Term> layout, String offset, int start) {
    /** What a stretch can hold, and the name that its numbers get in generated code. */
    enum Term {
        /** The segment's motion at unit speed of its joint. */
        AXIS(6, "axis"),
        /** The joint's speed and acceleration. */
        JOINT_RATES(2, "rate"),
        VELOCITY(6, "velocity"),
        /** With gravity's opposite. */
        ACCELERATION(6, "acceleration"),
        /** The axis's first and second rates, as the parent carries it along. */
        AXIS_RATE(6, "axisRate"),
        AXIS_ACCELERATION(6, "axisAcceleration"),
        ARMATURE(1, "armature"),
        MASS(MassMoments.LENGTH, "mass"),
        /** The integral over the mass of position times velocity transposed. */
        MIXED_MOMENTS(9, "mixed"),
        LINEAR_MOMENTUM(3, "momentum"),
        FORCE(6, "force"),
        /** The derivatives, by a joint's own state, of the force on all that it carries. */
        BY_POSITION(6, "byPosition"),
        BY_VELOCITY(6, "byVelocity"),
        BY_ACCELERATION(6, "byAcceleration"),
        /** The joint's Coriolis force for a unit of angular velocity that is added above it. */
        CORIOLIS(3, "coriolis"),
        /** Of the link: three axes, then the origin. */
        POSE(12, "pose"),
        /** The force for a unit of each inertial parameter. */
        UNIT_FORCES(6 * MassMoments.LENGTH, "unit");

        private final int length;
        private final String stem;

        Term(int length, String stem) {
            this.length = length;
            this.stem = stem;
        }
    }

    static int length(List<Term> layout) {
        return layout.stream().mapToInt(term -> term.length).sum();
    }

    private Node.Slot slot(Term term, int index) {
        return new Node.Slot(JointLoops.TERMS, offset, start + length(layout.subList(0, layout.indexOf(term))) + index);
    }

    IntFunction<Scalar> get(Term term) {
        return index -> graph.input(slot(term, index)).named(offset.isEmpty() ? "joint" : offset, term.stem + index);
    }

    Spatial spatial(Term term) {
        return Spatial.of(get(term));
    }

    Vec vector(Term term) {
        return Vec.of(get(term));
    }

    void set(Term term, List<Scalar> values) {
        IntStream.range(0, term.length)
                .forEach(index ->
                        graph.output(slot(term, index), values.get(index).named(term.stem + index)));
    }

    /** Adds another stretch's term to this one's. */
    void add(Term term, Terms other) {
        for (int index = 0; index < term.length; index++) {
            graph.output(
                    slot(term, index),
                    get(term).apply(index).plus(other.get(term).apply(index)));
        }
    }
}
