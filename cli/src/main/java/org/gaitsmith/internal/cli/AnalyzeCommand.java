package org.gaitsmith.internal.cli;

import java.nio.file.Path;
import java.util.List;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.lab.internal.analysis.AnalysisReport;
import org.gaitsmith.lab.internal.analysis.MotionAnalysis;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "analyze",
        description = {
            "Shows how well a controller's tasks are conditioned along its gait or trajectory, and recommends a damping k.",
            "Writes report.html, and each step of a walk as a trajectory."
        })
final class AnalyzeCommand extends ModelCommand {
    @Parameters(paramLabel = "FILE", description = "The .gait file.")
    private Path file;

    @Option(names = "--controller", paramLabel = "NAME", description = "The controller; by default the file's first.")
    private String controller;

    @Option(
            names = "--steps",
            paramLabel = "N",
            defaultValue = "3",
            description = "How many steps of a walk; by default 3.")
    private int steps;

    @Mixin
    private ReportFolder output;

    @Override
    public Integer call() throws BadInput {
        require(steps >= 1 && steps <= 100, "--steps must be from 1 to 100");
        MotionAnalysis analysis = MotionAnalysis.of(
                choose(file, "controller", controller, read(List.of(file)).controllers(), ControllerModel::heading),
                steps);
        AnalysisReport report = new AnalysisReport(analysis);
        report.write(output.path());
        out().println(report.summary().text());
        out().println(Diagnostic.printable(
                report.advice(analysis.sets().get(analysis.sets().size() - 1))));
        output.announce(out());
        return 0;
    }
}
