package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.lab.Summary;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Robots as they are sold, imported and unedited, in an engine that is not ours. */
@Timeout(3600)
class MujocoTest {
    private static final double OP3_SPEED = 0.15;
    private static final double OP3_PUSH = 0.5;

    /** In time constants of the pendulum: from the start until the first step. */
    private static final double BEFORE_STEPS = 7.8;

    @TempDir
    private Path folder;

    private MujocoPlant plant;
    private Gait gait;

    private void importing(Path card) throws IOException, InterruptedException {
        plant = new MujocoPlant(card, folder);
        gait = plant.gait();
    }

    private double assertWalksStraight(double speed, double seconds, int seed)
            throws IOException, InterruptedException {
        JsonObject run = plant.walk("--speed %f --seconds %f --seed %d", speed, seconds, seed);
        assertThat(run.get("speed").getAsDouble()).isCloseTo(speed, withinPercentage(15));
        assertThat(Math.abs(run.get("headingChange").getAsDouble())).isLessThan(Math.toRadians(10));
        assertThat(run.get("steps").getAsDouble())
                .isGreaterThan(0.9 * (seconds - BEFORE_STEPS / gait.omega()) / gait.stepTime());
        return run.get("speed").getAsDouble();
    }

    private void assertOurSimulatorAgrees(double speed, double theirs, int steps) throws IOException {
        Path file = Files.writeString(
                folder.resolve("ours.gait"),
                String.format(
                        Locale.ROOT,
                        "import \"robot.gait\"%nscenario same for Walk { latency %f s  noise typical  steps %d  walk forward %f m/s }",
                        Models.parse(Files.readString(plant.model()))
                                .controllers()
                                .get(0)
                                .period(),
                        steps,
                        speed));
        Summary ours = Simulation.of(file).scenario("same").run();
        System.out.println("In our simulator: " + ours.get("speed") + " m/s");
        assertThat(ours.failures()).isEmpty();
        assertThat(ours.get("speed")).isCloseTo(theirs, withinPercentage(10));
    }

    /** Each seed takes its pushes at another moment of the stride. */
    private void assertManoeuvresAndTakesPushes(double speed, double impulse, int seed)
            throws IOException, InterruptedException {
        double step = gait.stepTime();
        double start = BEFORE_STEPS / gait.omega();
        double sign = seed % 2 == 0 ? 1 : -1;
        double[] speeds = {-speed, sign * gait.sideways() / step, sign * gait.turn() / step};
        String[] measures = {"speed", "sidewaysSpeed", "turnRate"};
        for (int axis = 0; axis < speeds.length; axis++) {
            JsonObject run = plant.walk(
                    "--speed=" + "0,".repeat(axis) + "%f --seconds %f --seed %d",
                    speeds[axis],
                    start + 12 * step,
                    seed);
            assertThat(run.get(measures[axis]).getAsDouble()).isCloseTo(speeds[axis], withinPercentage(15));
        }
        for (int side = 0; side < 4; side++) {
            double angle = side * Math.PI / 2;
            plant.walk(
                    "--speed %f --seconds %f --seed %d --push %f,%f,%f,0.1",
                    speed,
                    start + 8 * step,
                    seed,
                    start + (2 + 0.4 * seed + 0.1 * side) * step,
                    10 * impulse * Math.cos(angle),
                    10 * impulse * Math.sin(angle));
        }
    }

    @Test
    void theOp3Walks() throws IOException, InterruptedException {
        importing(Checkout.shared("mujoco/cards/op3.json"));
        assertOurSimulatorAgrees(OP3_SPEED, assertWalksStraight(OP3_SPEED, 6, 1), 8);
    }

    @Tag("long")
    @Test
    void theOp3WalksEveryWayOnEverySeed() throws IOException, InterruptedException {
        importing(Checkout.shared("mujoco/cards/op3.json"));
        for (int seed = 1; seed <= 5; seed++) {
            assertWalksStraight(OP3_SPEED, 30, seed);
            assertManoeuvresAndTakesPushes(OP3_SPEED, OP3_PUSH, seed);
        }
    }

    /** At a share of the import's full speed, and with the OP3's push as a share of what the soles' width allows. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({"zbot, 1", "toddlerbot, 0.7", "wolfgang, 1", "sigmaban, 1", "icub, 1", "romeo, 1"})
    void othersWalkTheSameWay(String robot, double share) throws IOException, InterruptedException {
        importing(Checkout.file("examples/cards/" + robot + ".json"));
        double speed = share * gait.length() / gait.stepTime();
        double halfWidth = gait.stance().left().sole().orElseThrow().width() / 2;
        assertOurSimulatorAgrees(speed, assertWalksStraight(speed, 30, 1), 10);
        for (int seed = 1; seed <= 5; seed++) {
            if (seed > 1) {
                assertWalksStraight(speed, 30, seed);
            }
            assertManoeuvresAndTakesPushes(speed, 0.65 * gait.robot().tree().mass() * gait.omega() * halfWidth, seed);
        }
    }

    /** The G1's drives as stiff position servos at 500 Hz, with sole sensors. Unfiltered, the wrenches keep it chattering. */
    @Tag("long")
    @Test
    void hybridControlStandsQuietly() throws IOException, InterruptedException {
        importing(Checkout.shared("mujoco/cards/g1.json"));
        String imported = Files.readString(plant.model());
        String standing = imported.substring(0, imported.indexOf("gait forward"))
                        .replace("drive torque", "")
                        .replace("senses none", "senses wrench")
                + "controller Walk for " + gait.robot().name() + " every 2 ms { follow stand  balance hybrid %s }";
        String options = "--steps 0 --seconds 3 --sole-sensors";
        Files.writeString(plant.model(), standing.replace("%s", ""));
        plant.walk(options);
        Files.writeString(plant.model(), standing.replace("%s", "{ filter 0 s }"));
        assertThatThrownBy(() -> plant.walk(options)).hasMessageContaining("\"atRest\": false");
    }
}
