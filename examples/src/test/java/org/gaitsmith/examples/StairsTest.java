package org.gaitsmith.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.lab.Summary;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Stairs, ramps, stones and goals, in physics. Each scenario holds its own bounds. */
class StairsTest {
    @TempDir
    Path folder;

    private void passes(String file, String scenario, int seed, String rise) throws IOException {
        Path original = Path.of(file).toAbsolutePath();
        String robot = original.getParent().getFileName() + ".gait";
        Files.copy(original.resolveSibling(robot), folder.resolve(robot), StandardCopyOption.REPLACE_EXISTING);
        Path model = Files.writeString(
                folder.resolve("seeded.gait"),
                Files.readString(original)
                        .replace("noise typical", "noise typical  seed " + seed)
                        .replace("15 cm tread", rise + " cm tread"));
        Summary summary = Simulation.of(model).scenario(scenario).run();
        System.out.println(file + ", " + scenario + ", seed " + seed + ": " + summary);
        assertThat(summary.failures()).as(summary.toString()).isEmpty();
    }

    @Test
    void striderClimbsAndDescends() throws IOException {
        passes("strider/stairs.gait", "stairs", 1, "15");
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "strider/stairs.gait, stairs, 15",
        "strider/stairs.gait, stairs, 18",
        "strider/stairs.gait, ramps, 15",
        "strider/errand.gait, errand, 15",
        "strider/errand.gait, stones, 15",
        "mahru/stairs.gait, stairs, 15"
    })
    void passesOnFiveSeeds(String file, String scenario, String rise) throws IOException {
        for (int seed = 1; seed <= 5; seed++) {
            passes(file, scenario, seed, rise);
        }
    }
}
