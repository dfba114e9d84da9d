package org.gaitsmith.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.lab.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The walks of Wollherr's thesis, in physics. */
class ThesisWalksTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"mahru/ballistic.gait, thesis, 12", "theta/theta.gait, twelve, 12", "prototype/prototype.gait, ramp, 4"
    })
    void walks(String file, String scenario, int steps) {
        Summary summary = Simulation.of(Path.of(file)).scenario(scenario).run();
        assertThat(summary.failures()).as(summary.toString()).isEmpty();
        assertThat(summary.steps()).isEqualTo(steps);
    }

    @Test
    void theSameStepsFailOnTheRampWithoutTheShift() throws IOException {
        Path model = Files.writeString(
                folder.resolve("flat.gait"),
                "import \""
                        + Path.of("prototype/prototype.gait")
                                .toAbsolutePath()
                                .toString()
                                .replace('\\', '/')
                        + "\"\ncontroller Flat for Prototype every 4 ms { follow uphill  replay lead, stride, close }");
        assertThat(Simulation.of(model)
                        .scenario("ramp")
                        .controller("Flat")
                        .run()
                        .fell())
                .isTrue();
    }
}
