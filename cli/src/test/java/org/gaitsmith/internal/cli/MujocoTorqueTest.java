package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Humanoids on torque drives, imported and unedited, in an engine that is not ours. Every run has to end at rest. */
@Timeout(7200)
@Tag("long")
class MujocoTorqueTest {
    private static final int SEEDS = 5;

    @TempDir
    private Path folder;

    private MujocoPlant plant;

    private Gait importing(Path card) throws IOException, InterruptedException {
        plant = new MujocoPlant(card, folder);
        return plant.gait();
    }

    private void assertKeeps(String measure, double speed, double seconds, int seed)
            throws IOException, InterruptedException {
        int axis = List.of("speed", "sidewaysSpeed", "turnRate").indexOf(measure);
        assertThat(plant.walk("--speed=" + "0,".repeat(axis) + "%f --seconds %f --seed %d", speed, seconds, seed)
                        .get(measure)
                        .getAsDouble())
                .isCloseTo(speed, withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(strings = {"g1", "h1"})
    void walksEveryWayAndStands(String robot) throws IOException, InterruptedException {
        importing(Checkout.shared("mujoco/cards/" + robot + ".json"));
        for (int seed = 1; seed <= SEEDS; seed++) {
            for (double speed : new double[] {0.3, 0.8, 1.2, -0.5}) {
                assertKeeps("speed", speed, 20, seed);
            }
            assertKeeps("sidewaysSpeed", seed % 2 == 0 ? 0.3 : -0.3, 20, seed);
            assertKeeps("turnRate", seed % 2 == 0 ? 0.8 : -0.8, 20, seed);
            assertThat(plant.walk("--steps 0 --seconds 60 --seed %d", seed)
                            .get("steps")
                            .getAsInt())
                    .isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"350, 0", "-350, 0", "0, 250", "0, -250"})
    void theG1TakesAPushAtAnyPhaseOfItsStride(double ahead, double aside) throws IOException, InterruptedException {
        Gait gait = importing(Checkout.shared("mujoco/cards/g1.json"));
        for (int seed = 1; seed <= SEEDS; seed++) {
            for (int phase = 0; phase < 8; phase++) {
                double time = 3 + phase * gait.stepTime() / 4;
                plant.walk("--speed 0.4 --seconds 6 --seed %d --push %f,%f,%f,0.1", seed, time, ahead, aside);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"berkeley", "t1", "tienkung", "h1_2", "talos"})
    void othersWalkBriskly(String robot) throws IOException, InterruptedException {
        Gait gait = importing(Checkout.file("examples/cards/" + robot + ".json"));
        double speed = 0.3
                * Math.sqrt(Robot.GRAVITY * gait.robot().lengthOf(gait.stance().left()));
        for (int seed = 1; seed <= SEEDS; seed++) {
            assertKeeps("speed", speed, 20, seed);
        }
    }
}
