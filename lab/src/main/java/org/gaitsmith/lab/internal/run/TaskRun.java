package org.gaitsmith.lab.internal.run;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.lab.internal.measure.JointProbe;
import org.gaitsmith.lab.internal.physics.SimulatedRobot;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.report.Columns;
import org.gaitsmith.lab.internal.report.Results;
import org.gaitsmith.lab.internal.verdict.Outcome;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.JacobiCompensation;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Task;

/** A task controller on a fixed robot, until it has settled. */
final class TaskRun {
    private static final double LONGEST = 30;

    /** A robot with inertia may pass through its target, so it has to stay there this long. */
    private static final double DWELL = 0.3;

    private final TaskController model;
    private final JacobiCompensation controller;
    private final World world;
    private final Scenario scenario;

    TaskRun(TaskController model, JacobiCompensation controller, World world, Scenario scenario) {
        this.model = model;
        this.controller = controller;
        this.world = world;
        this.scenario = scenario;
    }

    static List<String> columns(TaskController model) {
        return Stream.concat(
                        Columns.BODY.stream(),
                        model.tasks().stream()
                                .flatMap(task -> task.rows().stream()
                                        .map(row -> "error:" + task.name() + "."
                                                + row.axis().spelling())))
                .toList();
    }

    Outcome run(Optional<Results> results, Experiment.Progress progress) throws IOException {
        SimulatedRobot io = new SimulatedRobot(world, model.robot(), scenario, controller);
        ControlLoop loop = new ControlLoop(controller, io);
        JointProbe joints = new JointProbe(world, io, model.robot());
        long ticksPerRow = Experiment.ticksPerRow(controller.period());
        Status status = Status.MOVING;
        double since = 0;
        for (long tick = 1; io.time() < LONGEST && (status == Status.MOVING || io.time() < since + DWELL); tick++) {
            Status next = loop.step();
            since = next == status ? since : io.time();
            status = next;
            io.advance(joints::observe);
            if (tick % ticksPerRow == 0) {
                progress.at(io.time(), 0);
                if (results.isPresent()) {
                    results.get()
                            .add(joints.row(controller.tasks().stream()
                                    .flatMapToDouble(
                                            task -> task.axes().stream().mapToDouble(task::error))
                                    .toArray()));
                }
            }
        }
        Map<Metric, Double> metrics = Outcome.onlyDuration(io.time());
        metrics.put(
                Metric.TASK_ERROR,
                controller.tasks().stream()
                        .mapToDouble(Task::positionResidual)
                        .max()
                        .orElseThrow());
        List<Diagnostic> failures = status == Status.REACHED
                ? List.of()
                : List.of(Diagnostic.error(
                        model.heading().location(),
                        status == Status.UNREACHABLE
                                ? "the robot stopped short of a target; see the task errors in the report"
                                : "the robot did not settle; see its joints in the report, and check their gains"));
        Outcome outcome = new Outcome(false, metrics, failures, world.notes());
        if (results.isPresent()) {
            results.get().finish(scenario, world.slope(), List.of(), outcome);
        }
        return outcome;
    }
}
