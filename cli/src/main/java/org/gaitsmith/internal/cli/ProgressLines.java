package org.gaitsmith.internal.cli;

import java.io.PrintWriter;
import java.util.Locale;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.lab.internal.solver.Ipopt;

/** Shows that long work goes on, with a line every few seconds. */
final class ProgressLines {
    private static final long NANOS_BETWEEN_LINES = 3_000_000_000L;

    private final PrintWriter out;
    private long lastLine = System.nanoTime();

    ProgressLines(PrintWriter out) {
        this.out = out;
    }

    void simulation(double time, int touchdowns) {
        if (time >= 1 && isDue()) {
            out.printf(Locale.ROOT, "Simulated %.1f s, %s%n", time, Wording.count(touchdowns, "step"));
        }
    }

    Ipopt.Progress search(String subject) {
        return (iteration, cost, violation) -> {
            if (isDue() || iteration == 0) {
                out.printf(
                        Locale.ROOT,
                        "Solving for %s: iteration %d, cost %.4g, violation %.1e%n",
                        subject,
                        iteration,
                        cost,
                        violation);
            }
        };
    }

    private boolean isDue() {
        boolean due = System.nanoTime() - lastLine > NANOS_BETWEEN_LINES;
        lastLine = due ? System.nanoTime() : lastLine;
        return due;
    }
}
