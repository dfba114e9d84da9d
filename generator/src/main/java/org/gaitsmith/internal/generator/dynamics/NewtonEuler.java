package org.gaitsmith.internal.generator.dynamics;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiFunction;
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
 * velocities for accelerations and no gravity, its forces are momenta. They are the links' alone: see {@link Drives}.
 */
public final class NewtonEuler {
    private final Graph graph;
    private final Masses masses;
    private final BiFunction<Segment, Spatial, Spatial> passed;
    private final int first;
    private final IntFunction<Scalar> velocity;
    private final IntFunction<Scalar> acceleration;
    private final Motion[] motions;
    private final Spatial[] forces;
    private final Scalar[] efforts;
    private final Spatial root;

    /** The field takes a point of the segment to its acceleration relative to the origin's. */
    record Motion(Vec spin, Vec spinRate, Vec acceleration, Axes field) {
        static Motion of(Vec spin, Vec spinRate, Vec acceleration) {
            return new Motion(
                    spin,
                    spinRate,
                    acceleration,
                    Axes.of(column ->
                            Vec.of(row -> entry(spin, spinRate, row, column).named("u" + row + column))));
        }

        /** A start plus the force that a body needs for this motion. */
        Spatial addForce(Spatial start, MassMoments body) {
            Vec moment = start.angular().plusCross(body.first(), acceleration);
            for (int column = 0; column < 3; column++) {
                moment = moment.plusCross(body.second().column(column), field.get(column));
            }
            return new Spatial(field.addTo(start.linear().plus(acceleration.times(body.mass())), body.first()), moment);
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
    public NewtonEuler(
            Graph graph,
            Skeleton skeleton,
            Optional<Axes> base,
            IntFunction<Scalar> velocity,
            IntFunction<Scalar> acceleration,
            double gravity) {
        this(Masses.of(graph, skeleton), base, velocity, acceleration, gravity, (segment, force) -> force);
    }

    /** The last argument is told what each segment needs, in its own frame, and answers what its parent supplies. */
    NewtonEuler(
            Masses masses,
            Optional<Axes> base,
            IntFunction<Scalar> velocity,
            IntFunction<Scalar> acceleration,
            double gravity,
            BiFunction<Segment, Spatial, Spatial> passed) {
        Skeleton skeleton = masses.skeleton();
        this.graph = masses.graph();
        this.masses = masses;
        this.passed = passed;
        this.velocity = velocity;
        this.acceleration = acceleration;

        first = base.isPresent() ? 6 : 0;
        motions = new Motion[skeleton.segments().size()];
        forces = new Spatial[motions.length];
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
        forces[index] =
                motions[index].addForce(forces[index], masses.get(index)).named("own_f", "own_n");
    }

    private void leave(Segment segment) {
        graph.section(segment.stage(), segment.shortName(), segment.name() + ": force");
        if (segment.index() == 0) {
            addOwnForce(0);
            passed.apply(segment, forces[0]);
            return;
        }
        Hinge hinge = new Hinge(graph, segment);
        Spatial force = forces[segment.index()];
        int freedom = first + segment.drive().coordinate();
        efforts[freedom] = efforts[freedom].plus(hinge.project(force));
        forces[segment.parent()] = forces[segment.parent()].plus(hinge.toParent(passed.apply(segment, force)));
    }

    /** By degree of freedom. */
    public Scalar[] efforts() {
        return efforts;
    }

    /** What the root needs, in world axes and about its origin. */
    public Spatial root() {
        return root;
    }
}
