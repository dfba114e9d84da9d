package org.gaitsmith.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SimulationTest {
    private static final Path STRIDER = Checkout.file("dsl/src/test/resources/walker.gait");

    @TempDir
    private Path folder;

    private Path model(String conditions) throws IOException {
        return Files.writeString(
                folder.resolve("a.gait"), Files.readString(STRIDER) + " scenario own for Bow { " + conditions + " }");
    }

    private List<CSVRecord> trace(String conditions) throws IOException {
        Simulation.of(model(conditions)).scenario("own").output(folder).run();
        try (CSVParser parser = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(Files.newBufferedReader(folder.resolve("trace.csv")))) {
            return parser.getRecords();
        }
    }

    @Test
    void anUnusualBipedWalksThroughEveryKindOfDisturbance() {
        Summary summary = Simulation.of(STRIDER).scenario("all").run();
        assertThat(summary.failures()).as(summary.toString()).isEmpty();
        assertThat(summary.steps()).isEqualTo(4);
        assertThat(summary.notes()).first().asString().contains("estimated from link geometry");
    }

    @Test
    void aSeedRepeatsARunExactlyAndAnotherChangesIt() throws IOException {
        String noisy = "duration 0.3 s  noise { encoder 0.1 deg  force 5 N }";
        assertThat(trace(noisy).toString())
                .isEqualTo(trace(noisy).toString())
                .isNotEqualTo(trace(noisy + " seed 2").toString());
    }

    @Test
    void latencyDelaysTheJointsByThatMuch() throws IOException {
        ToIntFunction<List<CSVRecord>> firstMove = rows -> {
            double start = Double.parseDouble(rows.get(0).get("com_z"));
            return (int) rows.stream()
                    .takeWhile(row -> start - Double.parseDouble(row.get("com_z")) < 1e-4)
                    .count();
        };
        assertThat(firstMove.applyAsInt(trace("duration 0.3 s  latency 50 ms"))
                        - firstMove.applyAsInt(trace("duration 0.3 s")))
                .isEqualTo(5);
    }

    @Test
    void aFallEndsTheRunAndFailsIt() throws IOException {
        Summary summary = Simulation.of(model("steps 0  push (500, 0, 0) N for 0.2 s at 0 s"))
                .scenario("own")
                .run();
        assertThat(summary.fell()).isTrue();
        assertThat(summary.failures()).singleElement().asString().contains("error: the robot fell after");
        assertThat(summary.get("duration")).isLessThan(2);
    }

    @Test
    void aBadModelOrNameIsAnIllegalArgument() throws IOException {
        Path bad = model("steps -1");
        assertThatThrownBy(() -> Simulation.of(bad).run())
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("whole number");
        assertThatThrownBy(() -> Simulation.of(STRIDER).controller("Bou").run())
                .hasMessageContaining("did you mean 'Bow'?");
    }
}
