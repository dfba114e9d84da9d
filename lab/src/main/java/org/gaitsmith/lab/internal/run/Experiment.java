package org.gaitsmith.lab.internal.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.gaitsmith.internal.dsl.resolve.Declarations;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.report.Columns;
import org.gaitsmith.lab.internal.report.Results;
import org.gaitsmith.lab.internal.verdict.Outcome;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.Walker;

/**
 * One controller in one scenario.
 *
 * @param notes what the outcome has to say of how these were chosen
 */
public record Experiment(
        Path file, ControllerModel controller, Scenario scenario, OptionalInt steps, List<String> notes) {
    private static final double ROW_INTERVAL = 0.01;

    public Experiment(Path file, ControllerModel controller, Scenario scenario, OptionalInt steps) {
        this(file, controller, scenario, steps, List.of());
    }

    /** Hears of a run as it goes. */
    public interface Progress {
        void at(double time, int touchdowns);
    }

    /**
     * A null name takes the default.
     *
     * @throws IllegalArgumentException for a name that the model does not declare, or a controller that cannot be simulated
     */
    public static Experiment choose(
            Path file, Model model, String controllerName, String scenarioName, OptionalInt steps) throws BadInput {
        Optional<Scenario> named = scenarioName == null
                ? Optional.empty()
                : Optional.of(
                        Declarations.choose(file, "scenario", scenarioName, model.scenarios(), Scenario::heading));
        List<ControllerModel> fit =
                model.controllers().stream().filter(Experiment::canRun).toList();
        ControllerModel controller = named.isPresent() && controllerName == null
                ? named.get().controller()
                : Declarations.choose(
                        file,
                        "controller",
                        controllerName,
                        controllerName != null || fit.isEmpty() ? model.controllers() : fit,
                        ControllerModel::heading);
        Scenario scenario = named.orElseGet(() -> Scenario.plain(controller));
        Optional<String> trouble = obstacle(controller)
                .or(() -> Optional.of("the scenario is for another robot")
                        .filter(why -> scenario.controller().robot() != controller.robot()))
                .or(() -> Optional.of("it takes no steps")
                        .filter(why -> steps.isPresent() && !(controller instanceof WalkingController)));
        if (trouble.isPresent()) {
            throw new IllegalArgumentException(
                    "cannot simulate " + Wording.quote(controller.name()) + ": " + trouble.get());
        }
        return new Experiment(file, controller, scenario, steps, named.isPresent() ? List.of() : skipped(file, model));
    }

    private static List<String> skipped(Path file, Model model) {
        List<String> names = model.scenarios().stream()
                .map(Scenario::heading)
                .filter(heading ->
                        SourceText.identity(heading.location().file()).equals(SourceText.identity(file)))
                .map(heading -> Wording.quote(heading.name()))
                .toList();
        return names.isEmpty()
                ? List.of()
                : List.of("This is a plain run on level ground. The file's "
                        + (names.size() == 1 ? "scenario was" : names.size() + " scenarios were")
                        + " not run; choose " + Wording.either(names) + " with --scenario.");
    }

    public static boolean canRun(ControllerModel controller) {
        return obstacle(controller).isEmpty();
    }

    private static Optional<String> obstacle(ControllerModel controller) {
        Robot robot = controller.robot();
        if (!(controller instanceof WalkingController)) {
            boolean byTorque =
                    controller instanceof TaskController task && task.law().isPresent();
            boolean mimics = robot.tree().links().stream()
                            .filter(link -> link.joint().moves())
                            .count()
                    > robot.coordinates().size();
            if (robot.floating() || robot.tree().mass() == 0 || byTorque && mimics) {
                return Optional.of((robot.floating()
                                ? "it does not balance its floating robot"
                                : mimics
                                        ? "the engine cannot pass torque through a mimic joint"
                                        : "its robot has no mass")
                        + "; run it with 'gaitsmith preview'");
            }
        }
        return Optional.empty();
    }

    public static long ticksPerRow(double period) {
        return Math.max(1, Math.round(ROW_INTERVAL / period));
    }

    public Outcome run(Optional<Path> folder, Progress progress) throws BadInput {
        LoadedCode code = LoadedCode.of(file, Model.of(controller));
        List<String> columns =
                controller instanceof WalkingController ? WalkingRun.COLUMNS : TaskRun.columns(controller);
        try (Results results = folder.isPresent()
                ? new Results(folder.get(), controller, new Columns(columns, controller.robot()))
                : null) {
            return run(code, Optional.ofNullable(results), progress);
        } catch (IOException failure) {
            throw BadInput.cannotWrite(folder.orElseThrow(), failure);
        }
    }

    /** With code that is already compiled, and without a report. */
    public Outcome run(LoadedCode code) {
        try {
            return run(code, Optional.empty(), (time, touchdowns) -> {});
        } catch (IOException nothingIsWritten) {
            throw new UncheckedIOException(nothingIsWritten);
        }
    }

    private Outcome run(LoadedCode code, Optional<Results> results, Progress progress) throws IOException {
        if (controller instanceof WalkingController walking) {
            try (World world = World.standing(walking.robot(), walking.gait().stance(), scenario)) {
                return new WalkingRun(walking, code.create(walking.heading(), Walker.class), world, scenario, steps)
                        .run(notes, results, progress);
            }
        }
        Controller running = code.create(controller.heading(), Controller.class);
        try (World world = TaskRun.worldOf(controller, running, scenario)) {
            return new TaskRun(controller, running, world, scenario).run(results, progress);
        }
    }
}
