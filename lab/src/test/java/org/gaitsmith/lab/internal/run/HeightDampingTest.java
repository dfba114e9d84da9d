package org.gaitsmith.lab.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.lab.internal.verdict.Outcome;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;

class HeightDampingTest {
    private static double dipWith(String damping) throws IOException {
        Scenario scenario = Models.parse(
                        Files.readString(Checkout.file("examples/mahru/mahru.gait")) + """
                        controller Stand for Mahru every 1 ms { follow stand  balance hybrid { height gain (57 /s^2, %s) } }
                        scenario blow for Stand { push (0, 0, -300) N for 0.1 s at 0.3 s  duration 0.8 s }
                        """.formatted(damping))
                .scenarios()
                .get(0);
        Outcome outcome = new Experiment(Path.of("test.gait"), scenario.controller(), scenario, OptionalInt.empty())
                .run(LoadedCode.compile(GaitCompiler.generate(Model.of(scenario.controller()))));
        assertThat(outcome.fell()).isFalse();
        return outcome.metrics().get(Metric.COM_ERROR_MAX);
    }

    @Test
    void underHybridControlMoreDampingYieldsLessToABlowFromAbove() throws IOException {
        assertThat(dipWith("5000 /s")).isLessThan(0.7 * dipWith("0.001 /s"));
    }
}
