package org.gaitsmith.internal.generator.dynamics;

import java.util.Optional;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Pose;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.kinematics.KernelPlan;
import org.gaitsmith.internal.generator.kinematics.Skeleton;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;

/** The RNEA of a robot with one sole at rest: what a walker's joints and the ground must exert. */
public final class SupportDynamics {
    private static final int BASE = 6;

    private SupportDynamics() {}

    /** In the sole's frame. The kernel's base is gravity's opposite, which on a slope is not along z. */
    public static KernelPlan plan(Robot robot, Limb support) {
        Graph graph = new Graph();
        Scalar zero = graph.constant(0);
        Scalar[] efforts = new NewtonEuler(
                        graph,
                        new Skeleton(plausible(robot), Stance.soleOf(support)),
                        Optional.of(Pose.identity(graph).axes()),
                        freedom -> freedom < BASE ? zero : graph.input("velocity", freedom - BASE),
                        freedom -> freedom >= BASE
                                ? graph.input("input", freedom - BASE)
                                : freedom < 3 ? graph.input("base", freedom) : zero,
                        0)
                .efforts();
        IntStream.range(0, efforts.length).forEach(freedom -> graph.output("result", freedom, efforts[freedom]));
        return new KernelPlan(
                "loads on " + support.name(),
                "The ground's wrench about the sole, and the joint torques, for the accelerations in input.",
                KernelPlan.Signature.DYNAMICS,
                graph);
    }

    /** An inertia that would put a link's mass outside the robot is a slip of units, and would fling the servos about. */
    private static Robot plausible(Robot robot) {
        double reach = robot.reach();
        return robot.withTree(new LinkTree(robot.tree().links().stream()
                .map(link -> plausible(link, reach))
                .toList()));
    }

    private static Link plausible(Link link, double reach) {
        Inertial declared = link.inertial();
        return link.with(new Inertial(
                declared.mass(),
                declared.com(),
                declared.inertia().filter(tensor -> tensor.trace() / 2 <= declared.mass() * reach * reach)));
    }
}
