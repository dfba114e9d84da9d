package org.gaitsmith.internal.cli;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Replay;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.internal.robot.Ports;
import org.gaitsmith.lab.internal.teach.HardwareStage;
import org.gaitsmith.lab.internal.teach.Lesson;
import org.gaitsmith.lab.internal.teach.SimulatedStage;
import org.gaitsmith.lab.internal.teach.Stage;
import org.gaitsmith.lab.internal.teach.Tutor;
import org.gaitsmith.runtime.hardware.Binding;
import org.gaitsmith.runtime.hardware.HardwareRun;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "teach",
        description = {
            "Replays a controller's steps, halts at intervals, and saves the operator's nudges in its 'taught' file.",
            "The commands are: " + Tutor.COMMANDS + "."
        })
final class TeachCommand extends ModelCommand {
    @Parameters(paramLabel = "FILE", description = "The .gait file.")
    private Path file;

    @Option(
            names = "--controller",
            paramLabel = "NAME",
            description = "By default the scenario's, or the first with a 'taught' file.")
    private String controllerName;

    @Option(names = "--scenario", paramLabel = "NAME", description = "The simulated ground and build.")
    private String scenarioName;

    @Option(
            names = "--hardware",
            paramLabel = "NAME",
            description = "Teach the real robot, through this hardware block.")
    private String hardwareName;

    @Mixin
    private Ports ports;

    @Option(
            names = "--script",
            paramLabel = "FILE",
            description = "Takes the commands from a file instead of the keyboard.")
    private Path script;

    @Option(
            names = "--every",
            paramLabel = "SECONDS",
            defaultValue = "2",
            description = "The interval between halts; by default 2.")
    private double interval;

    @Option(
            names = "--steps",
            paramLabel = "N",
            defaultValue = "4",
            description = "How many steps to walk; by default 4.")
    private int steps;

    @Override
    public Integer call() throws BadInput {
        require(interval >= 0.05 && Double.isFinite(interval), "--every must be at least 0.05");
        require(steps >= 1, "--steps must be at least 1");
        require(
                hardwareName == null ? ports.isEmpty() : scenarioName == null && controllerName == null,
                "--port goes with --hardware, which names its own controller and has no scenario");
        Model model = read(List.of(file));
        Hardware hardware = hardwareName == null
                ? null
                : choose(file, "hardware block", hardwareName, model.bindings(), Hardware::heading);
        Scenario scenario = scenarioName == null
                ? null
                : choose(file, "scenario", scenarioName, model.scenarios(), Scenario::heading);
        ControllerModel chosen = hardware != null
                ? hardware.controller()
                : scenario != null && controllerName == null
                        ? scenario.controller()
                        : choose(
                                file,
                                "controller with a 'taught' file",
                                controllerName,
                                model.controllers().stream()
                                        .filter(TeachCommand::canLearn)
                                        .toList(),
                                ControllerModel::heading);
        if (!canLearn(chosen)) {
            throw new BadInput(
                    chosen.heading().location(),
                    "there is nowhere to keep corrections; write 'replay STEPS taught \"FILE.csv\"'");
        }
        require(
                scenario == null || scenario.controller().robot() == chosen.robot(),
                "the scenario is for another robot");
        Lesson lesson = new Lesson((WalkingController) chosen, interval);
        Tutor tutor = new Tutor(lesson, line -> out().println(Diagnostic.printable(line)));
        Iterator<String> lines = lines(tutor);
        Stage stage = hardware != null
                ? onHardware(hardware, lesson.controller())
                : new SimulatedStage(lesson.controller(), scenario == null ? Scenario.plain(chosen) : scenario, steps);
        try (stage) {
            tutor.teach(stage, lines);
        }
        if (stage.failure().isPresent()) {
            throw new BadInput(chosen.heading().location(), stage.failure().get() + "; what was taught so far is kept");
        }
        return 0;
    }

    private static boolean canLearn(ControllerModel controller) {
        return controller instanceof WalkingController walking
                && walking.replay().flatMap(Replay::file).isPresent();
    }

    private Iterator<String> lines(Tutor tutor) throws BadInput {
        if (script == null) {
            out().println("The commands are: " + Tutor.COMMANDS);
            return new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                    .lines()
                    .iterator();
        }
        SourceText text = SourceText.read(script);
        tutor.check(text);
        return text.text().lines().iterator();
    }

    private Stage onHardware(Hardware bound, WalkingController controller) throws BadInput {
        Hardware hardware = new Hardware(bound.heading(), controller, bound.buses(), bound.safety());
        HardwareRun run = new HardwareRun(
                        LoadedCode.of(file, Model.of(hardware)).create(hardware.heading(), Binding.class))
                .notes(out()::println);
        ports.applyTo(run, bound.buses().size());
        return new HardwareStage(run, steps);
    }
}
