package org.gaitsmith.lab.internal.view;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.Declarations;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.lab.internal.run.Experiment;

/** What to show, by name: a robot alone, or a controller and a scenario. What is null takes its default. */
public record Choice(String robot, String controller, String scenario) {
    static final Choice DEFAULT = new Choice(null, null, null);

    /** All that a model has to show. */
    static List<Choice> in(Model model) {
        return Stream.of(
                        model.robots().stream().map(each -> new Choice(each.name(), null, null)),
                        model.controllers().stream()
                                .filter(Experiment::canRun)
                                .map(each -> new Choice(null, each.name(), null)),
                        model.scenarios().stream()
                                .map(each -> new Choice(
                                        null,
                                        each.controller().name(),
                                        each.heading().name())))
                .flatMap(kind -> kind)
                .toList();
    }

    /**
     * With the names filled in. The default is the first controller that can be simulated, or else the first robot.
     *
     * @throws IllegalArgumentException for a name that the model lacks, or a controller that cannot be simulated
     */
    Choice within(Path file, Model model) throws BadInput {
        if (robot != null || equals(DEFAULT) && model.controllers().stream().noneMatch(Experiment::canRun)) {
            return new Choice(robotOf(file, model).name(), null, null);
        }
        return new Choice(null, experiment(file, model).controller().name(), scenario);
    }

    Robot robotOf(Path file, Model model) throws BadInput {
        return Declarations.choose(file, "robot", robot, model.robots(), Robot::heading);
    }

    Experiment experiment(Path file, Model model) throws BadInput {
        return Experiment.choose(file, model, controller, scenario, OptionalInt.empty());
    }
}
