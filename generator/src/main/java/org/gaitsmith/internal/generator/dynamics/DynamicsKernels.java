package org.gaitsmith.internal.generator.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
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
    private final Masses declared;
    private final Masses masses;
    private final Drives drives;
    private final Optional<Pose> base;
    private final int first;
    private final int freedoms;

    private DynamicsKernels(Robot robot) {
        this.robot = robot;
        declared = Masses.of(graph, Skeleton.compact(robot, robot.rootFrame())).carrying(robot.payloads());
        masses = declared.regrouped();
        drives = new Drives(robot);
        graph.section(Section.TRUNK, "base", "the root's pose");
        base = robot.floating() ? Optional.of(Pose.input(graph, "base")) : Optional.empty();
        first = robot.floating() ? 6 : 0;
        freedoms = first + robot.coordinates().size();
    }

    /** All that a robot asks for, each with its name in the model for its role. They count its payloads. */
    public static List<KernelPlan> plans(Robot robot) {
        List<KernelPlan> plans = robot.kernels().stream()
                .flatMap(kernel -> kernel.parts().stream())
                .distinct()
                .sorted()
                .map(kernel -> new DynamicsKernels(robot).plan(kernel))
                .collect(Collectors.toCollection(ArrayList::new));
        if (robot.kernels().contains(DynamicsKernel.REGRESSOR)) {
            plans.add(new DynamicsKernels(robot).parameters());
        }
        return plans;
    }

    /** For a controller, which knows of no payloads. */
    public static KernelPlan plan(Robot robot, DynamicsKernel kernel) {
        return new DynamicsKernels(robot.withPayloads(List.of())).plan(kernel);
    }

    private KernelPlan plan(DynamicsKernel kernel) {
        String role = kernel.spelling();
        return switch (kernel) {
            case INVERSE_DYNAMICS -> unrolled(role, inverseDynamics());
            case GRAVITY -> unrolled(role, gravity());
            case MASS_MATRIX -> {
                KernelPlan plain = unrolled(role, massMatrix(false));
                DynamicsKernels other = new DynamicsKernels(robot);
                KernelPlan shortened = other.unrolled(role, other.massMatrix(true));
                yield other.graph.operations() < graph.operations() ? shortened : plain;
            }
            case FORWARD_DYNAMICS -> unrolled(role, forwardDynamics());
            case CENTROIDAL_MOMENTUM -> unrolled(role, centroidalMomentum());
            case CENTROIDAL_MATRIX -> unrolled(role, centroidalMatrix());
            case ZMP -> unrolled(role, groundWrench());
            case INVERSE_DYNAMICS_DERIVATIVES ->
                new KernelPlan(
                        role,
                        "The non-zero derivatives of the forces that bring about the accelerations in input.",
                        KernelPlan.Signature.DERIVATIVES,
                        graph,
                        Optional.of(new NewtonEulerDerivatives(masses).write()));
            case REGRESSOR ->
                new KernelPlan(
                        role,
                        "The non-zero entries of the matrix that takes the parameters to the forces.",
                        KernelPlan.Signature.DYNAMICS,
                        graph,
                        Optional.of(new Regressor(declared).write()));
            case FORWARD_DYNAMICS_DERIVATIVES -> throw new IllegalArgumentException(role + " is made of other kernels");
        };
    }

    private KernelPlan unrolled(String role, String summary) {
        return new KernelPlan(role, summary, KernelPlan.Signature.DYNAMICS, graph);
    }

    private KernelPlan parameters() {
        output(new Regressor(declared).parameters());
        return unrolled("parameters", "The parameters that the regressor multiplies.");
    }

    private String inverseDynamics() {
        Scalar[] efforts =
                newtonEuler(array("velocity"), array("input"), Robot.GRAVITY).efforts();
        graph.section("drives", "drive", "the joints' armatures and friction");
        for (int freedom = first; freedom < freedoms; freedom++) {
            efforts[freedom] = efforts[freedom]
                    .plus(graph.input("input", freedom).times(drives.armature(freedom - first)))
                    .plus(friction(freedom));
        }
        output(List.of(efforts));
        return "The forces that bring about the accelerations in input (RNEA).";
    }

    private Scalar friction(int freedom) {
        return freedom < first ? graph.constant(0) : drives.friction(freedom - first, graph.input("velocity", freedom));
    }

    private String gravity() {
        output(List.of(newtonEuler(zeros(), zeros(), Robot.GRAVITY).efforts()));
        return "The forces that hold the robot still.";
    }

    /** Turning each joint's momentum into world axes is the same for all, and far less code as a loop in the runtime. */
    private String massMatrix(boolean shortcuts) {
        List<SortedMap<Integer, Scalar>> rows = massMatrixRows(CompositeBodies.Columns.ROOT_AXES, shortcuts);
        IntStream.range(0, freedoms)
                .forEach(row -> rows.get(row)
                        .headMap(row < first ? first : freedoms)
                        .forEach((column, entry) -> graph.output("result", row * freedoms + column, entry)));
        return "The non-zero entries of the mass matrix (CRBA)"
                + (first == 0 ? "." : "; those between joints and base only below the diagonal, in the root's axes.");
    }

    private List<SortedMap<Integer, Scalar>> massMatrixRows(CompositeBodies.Columns columns, boolean shortcuts) {
        List<SortedMap<Integer, Scalar>> rows =
                new CompositeBodies(masses, base.map(Pose::axes), columns, shortcuts).entries();
        graph.section("drives", "drive", "the joints' armatures");
        for (int freedom = first; freedom < freedoms; freedom++) {
            rows.get(freedom).merge(freedom, graph.constant(drives.armature(freedom - first)), Scalar::plus);
        }
        return rows;
    }

    private String centroidalMomentum() {
        Spatial momentum = newtonEuler(zeros(), array("velocity"), 0)
                .root()
                .about(composites(CompositeBodies.Columns.NONE).com());
        output(momentum.values());
        return "The linear momentum, and the angular momentum about the centre of mass.";
    }

    private String centroidalMatrix() {
        CompositeBodies bodies = composites(CompositeBodies.Columns.CENTROIDAL);
        for (int freedom = 0; freedom < freedoms; freedom++) {
            Spatial column = bodies.momentum(freedom);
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
        output(aboutOrigin.values());
        return "The wrench that the ground must supply, about the world's origin.";
    }

    private String forwardDynamics() {
        IntFunction<Scalar> forces = freedom -> graph.input("input", freedom).minus(friction(freedom));
        if (masses.skeleton().hasMimics()) {
            return forwardDynamicsWithMimics(forces);
        }
        output(new ArticulatedBodies(masses, base.map(Pose::axes), array("velocity"), forces).accelerations());
        return "The accelerations that the forces in input bring about (ABA).";
    }

    /** The factors keep the mass matrix's zeros, except for those that the mimic joints fill in. */
    private String forwardDynamicsWithMimics(IntFunction<Scalar> forces) {
        Scalar[] bias = newtonEuler(array("velocity"), zeros(), Robot.GRAVITY).efforts();
        List<SortedMap<Integer, Scalar>> rows = massMatrixRows(CompositeBodies.Columns.WORLD_AXES, true);
        List<Integer> order = EquationOfMotion.tipsInwards(robot, freedoms);
        List<Scalar> diagonals = IntStream.range(0, freedoms)
                .mapToObj(row -> rows.get(row).getOrDefault(row, graph.constant(0)))
                .toList();
        output(SparseLdl.solve(
                rows,
                IntStream.range(0, freedoms)
                        .mapToObj(freedom -> forces.apply(freedom).minus(bias[freedom]))
                        .toList(),
                order,
                diagonals::get,
                freedom -> freedom < first
                        ? "base" + freedom
                        : robot.coordinates().get(freedom - first).name()));
        return "The accelerations that the forces in input bring about, by a sparse LDL' factorisation of the mass matrix.";
    }

    private NewtonEuler newtonEuler(IntFunction<Scalar> velocity, IntFunction<Scalar> acceleration, double gravity) {
        return new NewtonEuler(
                masses, base.map(Pose::axes), velocity, acceleration, gravity, (segment, force) -> force);
    }

    private CompositeBodies composites(CompositeBodies.Columns columns) {
        return new CompositeBodies(masses, base.map(Pose::axes), columns, false);
    }

    private IntFunction<Scalar> array(String name) {
        return index -> graph.input(name, index);
    }

    private IntFunction<Scalar> zeros() {
        return index -> graph.constant(0);
    }

    private void output(List<Scalar> values) {
        IntStream.range(0, values.size()).forEach(index -> graph.output("result", index, values.get(index)));
    }
}
