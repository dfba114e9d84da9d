package org.gaitsmith.lab.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.lab.internal.verdict.Cause.Blame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One mistake each in a model that walks. */
class DiagnosisTest {
    private static final Trials PIP = Trials.pip();

    @TempDir
    private Path folder;

    private static Trials withLegs(String speedAndEffort) {
        return new Trials(PIP.text().replace("| 6 | 6 |", speedAndEffort), "Walk");
    }

    private static Cause causeOfFall(Outcome outcome) {
        assertThat(outcome.fell()).isTrue();
        Cause cause = outcome.cause().orElseThrow();
        assertThat(Trials.failures(outcome)).endsWith(cause.sentence());
        return cause;
    }

    @Test
    void aWeakKneeIsNamedWithWhatItNeedsAndTheCrashIsLeftOut() {
        Outcome outcome = withLegs("| 6 | 0.8 |").run("steps 4");
        Cause cause = causeOfFall(outcome);
        assertThat(cause.sentence())
                .containsPattern(
                        "knee' met its effort limit of 0.8 N m at 0\\.5\\d s; .*about (1\\.[7-9]|2\\.[0-2])\\d? N m is needed");
        assertThat(outcome.loads().get(3).saturated()).isGreaterThan(0.3);
        assertThat(outcome.loads().get(0).effortShare()).isLessThan(0.9);
    }

    @Test
    void aSlowKneeIsNamed() {
        LimitMet limit =
                causeOfFall(withLegs("| 0.8 | 6 |").run("steps 4")).limit().orElseThrow();
        assertThat(limit.kind()).isEqualTo(LimitMet.Kind.SPEED);
        assertThat(limit.joint().name()).endsWith("knee");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '"',
            value = {
                "length 6 cm; length 25 cm; STEP_LENGTH; a step of 25 cm is too long for legs of 28 cm",
                "13 cm by 7 cm; 3 cm by 1 cm; SOLE_SIZE; too small to keep the ZMP on it",
                "every 5 ms; every 50 ms; PERIOD; the period of 50 ms is too long"
            })
    void aSettingIsBlamed(String right, String wrong, Blame blame, String advice) {
        Cause cause = causeOfFall(PIP.with(right, wrong).run("steps 4"));
        assertThat(cause.blame()).isEqualTo(blame);
        assertThat(cause.sentence()).contains("the ZMP left the support at", advice);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "steps 6  stiffness 5 %; SOFT_SERVOS",
                "steps 0  push (-30, 0, 0) N for 0.1 s at 1 s; PUSH",
                "steps 4  latency 200 ms; PERIOD",
                "steps 4  slope (0, 25) deg; GROUND"
            })
    void aScenarioIsBlamed(String scenario, Blame blame) {
        assertThat(causeOfFall(PIP.run(scenario)).blame()).isEqualTo(blame);
    }

    private JsonObject summaryOf(Trials model) throws IOException {
        Simulation.of(Files.writeString(folder.resolve("pip.gait"), model.text()))
                .steps(4)
                .output(folder)
                .run();
        return JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
                .getAsJsonObject();
    }

    @Test
    void aCommandThatRestsOnAPositionLimitIsInTheSummary() throws IOException {
        JsonObject summary = summaryOf(PIP.with("\\(-35, 35\\)", "(-3, 3)"));
        JsonObject cause = summary.getAsJsonObject("cause");
        assertThat(summary.get("passed").getAsBoolean()).isFalse();
        assertThat(cause.get("joint").getAsString()).endsWith("hip_roll");
        assertThat(cause.get("kind").getAsString()).isEqualTo("position");
        assertThat(cause.get("time").getAsDouble()).isCloseTo(1.23, within(0.03));
        assertThat(cause.get("zmpLeft").getAsDouble()).isBetween(1.2, 1.5);
        assertThat(cause.get("advice").getAsString()).contains("deg is needed", "'limits'");
        assertThat(summary.get("trunkTiltMax").getAsDouble()).isLessThan(Math.toRadians(5));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {"pitch -90 deg; ''; behind the soles", "com \\(0, 0, 8\\); com (20, 0, 8); cm ahead of the soles"})
    void aRobotThatCannotStandIsShownAsItWasPlaced(String right, String wrong, String advice) throws IOException {
        assertThat(summaryOf(PIP.with(right, wrong))
                        .getAsJsonObject("cause")
                        .get("advice")
                        .getAsString())
                .contains(advice);
        assertThat(Files.readAllLines(folder.resolve("trace.csv")).get(1)).startsWith("0,");
    }

    @Test
    void aScenarioThatWasNotRunIsNamed() throws IOException {
        Path model =
                Files.writeString(folder.resolve("pip.gait"), PIP.text() + "scenario s for Walk { duration 0.1 s }");
        assertThat(Simulation.of(model).steps(0).run().notes())
                .anyMatch(note -> note.contains("scenario was not run; choose 's'"));
        assertThat(Simulation.of(model).scenario("s").run().notes()).noneMatch(note -> note.contains("not run"));
    }
}
