package org.gaitsmith.internal.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.lab.internal.optimal.GaitOptimizer;
import org.gaitsmith.lab.internal.optimal.OptimizationReport;
import org.gaitsmith.lab.internal.optimal.Step;
import org.gaitsmith.lab.internal.optimal.StepFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "optimize",
        description = {
            "Finds the best step that an 'optimize' block allows. Needs the Ipopt library.",
            "Writes report.html, summary.json and the trajectory step.csv; on soles also replay.gait, which walks it."
        })
final class OptimizeCommand extends ModelCommand {
    @Parameters(paramLabel = "FILE", description = "The .gait file.")
    private Path file;

    @Option(
            names = "--problem",
            paramLabel = "NAME",
            description = "The 'optimize' block; by default the file's first.")
    private String name;

    @Option(
            names = "--iterations",
            paramLabel = "N",
            defaultValue = "" + GaitOptimizer.USUAL_ITERATIONS,
            description = "When to give up; by default ${DEFAULT-VALUE}.")
    private int iterations;

    @Mixin
    private ReportFolder output;

    @Override
    public Integer call() throws BadInput {
        require(iterations >= 1, "--iterations must be at least 1");
        Optimization problem =
                choose(file, "'optimize' block", name, read(List.of(file)).optimizations(), Optimization::heading);
        require(
                !file.toAbsolutePath()
                        .normalize()
                        .equals(output.path()
                                .resolve(StepFiles.MODEL)
                                .toAbsolutePath()
                                .normalize()),
                "the results would replace this model; choose another folder with -o");
        GaitOptimizer optimizer = new GaitOptimizer(problem, iterations, new ProgressLines(out())::search);
        StepFiles.retire(output.path());
        GaitOptimizer.Result best = optimizer.steady();
        OptimizationReport report = new OptimizationReport(
                problem, best, problem.planar() ? Optional.empty() : Optional.of(optimizer.yardstick()));
        List<Step> steps = problem.planar()
                ? List.of(best.step())
                : List.of(
                        optimizer.transition(best.step(), true).step(),
                        best.step(),
                        optimizer.transition(best.step(), false).step());
        StepFiles.write(problem, steps, file, output.path());
        report.write(output.path());
        Stream.of(report.steps().text(), "", report.joints().text(), "", report.verdict())
                .forEach(out()::println);
        output.announce(out());
        return 0;
    }
}
