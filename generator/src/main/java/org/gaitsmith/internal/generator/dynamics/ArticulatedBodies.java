package org.gaitsmith.internal.generator.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Section;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.generator.kinematics.Segment;
import org.gaitsmith.internal.generator.kinematics.Skeleton;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Robot;

/**
 * Featherstone's articulated-body algorithm (ABA): forward dynamics in linear time, for a robot without mimic joints.
 * The RNEA finds what each segment needs while no joint accelerates. On its way back each joint yields to what its own
 * force does not bear, and a last pass outwards adds up the accelerations that this brings about.
 */
final class ArticulatedBodies {
    private final Graph graph;
    private final Skeleton skeleton;
    private final Masses masses;
    private final Masses own;
    private final Drives drives;
    private final Optional<Axes> base;
    private final int first;
    private final IntFunction<Scalar> forces;
    private final double[] carriedMass;
    private final double reach;
    private final ArticulatedInertia[] inertias;

    /** A joint's acceleration while its parent is held, and what it loses for each unit of the parent's. */
    private final Scalar[] free;

    private final Spatial[] yields;
    private final Spatial[] changes;
    private final Scalar[] accelerations;

    ArticulatedBodies(Masses masses, Optional<Axes> base, IntFunction<Scalar> velocity, IntFunction<Scalar> forces) {
        this.masses = masses;
        this.base = base;
        this.forces = forces;
        graph = masses.graph();
        skeleton = masses.skeleton();
        own = Masses.of(graph, skeleton);
        drives = new Drives(skeleton.robot());
        first = base.isPresent() ? 6 : 0;
        carriedMass = carriedMass(skeleton);
        reach = skeleton.robot().reach();
        int count = skeleton.segments().size();
        inertias = new ArticulatedInertia[count];
        free = new Scalar[count];
        yields = new Spatial[count];
        changes = new Spatial[count];
        accelerations = new Scalar[first + count - 1];
        // A floating robot falls as one, so gravity is added at the end.
        double gravity = base.isPresent() ? 0 : Robot.GRAVITY;
        new NewtonEuler(masses, base, velocity, freedom -> graph.constant(0), gravity, this::release);
        skeleton.walk(skeleton.all(), this::accelerate, segment -> {});
    }

    private static double[] carriedMass(Skeleton skeleton) {
        double[] mass = new double[skeleton.segments().size()];
        LinkTree tree = skeleton.robot().tree();
        for (int link = 0; link < tree.size(); link++) {
            mass[skeleton.segmentOf(link)] += tree.get(link).inertial().mass();
        }
        for (int index = mass.length - 1; index > 0; index--) {
            mass[skeleton.segments().get(index).parent()] += mass[index];
        }
        return mass;
    }

    /** A bound on an inertia along or about an axis. What is lost in its rounding counts as no inertia. */
    private Scalar scale(int segment, int axis) {
        return graph.constant(carriedMass[segment] * (axis < 3 ? 1 : reach * reach));
    }

    private ArticulatedInertia inertia(int segment) {
        return inertias[segment] == null ? ArticulatedInertia.of(masses.get(segment)) : inertias[segment];
    }

    /** Returns what is left of a force for the parent to supply. */
    private Spatial release(Segment segment, Spatial needed) {
        int index = segment.index();
        ArticulatedInertia inertia = inertia(index).named();
        if (index == 0) {
            changes[0] = base.map(axes -> releaseBase(axes, inertia, needed)).orElse(Spatial.zero(graph));
            return needed;
        }
        Hinge hinge = new Hinge(graph, segment);
        int axis = hinge.freedom();
        double armature = drives.armature(segment.drive().coordinate());
        Spatial column = Spatial.of(row -> inertia.get(row, axis));
        Scalar inverse =
                column.get(axis).plus(armature).invertPivot(scale(index, axis)).named("inverse");
        Scalar applied = forces.apply(first + segment.drive().coordinate());
        free[index] = applied.minus(needed.get(axis)).times(inverse).named("free");
        // Without an armature, a joint passes on nothing along its own axis but its own force.
        boolean bare = armature == 0;
        yields[index] = Spatial.of(row -> column.get(row).times(inverse).named("yield" + row));
        ArticulatedInertia passed = ArticulatedInertia.of((row, other) -> bare && (row == axis || other == axis)
                ? graph.constant(0)
                : inertia.get(row, other).minus(column.get(row).times(yields[index].get(other))));
        inertias[segment.parent()] = inertia(segment.parent()).plus(passed.toParent(hinge));
        return Spatial.of(row -> bare && row == axis && hasInertia(segment)
                ? applied
                : needed.get(row).plus(column.get(row).times(free[index])));
    }

    /** Whether a joint is sure to move some mass, which takes up the force that the joint is given. */
    private boolean hasInertia(Segment segment) {
        int axis = new Hinge(graph, segment).freedom();
        return own.get(segment.index()).momentum(axis).get(axis).value()
                > 1e-12 * scale(segment.index(), axis).value();
    }

    private Spatial releaseBase(Axes axes, ArticulatedInertia inertia, Spatial needed) {
        Spatial applied = Spatial.of(forces);
        Spatial rest = new Spatial(axes.back(applied.linear()), axes.back(applied.angular())).plus(needed.times(-1));
        List<SortedMap<Integer, Scalar>> rows = new ArrayList<>();
        for (int row = 0; row < 6; row++) {
            rows.add(new TreeMap<>());
            for (int column = 0; column < 6; column++) {
                rows.get(row).put(column, inertia.get(row, column));
            }
        }
        List<Scalar> solution = SparseLdl.solve(
                rows, rest.values(), IntStream.range(0, 6).boxed().toList(), axis -> scale(0, axis), axis -> "base");
        graph.section(Section.TRUNK, "base", "the base: acceleration");
        Spatial change = Spatial.of(solution::get);
        Spatial inWorld = change.rotated(axes);
        IntStream.range(0, 6)
                .forEach(row -> accelerations[row] = inWorld.get(row).plus(row == 2 ? -Robot.GRAVITY : 0));
        return change;
    }

    private void accelerate(Segment segment) {
        graph.section("accelerations", segment.shortName(), segment.name() + ": acceleration");
        int index = segment.index();
        Hinge hinge = new Hinge(graph, segment);
        Spatial parent = changes[segment.parent()];
        Vec linear = parent.linear().plusCross(parent.angular(), hinge.offset());
        Spatial carried = new Spatial(hinge.toChild(linear), hinge.toChild(parent.angular()));
        boolean yieldsWholly = drives.armature(segment.drive().coordinate()) == 0 && hasInertia(segment);
        int axis = hinge.freedom();
        Scalar sum = free[index];
        for (int row = 0; row < 6; row++) {
            sum = row == axis && yieldsWholly
                    ? sum
                    : sum.minus(yields[index].get(row).times(carried.get(row)));
        }
        Scalar joint = yieldsWholly ? sum.minus(carried.get(axis)) : sum;
        Scalar total = yieldsWholly ? sum : sum.plus(carried.get(axis));
        accelerations[first + segment.drive().coordinate()] = joint;
        changes[index] =
                Spatial.of(row -> row == axis ? total : carried.get(row)).named("da", "dw");
    }

    /** By degree of freedom. */
    List<Scalar> accelerations() {
        return List.of(accelerations);
    }
}
