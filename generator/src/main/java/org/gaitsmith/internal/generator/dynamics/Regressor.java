package org.gaitsmith.internal.generator.dynamics;

import static org.gaitsmith.internal.generator.kinematics.JointLoops.ABOVE;
import static org.gaitsmith.internal.generator.kinematics.JointLoops.COLUMN;
import static org.gaitsmith.internal.generator.kinematics.JointLoops.DIAGONAL;
import static org.gaitsmith.internal.generator.kinematics.JointLoops.OWN;
import static org.gaitsmith.internal.generator.kinematics.JointLoops.UPPER;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.dynamics.LoopedKernel.Motion;
import org.gaitsmith.internal.generator.dynamics.Terms.Term;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Pose;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.generator.kinematics.JointLoops;
import org.gaitsmith.internal.generator.kinematics.Segment;
import org.gaitsmith.internal.generator.kinematics.Skeleton;
import org.gaitsmith.internal.model.Servo;

/**
 * The RNEA as a matrix, which the robot's parameters multiply. A floating root has ten inertial parameters. Each other
 * segment has ten, in the frame of the link that its joint moves, and then that joint's armature and friction.
 */
final class Regressor {
    private static final int PER_JOINT = MassMoments.LENGTH + 2;

    private final Masses masses;
    private final Skeleton skeleton;
    private final LoopedKernel kernel;
    private final int width;

    /** The masses are not regrouped. */
    Regressor(Masses masses) {
        this.masses = masses;
        skeleton = masses.skeleton();
        kernel = new LoopedKernel(
                skeleton,
                List.of(Term.AXIS, Term.JOINT_RATES, Term.VELOCITY, Term.ACCELERATION, Term.POSE),
                List.of(Term.UNIT_FORCES));
        width = firstColumn(skeleton.segments().size());
    }

    private int firstColumn(int segment) {
        return (kernel.first() > 0 ? MassMoments.LENGTH : 0) + PER_JOINT * (segment - 1);
    }

    /** The parameters' values. */
    List<Scalar> parameters() {
        List<Scalar> values = new ArrayList<>();
        Graph graph = masses.graph();
        for (Segment segment : skeleton.segments()) {
            graph.section(segment.stage(), segment.shortName(), segment.name());
            if (segment.index() > 0 || kernel.first() > 0) {
                values.addAll(masses.get(segment.index())
                        .movedBy(skeleton.placementOf(skeleton.linkOf(segment)).inverse())
                        .parameters());
            }
            if (segment.index() > 0) {
                Servo servo = skeleton.jointOf(segment).servo();
                values.addAll(List.of(graph.constant(servo.armature()), graph.constant(servo.friction())));
            }
        }
        return values;
    }

    /** Writes the unrolled part into the masses' graph, and returns the rest. */
    JointLoops write() {
        Graph graph = masses.graph();
        kernel.place(graph, (segment, pose) -> {
            if (segment.index() == 0) {
                return;
            }
            Pose link = pose.times(skeleton.placementOf(skeleton.linkOf(segment)));
            kernel.termsOf(graph, segment.index())
                    .set(
                            Term.POSE,
                            Stream.of(
                                            link.axes().x(),
                                            link.axes().y(),
                                            link.axes().z(),
                                            link.origin())
                                    .flatMap(column -> column.values().stream())
                                    .toList());
            int freedom = kernel.freedom(segment);
            int at = freedom * width + firstColumn(segment.index()) + MassMoments.LENGTH;
            double multiplier = segment.drive().multiplier();
            graph.output("result", at, graph.input("input", freedom).times(multiplier * multiplier));
            graph.output("result", at + 1, graph.input("velocity", freedom).signTimes(Math.abs(multiplier)));
        });
        return kernel.loops(
                kernel::move, this::inward, this::pair, this::root, width, segment -> firstColumn(segment.index()));
    }

