package org.gaitsmith.internal.generator.dynamics;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.generator.kinematics.Skeleton;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.Robot;

/**
 * The terms of M a + h = forces, written into a graph whose input "velocity" has every degree of freedom's.
 *
 * @param mass the non-zero entries of M, by row and column
 * @param com from the root's origin, in the world's axes
 */
public record EquationOfMotion(List<SortedMap<Integer, Scalar>> mass, List<Scalar> bias, Vec com) {
    /** By the recursive Newton-Euler algorithm (RNEA) and the composite-rigid-body algorithm (CRBA). A fixed robot has no base. */
    public static EquationOfMotion of(Graph graph, Skeleton skeleton, Optional<Axes> base) {
        Scalar[] bias = new NewtonEuler(
                        graph,
                        skeleton,
                        base,
                        freedom -> graph.input("velocity", freedom),
                        freedom -> graph.constant(0),
                        Robot.GRAVITY)
                .efforts();
        CompositeBodies bodies = new CompositeBodies(graph, skeleton, base, CompositeBodies.Columns.WORLD_AXES);
        List<SortedMap<Integer, Scalar>> mass = bodies.entries();
        Robot robot = skeleton.robot();
        int first = mass.size() - robot.coordinates().size();
        for (Link link : robot.tree().links()) {
            double rotor = link.joint().moves()
                    ? link.joint().servo().armature()
                            * Math.pow(link.joint().drive().multiplier(), 2)
                    : 0;
            if (rotor > 0) {
                int freedom = first + link.joint().drive().coordinate();
                mass.get(freedom).merge(freedom, graph.constant(rotor), Scalar::plus);
            }
        }
        return new EquationOfMotion(mass, List.of(bias), bodies.com());
    }

    /** The degrees of freedom in the order whose elimination keeps the zeros of the tree. */
    public static List<Integer> tipsInwards(Robot robot, int freedoms) {
        int first = freedoms - robot.coordinates().size();
        return IntStream.range(0, freedoms)
                .boxed()
                .sorted(Comparator.comparing(freedom -> freedom < first
                        ? 0
                        : -robot.coordinates().get(freedom - first).link()))
                .toList();
    }
}
