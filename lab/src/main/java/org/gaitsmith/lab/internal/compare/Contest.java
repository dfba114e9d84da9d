package org.gaitsmith.lab.internal.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.report.Chart;
import org.gaitsmith.lab.internal.report.Document;
import org.gaitsmith.lab.internal.report.Table;
import org.gaitsmith.lab.internal.run.Experiment;
import org.gaitsmith.lab.internal.verdict.Outcome;

/** Runs several controllers, and their robots without feedback, through the same scenarios and pushes, on all cores. */
public final class Contest {
    private static final List<String> SIDES = List.of("forward", "left", "backward", "right");

    /** The push that shows how a law recovers, as a share of the limit: standing, and in mid-walk on one foot. */
    private static final double STANDING_NUDGE = 0.7;

    private static final double WALKING_NUDGE = 0.3;

    private record Entrant(String name, WalkingController controller) {}

    private final List<Entrant> entrants = new ArrayList<>();
    private final List<Scenario> scenarios;
    private final int directions;
    private final int steps;
    private final double nudge;
    private final double[][] impulses;
    private final double[][] limits;
    private final Outcome[][] recoveries;
    private final String[][] verdicts;

    public Contest(List<WalkingController> controllers, List<Scenario> scenarios, int directions, int steps) {
        this.scenarios = scenarios;
        this.directions = directions;
        this.steps = steps;
        nudge = steps == 0 ? STANDING_NUDGE : WALKING_NUDGE;
        Map<String, WalkingController> firstOfRobot = new LinkedHashMap<>();
        for (WalkingController controller : controllers) {
            entrants.add(new Entrant(controller.name(), controller));
            if (controller.followsPattern()) {
                firstOfRobot.putIfAbsent(controller.robot().name(), controller);
            }
        }
        firstOfRobot.forEach((robot, first) -> entrants.add(
                new Entrant("no feedback" + (firstOfRobot.size() > 1 ? " on " + robot : ""), first.withoutFeedback())));
        impulses = new double[entrants.size()][directions];
        limits = new double[entrants.size()][directions];
        recoveries = new Outcome[entrants.size()][directions];
        verdicts = new String[entrants.size()][scenarios.size()];
    }

    /** The listener hears of each result, from any thread. */
    public void run(Consumer<String> progress) throws BadInput {
        List<Runnable> jobs = new ArrayList<>();
        for (int index = 0; index < entrants.size(); index++) {
            int row = index;
            String name = entrants.get(row).name;
            WalkingController controller = entrants.get(row).controller;
            Path file = controller.heading().location().file();
            LoadedCode code = LoadedCode.of(file, Model.of(controller));
            IntStream.range(0, directions)
                    .forEach(side -> jobs.add(() -> {
                        PushTrial trial = new PushTrial(controller, code, angle(side), steps);
                        impulses[row][side] = trial.largestSurvived();
                        limits[row][side] = trial.limit();
                        recoveries[row][side] = trial.run(nudge * trial.limit());
                        progress.accept(name + ", " + sideName(side) + ": " + push(row, side));
                    }));
            IntStream.range(0, scenarios.size())
                    .forEach(column -> jobs.add(() -> {
                        Scenario scenario = scenarios.get(column);
                        verdicts[row][column] = scenario.controller().robot() != controller.robot()
                                ? "-"
                                : new Experiment(file, controller, scenario, OptionalInt.empty())
                                        .run(code)
                                        .verdict();
                        progress.accept(name + ", " + scenario.heading().name() + ": " + verdicts[row][column]);
                    }));
        }
        jobs.parallelStream().forEach(Runnable::run);
    }

    private double angle(int side) {
        return 2 * Math.PI * side / directions;
    }

    private String sideName(int side) {
        return 4 * side % directions == 0
                ? SIDES.get(4 * side / directions)
                : Math.round(Math.toDegrees(angle(side))) + " deg";
    }

    private String push(int row, int side) {
        return String.format(
                Locale.ROOT, "%.3g N s (%.0f %%)", impulses[row][side], 100 * impulses[row][side] / limits[row][side]);
    }

    public Table table() {
        Table table = new Table(Stream.of(
                        Stream.of("controller"),
                        IntStream.range(0, directions).mapToObj(this::sideName),
                        scenarios.stream().map(scenario -> scenario.heading().name()))
                .flatMap(part -> part)
                .toList());
        IntStream.range(0, entrants.size())
                .forEach(row -> table.add(Stream.of(
                                Stream.of(entrants.get(row).name),
                                IntStream.range(0, directions).mapToObj(side -> push(row, side)),
                                Stream.of(verdicts[row]))
                        .flatMap(part -> part)
                        .toList()));
        return table;
    }

    public String recoveryTitle() {
        return "After a push of " + Math.round(100 * nudge) + " % of the limit, from the worst side";
    }

    /** The feet set the largest push on the spot, whatever the law. Laws differ in how they recover from a smaller one. */
    public Table recovery() {
        return recovery(Metric::title);
    }

    private Table recovery(Function<Metric, String> heading) {
        List<Metric> measures = Stream.of(
                        Metric.SETTLING_TIME, Metric.COM_ERROR_MAX, Metric.FOOT_TILT_MAX, Metric.TRUNK_TILT_MAX)
                .filter(metric -> steps == 0 || metric != Metric.SETTLING_TIME)
                .toList();
        Table table = new Table(Stream.concat(
                        Stream.of("controller", "survived"), measures.stream().map(heading))
                .toList());
        for (int row = 0; row < entrants.size(); row++) {
            List<Outcome> survived =
                    Stream.of(recoveries[row]).filter(PushTrial::survives).toList();
            table.add(Stream.concat(
                            Stream.of(entrants.get(row).name, survived.size() + " of " + directions),
                            measures.stream().map(metric -> worst(metric, survived)))
                    .toList());
        }
        return table;
    }

    private String worst(Metric metric, List<Outcome> survived) {
        double worst = survived.stream()
                .mapToDouble(outcome -> outcome.metrics().get(metric))
                .max()
                .orElse(Double.NaN);
        return survived.size() < directions || Double.isNaN(worst) ? "-" : Outcome.show(metric, worst);
    }

    public void write(Path folder) throws BadInput {
        Chart chart =
                new Chart("Largest push survived, seen from above", "To the right (N s)", "Forward (N s)").polar();
        for (int row = 0; row < entrants.size(); row++) {
            chart.line(entrants.get(row).name, rightwards(impulses[row]), forwards(impulses[row]));
        }
        chart.limit("what the feet can take", rightwards(limits[0]), forwards(limits[0]));
        Document.write(folder, "comparison.csv", table().csv());
        Document.write(folder, "recovery.csv", recovery(Metric::key).csv());
        new Document("Comparison of " + Wording.count(entrants.size(), "controller"))
                .paragraph("Each push acts on the centre of mass for " + PushTrial.DURATION + " s, "
                        + (steps == 0 ? "while the robot stands" : "in the middle of " + Wording.count(steps, "step"))
                        + ". A robot survives it if it comes to rest. Percentages are of the most that the standing"
                        + " robot's feet can take without a step, for a push of that length.")
                .table(table())
                .chart(chart)
                .heading(recoveryTitle())
                .table(recovery())
                .write(folder);
    }

    private double[] rightwards(double[] radii) {
        return IntStream.rangeClosed(0, directions)
                .mapToDouble(side -> -radii[side % directions] * Math.sin(angle(side)))
                .toArray();
    }

    private double[] forwards(double[] radii) {
        return IntStream.rangeClosed(0, directions)
                .mapToDouble(side -> radii[side % directions] * Math.cos(angle(side)))
                .toArray();
    }
}
