package org.gaitsmith.lab.internal.logs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.report.Columns;
import org.gaitsmith.lab.internal.report.Results;
import org.gaitsmith.lab.internal.run.Experiment;
import org.gaitsmith.lab.internal.run.WalkingRun;
import org.gaitsmith.lab.internal.verdict.Cause;
import org.gaitsmith.lab.internal.verdict.Outcome;
import org.gaitsmith.runtime.internal.log.LogReader;
import org.gaitsmith.runtime.internal.math.Checks;

/** Writes a simulation's report from a log of a run on hardware. */
public final class LogReport {

    private final LogReader log;
    private final Hardware hardware;
    private final Robot robot;
    private final double period;
    private final Optional<LoggedWalk> walk;
    private final Optional<LoggedFall> fall;

    public LogReport(LogReader log, Hardware hardware) {
        this.log = log;
        this.hardware = hardware;
        robot = hardware.robot();
        period = hardware.controller().period();
        walk = hardware.controller() instanceof WalkingController walking
                ? Optional.of(new LoggedWalk(walking))
                : Optional.empty();
        fall = hardware.controller() instanceof WalkingController walking
                ? Optional.of(new LoggedFall(hardware, walking))
                : Optional.empty();
    }

    public static void requireJoints(LogReader log, Robot robot) throws IOException {
        int joints = robot.coordinates().size();
        if (log.has("position:" + joints) || !log.has("position:" + (joints - 1))) {
            throw new IOException("the log is of a robot with other joints than this model's");
        }
    }

    public Outcome write(Path folder) throws IOException {
        int joints = robot.coordinates().size();
        requireJoints(log, robot);
        long ticksPerRow = Experiment.ticksPerRow(period);
        double[] before = null;
        double[] speeds = new double[joints];
        double time = 0;
        try (Results results = new Results(
                folder,
                hardware.controller(),
                new Columns(walk.isPresent() ? WalkingRun.COLUMNS : Columns.BODY, robot))) {
            while (log.next()) {
                double[] q = log.vector("position", 0, joints);
                if (!Checks.finite(q)) {
                    continue;
                }
                time = log.value("tick") * period;
                for (int joint = 0; before != null && joint < joints; joint++) {
                    speeds[joint] = Columns.larger(speeds[joint], (q[joint] - before[joint]) / period);
                }
                before = q;
                double[] row = row(time, q, speeds);
                if ((long) log.value("tick") % ticksPerRow == 0) {
                    results.add(row);
                    Arrays.fill(speeds, 0);
                }
            }
            Outcome outcome = outcome(time);
            results.finish(
                    Scenario.plain(hardware.controller()),
                    Matrix3.IDENTITY,
                    walk.map(LoggedWalk::footprints).orElse(List.of()),
                    outcome);
            return outcome;
        }
    }

    private double[] row(double time, double[] q, double[] speeds) throws IOException {
        Posed posed = new Posed(robot, q);
        double[] middle = walk.isPresent() ? walk.get().observe(log, posed, time) : new double[0];
        if (fall.isPresent()) {
            fall.get().observe(log, posed, q, time);
        }
        double[] efforts = log.has("effort:0")
                ? log.vector("effort", 0, q.length)
                : DoubleStream.generate(() -> Double.NaN).limit(q.length).toArray();
        Transform root = walk.map(LoggedWalk::root).orElse(Transform.IDENTITY);
        double[] goals = log.vector("goal", 0, q.length);
        return Stream.concat(
                        Stream.of(
                                new double[] {time},
                                root.translation().toArray(),
                                root.rotation().rollPitchYaw().toArray(),
                                root.apply(posed.com()).toArray(),
                                middle),
                        IntStream.range(0, q.length).mapToObj(joint ->
                                new double[] {q[joint], goals[joint], speeds[joint], efforts[joint]}))
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }

    private Outcome outcome(double time) {
        Map<Metric, Double> metrics = Outcome.onlyDuration(time);
        walk.ifPresent(logged -> metrics.putAll(logged.metrics()));
        List<String> notes = new ArrayList<>(List.of(
                "From a log started at " + log.header("started") + ". All is as the robot's own sensors tell it."));
        List<String> faults = new ArrayList<>();
        boolean fell = log.stops().stream().anyMatch(stop -> stop.cause().equals("fall"));
        Optional<Cause> cause = fall.filter(watch -> fell).map(watch -> watch.cause(log));
        log.stops()
                .forEach(stop -> (List.of("finish", "signal").contains(stop.cause()) ? notes : faults)
                        .add(stop.describe()
                                + cause.filter(found -> stop.cause().equals("fall"))
                                        .map(found -> "; " + found.sentence())
                                        .orElse("")));
        log.notes().forEach(note -> notes.addAll(note.lines().toList()));
        if (log.stops().isEmpty()) {
            faults.add("The log has no stop, so the run was cut off or is still going");
        }
        if (log.isCutShort()) {
            notes.add("The log ends in a damaged or unfinished record; all before it is shown.");
        }
        return new Outcome(
                fell,
                metrics,
                faults.stream()
                        .map(fault -> Diagnostic.error(hardware.heading().location(), fault))
                        .toList(),
                notes,
                false,
                cause,
                List.of());
    }
}
