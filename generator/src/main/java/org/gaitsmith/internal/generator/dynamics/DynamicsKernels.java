package org.gaitsmith.internal.generator.dynamics;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Pose;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Section;
import org.gaitsmith.internal.generator.kinematics.KernelPlan;
import org.gaitsmith.internal.generator.kinematics.Skeleton;
import org.gaitsmith.internal.model.DynamicsKernel;
import org.gaitsmith.internal.model.Robot;

/** The dynamics kernels that a robot can ask for. */
public final class DynamicsKernels {
    private final Graph graph = new Graph();
    private final Robot robot;
    private final Skeleton skeleton;
    private final Optional<Pose> base;
    private final int freedoms;

    private DynamicsKernels(Robot robot) {
        this.robot = robot;
        skeleton = new Skeleton(robot, robot.rootFrame());
        graph.section(Section.TRUNK, "base", "the root's pose");
        base = robot.floating() ? Optional.of(Pose.input(graph, "base")) : Optional.empty();
        freedoms = robot.coordinates().size() + (robot.floating() ? 6 : 0);
    }

    public static KernelPlan plan(Robot robot, DynamicsKernel kernel) {
        DynamicsKernels kernels = new DynamicsKernels(robot);
        String summary =
                switch (kernel) {
                    case INVERSE_DYNAMICS -> kernels.inverseDynamics();
                    case GRAVITY -> kernels.gravity();
                    case MASS_MATRIX -> kernels.massMatrix();
                    case FORWARD_DYNAMICS -> kernels.forwardDynamics();
                    case CENTROIDAL_MOMENTUM -> kernels.centroidalMomentum();
                    case CENTROIDAL_MATRIX -> kernels.centroidalMatrix();
                    case ZMP -> kernels.groundWrench();
                };
        return new KernelPlan(kernel.spelling(), summary, KernelPlan.Signature.DYNAMICS, kernels.graph);
    }

    private String inverseDynamics() {
        output(newtonEuler(array("velocity"), array("input"), Robot.GRAVITY).efforts());
        return "The forces that bring about the accelerations in input.";
    }

    private String gravity() {
        output(newtonEuler(zeros(), zeros(), Robot.GRAVITY).efforts());
        return "The forces that hold the robot still.";
    }

    /** Turning each joint's momentum into world axes is the same for all, and far less code as a loop in the runtime. */
    private String massMatrix() {
        List<SortedMap<Integer, Scalar>> rows =
                composites(CompositeBodies.Columns.ROOT_AXES).entries();
        int first = freedoms - robot.coordinates().size();
        IntStream.range(0, freedoms)
                .forEach(row -> rows.get(row)
                        .headMap(row < first ? first : freedoms)
                        .forEach((column, entry) -> graph.output("result", row * freedoms + column, entry)));
        return "The non-zero entries of the mass matrix"
                + (first == 0 ? "." : "; those between joints and base only below the diagonal, in the root's axes.");
    }

    private String centroidalMomentum() {
        Spatial momentum = newtonEuler(zeros(), array("velocity"), 0)
                .root()
                .about(composites(CompositeBodies.Columns.NONE).com());
        output(IntStream.range(0, 6).mapToObj(momentum::get).toArray(Scalar[]::new));
        return "The linear momentum, and the angular momentum about the centre of mass.";
    }

    private String centroidalMatrix() {
        CompositeBodies bodies = composites(CompositeBodies.Columns.WORLD_AXES);
        for (int freedom = 0; freedom < freedoms; freedom++) {
            Spatial column = bodies.momentum(freedom).about(bodies.com());
            for (int row = 0; row < 6; row++) {
                graph.output("result", row * freedoms + freedom, column.get(row));
            }
        }
        return "The centroidal momentum matrix.";
    }

    private String groundWrench() {
        Spatial wrench =
                newtonEuler(array("velocity"), array("input"), Robot.GRAVITY).root();
        Spatial aboutOrigin =
                base.map(pose -> wrench.about(pose.origin().times(-1))).orElse(wrench);
        output(IntStream.range(0, 6).mapToObj(aboutOrigin::get).toArray(Scalar[]::new));
        return "The wrench that the ground must supply, about the world's origin.";
    }

    /** Eliminating from the tips inwards keeps the mass matrix's zeros; only mimic joints fill any in. */
    private String forwardDynamics() {
        Scalar[] bias = newtonEuler(array("velocity"), zeros(), Robot.GRAVITY).efforts();
        List<SortedMap<Integer, Scalar>> rows =
                composites(CompositeBodies.Columns.WORLD_AXES).entries();
        int first = freedoms - robot.coordinates().size();
        List<Integer> order = IntStream.range(0, freedoms)
                .boxed()
                .sorted(Comparator.comparing(freedom -> freedom < first
                        ? 0
                        : -robot.coordinates().get(freedom - first).link()))
                .toList();
        Scalar[] diagonals = IntStream.range(0, freedoms)
                .mapToObj(row -> rows.get(row).getOrDefault(row, graph.constant(0)))
                .toArray(Scalar[]::new);
        Scalar[] solution = new Scalar[freedoms];
        Arrays.setAll(solution, freedom -> graph.input("input", freedom).minus(bias[freedom]));
        for (int pivot : order) {
            String name = pivot < first
                    ? "base" + pivot
                    : robot.coordinates().get(pivot - first).name();
            graph.section("factors", name, name + ": eliminate");
            eliminate(pivot, rows, diagonals[pivot], solution);
        }
        graph.section("accelerations", "acceleration", "substitute back");
        for (int step = freedoms - 1; step >= 0; step--) {
            int row = order.get(step);
            rows.get(row)
                    .forEach((column, factor) -> solution[row] = solution[row].minus(factor.times(solution[column])));
            solution[row].named("of" + row);
        }
        output(solution);
        return "The accelerations that the forces in input bring about, by a sparse LDL' factorisation of the mass matrix.";
    }

    /** Leaves the pivot's row of L' in its place. */
    private void eliminate(int pivot, List<SortedMap<Integer, Scalar>> rows, Scalar diagonal, Scalar[] solution) {
        SortedMap<Integer, Scalar> row = rows.get(pivot);
        Scalar inverse = row.getOrDefault(pivot, diagonal).invertPivot(diagonal).named("inverse");
        row.remove(pivot);
        SortedMap<Integer, Scalar> original = new TreeMap<>(row);
        row.replaceAll((column, entry) -> entry.times(inverse).named("l" + column));
        row.forEach((other, factor) -> {
            rows.get(other).remove(pivot);
            solution[other] = solution[other].minus(factor.times(solution[pivot]));
            original.tailMap(other)
                    .forEach((column, entry) -> rows.get(column)
                            .put(
                                    other,
                                    rows.get(other)
                                            .merge(column, factor.times(entry).negate(), Scalar::plus)));
        });
        solution[pivot] = solution[pivot].times(inverse);
    }

    private NewtonEuler newtonEuler(IntFunction<Scalar> velocity, IntFunction<Scalar> acceleration, double gravity) {
        return new NewtonEuler(graph, skeleton, base.map(Pose::axes), velocity, acceleration, gravity);
    }

    private CompositeBodies composites(CompositeBodies.Columns columns) {
        return new CompositeBodies(graph, skeleton, base.map(Pose::axes), columns);
    }

    private IntFunction<Scalar> array(String name) {
        return index -> graph.input(name, index);
    }

    private IntFunction<Scalar> zeros() {
        return index -> graph.constant(0);
    }

    private void output(Scalar[] values) {
        IntStream.range(0, values.length).forEach(index -> graph.output("result", index, values[index]));
    }
}
