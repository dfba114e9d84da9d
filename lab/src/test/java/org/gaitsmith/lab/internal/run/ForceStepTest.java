package org.gaitsmith.lab.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.function.DoubleUnaryOperator;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.physics.SimulatedRobot;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Buschmann et al.'s (14) in physics. Opposite moments on the two soles leave the body where it is. */
class ForceStepTest {
    @ParameterizedTest
    @ValueSource(doubles = {10, 25})
    void aForceErrorDecaysAtTheForceGain(double gain) throws IOException {
        Model model = Models.parse(Files.readString(Checkout.file("examples/mahru/mahru.gait"))
                + "controller Press for Mahru every 1 ms { follow stand  balance hybrid { stiffness 4e5 N/m  force gain "
                + gain + " /s } }"
                + "scenario rubber for Press { sole stiffness 4e5 N/m }");
        Scenario scenario = model.scenarios().get(0);
        WalkingController controller = (WalkingController) scenario.controller();
        Walker walker = LoadedCode.compile(GaitCompiler.generate(Model.of(controller)))
                .create(controller.heading(), Walker.class);
        try (World world = World.standing(controller.robot(), controller.gait().stance(), scenario)) {
            SimulatedRobot io = new SimulatedRobot(world, controller.robot(), scenario, walker);
            ControlLoop loop = new ControlLoop(walker, io);
            io.settle(0.8);
            loop.startHolding(walker.startPosture());
            DoubleUnaryOperator momentAt = time -> {
                while (io.time() < time) {
                    loop.step();
                    io.advance(() -> {});
                }
                return (loop.sensors().soleWrench(0)[4] - loop.sensors().soleWrench(1)[4]) / 2;
            };
            double before = momentAt.applyAsDouble(2);
            walker.pressSole(0, 0, 0, 10);
            walker.pressSole(1, 0, 0, -10);
            for (double constants : new double[] {0.5, 1, 2, 3, 6}) {
                double moment = momentAt.applyAsDouble(2 + constants / gain) - before;

                assertThat((10 - moment) / 10).isCloseTo(Math.exp(-constants), within(0.04));
            }
        }
    }
}
