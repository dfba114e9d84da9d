package org.gaitsmith.lab.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.verdict.Outcome;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mahru against the capture-point limit for a push of 0.1 s. */
class PushTrialTest {
    private static final Model MODEL = Models.read("examples/mahru/dtad.gait");

    private static PushTrial trial(String name, double degrees) {
        WalkingController controller = MODEL.controllers(WalkingController.class).stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
        return new PushTrial(
                controller,
                LoadedCode.compile(GaitCompiler.generate(Model.of(controller))),
                Math.toRadians(degrees),
                0);
    }

    @ParameterizedTest
    @CsvSource({"0, 36.9", "180, 36.9", "90, 49.1"})
    void dtadTakesSeventyPercentWithoutAStep(double degrees, double limit) {
        PushTrial trial = trial("Dtad", degrees);
        assertThat(trial.limit()).isCloseTo(limit, within(0.1));
        Outcome outcome = trial.run(0.7 * trial.limit());
        assertThat(PushTrial.survives(outcome)).isTrue();
        assertThat(outcome.metrics().get(Metric.STEPS)).isZero();
    }

    @Test
    void aSlowFallIsNoSurvival() {
        assertThat(PushTrial.survives(trial("Walk", 0).run(40.28))).isFalse();
    }

    @Test
    void theSearchFindsAnyThresholdAndIsShortNearItsGuess() {
        new Random(3).doubles(200, 0, 3).forEach(threshold -> {
            List<Double> tried = new ArrayList<>();
            assertThat(PushTrial.largest(share -> tried.add(share) && share <= threshold, 1))
                    .isBetween(threshold - 0.0251, threshold);
            assertThat(tried).hasSizeLessThanOrEqualTo(Math.abs(threshold - 1) < 0.1 ? 4 : 11);
        });
    }

    @Test
    void aStepCatchesWhatTheAnklesCannotAndThatPasses() {
        PushTrial standing = trial("Dtad", 0);
        assertThat(standing.run(1.25 * standing.limit()).fell()).isTrue();
        Outcome caught = trial("DtadStepping", 0).run(1.25 * standing.limit());
        assertThat(caught.passed()).isTrue();
        assertThat(caught.metrics().get(Metric.STEPS)).isEqualTo(2);
        assertThat(caught.metrics().get(Metric.DRIFT)).as("no disobedience").isGreaterThan(0.1);
    }
}
