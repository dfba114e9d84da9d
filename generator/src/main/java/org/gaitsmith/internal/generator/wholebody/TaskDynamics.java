package org.gaitsmith.internal.generator.wholebody;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.dynamics.EquationOfMotion;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Pose;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Section;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.generator.kinematics.KernelPlan;
import org.gaitsmith.internal.generator.kinematics.Skeleton;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Subject;
import org.gaitsmith.internal.model.TaskAxis;
import org.gaitsmith.internal.model.TaskModel;
import org.gaitsmith.internal.model.Transform;

/** The kernel that gives a robot's equation of motion and its tasks' rows in one pass. */
public final class TaskDynamics {
    private static final int HEADING = Pose.LENGTH;

    /** In which axes a task's rows are. */
    public enum Along {
        OWN_AXES,
        WORLD,
        HEADING,
        BASE
    }

    /** A subject, and the axes that it has rows for. With a base, the rows are of its motion as seen from that frame. */
    public record Task(String name, Subject subject, List<TaskAxis> axes, Along along, Optional<Frame> base) {
        public Task(String name, Subject subject, List<TaskAxis> axes, Along along) {
            this(name, subject, axes, along, Optional.empty());
        }

        public static Task of(TaskModel task) {
            return new Task(
                    task.name(),
                    task.subject(),
                    task.rows().stream().map(TaskModel.AxisGains::axis).toList(),
                    Along.BASE,
                    Optional.of(task.base()));
        }
    }

    /** A row of the Jacobian: its non-zero entries by degree of freedom. */
    record Row(String name, SortedMap<Integer, Scalar> entries) {}

    /** A frame, and its share in a weighted mean of frames. */
    private record Share(Frame frame, double weight) {}

    private final Graph graph = new Graph();
    private final Robot robot;
    private final SegmentMotions motions;
    private final EquationOfMotion equation;
    private final List<Row> rows = new ArrayList<>();
    private final int freedoms;

    public TaskDynamics(Robot robot, List<Task> tasks) {
        this.robot = robot;
        Skeleton skeleton = new Skeleton(robot, robot.rootFrame());
        graph.section(Section.TRUNK, "base", "the root's orientation");
        Optional<Axes> base =
                robot.floating() ? Optional.of(Pose.input(graph, "base").axes()) : Optional.empty();
        freedoms = robot.coordinates().size() + (robot.floating() ? 6 : 0);
        motions = new SegmentMotions(graph, skeleton, base);
        IntStream.range(0, tasks.size()).forEach(index -> write(tasks.get(index), index));
        equation = EquationOfMotion.of(graph, skeleton, base);
        for (int row = 0; row < freedoms; row++) {
            int first = row * freedoms;
            equation.mass().get(row).forEach((column, entry) -> graph.output("mass", first + column, entry));
            graph.output("bias", row, equation.bias().get(row));
        }
        if (robot.floating()) {
            writeCentroid(tasks.size());
        }
    }

