package org.gaitsmith.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntConsumer;
import org.gaitsmith.examples.strider.Wary;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.lab.Summary;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.testkit.Allocation;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Strider's hand is sent through its trunk. */
class ReachTest {
    private static final Path MODEL = Path.of("strider/reach.gait");

    @TempDir
    private Path folder;

    private void assertStopsOrCollides(int seed) throws IOException {
        Files.copy(MODEL.resolveSibling("strider.gait"), folder.resolve("strider.gait"));
        Path seeded = Files.writeString(
                folder.resolve("reach.gait"),
                Files.readString(MODEL).replace("noise typical", "noise typical  seed " + seed));
        Summary wary = Simulation.of(seeded).scenario("reach").run();
        Summary heedless =
                Simulation.of(seeded).scenario("reach").controller("Heedless").run();
        System.out.println(
                "seed " + seed + ": kept " + wary.get("keptGapMin") + ", without " + heedless.get("linkGapMin"));
        assertThat(wary.failures()).isEmpty();
        assertThat(wary.get("keptGapMin")).isCloseTo(0.03, within(0.001));
        assertThat(heedless.failures())
                .anyMatch(failure -> failure.contains("collided with itself: 'chest' and 'right_arm."));
    }

    @Test
    void theHandStopsAtTheDeclaredDistanceAndCollidesWithoutTheConstraint() throws IOException {
        assertStopsOrCollides(1);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5})
    void soItDoesOnOtherSeeds(int seed) throws IOException {
        assertStopsOrCollides(seed);
    }

    @Test
    void aTickThatKeepsLinksApartAllocatesNothing() {
        Walker wary = new Wary();
        Sensors sensors = new Sensors(wary.robot());
        Commands commands = new Commands(wary.robot());
        double[] q = wary.startPosture();
        // The forearm lies against the chest.
        q[wary.robot().jointNames().indexOf("right_arm.shoulder_roll")] = 0.3;
        System.arraycopy(q, 0, sensors.jointPositions(), 0, q.length);
        IntConsumer tick = count -> {
            if (count % 200 == 0) {
                wary.reset();
            }
            if (wary.step(sensors, commands) == Status.INVALID_INPUT) {
                throw new AssertionError("the tick did not reach the QP");
            }
        };
        assertThat(Allocation.bytesIn(1000, tick)).isZero();
    }
}
