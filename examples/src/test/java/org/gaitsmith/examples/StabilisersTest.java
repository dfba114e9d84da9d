package org.gaitsmith.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

    /** The law's walk through its push, and then the same gait's without feedback. */
    private List<Summary> shoved(String law, int steps) throws IOException {
        Path model = Path.of("mahru", law + ".gait").toAbsolutePath();
        Summary balanced = passed(Simulation.of(model).scenario(law + "_shove").steps(steps));
        assertThat(balanced.steps()).isEqualTo(steps);
        Path open = Files.writeString(
                folder.resolve("open.gait"),
                "import \"" + model.toString().replace('\\', '/') + "\"\ncontroller Open for Mahru every 1 ms { follow "
                        + (law.equals("hybrid") ? "timed" : "forward") + "  balance none }");
        return List.of(
                balanced,
                Simulation.of(open)
                        .scenario(law + "_shove")
                        .controller("Open")
                        .steps(steps)
                        .run());
    }

    private void assertRocksLessThanWithoutFeedback(String law, int steps) throws IOException {
        List<Summary> runs = shoved(law, steps);
        assertThat(runs.get(0).get("footTiltMax")).isLessThan(runs.get(1).get("footTiltMax") / 3);
    }

    @Test
    void viipKeepsItsFootFlatterUnderAPush() throws IOException {
        assertRocksLessThanWithoutFeedback("viip", 5);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"dtad", "viip"})
    void walksTwentyStepsThroughAPushThatFellsItsGait(String law) throws IOException {
        assertThat(shoved(law, 20).get(1).fell()).isTrue();
    }

    @Tag("long")
    @Test
    void hybridControlWalksThroughAPushThatFellsItsGait() throws IOException {
        assertThat(shoved("hybrid", 20).get(1).fell()).isTrue();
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
        Summary stiff = Simulation.of(HYBRID)
                .scenario("unseen_board")
                .controller("Stiff")
                .steps(5)
                .run();
        assertThat(soft).isLessThan(0.7 * stiff.get("landingForceMax"));
        assertThat(stiff.steps()).as("it rocks, which is no step").isEqualTo(5);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"softer, 8", "harder, 8", "unseen_board, 8", "joystick, 37"})
    void hybridControlWalksEveryStep(String scenario, int steps) {
        assertThat(passed(Simulation.of(HYBRID).scenario(scenario)).steps()).isEqualTo(steps);
    }
}