    private void write(Task task, int index) {
        graph.section("tasks", task.name(), task.name() + ": pose, twist and rows");
        List<Share> shares = shares(task.subject());
        Pose pose = new Pose(motions.pose(shares.get(0).frame).axes(), mean(shares, SegmentMotions.State::place));
        pose.output("poses", index);
        for (int axis = 0; axis < 3; axis++) {
            graph.output(
                    "twists",
                    6 * index + axis,
                    mean(shares, SegmentMotions.State::velocity).get(axis));
            graph.output(
                    "twists",
                    6 * index + 3 + axis,
                    mean(shares, SegmentMotions.State::spin).get(axis));
        }
        SortedMap<Integer, SegmentMotions.Column> columns = new TreeMap<>();
        shares.forEach(
                share -> motions.columns(share.frame, motions.pose(share.frame).origin())
                        .forEach((freedom, column) ->
                                columns.merge(freedom, column.times(share.weight), SegmentMotions.Column::plus)));
        Vec drift = mean(shares, SegmentMotions.State::drift);
        Vec spinDrift = mean(shares, SegmentMotions.State::spinDrift);
        if (task.base().isPresent()) {
            SegmentMotions.State base = motions.state(task.base().get()).at(pose.origin());
            motions.columns(task.base().get(), pose.origin())
                    .forEach(
                            (freedom, column) -> columns.merge(freedom, column.times(-1), SegmentMotions.Column::plus));
            drift = drift.minus(base.drift())
                    .minus(base.spin()
                            .cross(mean(shares, SegmentMotions.State::velocity).minus(base.velocity()))
                            .times(2));
            spinDrift = spinDrift
                    .minus(base.spinDrift())
                    .minus(base.spin().cross(mean(shares, SegmentMotions.State::spin)));
        }
        Axes axes =
                switch (task.along()) {
                    case BASE -> motions.pose(task.base().orElseThrow()).axes();
                    case OWN_AXES -> pose.axes();
                    case WORLD -> Pose.identity(graph).axes();
                    case HEADING ->
                        Pose.identity(graph)
                                .axes()
                                .turnedAboutZ(graph.input("base", HEADING + 1), graph.input("base", HEADING));
                };
        for (TaskAxis axis : task.axes()) {
            Vec direction = axes.get(axis.ordinal() % 3);
            SortedMap<Integer, Scalar> entries = new TreeMap<>();
            columns.forEach((freedom, column) ->
                    entries.put(freedom, direction.dot(axis.angular() ? column.angular() : column.linear())));
            entries.values().removeIf(Scalar::isZero);
            entries.forEach((freedom, entry) -> graph.output("jacobian", rows.size() * freedoms + freedom, entry));
            graph.output("drift", rows.size(), direction.dot(axis.angular() ? spinDrift : drift));
            rows.add(new Row(task.name() + "." + axis.spelling(), entries));
        }
    }

    private List<Share> shares(Subject subject) {
        if (subject instanceof Subject.OfFrame moved) {
            return List.of(new Share(moved.frame(), 1));
        }
        BitSet links = subject.links(robot.tree());
        double mass = links.stream()
                .mapToDouble(link -> robot.tree().get(link).inertial().mass())
                .sum();
        return links.stream()
                .mapToObj(link -> {
                    Inertial inertial = robot.tree().get(link).inertial();
                    return new Share(
                            new Frame("", link, new Transform(Matrix3.IDENTITY, inertial.com())),
                            inertial.mass() / mass);
                })
                .toList();
    }

    private Vec mean(List<Share> shares, Function<SegmentMotions.State, Vec> part) {
        return shares.stream()
                .map(share -> part.apply(motions.state(share.frame)).times(share.weight))
                .reduce(Vec::plus)
                .orElseThrow();
    }

    private void writeCentroid(int index) {
        graph.section("tasks", "centroid", "the centre of mass, and the momentum");
        for (int row = 0; row < 6; row++) {
            Scalar momentum = graph.constant(0);
            for (Map.Entry<Integer, Scalar> entry :
                    equation.mass().get(row).tailMap(3).entrySet()) {
                momentum = momentum.plus(entry.getValue().times(graph.input("velocity", entry.getKey())));
            }
            graph.output("twists", 6 * index + row, momentum);
        }
        IntStream.range(0, 3)
                .forEach(axis -> graph.output(
                        "poses",
                        Pose.LENGTH * index + 4 * axis + 3,
                        equation.com().get(axis)));
    }

    public KernelPlan plan() {
        return new KernelPlan(
                "task dynamics",
                "The mass matrix, the bias forces, and each task's pose, twist, Jacobian and drift.",
                KernelPlan.Signature.TASK_DYNAMICS,
                graph);
    }

    /** The mass matrix times a vector. It reads one triangle. */
    public KernelPlan massProduct() {
        Graph product = new Graph();
        for (int row = 0; row < freedoms; row++) {
            product.section("product", name(row), name(row));
            Scalar sum = product.constant(0);
            for (int column : equation.mass().get(row).keySet()) {
                sum = sum.plus(product.input("matrix", Math.max(row, column) * freedoms + Math.min(row, column))
                        .times(product.input("vector", column)));
            }
            product.output("result", row, sum);
        }
        return new KernelPlan("mass product", "The mass matrix times a vector.", KernelPlan.Signature.LINEAR, product);
    }

    public SparseCholesky cholesky() {
        return new SparseCholesky(rows, EquationOfMotion.tipsInwards(robot, freedoms), this::name);
    }

    private String name(int freedom) {
        int joint = freedom - (freedoms - robot.coordinates().size());
        return joint < 0 ? "base" + freedom : robot.coordinates().get(joint).name();
    }
}
