package org.gaitsmith.internal.generator.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Section;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.generator.kinematics.Segment;
import org.gaitsmith.internal.generator.kinematics.Skeleton;
import org.gaitsmith.internal.model.Vector3;

/**
 * The recursive Newton-Euler algorithm (RNEA), each segment in its own frame. Given zeros, it folds to gravity alone; given
 * velocities for accelerations and no gravity, its forces are momenta.
 */
final class NewtonEuler {
    private final Graph graph;
    private final List<MassMoments> masses;
    private final int first;
    private final IntFunction<Scalar> velocity;
    private final IntFunction<Scalar> acceleration;
    private final Motion[] motions;
    private final Spatial[] forces;
    private final Scalar[] efforts;
    private final Spatial root;

    /** The field takes a point of the segment to its acceleration relative to the origin's. */
    private record Motion(Vec spin, Vec spinRate, Vec acceleration, Axes field) {
        static Motion of(Vec spin, Vec spinRate, Vec acceleration) {
            return new Motion(
                    spin,
                    spinRate,
                    acceleration,
                    Axes.of(column ->
                            Vec.of(row -> entry(spin, spinRate, row, column).named("u" + row + column))));
        }

        private static Scalar entry(Vec spin, Vec rate, int row, int column) {
            if (row == column) {
                Scalar next = spin.get((row + 1) % 3);
                Scalar last = spin.get((row + 2) % 3);
                return next.times(next).plus(last.times(last)).negate();
            }
            return spin.get(row)
                    .times(spin.get(column))
                    .plus(rate.get(3 - row - column).times(row == (column + 1) % 3 ? 1 : -1));
        }
    }

    /** The base is the root's orientation if it floats; then the six first velocities and accelerations are its own. */
    NewtonEuler(
            Graph graph,
            Skeleton skeleton,
            Optional<Axes> base,
            IntFunction<Scalar> velocity,
            IntFunction<Scalar> acceleration,
            double gravity) {
        this.graph = graph;
        this.velocity = velocity;
        this.acceleration = acceleration;
        masses = MassMoments.of(graph, skeleton);
        first = base.isPresent() ? 6 : 0;
        motions = new Motion[masses.size()];
        forces = new Spatial[masses.size()];
        efforts = new Scalar[first + skeleton.robot().coordinates().size()];
        Arrays.fill(forces, Spatial.zero(graph));
        Arrays.fill(efforts, graph.constant(0));

        graph.section(Section.TRUNK, "root", "the root: motion");
        Vec still = Vec.of(graph, Vector3.ZERO);
        Vec lift = Vec.of(graph, Vector3.Z.times(gravity));
        motions[0] = base.map(axes -> Motion.of(
                        axes.back(Vec.of(axis -> velocity.apply(3 + axis))).named("w"),
                        axes.back(Vec.of(axis -> acceleration.apply(3 + axis))).named("dw"),
                        axes.back(Vec.of(acceleration).plus(lift)).named("a")))
                .orElseGet(() -> Motion.of(still, still, lift));
        skeleton.walk(skeleton.all(), this::enter, this::leave);
        root = base.map(forces[0]::rotated).orElse(forces[0]);
        IntStream.range(0, first).forEach(index -> efforts[index] = root.get(index));
    }

    private void enter(Segment segment) {
        graph.section(segment.stage(), segment.shortName(), segment.name() + ": motion");
        Hinge hinge = new Hinge(graph, segment).named();
        Motion parent = motions[segment.parent()];
        Vec axis = Vec.of(graph, Vector3.Z.times(segment.drive().multiplier()));
        Vec speed = axis.times(velocity.apply(first + segment.drive().coordinate()));
        Vec rate = axis.times(acceleration.apply(first + segment.drive().coordinate()));
        Vec spin = hinge.toChild(parent.spin());
        Vec spinRate = hinge.toChild(parent.spinRate());
        Vec linear = hinge.toChild(parent.field().addTo(parent.acceleration(), hinge.offset()));
        motions[segment.index()] = segment.slides()
                ? Motion.of(
                        spin.named("w"),
                        spinRate.named("dw"),
                        linear.plus(rate).plus(spin.cross(speed.times(2))).named("a"))
                : Motion.of(
                        spin.plus(speed).named("w"),
                        spinRate.plus(rate).plus(spin.cross(speed)).named("dw"),
                        linear.named("a"));
        // Adding the segment's own force now lets its motion be forgotten once its children have theirs.
        addOwnForce(segment.index());
    }

    private void addOwnForce(int index) {
        Motion motion = motions[index];
        MassMoments own = masses.get(index);
        Vec moment = forces[index].angular().plusCross(own.first(), motion.acceleration());
        for (int column = 0; column < 3; column++) {
            moment = moment.plusCross(own.secondColumn(column), motion.field().get(column));
        }
        Vec force = motion.field()
                .addTo(forces[index].linear().plus(motion.acceleration().times(own.mass())), own.first());
        forces[index] = new Spatial(force, moment).named("own_f", "own_n");
    }

    private void leave(Segment segment) {
        graph.section(segment.stage(), segment.shortName(), segment.name() + ": force");
        if (segment.index() == 0) {
            addOwnForce(0);
            return;
        }
        Hinge hinge = new Hinge(graph, segment);
        Spatial force = forces[segment.index()];
        int freedom = first + segment.drive().coordinate();
        efforts[freedom] = efforts[freedom].plus(hinge.project(force));
        forces[segment.parent()] = forces[segment.parent()].plus(hinge.toParent(force));
    }

    /** By degree of freedom. */
    Scalar[] efforts() {
        return efforts;
    }

    /** What the root needs, in world axes and about its origin. */
    Spatial root() {
        return root;
    }
}
