package org.gaitsmith.lab.internal.verdict;

import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Scenario;

/**
 * The verdict on a run.
 *
 * @param failures what the robot did wrong, and the expectations that do not hold
 * @param atRest whether the body had come to rest by the end
 * @param cause why a walking robot fell, or failed in another way that needs no {@code expect} line
 * @param loads for each independent joint of a walking robot
 */
public record Outcome(
        boolean fell,
        Map<Metric, Double> metrics,
        List<Diagnostic> failures,
        List<String> notes,
        boolean atRest,
        Optional<Cause> cause,
        List<JointLoad> loads) {
    /** Of a run whose body and joints nothing has watched. */
    public Outcome(boolean fell, Map<Metric, Double> metrics, List<Diagnostic> failures, List<String> notes) {
        this(fell, metrics, failures, notes, false, Optional.empty(), List.of());
    }

    public static Stream<Diagnostic> brokenExpectations(Scenario scenario, Map<Metric, Double> metrics) {
        return scenario.expectations().stream()
                .filter(expected -> !(expected.below()
                        ? metrics.get(expected.metric()) < expected.bound()
                        : metrics.get(expected.metric()) > expected.bound()))
                .map(expected -> Diagnostic.error(
                        expected.location(),
                        "expected " + expected.metric().key() + (expected.below() ? " < " : " > ")
                                + show(expected.metric(), expected.bound()) + ", but it is "
                                + show(expected.metric(), metrics.get(expected.metric()))));
    }

    public Outcome withNotes(List<String> more) {
        return new Outcome(
                fell,
                metrics,
                failures,
                Stream.concat(notes.stream(), more.stream()).toList(),
                atRest,
                cause,
                loads);
    }

    public Outcome withFailure(Diagnostic more) {
        return new Outcome(
                fell, metrics, Stream.concat(failures.stream(), Stream.of(more)).toList(), notes, atRest, cause, loads);
    }

    /** Whether the robot fell, or was tipping over when the run was cut off. */
    public boolean isFalling() {
        return fell || cause.filter(found -> found.onset().isPresent()).isPresent();
    }

    public boolean passed() {
        return failures.isEmpty();
    }

    /** Of a motion that nothing has judged. */
    public static Outcome planned(double duration, String note) {
        return new Outcome(false, onlyDuration(duration), List.of(), List.of(note));
    }

    /** Figures to fill in: no steps, and all else undefined. */
    public static Map<Metric, Double> onlyDuration(double duration) {
        Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
        Stream.of(Metric.values()).forEach(metric -> metrics.put(metric, metric == Metric.STEPS ? 0 : Double.NaN));
        metrics.put(Metric.DURATION, duration);
        return metrics;
    }

    public String verdict() {
        return fell ? "Fell" : failures.isEmpty() ? "Passed" : "Failed";
    }

    /** In the unit that suits its size. */
    public static String show(Metric metric, double value) {
        if (Double.isNaN(value)) {
            return "undefined";
        }
        String shown =
                switch (metric.unit()) {
                    case "m" ->
                        Math.abs(value) < 0.1
                                ? String.format(Locale.ROOT, "%.1f mm", 1000 * value)
                                : String.format(Locale.ROOT, "%.3f m", value);
                    case "rad" -> String.format(Locale.ROOT, "%.2f deg", Math.toDegrees(value));
                    case "m/s" -> Figures.of(value, "m/s");
                    case "rad/s" -> String.format(Locale.ROOT, "%.2f deg/s", Math.toDegrees(value));
                    case "%" -> String.format(Locale.ROOT, "%.2f %%", 100 * value);
                    case "N" -> String.format(Locale.ROOT, "%.1f N", value);
                    case "s" -> String.format(Locale.ROOT, "%.2f s", value);
                    default ->
                        value == Math.rint(value) ? Wording.number(value) : String.format(Locale.ROOT, "%.3f", value);
                };
        return shown.replaceFirst("^-(?=0\\.0+( |$))", "");
    }

    /** The figures that the run defines. Only a walk has steps. */
    public Stream<Map.Entry<Metric, Double>> figures() {
        return metrics.entrySet().stream()
                .filter(entry -> !metrics.get(entry.getKey() == Metric.STEPS ? Metric.DISTANCE : entry.getKey())
                        .isNaN());
    }

    /** A table of the figures that the run defines, and the verdict. */
    public String describe() {
        return Stream.concat(
                        figures()
                                .map(entry -> String.format(
                                        Locale.ROOT,
                                        "%-30s%s",
                                        entry.getKey().title(),
                                        show(entry.getKey(), entry.getValue()))),
                        Stream.of(verdict()))
                .collect(Collectors.joining(System.lineSeparator()));
    }
}
