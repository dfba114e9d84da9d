package org.gaitsmith.internal.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.lab.internal.logs.LogReport;
import org.gaitsmith.lab.internal.verdict.Outcome;
import org.gaitsmith.runtime.internal.log.LogReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "report",
        description = "Writes report.html, trace.csv and summary.json from the log of a run on hardware.")
final class ReportCommand extends ModelCommand {
    @Parameters(paramLabel = "LOG", description = "The log.")
    private Path file;

    @Option(
            names = "--model",
            paramLabel = "FILE",
            description = "The .gait file. A log from a packaged jar has its own.")
    private Path model;

    @Mixin
    private ReportFolder output;

    @Override
    public Integer call() throws BadInput {
        try (LogReader log = new LogReader(file)) {
            Hardware hardware = choose(
                    file, "hardware block", log.header("hardware"), modelOf(log).bindings(), Hardware::heading);
            Outcome outcome = new LogReport(log, hardware).write(output.path());
            Stream.concat(outcome.notes().stream(), outcome.failures().stream().map(Diagnostic::message))
                    .forEach(line -> out().println(Diagnostic.printable(line)));
            output.announce(outcome, out());
            return 0;
        } catch (IOException failure) {
            throw new BadInput(Location.startOf(file), "cannot make the report: " + BadInput.reason(failure));
        }
    }

    private Model modelOf(LogReader log) throws IOException, BadInput {
        if (model != null) {
            return read(List.of(model));
        }
        require(log.model().isPresent(), "this log does not hold its model; give --model FILE");
        Path folder = Files.createTempDirectory("gaitsmith");
        try {
            return read(List.of(ModelArchive.unpack(log.model().orElseThrow(), folder)));
        } finally {
            try (Stream<Path> unpacked = Files.walk(folder)) {
                for (Path each : unpacked.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(each);
                }
            }
        }
    }
}
