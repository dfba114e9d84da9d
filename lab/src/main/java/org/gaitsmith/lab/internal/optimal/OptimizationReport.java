package org.gaitsmith.lab.internal.optimal;

import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Units;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.lab.internal.report.Chart;
import org.gaitsmith.lab.internal.report.Document;
import org.gaitsmith.lab.internal.report.Table;

/** What a search found, in the manner of Wollherr's Tables 3.3 and 3.4. */
public final class OptimizationReport {
    private static final int SAMPLES = 400;
    private static final double RPM = 1 / Units.RPM.value();

    private final Optimization problem;
    private final GaitOptimizer.Result best;
    private final Optional<GaitOptimizer.Result> analytic;
    private final Freedoms freedoms;
    private final List<Step.Knot> samples;

    public OptimizationReport(
            Optimization problem, GaitOptimizer.Result best, Optional<GaitOptimizer.Result> analytic) {
        this.problem = problem;
        this.best = best;
        this.analytic = analytic;
        freedoms = new Freedoms(problem);
        samples = best.step().samples(SAMPLES);
    }

    public Table steps() {
        Table table = new Table(analytic.isPresent() ? List.of("", "Optimised", "Analytic") : List.of("", "Optimised"));
        BiConsumer<String, Function<GaitOptimizer.Result, Double>> row =
                (title, figure) -> table.add(Stream.<Object>concat(
                                Stream.of(title),
                                Stream.concat(Stream.of(best), analytic.stream())
                                        .map(figure))
                        .toList());
        row.accept(
                "Speed (m/s)", result -> result.step().length() / result.step().duration());
        row.accept("Step length (m)", result -> result.step().length());
        row.accept("Step duration (s)", result -> result.step().duration());
        row.accept("Swing (s)", result -> result.step().durations()[1]);
        problem.costs()
                .keySet()
                .forEach(cost -> row.accept(
                        "Cost of " + cost.spelling() + (cost.unit().isEmpty() ? "" : " (" + cost.unit() + ")"),
                        result -> result.costs().get(cost.spelling())));
        row.accept("Weighted cost", result -> result.search().cost());
        return table;
    }

    /** Of absolute values, while the left foot stands and the right swings. */
    public Table joints() {
        Table table = new Table(List.of(
                "Left foot standing",
                "Mean rpm",
                "Most rpm",
                "Most rad/s^2",
                "Mean N m",
                "Most N m",
                "Mean W",
                "Most W"));
        for (int index = 0; index < freedoms.joints; index++) {
            int joint = index;
            Function<ToDoubleFunction<Step.Knot>, DoubleSummaryStatistics> over =
                    value -> samples.stream().mapToDouble(value).map(Math::abs).summaryStatistics();
            DoubleSummaryStatistics speed = over.apply(knot -> RPM * knot.v()[joint]);
            DoubleSummaryStatistics torque = over.apply(knot -> knot.u()[joint]);
            DoubleSummaryStatistics power = over.apply(knot -> knot.u()[joint] * knot.v()[joint]);
            table.add(List.of(
                    freedoms.name(joint),
                    speed.getAverage(),
                    speed.getMax(),
                    over.apply(knot -> knot.a()[joint]).getMax(),
                    torque.getAverage(),
                    torque.getMax(),
                    power.getAverage(),
                    power.getMax()));
        }
        return table;
    }

    public String verdict() {
        return String.format(
                        Locale.ROOT,
                        "Converged in %s and %.1f s; no constraint is off by more than %.0e.",
                        Wording.count(best.search().iterations(), "iteration"),
                        best.search().seconds(),
                        best.search().violation())
                + analytic.map(other -> String.format(
                                Locale.ROOT,
                                " It costs %.0f %% of the analytic gait.",
                                100 * best.search().cost() / other.search().cost()))
                        .orElse("");
    }

    public void write(Path folder) throws BadInput {
        try {
            Playback.write(problem, best.step(), folder.resolve("playback"));
        } catch (IOException failure) {
            throw BadInput.cannotWrite(folder, failure);
        }
        Document page = new Document("Optimal step of " + problem.robot().name() + ": "
                        + problem.heading().name())
                .paragraph(verdict())
                .link("playback/report.html", "Play the gait")
                .table(steps())
                .heading("Joints")
                .table(joints())
                .heading("Over the step");
        List<List<Integer>> groups = problem.planar()
                ? List.of(problem.joints())
                : List.of(
                        problem.left().coordinates(),
                        problem.right().coordinates(),
                        problem.joints().stream()
                                .filter(joint -> !problem.left().coordinates().contains(joint)
                                        && !problem.right().coordinates().contains(joint))
                                .toList());
        groups.stream()
                .filter(group -> !group.isEmpty())
                .forEach(group -> page.chart(chart("Position", "rad", group, (knot, joint) -> knot.q()[joint]))
                        .chart(chart("Speed", "rpm", group, (knot, joint) -> RPM * knot.v()[joint]))
                        .chart(chart("Torque", "N m", group, (knot, joint) -> knot.u()[joint]))
                        .chart(chart("Power", "W", group, (knot, joint) -> knot.u()[joint] * knot.v()[joint])));
        page.chart(new Chart("Vertical contact force", "Time (s)", "N")
                .line("Both feet", series(Step.Knot::time), series(knot -> knot.ground()[2])));
        page.write(folder);
        Map<String, Object> summary = new TreeMap<>(Map.of(
                "cost",
                best.search().cost(),
                "violation",
                best.search().violation(),
                "iterations",
                best.search().iterations(),
                "seconds",
                best.search().seconds(),
                "length",
                best.step().length(),
                "duration",
                best.step().duration()));
        analytic.ifPresent(other -> summary.put("analyticCost", other.search().cost()));
        Document.write(
                folder,
                "summary.json",
                new GsonBuilder().setPrettyPrinting().create().toJson(summary) + "\n");
    }

    private Chart chart(String title, String unit, List<Integer> group, ToDoubleBiFunction<Step.Knot, Integer> value) {
        Chart chart = new Chart(title, "Time (s)", unit);
        group.stream()
                .map(problem.joints()::indexOf)
                .forEach(joint -> chart.line(
                        freedoms.name(joint),
                        series(Step.Knot::time),
                        series(knot -> value.applyAsDouble(knot, joint))));
        return chart;
    }

    private double[] series(ToDoubleFunction<Step.Knot> value) {
        return samples.stream().mapToDouble(value).toArray();
    }
}
