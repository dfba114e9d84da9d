package org.gaitsmith.internal.cli;

import java.io.IOException;
import java.util.List;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.emulator.Emulator;
import org.gaitsmith.lab.internal.emulator.EmulatorHost;
import org.gaitsmith.lab.internal.emulator.PhysicsPlant;
import org.gaitsmith.lab.internal.emulator.Plant;
import org.gaitsmith.runtime.Kinematics;
import org.gaitsmith.runtime.RobotDescription;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "emulate",
        description = {
            "Serves a binding's servos and sensors, backed by the simulator, on pseudo-terminals.",
            "It ends after one run, and fails if the robot falls or does not come to rest."
        })
final class EmulateCommand extends HardwareCommand {
    @Option(
            names = "--scenario",
            paramLabel = "NAME",
            description = "Takes the ground, build, noise and pushes from a scenario.")
    private String scenarioName;

    @Option(
            names = "--real-time",
            description = "Lets the controller keep its deadlines, instead of waiting for the simulator in lock step.")
    private boolean realTime;

    @Option(
            names = "--ideal",
            description = "No physics: each joint is at its goal, and the robot hangs upright. In real time.")
    private boolean ideal;

    @Override
    public Integer call() throws BadInput {
        Model model = read(List.of(file()));
        Hardware hardware = hardware(model);
        Robot robot = hardware.robot();
        if (hardware.buses().stream().anyMatch(bus -> bus.driver().isPresent())) {
            throw new BadInput(hardware.heading().location(), "a bus with your own driver cannot be emulated");
        }
        require(
                ideal
                        || hardware.controller() instanceof WalkingController
                        || !robot.floating() && robot.tree().mass() > 0,
                "physics needs a walking controller, or a fixed robot with mass; give --ideal");
        require(!ideal || scenarioName == null, "--scenario needs physics, so leave out --ideal");
        Scenario scenario = scenarioName == null
                ? Scenario.plain(hardware.controller())
                : choose(file(), "scenario", scenarioName, model.scenarios(), Scenario::heading);
        require(scenario.controller().robot() == robot, "the scenario is for another robot");
        RobotDescription description = LoadedCode.of(file(), Model.of(robot))
                .create(robot.heading(), Kinematics.class)
                .description();
        double[] start = hardware.startPositions();
        Plant plant = ideal ? Plant.ideal(hardware, start) : new PhysicsPlant(hardware, scenario, start);
        boolean lockStep = !ideal && !realTime;
        try {
            EmulatorHost.serve(
                    new Emulator(hardware, description, plant, lockStep),
                    lockStep,
                    hardware.controller().period(),
                    out()::println);
            Emulator.doubts(hardware).forEach(out()::println);
        } catch (IOException failure) {
            throw new BadInput(hardware.heading().location(), failure.getMessage());
        }

        if (plant instanceof PhysicsPlant physics) {
            boolean rests = physics.comesToRest();
            physics.notes().forEach(note -> out().println(Diagnostic.printable(note)));
            out().println(physics.describe() + (rests || physics.hasFallen() ? "" : ", but no rest"));
            return rests ? 0 : Main.FAILED;
        }
        return 0;
    }
}
