package org.gaitsmith.internal.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.model.Heading;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.compare.Contest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "compare",
        description = {
            "Runs the files' walking controllers through the files' scenarios, and finds the largest push that each survives.",
            "Adds the robot without feedback, and shows how each recovers from a smaller push.",
            "Writes report.html, comparison.csv and recovery.csv."
        })
final class CompareCommand extends ModelCommand {
    @Parameters(paramLabel = "FILE", arity = "1..*", description = "The .gait files.")
    private List<Path> files;

    @Option(
            names = "--controller",
            paramLabel = "NAME",
            split = ",",
            description = "Only these, which may be imported.")
    private List<String> controllers;

    @Option(names = "--scenario", paramLabel = "NAME", split = ",", description = "Only these, which may be imported.")
    private List<String> scenarios;

    @Option(
            names = "--directions",
            paramLabel = "N",
            defaultValue = "4",
            description = "How many sides to push from; by default 4.")
    private int directions;

    @Option(
            names = "--steps",
            paramLabel = "N",
            defaultValue = "0",
            description = "Push in the middle of so many steps; by default the robot stands.")
    private int steps;

    @Mixin
    private ReportFolder output;

    @Mixin
    private Includes includes;

    @Override
    public Integer call() throws BadInput {
        return includes.during(this, this::run);
    }

    private Integer run() throws BadInput {
        require(directions >= 1 && directions <= 360, "--directions must be from 1 to 360");
        require(steps >= 0, "--steps cannot be negative");
        Model model = read(files);
        List<WalkingController> chosen = select(
                "walking controller",
                controllers,
                model.controllers(WalkingController.class),
                WalkingController::heading);
        if (chosen.isEmpty()) {
            throw new BadInput(
                    Location.startOf(files.get(0)),
                    "these files have no walking controller; declare one, or name an imported one");
        }
        Contest contest = new Contest(
                chosen, select("scenario", scenarios, model.scenarios(), Scenario::heading), directions, steps);
        contest.run(line -> out().println(Diagnostic.printable(line)));
        contest.write(output.path());
        out().println(contest.table().text());
        out().println(contest.recoveryTitle() + ":");
        out().println(contest.recovery().text());
        output.announce(out());
        return 0;
    }

    private <T> List<T> select(String kind, List<String> names, List<T> declared, Function<T, Heading> heading)
            throws BadInput {
        if (names == null) {
            List<Path> own = files.stream().map(SourceText::identity).toList();
            return declared.stream()
                    .filter(each -> own.contains(
                            SourceText.identity(heading.apply(each).location().file())))
                    .toList();
        }
        List<T> chosen = new ArrayList<>();
        for (String name : names) {
            chosen.add(choose(files.get(0), kind, name, declared, heading));
        }
        return chosen;
    }
}
