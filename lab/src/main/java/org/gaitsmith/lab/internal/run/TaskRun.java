package org.gaitsmith.lab.internal.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.JavaController;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.internal.model.TaskModel;
import org.gaitsmith.lab.internal.measure.JointProbe;
import org.gaitsmith.lab.internal.physics.SimulatedRobot;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.report.Columns;
import org.gaitsmith.lab.internal.report.Results;
import org.gaitsmith.lab.internal.verdict.CollisionWatch;
import org.gaitsmith.lab.internal.verdict.Outcome;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.JacobiCompensation;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Task;

/** A controller on a fixed robot, until it has settled. */
final class TaskRun {
    private static final double LONGEST = 30;

    /** A robot with inertia may pass through its target, so it has to stay there this long. */
    private static final double DWELL = 0.3;

    private final ControllerModel model;
    private final Controller controller;
    private final List<Task> tasks;
    private final World world;
    private final Scenario scenario;

    TaskRun(ControllerModel model, Controller controller, World world, Scenario scenario) {
        this.model = model;
        this.controller = controller;
        tasks = tasksOf(controller);
        this.world = world;
        this.scenario = scenario;
    }

    static World worldOf(ControllerModel controller, Controller running, Scenario scenario) {
        double[] start = running instanceof JacobiCompensation tasks
                ? tasks.startPosture()
                : ((JavaController) controller)
                        .reference()
                        .map(controller.robot()::positions)
                        .orElse(controller.robot().neutralPositions());
        return World.bolted(controller.robot(), start, scenario);
    }

    private static List<Task> tasksOf(Controller controller) {
        return controller instanceof JacobiCompensation compensation ? compensation.tasks() : List.of();
    }

    /** In the order of the columns. */
    static double[] errors(Controller controller) {
        return tasksOf(controller).stream()
                .flatMapToDouble(task -> task.axes().stream().mapToDouble(task::error))
                .toArray();
    }

    static List<String> columns(ControllerModel model) {
        List<TaskModel> declared = model instanceof TaskController task ? task.tasks() : List.of();
        return Stream.concat(
                        Columns.BODY.stream(),
                        declared.stream()
                                .flatMap(task -> task.rows().stream()
                                        .map(row -> "error:" + task.name() + "."
                                                + row.axis().spelling())))
                .toList();
    }

    Outcome run(Optional<Results> results, Experiment.Progress progress) throws IOException {
        SimulatedRobot io = new SimulatedRobot(world, model.robot(), scenario, controller);
        ControlLoop loop = new ControlLoop(controller, io);
        JointProbe joints = new JointProbe(world, io, model.robot());
        CollisionWatch collisions = new CollisionWatch(model.robot(), world.positions(), model.separations());
        long ticksPerRow = Experiment.ticksPerRow(controller.period());
        Status status = Status.MOVING;
        double since = 0;
        double playTime = model instanceof TaskController task ? task.playTime() : 0;
        boolean endless = model instanceof TaskController task && task.repeats();
        for (long tick = 1;
                io.time() < playTime + LONGEST
                        && (status == Status.MOVING || status == Status.DEGRADED || io.time() < since + DWELL);
                tick++) {
            if (endless && io.time() >= playTime) {
                endless = false;
                Rehearsal.returnToStart((JacobiCompensation) controller);
            }
            Status next = loop.step();
            since = next == status ? since : io.time();
            status = next;
            io.advance(joints::observe);
            if (tick % ticksPerRow == 0) {
                progress.at(io.time(), 0);
                collisions.observe(io.time(), world.positions());
                if (results.isPresent()) {
                    results.get().add(joints.row(errors(controller)));
                }
            }
        }
        Map<Metric, Double> metrics = Outcome.onlyDuration(io.time());
        metrics.put(
                Metric.TASK_ERROR,
                tasks.stream().mapToDouble(Task::positionResidual).max().orElse(Double.NaN));
        collisions.measure(io.time(), metrics);
        List<Diagnostic> failures = status == Status.REACHED
                ? List.of()
                : List.of(Diagnostic.error(
                        model.heading().location(),
                        status == Status.UNREACHABLE
                                ? "the robot stopped short of a target; see the task errors in the report"
                                : "the robot did not settle; see its joints in the report, and check their gains"));
        Outcome outcome = collisions.judge(
                new Outcome(false, metrics, failures, world.notes()),
                model.heading().location());
        if (results.isPresent()) {
            results.get().finish(scenario, world.slope(), List.of(), outcome);
        }
        return outcome;
    }
}