    private void inward(Graph graph) {
        Terms own = kernel.terms(graph, OWN);
        graph.section("link", "link", "the link's motion, in its own frame");
        Pose link = new Pose(Axes.of(axis -> column(own, axis)), column(own, 3));
        List<Spatial> forces = unitForces(link, own.spatial(Term.VELOCITY), own.spatial(Term.ACCELERATION), COLUMN);
        kernel.sharedTerms(graph)
                .set(
                        Term.UNIT_FORCES,
                        forces.stream()
                                .flatMap(force -> force.values().stream())
                                .toList());
        graph.section("own row", "joint", "what its own joint bears of them");
        project(own.spatial(Term.AXIS), DIAGONAL, forces);
    }

    private static Vec column(Terms terms, int column) {
        return Vec.of(row -> terms.get(Term.POSE).apply(3 * column + row));
    }

    /** The force that a unit of each parameter needs, in the common frame. Stores the base's rows too. */
    private List<Spatial> unitForces(Pose link, Spatial velocity, Spatial acceleration, String offset) {
        Graph graph = link.origin().x().graph();
        Vec spin = velocity.angular();
        Vec linear = acceleration
                .linear()
                .plusCross(acceleration.angular(), link.origin())
                .plusCross(spin, velocity.linear().plusCross(spin, link.origin()));
        NewtonEuler.Motion motion = NewtonEuler.Motion.of(
                link.axes().back(spin).named("w"),
                link.axes().back(acceleration.angular()).named("dw"),
                link.axes().back(linear).named("a"));
        List<Spatial> forces = new ArrayList<>();
        for (int parameter = 0; parameter < MassMoments.LENGTH; parameter++) {
            graph.section("unit forces", "parameter" + parameter, "the force for a unit of parameter " + parameter);
            Spatial force = (parameter < 4 ? massForce(motion, parameter) : inertiaForce(motion, parameter))
                    .movedBy(link)
                    .named("f", "n");
            for (int row = 0; row < kernel.first(); row++) {
                kernel.put("result", offset, row * width + parameter, force.get(row));
            }
            forces.add(force);
        }
        return forces;
    }

    private static MassMoments unit(Graph graph, int parameter) {
        return MassMoments.of(index -> graph.constant(index == parameter ? 1 : 0));
    }

    private static Spatial massForce(NewtonEuler.Motion motion, int parameter) {
        Graph graph = motion.spin().x().graph();
        return motion.addForce(Spatial.zero(graph), unit(graph, parameter));
    }

    /** Euler's equation. */
    private static Spatial inertiaForce(NewtonEuler.Motion motion, int parameter) {
        Graph graph = motion.spin().x().graph();
        Tensor inertia = unit(graph, parameter).second();
        return new Spatial(
                Spatial.zero(graph).linear(),
                inertia.times(motion.spinRate()).plusCross(motion.spin(), inertia.times(motion.spin())));
    }

    private void project(Spatial axis, String offset, List<Spatial> forces) {
        IntStream.range(0, forces.size())
                .forEach(parameter -> kernel.put("result", offset, parameter, axis.dot(forces.get(parameter))));
    }

    /** The last six parameters need a moment and no force. */
    private void pair(Graph graph) {
        graph.section("pair", "pair", "what a joint above bears of the link's unit forces");
        Terms shared = kernel.sharedTerms(graph);
        project(
                kernel.terms(graph, ABOVE).spatial(Term.AXIS),
                UPPER,
                IntStream.range(0, MassMoments.LENGTH)
                        .mapToObj(parameter -> Spatial.of(row -> parameter >= 4 && row < 3
                                ? graph.constant(0)
                                : shared.get(Term.UNIT_FORCES).apply(6 * parameter + row)))
                        .toList());
    }

    private void root(Graph graph) {
        graph.section("root", "root", "the root's motion, in its own frame");
        Motion motion = kernel.rootMotion(graph);
        unitForces(kernel.rootPose(graph), motion.velocity(), motion.acceleration(), "");
    }
}
