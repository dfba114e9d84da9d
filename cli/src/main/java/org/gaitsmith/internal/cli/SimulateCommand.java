package org.gaitsmith.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.lab.internal.verdict.Outcome;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "simulate",
        description = {
            "Runs a generated controller in physics: a walking one, or a task controller on a fixed robot.",
            "Fails if the robot falls, does not do as it was told or come to rest, or an 'expect' line does not hold.",
            "Writes report.html, trace.csv and summary.json."
        })
final class SimulateCommand extends ModelCommand {
    @Parameters(paramLabel = "FILE", description = "The .gait file.")
    private Path file;

    @Option(
            names = "--controller",
            paramLabel = "NAME",
            description = "The controller; by default the scenario's, or the file's first.")
    private String controller;

    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "The scenario; by default level ground and a robot as modelled.")
    private String scenario;

    @Option(
            names = "--steps",
            paramLabel = "N",
            description = "How many steps to walk; by default the scenario's count, or 10.")
    private Integer steps;

    @Mixin
    private ReportFolder output;

    @Mixin
    private Includes includes;

    @Override
    public Integer call() throws BadInput {
        return includes.during(this, this::run);
    }

    private Integer run() throws BadInput {
        require(steps == null || steps >= 0, "--steps cannot be negative");
        Outcome outcome = experiment(file, read(List.of(file)), controller, scenario, steps)
                .run(Optional.of(output.path()), new ProgressLines(out())::simulation);
        outcome.notes().forEach(note -> out().println(Diagnostic.printable(note)));
        output.announce(outcome, out());
        outcome.failures().forEach(err()::println);
        return outcome.failures().isEmpty() ? 0 : Main.FAILED;
    }
}
