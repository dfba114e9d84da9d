package org.gaitsmith.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.lab.Summary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnLawTest {
    @TempDir
    private Path folder;

    @Test
    void takesAPushBetterThanNoLaw() throws IOException {
        Summary own =
                Simulation.of(Path.of("own/own.gait")).scenario("own_shove").run();
        assertThat(own.failures()).as(own.toString()).isEmpty();

        Files.copy(Path.of("mahru/mahru.gait"), folder.resolve("mahru.gait"));
        Path without = Files.writeString(
                folder.resolve("own.gait"),
                Files.readString(Path.of("own/own.gait"))
                        .replace("../mahru/", "")
                        .replaceFirst("balance java .*", "balance none"));
        assertThat(Simulation.of(without).scenario("own_shove").run().get("footTiltMax"))
                .isGreaterThan(2 * own.get("footTiltMax"));
    }
}
