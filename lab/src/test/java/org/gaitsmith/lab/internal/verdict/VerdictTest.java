package org.gaitsmith.lab.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.gaitsmith.lab.internal.verdict.Trials.failures;

import java.nio.file.Path;
import java.util.Map;
import java.util.OptionalInt;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.lab.internal.run.Experiment;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs that must fail without an expect line, and runs that must not. */
class VerdictTest {
    private static final Trials PIP = Trials.pip();
    private static final Trials MAHRU = Trials.of("mahru/mahru.gait", "Walk");
    private static final Trials REPLAY = Trials.of("prototype/prototype.gait", "Replay");

    private static Outcome passed(Outcome outcome) {
        assertThat(failures(outcome)).isEmpty();
        return outcome;
    }

    @Test
    void aWalkEndsAtRestWithTheSpeedsThatWereOrdered() {
        Outcome outcome = passed(PIP.run("walk forward 0.05 m/s sideways -0.01 m/s turn 10 deg/s  steps 7"
                + "  expect speed > 4 cm/s  expect turnRate < 11 deg/s"));
        Map<Metric, Double> metrics = outcome.metrics();
        assertThat(outcome.atRest()).isTrue();
        assertThat(outcome.cause()).isEmpty();
        assertThat(metrics.get(Metric.STEPS)).isEqualTo(7);
        assertThat(metrics.get(Metric.SPEED)).isCloseTo(0.05, withinPercentage(5));
        assertThat(metrics.get(Metric.SIDEWAYS_SPEED)).isCloseTo(-0.01, within(0.002));
        assertThat(Math.toDegrees(metrics.get(Metric.TURN_RATE))).isCloseTo(10, withinPercentage(5));
        assertThat(Math.toDegrees(metrics.get(Metric.HEADING_CHANGE))).isCloseTo(6 * 6.49, within(1.0));
        assertThat(metrics.get(Metric.DRIFT)).isLessThan(0.005);
        JointLoad knee = outcome.loads().get(3);
        assertThat(knee.effortShare()).isBetween(0.25, 0.7);
        assertThat(knee.speedShare()).isBetween(0.1, 0.9);
        assertThat(knee.rangeShare()).isBetween(0.2, 0.7);
        assertThat(knee.saturated()).isZero();
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.2, 1.6, 1.9, 2.5})
    void aSoundWalkMayBeCutAtAnyMoment(double duration) {
        Outcome outcome = passed(PIP.with("length 6 cm", "length 11 cm").run("duration " + duration + " s"));
        assertThat(outcome.metrics().get(Metric.DURATION)).isCloseTo(duration, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(strings = {"steps 0", "steps 8"})
    void aRunThatIsCutWhileTheRobotTipsFails(String steps) {
        Outcome outcome = PIP.run(steps + "  push (0, 45, 0) N for 0.1 s at 1.5 s  duration 1.7 s");
        assertThat(outcome.fell()).isFalse();
        assertThat(failures(outcome)).contains("is tipping when the run ends at 1.70 s", "the push of 4.5 N s");
    }

    @Test
    void aPushAfterTheEndDoesNotCount() {
        passed(PIP.with("length 6 cm", "length 11 cm").run("duration 1.8 s  push (300, 0, 0) N for 0.1 s at 1.8 s"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"slope 5 deg", "slope (0, -5) deg  duration 1 s"})
    void slidingAwayFails(String ground) {
        Outcome outcome = PIP.run("steps 0  friction 0.02  " + ground);
        assertThat(outcome.atRest()).isFalse();
        assertThat(failures(outcome))
                .contains("the robot slid", "from where it was told to stay", "'friction' of 0.02");
    }

    @Test
    void aBodyThatKeepsMovingFailsAtTheDeadline() {
        Trials sways = PIP.with("controller Walk(.*)\\R", """
                motion sway for Pip repeating {
                    | time s | neck.pan deg |
                    | 0      | 0        |
                    | 0.5    | 30       |
                    | 1      | 0        |
                }
                controller Walk$1 play sway
                """)
                .with(
                        "imu imu on pelvis",
                        "limb neck on pelvis { body head { joint pan revolute { speed 6 rad/s }  mass 10 g  com (1, 0, 0) cm } }");
        passed(sways.run("steps 0"));
        assertThat(failures(sways.with("play sway", "").run("steps 0", sways)))
                .contains("did not come to rest within 5 s");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "length 4 cm; steps 5; it walked 16 cm, and was told to walk 24 cm",
                "length 6 cm turn 2 deg; steps 5  walk turn 15 deg/s; but was told to turn by 38.9 deg",
                "length 6 cm sideways 1 mm; steps 7  walk sideways 0.017 m/s; from where its orders lead"
            })
    void whatWasOrderedDoesNotComeFromTheController(String step, String orders, String failure) {
        assertThat(failures(PIP.run(orders, PIP.with("length 6 cm", step)))).contains(failure);
    }

    @Test
    void anOrderIsCutToWhatTheGaitAllowsAndANoteSaysSo() {
        Scenario fast = PIP.with("length 6 cm", "length 12 cm").scenario("steps 3  walk forward 0.18 m/s");
        ControllerModel slow = PIP.scenario("").controller();
        Outcome outcome = passed(new Experiment(Path.of("test.gait"), slow, fast, OptionalInt.empty())
                .run(LoadedCode.compile(GaitCompiler.generate(Model.of(slow)))));
        assertThat(outcome.metrics().get(Metric.COMMANDED_DISTANCE)).isCloseTo(0.12, within(1e-9));
        assertThat(outcome.notes())
                .anyMatch(note -> note.startsWith("The forward speed of 0.18 m/s is cut to the 0.092"));
    }

    @Test
    void aBounceIsNoStep() {
        Outcome outcome = PIP.with("\\(-70, 70\\)", "(-26, 26)").run("steps 4");
        assertThat(outcome.metrics().get(Metric.STEPS)).isEqualTo(4);
        assertThat(outcome.notes()).anyMatch(note -> note.contains("ankle_pitch' met its position limit of -26 deg"));
    }

    @Test
    void aScrambleOfQuickStepsIsNoPlainPass() {
        Outcome outcome = PIP.with(
                        "height 2 cm",
                        "height 2 cm  phase a 0.01 s { support both } phase b 0.1 s { support stance } phase c 0.01 s { support both }")
                .run("steps 4");
        assertThat(failures(outcome) + outcome.notes()).containsAnyOf("feet slipped", "but was told", "orders lead");
    }

    @Test
    void aReplayTakesNoStepMoreThanItIsTold() {
        assertThat(passed(REPLAY.run("steps 3  walk forward 0.007 m/s"))
                        .metrics()
                        .get(Metric.STEPS))
                .isBetween(2.0, 3.0);
    }

    @Test
    void aReplayThatCannotCrawlFails() {
        Outcome outcome = REPLAY.run("steps 2  walk forward 0.001 m/s");
        assertThat(outcome.metrics().get(Metric.COMMANDED_DISTANCE)).isBetween(0.001, 0.016);
        assertThat(failures(outcome)).contains("was told to walk", "a replay has only its own steps");
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "steps 0  push (402.835, 0, 0) N for 0.1 s at 1.190848 s; the robot fell",
                "steps 0  push (402.835, 0, 0) N for 0.1 s at 1.190848 s  duration 5.5 s; the robot fell",
                "steps 0  push (900, 0, 0) N for 0.1 s at 0.5 s  duration 0.9 s; outside the support",
                "steps 0  slope 5 deg  friction 0.02; the robot slid",
                "steps 6  friction 0.01; the feet slipped"
            })
    void mahruFailsWhereThePlanAloneWouldPass(String scenario, String failure) {
        assertThat(failures(MAHRU.run(scenario))).contains(failure);
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "push (0, 440, 0) N for 0.1 s at 1.2 s",
                "push (0, 508.3394, 0) N for 0.1 s at 1.190848 s  duration 7 s"
            })
    void rockingIsNoStepAndOnlyPassesOnceItIsOver(String push) {
        Trials rigid = new Trials(
                MAHRU.text() + "controller None for Mahru every 1 ms { follow forward  balance none }", "None");
        Outcome outcome = rigid.run("steps 0  " + push);
        assertThat(outcome.metrics().get(Metric.FOOT_TILT_MAX)).isGreaterThan(Math.toRadians(3));
        assertThat(outcome.metrics().get(Metric.STEPS)).isZero();
        assertThat(outcome.metrics().get(Metric.DURATION)).isGreaterThan(5);
    }
}
