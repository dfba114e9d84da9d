package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareTest {
    @TempDir
    private Path folder;

    @Test
    void findsTheLargestPushAndKeepsNamesAsText() throws IOException {
        Path model = Files.writeString(
                folder.resolve("biped.gait"),
                Files.readString(Path.of("src/test/resources/sensing-biped.gait"))
                                .replace("steps 10\n    expect distanceError < 10 %", "steps 2")
                        + "controller \"=<b>\" for Biped every 4 ms { follow forward  balance dtad  adjust steps }");
        Invocation run = Invocation.of("compare", model, "--directions", 1, "-o", folder);
        assertThat(run.status()).as(run.err()).isZero();
        List<String> rows = Files.readAllLines(folder.resolve("comparison.csv"));
        assertThat(rows).hasSize(4).startsWith("controller,forward,stroll");
        assertThat(rows.get(2)).startsWith("'=<b>,").endsWith("Passed");
        assertThat(rows.get(3)).startsWith("no feedback,");
        assertThat(Files.readAllLines(folder.resolve("recovery.csv")))
                .hasSize(4)
                .startsWith("controller,survived,settlingTime,comErrorMax,footTiltMax,trunkTiltMax")
                .element(1)
                .asString()
                .matches("Walk,1 of 1,[\\d.]+ s,[\\d.]+ mm,[\\d.]+ deg,[\\d.]+ deg");
        ToIntFunction<String> percent = row -> Integer.parseInt(row.replaceAll(".*\\((\\d+) %.*", "$1"));
        assertThat(percent.applyAsInt(rows.get(1))).isBetween(80, 115).isLessThan(percent.applyAsInt(rows.get(2)));
        assertThat(folder.resolve("report.html"))
                .content()
                .contains("=&lt;b&gt;", "<svg", "Largest trunk tilt")
                .doesNotContain("<b>");
    }
}
