package org.gaitsmith.examples;

import static org.assertj.core.api.Assertions.assertThat;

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

/** Each part of walking on soft servos, against the same robot without it. */
class SoftTest {
    @TempDir
    private Path folder;

    private Summary run(String scenario, String balance, String senses) throws IOException {
        String model = Files.readString(Path.of("soft/soft.gait"));
        assertThat(model).contains("balance dcm", "senses none");
        Path file = Files.writeString(
                folder.resolve("soft.gait"),
                model.replace("balance dcm", balance).replace("senses none", "senses " + senses));
        return Simulation.of(file).scenario(scenario).run();
    }

    @ParameterizedTest
    @ValueSource(strings = {"stroll", "shove"})
    void walksOnAnImuAlone(String scenario) throws IOException {
        assertThat(run(scenario, "balance dcm", "none").failures()).isEmpty();
    }

    @Test
    void theFeedforwardAloneWalksAndTheLeadAloneFalls() throws IOException {
        assertThat(run("stroll", "balance none", "none").failures()).isEmpty();
        assertThat(run("stroll", "balance none  compensate { sag 0  inertia 0 }", "none")
                        .fell())
                .isTrue();
    }

    @Test
    void theShoveNeedsBothGains() throws IOException {
        assertThat(run("shove", "balance dcm { timing gain 0 }", "none").fell()).isTrue();
        Summary weak = run("shove", "balance dcm { dcm gain 0.001 }", "none");
        assertThat(weak.fell() ? Math.PI : weak.get("trunkTiltMax"))
                .isGreaterThan(2 * run("shove", "balance dcm", "none").get("trunkTiltMax"));
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({"mat, dcm, none", "stroll, dcm, switch", "shove, dcm, switch", "stroll, dcm, wrench"})
    void alsoWalksWith(String scenario, String law, String senses) throws IOException {
        assertThat(run(scenario, "balance " + law, senses).failures()).isEmpty();
    }
}
