package org.gaitsmith.runtime.internal.hardware;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.HdrHistogram.Histogram;
import org.gaitsmith.runtime.internal.bus.Clock;

/** Keeps cycles on absolute deadlines, and counts how late they are. Deadlines that were missed are not made up for. */
final class Pacer {
    private static final long LONGEST = 60_000_000_000L;

    private final Clock clock;
    private final long period;
    private final Histogram latencies = new Histogram(LONGEST, 3);
    private final Histogram durations = new Histogram(LONGEST, 3);
    private long origin;
    private long deadline;
    private long woke;
    private long latency;
    private long overruns;
    private int overrunsRunning;

    Pacer(Clock clock, double seconds) {
        this.clock = clock;
        period = Math.round(seconds * 1e9);
    }

    void start() {
        origin = clock.now();
        deadline = origin;
    }

    void beginCycle() {
        clock.waitUntil(deadline);
        woke = clock.now();
        latency = woke - deadline;
        latencies.recordValue(Math.min(latency, LONGEST));
        deadline += latency / period * period + period;
    }

    /** Returns how long the cycle took, in seconds. */
    double endCycle() {
        long duration = clock.now() - woke;
        durations.recordValue(Math.min(duration, LONGEST));
        boolean late = isLateAfter(duration);
        overruns += late ? 1 : 0;
        overrunsRunning = late ? overrunsRunning + 1 : 0;
        return duration * 1e-9;
    }

    /** The late cycles in a row, with this one if it is late already. */
    int overrunsRunning() {
        return overrunsRunning + (isLateAfter(clock.now() - woke) ? 1 : 0);
    }

    private boolean isLateAfter(long duration) {
        return latency + duration > period;
    }

    double time() {
        return (woke - origin) * 1e-9;
    }

    double latency() {
        return latency * 1e-9;
    }

    String describe() {
        return latencies.getTotalCount() + " cycles, " + overruns + " overruns\n" + describe("Latency", latencies)
                + "\n" + describe("Cycle time", durations);
    }

    private static String describe(String title, Histogram values) {
        return Stream.of("50", "99", "99.9", "99.99", "100")
                .map(percent -> String.format(
                        Locale.ROOT,
                        "%s %%: %.1f",
                        percent,
                        values.getValueAtPercentile(Double.parseDouble(percent)) * 1e-3))
                .collect(Collectors.joining(", ", title + " in us: ", ""));
    }
}
