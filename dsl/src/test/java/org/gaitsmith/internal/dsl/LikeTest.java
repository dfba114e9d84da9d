package org.gaitsmith.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitsmith.internal.dsl.editor.Buffers;
import org.gaitsmith.internal.dsl.editor.Navigation;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.scope.Index;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.WalkingController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LikeTest {
    private static final String BASE = TestModels.BIPED + """

            gait stroll for Biped {
                step length 10 cm  height 2 cm
                phase shift 0.1 s { support both }
                phase swing 0.6 s { support stance until touchdown }
                phase settle 0.1 s { support both }
            }
            controller Walk for Biped every 2 ms {
                follow stroll
                /** Leans. */
                task lean: com on x { move by 5 mm }
                balance dtad { p gain 4 }
                during swing { p gain 5 }
            }
            """;

    @TempDir
    private Path folder;

    /** All of the last controller but its name and place. */
    private static String last(String declarations) {
        List<ControllerModel> all = TestModels.model(BASE + declarations).controllers();
        ControllerModel controller = all.get(all.size() - 1);
        return controller.toString().replace(controller.heading().toString(), "");
    }

    @Test
    void isTheSameAsWritingAllOut() {
        assertThat(last("controller Twin like Walk")).isEqualTo(last(""));
        assertThat(last("""
                gait brisk like stroll { length 12 cm  phase swing 0.5 s { support stance } }
                controller Half like Walk every 4 ms { follow brisk }
                controller Other like Half { task lean: com on y { move by 1 mm }  during shift { p gain 2 }  adjust steps }
                """)).isNotEqualTo(last("")).isEqualTo(last("""
                gait brisk for Biped {
                    step length 12 cm  height 2 cm
                    phase shift 0.1 s { support both }
                    phase swing 0.5 s { support stance }
                    phase settle 0.1 s { support both }
                }
                controller Other for Biped every 4 ms {
                    follow brisk
                    task lean: com on y { move by 1 mm }
                    balance dtad { p gain 4 }
                    during swing { p gain 5 }
                    during shift { p gain 2 }
                    adjust steps
                }
                """));
    }

    @Test
    void aNewPhaseStartsTheStepAnewAndAnotherRobotCanTakeOver() {
        Model model = TestModels.model(BASE + """
                robot Heavy like Biped { body pack on hips { mass 3 kg } }
                gait hop like stroll for Heavy { phase swing 0.5 s { support stance }  phase rest 0.2 s { support both } }
                controller Carry like Walk for Heavy { follow hop }
                """);
        WalkingController carry = model.controllers(WalkingController.class).get(1);
        assertThat(carry.robot().tree().mass()).isEqualTo(13);
        assertThat(carry.gait().length()).isEqualTo(0.1);
        assertThat(carry.gait().phases()).extracting(Gait.Phase::name).containsExactly("swing", "rest");
    }

    @Test
    void renamingFollowsWhatIsInheritedAndWhatReplacesIt() throws IOException, BadInput {
        Path base = Files.writeString(folder.resolve("base.gait"), BASE);
        String text = """
                import "base.gait"
                gait slow like stroll { phase swing 0.7 s { support stance } }
                gait low like stroll { height 1 cm }
                controller Slow like Walk { follow slow  during swing { p gain 2 } }
                controller Low like Walk { follow low  during settle { p gain 2 } }
                """;
        Path file = Files.writeString(folder.resolve("more.gait"), text);
        Navigation navigation = new Navigation(List.of(base, file), Buffers.NONE);
        assertThat(navigation.rename(base, BASE.indexOf("swing"), "flight")).hasSize(4);
        assertThat(navigation.rename(file, text.indexOf("settle"), "land")).hasSize(2);
        assertThat(navigation.rename(file, text.indexOf("stroll"), "amble")).hasSize(4);
        Index index = ModelReader.read(List.of(file), Buffers.NONE).index();
        assertThat(index.describe(file, text.indexOf("stroll")).orElseThrow()).doesNotContain("= 0.1 m");
    }
}
