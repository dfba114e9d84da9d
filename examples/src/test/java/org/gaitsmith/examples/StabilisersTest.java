package org.gaitsmith.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.lab.Summary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The long runs are left out unless Maven's profile "long" is on. */
class StabilisersTest {
    private static final Path HYBRID = Path.of("mahru/hybrid.gait");

    @TempDir
    private Path folder;

    private static Summary passed(Simulation simulation) {
        Summary summary = simulation.run();
        System.out.println(summary);
        assertThat(summary.failures()).as(summary.toString()).isEmpty();
        return summary;
    }

    private void assertSurvivesTheShove(String law, int steps) throws IOException {
        Path model = Path.of("mahru", law + ".gait").toAbsolutePath();
        assertThat(passed(Simulation.of(model).scenario(law + "_shove").steps(steps))
                        .steps())
                .isEqualTo(steps);
        Path open = Files.writeString(
                folder.resolve("open.gait"),
                "import \"" + model.toString().replace('\\', '/') + "\"\ncontroller Open for Mahru every 1 ms { follow "
                        + (law.equals("hybrid") ? "timed" : "forward") + "  balance none }");
        assertThat(Simulation.of(open)
                        .scenario(law + "_shove")
                        .controller("Open")
                        .steps(steps)
                        .run()
                        .fell())
                .isTrue();
    }

    @Test
    void viipSurvivesAPushThatFellsItsGait() throws IOException {
        assertSurvivesTheShove("viip", 5);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"dtad", "viip", "hybrid"})
    void walksTwentyStepsThroughAPushThatFellsItsGait(String law) throws IOException {
        assertSurvivesTheShove(law, 20);
    }

    @Test
    void miniJumps() {
        Summary summary = passed(Simulation.of(Path.of("mini/jump.gait")).scenario("once"));
        assertThat(summary.get("apex")).isCloseTo(0.02, within(0.004));
    }

    @Test
    void forceControlLandsSoftlyOnAnUnseenBoard() {
        double soft =
                passed(Simulation.of(HYBRID).scenario("unseen_board").steps(5)).get("landingForceMax");
        assertThat(soft)
                .isLessThan(0.7
                        * Simulation.of(HYBRID)
                                .scenario("unseen_board")
                                .controller("Stiff")
                                .steps(5)
                                .run()
                                .get("landingForceMax"));
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"softer, 8", "harder, 8", "unseen_board, 8", "joystick, 37"})
    void hybridControlWalksEveryStep(String scenario, int steps) {
        assertThat(passed(Simulation.of(HYBRID).scenario(scenario)).steps()).isEqualTo(steps);
    }
}
