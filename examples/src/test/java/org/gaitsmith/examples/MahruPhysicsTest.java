package org.gaitsmith.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.lab.Summary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The long runs are left out unless Maven's profile "long" is on. */
class MahruPhysicsTest {
    private static Simulation scenario(String name) {
        return Simulation.of(Path.of("mahru/scenarios.gait")).scenario(name);
    }

    private static Summary passed(Simulation simulation) {
        Summary summary = simulation.run();
        assertThat(summary.failures()).as(summary.toString()).isEmpty();
        return summary;
    }

    @Test
    void feedbackHalvesTheRockingAfterAPush() {
        Summary balanced = passed(scenario("shove"));
        assertThat(balanced.steps()).isEqualTo(6);
        assertThat(passed(scenario("shove").controller("OpenLoop")).get("footTiltMax"))
                .isGreaterThan(2 * balanced.get("footTiltMax"));
    }

    @Test
    void theDanceStaysWithinACentimetreAndEmbeddingIsWhy() {
        Path dance = Path.of("mahru/dance.gait");
        double embedded = passed(Simulation.of(dance).scenario("paper_dance")).get("comErrorMax");
        assertThat(passed(Simulation.of(dance).controller("DanceUnembedded")).get("comErrorMax"))
                .isGreaterThan(3 * embedded);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "paper, 100",
        "heavy, 20",
        "light, 20",
        "backpack, 20",
        "soft, 20",
        "late, 20",
        "noisy, 20",
        "uphill, 20",
        "downhill, 20",
        "hillside, 20",
        "far, 20",
        "loose, 20",
        "board, 10",
        "circle, 73",
        "wander, 21"
    })
    void walksEveryStep(String name, int steps) {
        Summary summary = passed(scenario(name));
        System.out.println(name + System.lineSeparator() + summary);
        assertThat(summary.steps()).isEqualTo(steps);
    }
}
