package org.gaitsmith.benchmarks;

import java.util.List;
import java.util.Locale;
import org.openjdk.jmh.results.RunResult;

/**
 * A benchmark's time: that of its best iteration in any fork. Other work on the machine and a fork that the JIT compiles
 * badly only ever add time, so the best repeats where the mean does not.
 *
 * @param forks the best iteration of each, in rising order
 */
record Timing(List<Double> forks, String unit) {
    static Timing of(RunResult result) {
        return new Timing(
                result.getBenchmarkResults().stream()
                        .map(fork -> fork.getIterationResults().stream()
                                .mapToDouble(iteration ->
                                        iteration.getPrimaryResult().getScore())
                                .min()
                                .orElseThrow())
                        .sorted()
                        .toList(),
                result.getPrimaryResult().getScoreUnit());
    }

    double best() {
        return forks.get(0);
    }

    /** With the spread: how much slower the second best fork and the worst were. */
    String describe() {
        return String.format(Locale.ROOT, "%10.1f %s", best(), unit)
                + (forks.size() < 2
                        ? ""
                        : String.format(
                                Locale.ROOT,
                                "; of %d forks the next +%.0f %%, the worst +%.0f %%",
                                forks.size(),
                                100 * (forks.get(1) / best() - 1),
                                100 * (forks.get(forks.size() - 1) / best() - 1)));
    }
}
