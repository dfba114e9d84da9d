package org.gaitsmith.internal.dsl.resolve.control;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.Target;
import org.gaitsmith.internal.dsl.syntax.TaskDecl;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Subject;
import org.gaitsmith.internal.model.TaskAxis;
import org.gaitsmith.internal.model.TaskModel;
import org.gaitsmith.internal.model.Vector3;

/** Turns a task's declaration into the resolved task. */
public final class TaskResolver {
    private static final double LENGTH_TOLERANCE = 1e-4;
    private static final double ANGLE_TOLERANCE = 1e-3;

    /** Where targets conflict, a constraint gives way this many times less than a task. */
    private static final double HOLD_WEIGHT = 100;

    private final RobotNames names;
    private final Evaluator evaluator;
    private final Problems problems;
    private final double period;

    public TaskResolver(RobotNames names, double period, Evaluator evaluator) {
        this.names = names;
        this.period = period;
        this.evaluator = evaluator;
        this.problems = evaluator.problems();
    }

    public Optional<TaskModel> resolve(TaskDecl task) {
        Optional<Subject> subject = subject(task);
        Optional<Frame> base =
                task.getBase() == null ? Optional.of(names.robot().rootFrame()) : names.frame(task.getBase());
        Optional<List<TaskAxis>> axes = axes(task);
        if (axes.isEmpty()) {
            return Optional.empty();
        }
        List<TaskModel.AxisGains> rows = rows(task, axes.get());
        TaskModel.Goal move = goal(
                task,
                "move",
                axes.get().stream().filter(axis -> !axis.angular()).toList());
        TaskModel.Goal turn =
                goal(task, "turn", axes.get().stream().filter(TaskAxis::angular).toList());
        return subject.flatMap(moved -> base.map(frame -> new TaskModel(
                task.getName(), Syntax.documentation(task), task.isHeld(), moved, frame, rows, move, turn)));
    }

    private Optional<Subject> subject(TaskDecl task) {
        if (!task.getQuantity().equals("com")) {
            return names.frame(task.getSubject()).map(Subject.OfFrame::new);
        }
        return task.getSubject() == null
                ? Optional.of(new Subject.CentreOfMass(Optional.empty()))
                : names.limb(task.getSubject()).map(limb -> new Subject.CentreOfMass(Optional.of(limb)));
    }

    private Optional<List<TaskAxis>> axes(TaskDecl task) {
        List<TaskAxis> possible = Stream.of(TaskAxis.values())
                .filter(axis -> task.getQuantity().equals("pose")
                        || axis.angular() == task.getQuantity().equals("orientation"))
                .toList();
        List<TaskAxis> chosen = possible.stream()
                .filter(axis -> task.getAxes().isEmpty() || task.getAxes().contains(axis.spelling()))
                .toList();
        if (!task.getAxes().isEmpty() && !spell(chosen).equals(task.getAxes())) {
            problems.error(
                    task,
                    "the task cannot be on " + Wording.quote(String.join(", ", task.getAxes())) + "; choose from "
                            + String.join(", ", spell(possible)) + ", each once and in that order");
            return Optional.empty();
        }
        return Optional.of(chosen);
    }

    private static List<String> spell(List<TaskAxis> axes) {
        return axes.stream().map(TaskAxis::spelling).toList();
    }

    private List<TaskModel.AxisGains> rows(TaskDecl task, List<TaskAxis> axes) {
        Settings settings = Settings.of(task.getProperties(), evaluator);
        // The pace of a pendulum as long as the robot, if the period can carry it.
        double naturalRate = Math.min(Math.sqrt(Robot.GRAVITY / names.robot().reach()), 0.1 / period);
        double[] p = perAxis(settings, "p", axes, axis -> Dimension.RATE, axis -> naturalRate);
        double[] d = perAxis(settings, "d", axes, axis -> Dimension.NONE, axis -> 0);
        double[] weight =
                perAxis(settings, "weight", axes, axis -> Dimension.NONE, axis -> task.isHeld() ? HOLD_WEIGHT : 1);
        double[] tolerance = perAxis(
                settings,
                "tolerance",
                axes,
                TaskResolver::dimension,
                axis -> axis.angular() ? ANGLE_TOLERANCE : LENGTH_TOLERANCE);
        List<TaskModel.AxisGains> rows = new ArrayList<>();
        for (int row = 0; row < axes.size(); row++) {
            rows.add(new TaskModel.AxisGains(axes.get(row), p[row], d[row], weight[row], tolerance[row]));
        }
        rows.stream()
                .filter(row -> row.p() * period + 2 * row.d() >= 2)
                .findFirst()
                .ifPresent(row -> problems.error(
                        settings.get(row.d() >= 0.5 ? "d" : "p")
                                .map(Setting::expression)
                                .map(EObject.class::cast)
                                .orElse(task),
                        "these gains diverge even on an ideal robot: p * period + 2 * d is "
                                + Wording.number(row.p() * period + 2 * row.d()) + "; lower them until it is under 2",
                        settings.get(row.d() >= 0.5 ? "d" : "p")
                                .map(setting -> List.of(
                                        setting.key().equals("d") ? "0.1" : Wording.number(naturalRate) + " /s"))
                                .orElse(List.of())));
        Stream.of("p", "d")
                .flatMap(key -> settings.get(key).stream())
                .forEach(setting -> setting.explained(
                        () -> "Stable while p * " + Wording.number(period) + " s + 2 * d is under 2"));
        return rows;
    }

    private static double[] perAxis(
            Settings settings,
            String key,
            List<TaskAxis> axes,
            Function<TaskAxis, Dimension> dimension,
            ToDoubleFunction<TaskAxis> otherwise) {
        boolean zeroAllowed = key.equals("d");
        return settings.get(key)
                .flatMap(setting -> setting.eachOrAll(
                                axes.stream().map(dimension).toList())
                        .filter(values -> setting.require(
                                DoubleStream.of(values).allMatch(value -> value > 0 || zeroAllowed && value == 0),
                                zeroAllowed ? "cannot be negative; give zero or more" : "must be greater than zero")))
                .orElseGet(() -> axes.stream().mapToDouble(otherwise).toArray());
    }

    private TaskModel.Goal goal(TaskDecl task, String key, List<TaskAxis> axes) {
        Optional<Target> written = problems.single(
                task.getTargets().stream()
                        .filter(target -> target.getKey().equals(key))
                        .toList(),
                Wording.quote(key));
        if (written.isEmpty()) {
            return TaskModel.Goal.STAY;
        }
        if (task.isHeld() || axes.isEmpty()) {
            problems.error(
                    written.get(),
                    task.isHeld()
                            ? "a hold has no target; write 'task' instead of 'hold'"
                            : "the task has no axis to " + key + " on; make it a pose, or remove this");
            return TaskModel.Goal.STAY;
        }
        double[] components = new double[3];
        new Setting(key, written.get().getValue(), evaluator)
                .vector(dimension(axes.get(0)), axes.size())
                .ifPresent(values -> IntStream.range(0, values.length)
                        .forEach(index -> components[axes.get(index).direction()] = values[index]));
        return new TaskModel.Goal(written.get().isAbsolute(), Vector3.of(components));
    }

    private static Dimension dimension(TaskAxis axis) {
        return axis.angular() ? Dimension.ANGLE : Dimension.LENGTH;
    }
}
