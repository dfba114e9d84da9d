package org.gaitsmith.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.physics.SimulatedRobot;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.setup.Equipment;
import org.gaitsmith.lab.internal.setup.Importer;
import org.gaitsmith.lab.internal.setup.WalkingSetup;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.testkit.Models;

/**
 * A biped on torque drives that stands in physics under a whole-body QP, and what its sensors read. Its hands go up and down.
 */
final class WavingBiped {
    static final String PROPERTY = "gaitsmith.biped";
    static final int TICKS = 1000;

    private static final double PERIOD = 0.002;

    /** As a share of the CoM's height: 3 cm for the G1. One wave takes all the ticks. */
    private static final double REACH = 0.045;

    final Walker walker;
    final Sensors[] readings = new Sensors[TICKS];
    private final Commands commands;

    /** The file is one that {@link #write} made, and the settings go into 'resolve whole_body'. */
    WavingBiped(Path file, String settings) {
        Model imported = Models.read(file.toString());
        Gait gait = imported.controllers(WalkingController.class).get(0).gait();
        List<String> hands = gait.robot().limbs().stream()
                .filter(limb -> limb.sole().isEmpty() && !limb.coordinates().isEmpty())
                .limit(2)
                .map(limb -> Spelling.name(limb.name()) + ".end")
                .toList();
        String robot = Spelling.name(gait.robot().name());
        String tasks = IntStream.range(0, hands.size())
                .mapToObj(hand -> " task hand" + hand + ": pose of " + hands.get(hand))
                .collect(Collectors.joining());
        List<WalkingController> all = Models.parse("import " + Spelling.quoted(file.toString())
                        + (hands.isEmpty()
                                ? ""
                                : " motion waving for " + robot + " repeating {\n" + table(hands, gait.comHeight())
                                        + "}")
                        + " controller Waving for " + robot + " every " + PERIOD + " s { follow forward"
                        + (hands.isEmpty() ? "" : " play waving")
                        + tasks + " resolve whole_body { " + settings + " } }")
                .controllers(WalkingController.class);
        WalkingController model = all.get(all.size() - 1);
        walker = LoadedCode.compile(GaitCompiler.generate(Model.of(model))).create(model.heading(), Walker.class);
        commands = new Commands(walker.robot());
        record(model);
    }

    private static String table(List<String> hands, double height) {
        StringBuilder table = new StringBuilder("| time s |");
        hands.forEach(hand -> table.append(" ").append(hand).append(".z m |"));
        for (int quarter = 0; quarter <= 4; quarter++) {
            table.append("\n| ").append(quarter * TICKS * PERIOD / 4).append(" |");
            for (int hand = 0; hand < hands.size(); hand++) {
                table.append(" ")
                        .append(REACH * height * Math.round(Math.sin((quarter + 2 * hand) * Math.PI / 2)))
                        .append(" |");
            }
        }
        return table + "\n";
    }

    private void record(WalkingController model) {
        Scenario scenario = Scenario.plain(model);
        try (World world = World.standing(model.robot(), model.gait().stance(), scenario)) {
            SimulatedRobot io = new SimulatedRobot(world, model.robot(), scenario, walker);
            io.settle(model.gait());
            for (int tick = 0; tick < TICKS; tick++) {
                readings[tick] = new Sensors(walker.robot());
                io.read(readings[tick]);
                tick(tick);
                io.write(commands);
                io.advance(() -> {});
            }
            if (world.com().z() < 0.8 * model.gait().comHeight()) {
                throw new IllegalStateException(
                        "the robot fell while it waved, so its ticks are not a standing robot's");
            }
        }
    }

    /** The same readings in the same order give the same commands, so the loop is as good as closed. */
    Status tick(int index) {
        if (index == 0) {
            walker.reset();
            commands.setInForce(false);
        }
        return walker.step(readings[index], commands);
    }

    /** Imports a robot's file for torque drives, into a temporary model. Empty, with the reason told, if it is no biped. */
    static Optional<Path> write(Path file, Consumer<String> tell) throws IOException {
        Path model = Files.createTempFile("biped", ".gait");
        model.toFile().deleteOnExit();
        Robot robot = AnyRobot.model(file, "").robots().get(0);
        Equipment equipment = new Equipment(
                Optional.empty(),
                true,
                Optional.of(PERIOD),
                Optional.of(robot.tree().get(0).name()),
                Optional.of(Sole.Sensing.NONE),
                Optional.empty(),
                true);
        // Where the feet have no shape, any sole of a likely size will do for a time.
        List<Optional<double[]>> soles =
                List.of(Optional.empty(), Optional.of(new double[] {robot.reach() / 4, robot.reach() / 8}));
        String reason = "";
        for (Optional<double[]> sole : soles) {
            try {
                return Optional.of(Files.writeString(
                        model,
                        Importer.robot(
                                new Importer.Source(file, false, List.of(), model.getParent()),
                                true,
                                Optional.of(new WalkingSetup.Feet(List.of(), sole, Optional.empty())),
                                equipment,
                                warning -> {},
                                progress -> {})));
            } catch (BadInput refused) {
                reason = refused.diagnostics().get(0).message();
            }
        }
        tell.accept("There is no wholeBodyTick: " + reason);
        return Optional.empty();
    }
}
