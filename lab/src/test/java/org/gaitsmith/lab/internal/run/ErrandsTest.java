package org.gaitsmith.lab.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Block;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Noise;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.lab.internal.physics.Survey;
import org.gaitsmith.lab.internal.verdict.Outcome;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The verdict on goals and footsteps comes from where the feet really went. */
class ErrandsTest {
    private static final Path FILE = Path.of("test.gait");
    private static Model model;
    private static LoadedCode code;

    @BeforeAll
    static void build() throws IOException, BadInput {
        model = Models.parse(Files.readString(Checkout.file("examples/mahru/mahru.gait")) + """
                controller Go for Mahru every 4 ms { follow forward  balance zmp_com }
                scenario two for Go { walk to (0.2, 0) m  walk to (0.2, 0.05) m }
                scenario cut for Go { walk to (2, 0) m  duration 3 s }
                scenario calledOff for Go { walk to (2, 0) m  stop at 3 s }
                scenario wall for Go { stone 50 cm at (0.6, 0) m size (0.5, 3) m  map known  walk to (1.5, 0) m }
                scenario table for Go { footsteps {
                  | foot  | x m  | y m   |
                  | left  | 0.15 | 0.1   |
                  | right | 0.3  | -0.1  |
                  | left  | 0.3  | 0.1   |
                } }
                scenario unfinished for Go { duration 3.3 s  footsteps {
                  | foot  | x m  | y m   |
                  | left  | 0.15 | 0.1   |
                  | right | 0.3  | -0.1  |
                } }
                scenario sliding for Go { friction 0.005  walk to (0.6, 0) m }
                scenario mapped for Go {
                  stairs 2 at (1, 0) m rise 5 cm tread 30 cm  stone 5 cm at (3, 0) m size (1, 1) m  map error 1 cm
                }""");
        code = LoadedCode.of(FILE, Model.of(scenario("two").controller()));
    }

    private static Scenario scenario(String name) {
        return model.scenarios().stream()
                .filter(each -> each.heading().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static Outcome run(String name) {
        Scenario scenario = scenario(name).rehearsed();
        return new Experiment(FILE, scenario.controller(), scenario, OptionalInt.empty()).run(code);
    }

    @Test
    void goalsAndFootstepsThatAreReachedPass() {
        Outcome goals = run("two");
        assertThat(goals.failures()).isEmpty();
        assertThat(goals.metrics().get(Metric.GOAL_ERROR)).isLessThan(0.015);
        assertThat(goals.metrics().get(Metric.DISTANCE)).isGreaterThan(0.23);
        Outcome table = run("table");
        assertThat(table.failures()).isEmpty();
        assertThat(table.metrics().get(Metric.FOOTSTEP_ERROR_MAX)).isLessThan(0.01);
        assertThat(table.metrics().get(Metric.STEPS)).isEqualTo(3);
        assertThat(run("calledOff").failures()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "cut, did not reach its goal",
        "wall, no foothold within reach leads on",
        "unfinished, did not take the footstep on line",
        "sliding, did not reach its goal"
    })
    void thoseThatAreNotFail(String name, String message) {
        assertThat(run(name).failures()).anyMatch(failure -> failure.message().contains(message));
    }

    @Test
    void theMapIsOffByTheWholeErrorOnEachAxis() {
        List<Block> truth = scenario("mapped").ground().landscape().blocks();
        Set<List<Block>> maps = new HashSet<>();
        for (int seed = 1; seed <= 5; seed++) {
            List<Block> map = Survey.of(scenario("mapped").withNoise(Noise.NONE, seed));
            maps.add(map);
            for (int index = 0; index < 3; index++) {
                Block block = map.get(index);
                Block real = truth.get(index);
                assertThat(List.of(block.x() - real.x(), block.y() - real.y(), block.height() - real.height()))
                        .allMatch(error -> Math.abs(Math.abs(error) - 0.01) < 1e-12);
            }
        }
        assertThat(maps).hasSizeGreaterThan(3);
    }
}
