package org.gaitsmith.internal.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.csv.MotorSheet;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.Catalogue;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Motor;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.lab.internal.optimal.GaitOptimizer;
import org.gaitsmith.lab.internal.sizing.Demand;
import org.gaitsmith.lab.internal.sizing.Demands;
import org.gaitsmith.lab.internal.sizing.LoggedDemand;
import org.gaitsmith.lab.internal.sizing.Sizing;
import org.gaitsmith.lab.internal.sizing.SizingReport;
import org.gaitsmith.runtime.internal.log.LogReader;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "size",
        description = {
            "Picks the lightest motors that cover a motion, adds their masses to the robot, and repeats until the choice holds.",
            "The motion is an 'optimize' block's, a simulation's or a log's. Writes report.html and motors.csv."
        })
final class SizeCommand extends ModelCommand {
    @Parameters(paramLabel = "FILE", description = "The .gait file.")
    private Path file;

    @Option(names = "--motors", paramLabel = "NAME_OR_CSV", description = "The catalogue; by default the file's first.")
    private String motors;

    @Option(
            names = "--problem",
            paramLabel = "NAME",
            description = "Size for this 'optimize' block; by default the file's first, if it has one.")
    private String problem;

    @Option(names = "--controller", paramLabel = "NAME", description = "Size for a simulation of this controller.")
    private String controller;

    @Option(names = "--scenario", paramLabel = "NAME", description = "Size for a simulation of this scenario.")
    private String scenario;

    @Option(names = "--log", paramLabel = "LOG", description = "Size for this log of a run on hardware.")
    private Path log;

    @Option(
            names = "--margin",
            paramLabel = "PERCENT",
            defaultValue = "20",
            description = "What to spare in speed and torque; by default ${DEFAULT-VALUE}.")
    private double margin;

    @Option(
            names = "--spike",
            paramLabel = "MS",
            defaultValue = "10",
            description = "The longest peak to ignore as an impact; by default ${DEFAULT-VALUE}.")
    private double spike;

    @Option(names = "--same", description = "Pick one motor for all joints.")
    private boolean same;

    @Option(
            names = "--included",
            paramLabel = "KG",
            defaultValue = "0",
            description = "The mass of each joint's drive that the model has already; by default none.")
    private double included;

    @Option(names = "--once", description = "Leave the model's masses as they are.")
    private boolean once;

    @Mixin
    private ReportFolder output;

    @Override
    public Integer call() throws BadInput {
        require(
                DoubleStream.of(margin, spike, included).allMatch(value -> value >= 0 && value <= 1000),
                "--margin, --spike and --included must be from 0 to 1000");
        require(
                Stream.of(problem, log, controller == null ? scenario : controller)
                                .filter(Objects::nonNull)
                                .count()
                        <= 1,
                "give one of --problem, --log and a simulation");
        Model model = read(List.of(file));
        Sizing.Rules rules = new Sizing.Rules(
                margin / 100, spike / 1000, same, once ? OptionalDouble.empty() : OptionalDouble.of(included));
        Sizing sizing = new Sizing(catalogue(model), rules, refit -> {
            Reading reading = ModelReader.read(List.of(file), Sources.DISK, refit);
            return demand(
                    reading.model()
                            .orElseThrow(() -> new BadInput(reading.diagnostics().stream()
                                    .filter(Diagnostic::isError)
                                    .toList())),
                    model);
        });
        SizingReport report = new SizingReport(sizing);
        report.write(output.path());
        out().println(report.choice().text());
        sizing.failure().ifPresentOrElse(err()::println, () -> out().println(report.verdict()));
        output.announce(out());
        return sizing.failure().isEmpty() ? 0 : Main.FAILED;
    }

    private List<Motor> catalogue(Model model) throws BadInput {
        return motors != null && motors.matches("(?i).*\\.(csv|tsv|txt)")
                ? MotorSheet.read(Path.of(motors), err()::println)
                : choose(file, "'motors' catalogue", motors, model.catalogues(), Catalogue::heading)
                        .motors();
    }

    private Demand demand(Model model, Model asWritten) throws BadInput {
        ProgressLines progress = new ProgressLines(out());
        if (log != null) {
            try (LogReader reader = new LogReader(log)) {
                Hardware hardware =
                        choose(file, "hardware block", reader.header("hardware"), model.bindings(), Hardware::heading);
                return new LoggedDemand(
                                hardware,
                                asWritten
                                        .bindings()
                                        .get(model.bindings().indexOf(hardware))
                                        .robot()
                                        .tree()
                                        .mass())
                        .read(reader);
            } catch (IOException failure) {
                throw new BadInput(Location.startOf(log), "cannot read the log: " + BadInput.reason(failure));
            }
        }
        if (problem == null
                && (controller != null
                        || scenario != null
                        || model.optimizations().isEmpty())) {
            return Demands.of(
                    experiment(file, model, controller, scenario, null),
                    output.path().resolve("simulation"),
                    progress::simulation);
        }
        Optimization chosen = choose(file, "'optimize' block", problem, model.optimizations(), Optimization::heading);
        return Demands.of(
                chosen,
                new GaitOptimizer(chosen, GaitOptimizer.USUAL_ITERATIONS, progress::search)
                        .steady()
                        .step());
    }
}
