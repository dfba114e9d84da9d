package org.gaitsmith.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever the sensors say, a whole-body controller commands only what its drives can take. */
class WholeBodySafetyTest {
    private static final double PERIOD = 0.002;

    @ParameterizedTest
    @ValueSource(strings = {"iterations 1", "effort 2 %"})
    void aSolveThatFailsSaysSoAndMovesTheTorquesGently(String setting) throws IOException {
        String text = Files.readString(Checkout.file("examples/strider/strider.gait"));
        Model model = Models.parse(text.replace("resolve whole_body", "resolve whole_body { " + setting + " }"));
        Walker walker = Built.from(Model.of(model.controllers().get(0))).controller("Walk", Walker.class);
        RobotDescription robot = walker.robot();
        Sensors sensors = new Sensors(robot);
        Commands commands = new Commands(robot);
        Random random = new Random(3);
        double[] stance = walker.startPosture();
        int degraded = 0;
        walker.walk(1, 0, 0);
        for (int tick = 0; tick < 3000; tick++) {
            // Every third posture has straight knees.
            for (int joint = 0; joint < stance.length; joint++) {
                sensors.jointPositions()[joint] = tick / 100 % 3 == 2 ? 0 : stance[joint] + 0.3 * random.nextGaussian();
                sensors.jointVelocities()[joint] = 10 * random.nextGaussian();
            }
            double[] before = commands.jointEfforts().clone();
            Status status = walker.step(sensors, commands);
            degraded += status == Status.DEGRADED ? 1 : 0;
            for (int joint = 0; joint < stance.length; joint++) {
                double limit = robot.effortLimit(joint);
                assertThat(commands.jointEfforts()[joint]).isBetween(-limit, limit);
                assertThat(commands.jointPositions()[joint])
                        .isBetween(robot.lowerLimit(joint), robot.upperLimit(joint));
                assertThat(Math.abs(commands.jointVelocities()[joint])).isLessThanOrEqualTo(robot.speedLimit(joint));
                // Friction, of at most 0.3 N m, is made up for on top, and may change its sign.
                assertThat(status != Status.DEGRADED
                                || Math.abs(commands.jointEfforts()[joint] - before[joint])
                                        <= limit * PERIOD / 0.02 + 0.6)
                        .isTrue();
            }
        }
        assertThat(degraded).isGreaterThan(100);
    }
}
