package org.gaitsmith.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    private Summary passes(String file, String scenario, UnaryOperator<String> edit) throws IOException {
        Path original = Path.of(file).toAbsolutePath();
        String robot = original.getParent().getFileName() + ".gait";
        Files.copy(original.resolveSibling(robot), folder.resolve(robot), StandardCopyOption.REPLACE_EXISTING);
        Path model = Files.writeString(folder.resolve("edited.gait"), edit.apply(Files.readString(original)));
        Summary summary = Simulation.of(model).scenario(scenario).run();
        assertThat(summary.failures()).as(summary.toString()).isEmpty();
        assertThat(summary.notes()).noneMatch(note -> note.startsWith("The links"));
        // A position servo's command is cut off at the limit, which also counts as meeting it.
        if (file.startsWith("strider")) {
            assertThat(summary.notes()).noneMatch(note -> note.contains("position limit"));
        }
        return summary;
    }

    @Test
    void striderStepsDownWithItsAnkleOffTheStop() throws IOException {
        passes("strider/stairs.gait", "down", model -> model + """
                scenario down for Walk {
                    latency 2 ms  noise typical  map error 1 cm
                    stairs 1 at (-0.6, 0, 0.15) m rise 15 cm tread 0.8 m
                    stairs 2 rise -15 cm tread 28 cm
                    walk to (0.7, 0) m
                }""");
    }

    /** A rise replaces the example's own. */
    @Tag("long")
    @ParameterizedTest
    @CsvSource({
        "strider/stairs.gait, stairs,",
        "strider/stairs.gait, stairs, 18",
        "strider/stairs.gait, ramps,",
        "strider/errand.gait, errand,",
        "strider/errand.gait, stones,",
        "mahru/stairs.gait, stairs,"
    })
    void passesOnFiveSeeds(String file, String scenario, String rise) throws IOException {
        for (int seed = 1; seed <= 5; seed++) {
            String noise = "noise typical  seed " + seed;
            Summary summary = passes(
                    file,
                    scenario,
                    model -> (rise == null ? model : model.replace("15 cm tread", rise + " cm tread"))
                            .replace("noise typical", noise));
            System.out.println(file + ", " + scenario + ", seed " + seed + ":"
                    + Stream.of("climb", "duration", "goalError", "goalHeadingError", "footstepErrorMax")
                            .map(key -> " " + key + " " + (float) summary.get(key))
                            .collect(Collectors.joining()));
        }
    }
}
