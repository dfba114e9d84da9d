package org.gaitsmith.lab.internal.compare;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.Experiment;
import org.gaitsmith.lab.internal.report.Chart;
import org.gaitsmith.lab.internal.report.Document;
import org.gaitsmith.lab.internal.report.Table;

/** Runs several controllers through the same scenarios and pushes, on all cores. */
public final class Contest {
    private static final List<String> SIDES = List.of("forward", "left", "backward", "right");

    private final List<WalkingController> controllers;
    private final List<Scenario> scenarios;
    private final int directions;
    private final int steps;
    private final double[][] impulses;
    private final double[][] limits;
    private final String[][] verdicts;

    public Contest(List<WalkingController> controllers, List<Scenario> scenarios, int directions, int steps) {
        this.controllers = controllers;
        this.scenarios = scenarios;
        this.directions = directions;
        this.steps = steps;
        impulses = new double[controllers.size()][directions];
        limits = new double[controllers.size()][directions];
        verdicts = new String[controllers.size()][scenarios.size()];
    }

    /** The listener hears of each result, from any thread. */
    public void run(Consumer<String> progress) throws BadInput {
        List<Runnable> jobs = new ArrayList<>();
        for (int index = 0; index < controllers.size(); index++) {
            int row = index;
            WalkingController controller = controllers.get(row);
            Path file = controller.heading().location().file();
            LoadedCode code = LoadedCode.of(file, Model.of(controller));
            IntStream.range(0, directions)
                    .forEach(side -> jobs.add(() -> {
                        PushTrial trial = new PushTrial(controller, code, angle(side), steps);
                        impulses[row][side] = trial.largestSurvived();
                        limits[row][side] = trial.limit();
                        progress.accept(controller.name() + ", " + sideName(side) + ": " + push(row, side));
                    }));
            IntStream.range(0, scenarios.size())
                    .forEach(column -> jobs.add(() -> {
                        Scenario scenario = scenarios.get(column);
                        verdicts[row][column] = scenario.controller().robot() != controller.robot()
                                ? "-"
                                : new Experiment(file, controller, scenario, OptionalInt.empty())
                                        .run(code)
                                        .verdict();
                        progress.accept(
                                controller.name() + ", " + scenario.heading().name() + ": " + verdicts[row][column]);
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
        IntStream.range(0, controllers.size())
                .forEach(row -> table.add(Stream.of(
                                Stream.of(controllers.get(row).name()),
                                IntStream.range(0, directions).mapToObj(side -> push(row, side)),
                                Stream.of(verdicts[row]))
                        .flatMap(part -> part)
                        .toList()));
        return table;
    }

    public void write(Path folder) throws BadInput {
        Chart chart = new Chart("Largest push survived, seen from above", "to the right, N s", "forward, N s").polar();
        for (int row = 0; row < controllers.size(); row++) {
            outline(chart, controllers.get(row).name(), impulses[row]);
        }
        outline(chart, "capture-point limit", limits[0]);
        Document.write(folder, "comparison.csv", table().csv());
        new Document("Comparison of " + Wording.count(controllers.size(), "controller"))
                .paragraph("Each push acts on the centre of mass for " + PushTrial.DURATION + " s, "
                        + (steps == 0 ? "while the robot stands" : "in the middle of " + Wording.count(steps, "step"))
                        + ". Percentages are of the capture-point limit of the standing robot.")
                .table(table())
                .chart(chart)
                .write(folder);
    }

    private void outline(Chart chart, String name, double[] radii) {
        chart.line(
                name,
                IntStream.rangeClosed(0, directions)
                        .mapToDouble(side -> -radii[side % directions] * Math.sin(angle(side)))
                        .toArray(),
                IntStream.rangeClosed(0, directions)
                        .mapToDouble(side -> radii[side % directions] * Math.cos(angle(side)))
                        .toArray());
    }
}
