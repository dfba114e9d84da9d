package org.gaitsmith.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Assumptions;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Scenario;
import org.junit.jupiter.api.Test;

/** What a model says of its drives and soles is what a run does not assume, and what a binding may read. */
class SensingTest {
    private static final List<String> LEG = List.of("yaw", "roll", "pitch", "knee", "ankle", "side");

    private static String walker(String senses, String joints) {
        return TestModels.BIPED
                        .replace("by 0.1 m", "by 0.1 m " + senses)
                        .replace("posture stand", joints + " posture stand")
                + " gait g for Biped { stance stand  step length 5 cm  phase one 0.1 s { support both }"
                + " phase two 0.4 s { support stance } phase three 0.1 s { support both } }"
                + " controller W for Biped every 8 ms { follow g  balance none } ";
    }

    private static List<String> assumed(String text, String conditions) {
        Model model = TestModels.read(text + "scenario s for W { " + conditions + " }")
                .model()
                .orElseThrow();
        Scenario scenario = model.scenarios().get(0);
        return Assumptions.inSimulation(model.robots().get(0), scenario);
    }

    private static List<String> binding(String senses, String... signals) {
        String servos = IntStream.range(0, 12)
                .mapToObj(id -> "| " + (id < 6 ? "left." : "right.") + LEG.get(id % 6) + " | XM430_W350 | " + id + " |")
                .collect(Collectors.joining("\n"));
        String sensors = IntStream.range(0, signals.length)
                .mapToObj(row -> "| " + signals[row] + " | 20 | " + row + " | u8 | 1 |")
                .collect(Collectors.joining("\n"));
        return TestModels.messages(walker(senses, "")
                        + "hardware H for W { bus dynamixel \"a\" 3000000 baud { servos { | joint | model | id |\n"
                        + servos
                        + "| arm.shoulder | XM430_W350 | 13 | } sensors { | signal | id | address | type | scale |\n"
                        + sensors
                        + " } } }")
                .stream()
                .map(message -> message.replaceFirst("[0-9:]+ ", ""))
                .filter(message -> message.matches(".*(senses|sensors).*"))
                .toList();
    }

    @Test
    void aBareModelHasEverythingAssumed() {
        assertThat(assumed(walker("", ""), ""))
                .containsExactly(
                        "Assumed for every joint: a stiffness from the load, a damping from the stiffness, no effort limit,"
                                + " no speed limit, no armature, no friction, an exact encoder.",
                        "Assumed: a wrench sensor in each sole, no latency.");
    }

    @Test
    void whatIsStatedIsNotAssumedEvenIfItIsZero() {
        String joints = """
                joints { | joint | stiffness N*m/rad | damping N*m*s/rad | effort N*m | speed rpm | armature | friction | encoder |
                | left | 900 | 9 | 90 | 90 | 0 | 0 | 0 |
                | right | 900 | 9 | 90 | 90 | 0 | 0 | 0 |
                | arm | 900 | 9 | - | 90 | 0 | 1 N*m | 0 | }""";
        assertThat(assumed(walker("senses wrench", joints), "latency 0 s"))
                .containsExactly("Assumed for arm.shoulder: no effort limit.");
    }

    @Test
    void aBuiltInServosUnpublishedFiguresAreNamed() {
        String joints = """
                joints { | joint | servo | damping N*m*s/rad | armature | friction |
                | left | XM540_W270 | 1 | 0 | 0 |
                | right | XM540_W270 | 1 | 0 | 0 |
                | arm | XM430_W350 | - | 0 | 0 | }""";
        assertThat(assumed(walker("senses none", joints), "latency 8 ms"))
                .containsExactly(
                        "Assumed for every joint: the built-in servo's stiffness.",
                        "Assumed for arm.shoulder: the built-in servo's damping.");
    }

    @Test
    void aBindingReadsWhatTheSolesSenseAndNoMore() {
        assertThat(binding("senses switch", "left.switch", "right.switch")).isEmpty();
        assertThat(binding("senses switch", "left.switch"))
                .containsExactly("error: 'W' needs right.switch; add what is lacking under 'sensors'");
        assertThat(binding("senses none", "right.fz"))
                .containsExactly("error: this sole senses nothing, so it has no 'right.fz'; remove the row, or write"
                        + " 'senses wrench' after the sole");
        assertThat(binding("", "left.switch"))
                .containsExactly(
                        "error: this sole senses a wrench, so it has no 'left.switch'; remove the row, or write"
                                + " 'senses switch' after the sole");
        assertThat(binding("senses none"))
                .containsExactly(
                        "warning: with no IMU, and a sole that senses nothing, a fall goes unnoticed; bind an 'imu'");
    }
}
