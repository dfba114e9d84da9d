package org.gaitsmith.lab.internal.analysis;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.lab.internal.report.Chart;
import org.gaitsmith.lab.internal.report.Document;
import org.gaitsmith.lab.internal.report.Table;

/** The plots of Wollherr and Buss's Figs. 6 to 10 for a motion, and what follows from them. */
public final class AnalysisReport {
    private static final double[] PLOTTED = {1e-5, 1e-4, 1e-3, 1e-2};
    private static final int ROWS_PER_STEP = 60;

    private final MotionAnalysis analysis;
    private final double[] times;

    public AnalysisReport(MotionAnalysis analysis) {
        this.analysis = analysis;
        times = analysis.times();
    }

    public Table summary() {
        Table table = new Table(
                List.of("task set", "least singular value", "median condition", "worst condition", "recommended k"));
        analysis.sets()
                .forEach(set -> table.add(List.of(
                        set.name(),
                        -set.worst(each -> -each.smallest()),
                        set.median(each -> each.condition(0)),
                        set.worst(each -> each.condition(0)),
                        set.recommendedDamping())));
        return table;
    }

    public String advice(TaskSet set) {
        double k = set.recommendedDamping();
        String singular = set.nearSingular().stream()
                .limit(10)
                .map(at -> Wording.number(times[at]) + " s")
                .collect(Collectors.joining(", "));
        return String.format(
                Locale.ROOT,
                "For %s, k = %s is the largest that costs the weakest direction at most %.0f %% of its velocity at a usual moment. "
                        + "It bounds the inverse's gain at %.3g, and takes the worst condition number from %.3g to %.3g. %s",
                set.name(),
                Wording.number(k),
                100 * TaskSet.TOLERATED_LOSS,
                0.5 / Math.sqrt(k),
                set.worst(each -> each.condition(0)),
                set.worst(each -> each.condition(k)),
                singular.isEmpty()
                        ? "No moment is near a singularity."
                        : "It is near a singularity at " + singular + ".");
    }

    public void write(Path folder) throws BadInput {
        Document page = new Document("Singularities of " + analysis.controller().name() + " on "
                        + analysis.controller().robot().name())
                .table(summary());
        Chart conditions = overTime("Condition number of the pseudoinverse");
        Chart changes = overTime("Change of the pseudoinverse in one tick");
        for (TaskSet set : analysis.sets()) {
            conditions.line(set.name(), times, set.along(each -> each.condition(0)));
            changes.line(
                    set.name(),
                    times,
                    DoubleStream.of(set.changes())
                            .map(change -> change > 1e-9 ? change : Double.NaN)
                            .toArray());
        }
        page.chart(conditions).chart(changes);
        analysis.sets().forEach(set -> describe(set, page));
        double[] margins = analysis.lyapunovMargins();
        page.heading("Stability margin")
                .paragraph(String.format(
                        Locale.ROOT,
                        "The servos' damping takes more power than the motion puts in for %.0f %% of the time. That is sufficient for stability at best, and fails whenever the joints speed up, so a negative margin is no fault.",
                        100.0
                                * DoubleStream.of(margins)
                                        .filter(margin -> margin >= 0)
                                        .count()
                                / margins.length))
                .chart(new Chart("Power dissipated less power put in", "Time (s)", "W").line("margin", times, margins))
                .write(folder);
        List<String> steps = analysis.trajectories(ROWS_PER_STEP);
        for (int step = 0; step < steps.size(); step++) {
            Document.write(folder, "step-" + (step + 1) + ".csv", steps.get(step));
        }
    }

    private void describe(TaskSet set, Document page) {
        List<Integer> singular = set.nearSingular();
        Chart values = overTime("Singular values of the pseudoinverse")
                .line("largest", times, set.along(each -> 1 / each.smallest()))
                .line("smallest", times, set.along(each -> 1 / each.largest()))
                .line("condition number", times, set.along(each -> each.condition(0)));
        if (!singular.isEmpty()) {
            values.dots(
                    "near singular",
                    singular.stream().mapToDouble(at -> times[at]).toArray(),
                    singular.stream()
                            .mapToDouble(at -> 1 / set.samples().get(at).smallest())
                            .toArray());
        }
        Chart conditions = overTime("Condition number with damping");
        Chart errors = overTime("Error that the damping causes");
        for (double k : PLOTTED) {
            conditions.line("k = " + Wording.number(k), times, set.along(each -> each.condition(k)));
            errors.line("k = " + Wording.number(k), times, set.along(each -> each.error(k)));
        }
        Chart tradeOff = new Chart("Condition number and error against the damping", "Damping k", "")
                .logarithmic(true, true)
                .line(
                        "worst condition number",
                        TaskSet.DAMPINGS,
                        DoubleStream.of(TaskSet.DAMPINGS)
                                .map(k -> set.worst(each -> each.condition(k)))
                                .toArray())
                .line(
                        "median error",
                        TaskSet.DAMPINGS,
                        DoubleStream.of(TaskSet.DAMPINGS)
                                .map(k -> set.median(each -> each.error(k)))
                                .toArray());
        page.heading(set.name())
                .paragraph(advice(set))
                .chart(values)
                .chart(tradeOff)
                .chart(conditions)
                .chart(errors);
    }

    private static Chart overTime(String title) {
        return new Chart(title, "Time (s)", "").logarithmic(false, true);
    }
}
