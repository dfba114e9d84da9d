package org.gaitsmith.lab.internal.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.Outcome;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mahru against the capture-point limit m omega d. */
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
    @CsvSource({"0, 30.7", "180, 30.7", "90, 40.9"})
    void dtadTakesSeventyPercentWithoutAStep(double degrees, double limit) {
        PushTrial trial = trial("Dtad", degrees);
        assertThat(trial.limit()).isCloseTo(limit, within(0.1));
        Outcome outcome = trial.run(0.7 * trial.limit());
        assertThat(outcome.fell()).isFalse();
        assertThat(outcome.metrics().get(Metric.STEPS)).isZero();
    }

    @Test
    void aStepCatchesWhatTheAnklesCannot() {
        PushTrial standing = trial("Dtad", 0);
        assertThat(standing.run(1.5 * standing.limit()).fell()).isTrue();
        Outcome caught = trial("DtadStepping", 0).run(1.5 * standing.limit());
        assertThat(caught.fell()).isFalse();
        assertThat(caught.metrics().get(Metric.STEPS)).isEqualTo(2);
    }
}
