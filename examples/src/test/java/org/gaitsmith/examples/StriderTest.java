package org.gaitsmith.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.lab.Summary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The torque-controlled humanoid, in physics. */
class StriderTest {
    private static Summary passed(String scenario) {
        Summary summary = Simulation.of(Path.of("strider/strider.gait"))
                .scenario(scenario)
                .run();
        assertThat(summary.failures()).as(summary.toString()).isEmpty();
        return summary;
    }

    @Test
    void walksAtAMetreASecondOnSluggishDrives() {
        assertThat(passed("sluggish").get("speed")).isCloseTo(1, within(0.1));
    }

    @Test
    void stepsByItselfWhenItIsPushed() {
        assertThat(passed("jostled").get("steps")).isPositive();
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"pace", "boards", "uphill", "downhill", "laden", "slippery", "late", "serving"})
    void passes(String scenario) {
        passed(scenario);
    }
}
