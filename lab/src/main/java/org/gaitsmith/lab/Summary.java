package org.gaitsmith.lab;

import java.util.List;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.lab.internal.verdict.Outcome;

/** What came of a simulation, all from the simulator's ground truth. Immutable. */
public final class Summary {
    private final Outcome outcome;

    Summary(Outcome outcome) {
        this.outcome = outcome;
    }

    /** Whether the robot stayed up, did as it was told and came to rest, and every {@code expect} line holds. */
    public boolean passed() {
        return failures().isEmpty();
    }

    /** What went wrong and why, and the broken expectations, each as {@code file:line:column: error: message}. */
    public List<String> failures() {
        return outcome.failures().stream().map(Diagnostic::toString).toList();
    }

    public boolean fell() {
        return outcome.fell();
    }

    /** Landings after a clear lift. Bounces and rocking are not steps, and a jump is one. */
    public int steps() {
        return outcome.metrics().get(Metric.STEPS).intValue();
    }

    /** A figure by its key in summary.json, such as "comErrorMax", in SI units. NaN if the run does not define it. */
    public double get(String key) {
        List<String> keys = Stream.of(Metric.values()).map(Metric::key).toList();
        if (!keys.contains(key)) {
            throw new IllegalArgumentException(Wording.unknown("measure", key, keys));
        }
        return outcome.metrics().get(Metric.values()[keys.indexOf(key)]);
    }

    /** What the simulator had to assume, what was not run, and what came near to going wrong. */
    public List<String> notes() {
        return outcome.notes();
    }

    /** The figures, the verdict and the failures, as the command prints them. */
    @Override
    public String toString() {
        return String.join(
                System.lineSeparator(),
                Stream.concat(Stream.of(outcome.describe()), failures().stream())
                        .toList());
    }
}
