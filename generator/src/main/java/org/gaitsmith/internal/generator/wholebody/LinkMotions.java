package org.gaitsmith.internal.generator.wholebody;

import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.generator.kinematics.KernelPlan;
import org.gaitsmith.internal.generator.kinematics.Skeleton;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;

/** The kernel that says how some links move against the root, from which a QP finds how fast they close in on each other. */
public final class LinkMotions {
    private LinkMotions() {}

    public static KernelPlan plan(Robot robot, List<Integer> links) {
        Graph graph = new Graph();
        SegmentMotions motions = new SegmentMotions(graph, new Skeleton(robot, robot.rootFrame()), Optional.empty());
        int joints = robot.coordinates().size();
        for (int index = 0; index < links.size(); index++) {
            String name = robot.tree().get(links.get(index)).name();
            graph.section("links", name, name + ": pose, twist, drift and Jacobian");
            Frame frame = new Frame(name, links.get(index), Transform.IDENTITY);
            SegmentMotions.State state = motions.state(frame);
            motions.pose(frame).output("poses", index);
            write(graph, "twists", 6 * index, state.velocity(), state.spin());
            write(graph, "drift", 6 * index, state.drift(), state.spinDrift());
            int first = index * joints;
            motions.columns(frame, state.place())
                    .forEach((joint, column) ->
                            write(graph, "jacobian", 6 * (first + joint), column.linear(), column.angular()));
        }
        return new KernelPlan(
                "link motions",
                "The motion of the links that are kept apart.",
                KernelPlan.Signature.LINK_MOTIONS,
                graph);
    }

    private static void write(Graph graph, String array, int first, Vec linear, Vec angular) {
        for (int axis = 0; axis < 3; axis++) {
            graph.output(array, first + axis, linear.get(axis));
            graph.output(array, first + 3 + axis, angular.get(axis));
        }
    }
}
