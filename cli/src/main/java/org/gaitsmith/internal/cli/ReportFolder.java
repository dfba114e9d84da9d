package org.gaitsmith.internal.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import org.gaitsmith.lab.internal.verdict.Outcome;
import picocli.CommandLine.Option;

/** The option of a command that writes a report. */
final class ReportFolder {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            defaultValue = "gaitsmith-report",
            description = "The folder to write to; by default ${DEFAULT-VALUE}.")
    private Path folder;

    Path path() {
        return folder;
    }

    void announce(Outcome outcome, PrintWriter out) {
        out.println(outcome.describe());
        announce(out);
    }

    void announce(PrintWriter out) {
        out.println("Open " + folder.resolve("report.html"));
    }
}
