package org.gaitsmith.internal.generator.dynamics;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import org.gaitsmith.internal.generator.dynamics.Terms.Term;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Node;
import org.gaitsmith.internal.generator.graph.Pose;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Section;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.generator.kinematics.JointLoops;
import org.gaitsmith.internal.generator.kinematics.Segment;
import org.gaitsmith.internal.generator.kinematics.Skeleton;
import org.gaitsmith.internal.generator.kinematics.Sweep;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Vector3;

/**
 * What the kernels with {@link JointLoops} share: the RNEA's way outwards, in one common frame.
 *
 * @param layout the terms of each segment
 * @param shared the terms that an inward step leaves for its pairs
 */
record LoopedKernel(Skeleton skeleton, List<Term> layout, List<Term> shared) {
    /** A segment's velocity and acceleration, and the rate of its joint's axis. */
    record Motion(Spatial velocity, Spatial acceleration, Spatial axisRate) {}

    /** The first joint's place among the degrees of freedom. */
    int first() {
        return skeleton.robot().floating() ? 6 : 0;
    }

    int freedom(Segment segment) {
        return first() + segment.drive().coordinate();
    }

    Terms terms(Graph graph, String offset) {
        return new Terms(graph, layout, offset, 0);
    }

    Terms termsOf(Graph graph, int segment) {
        return new Terms(graph, layout, "", segment * Terms.length(layout));
    }

    Terms sharedTerms(Graph graph) {
        return new Terms(graph, shared, "", skeleton.segments().size() * Terms.length(layout));
    }

    /** The root's pose in the common frame. */
    Pose rootPose(Graph graph) {
        Pose identity = Pose.identity(graph);
        return first() > 0 ? new Pose(Pose.input(graph, "base").axes(), identity.origin()) : identity;
    }

    Motion rootMotion(Graph graph) {
        Spatial still = Spatial.zero(graph);
        Spatial lift = new Spatial(Vec.of(graph, Vector3.Z.times(Robot.GRAVITY)), still.angular());
        return first() == 0
                ? new Motion(still, lift, still)
                : new Motion(
                        new Spatial(still.linear(), Vec.of(axis -> graph.input("velocity", 3 + axis))),
                        Spatial.of(index -> graph.input("input", index)).plus(lift),
                        still);
    }

    /** The unrolled part. It stores each joint's axis and rates and the root's motion, and passes on every pose. */
    void place(Graph graph, BiConsumer<Segment, Pose> placed) {
        graph.section(Section.TRUNK, "root", "the root");
        Pose[] poses = new Pose[skeleton.segments().size()];
        poses[0] = rootPose(graph);
        store(termsOf(graph, 0), rootMotion(graph));
        placed.accept(skeleton.segments().get(0), poses[0]);
        for (Segment segment : skeleton.segments().subList(1, poses.length)) {
            graph.section(segment.stage(), segment.shortName(), segment.name() + ": in the common frame");
            Pose pose = Sweep.pose(graph, segment, poses[segment.parent()]);
            poses[segment.index()] = pose;
            Terms own = termsOf(graph, segment.index());
            own.set(Term.AXIS, new Hinge(graph, segment).motion(pose).values());
            own.set(
                    Term.JOINT_RATES,
                    List.of(graph.input("velocity", freedom(segment)), graph.input("input", freedom(segment))));
            placed.accept(segment, pose);
        }
    }

    /** The outward step's beginning. */
    Motion move(Graph graph) {
        graph.section("motion", "joint", "velocity and acceleration, from the parent's");
        Terms own = terms(graph, JointLoops.OWN);
        Terms parent = terms(graph, JointLoops.PARENT);
        Spatial axis = own.spatial(Term.AXIS);
        Scalar speed = own.get(Term.JOINT_RATES).apply(0);
        Spatial axisRate = Spatial.zero(graph).plusMotionRate(parent.spatial(Term.VELOCITY), axis);
        Motion motion = new Motion(
                parent.spatial(Term.VELOCITY).plus(axis.times(speed)),
                parent.spatial(Term.ACCELERATION)
                        .plus(axis.times(own.get(Term.JOINT_RATES).apply(1)))
                        .plus(axisRate.times(speed)),
                axisRate);
        store(own, motion);
        return motion;
    }

    private static void store(Terms terms, Motion motion) {
        terms.set(Term.VELOCITY, motion.velocity().values());
        terms.set(Term.ACCELERATION, motion.acceleration().values());
    }

    /** Stores an entry of a result. A mimic joint shares its leader's entries, so with one they are added to. */
    void put(String array, String offset, int index, Scalar value) {
        Graph graph = value.graph();
        Node.Slot slot = new Node.Slot(array, offset, index);
        if (!value.isZero()) {
            graph.output(slot, skeleton.hasMimics() ? graph.input(slot).plus(value) : value);
        }
    }

    /** For results of some width, in which each joint's segment has a first column. */
    JointLoops loops(
            Consumer<Graph> outward,
            Consumer<Graph> inward,
            Consumer<Graph> pair,
            Consumer<Graph> root,
            int width,
            ToIntFunction<Segment> column) {
        List<Segment> segments = skeleton.segments();
        return new JointLoops(
                written(outward),
                written(inward),
                written(pair),
                written(first() > 0 ? root : graph -> {}),
                Terms.length(layout),
                segments.size() * Terms.length(layout) + Terms.length(shared),
                segments.stream().map(Segment::parent).toList(),
                segments.stream()
                        .map(each -> each.index() == 0 ? 0 : width * freedom(each))
                        .toList(),
                segments.stream()
                        .map(each -> each.index() == 0 ? 0 : column.applyAsInt(each))
                        .toList());
    }

    private static Graph written(Consumer<Graph> step) {
        Graph graph = new Graph();
        step.accept(graph);
        return graph;
    }
}
