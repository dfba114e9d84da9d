package org.gaitsmith.internal.dsl.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.gaitsmith.internal.dsl.format.Formatter;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.dsl.units.Units;
import org.gaitsmith.internal.model.Robot;
import org.junit.jupiter.api.Test;

class PostureEditTest {
    private static final Path FILE = Path.of("arm.gait");
    private static final String ARM = """
            const bend = 10 deg
            robot Arm {
                body base
                limb arm on base {
                    body upper { joint shoulder revolute }
                    body lower { joint elbow revolute }
                }
                body finger on base { joint "1st slide" prismatic }
                body neck on base { joint pan revolute }
                posture rest {
                    pan = bend // Looks aside.
                    arm = (5, 6) deg
                }
            }
            robot Copy like Arm
            """;

    private static Robot robot(String text, int index) {
        return ModelReader.read(List.of(FILE), Buffers.NONE.with(FILE, text))
                .model()
                .orElseThrow()
                .robots()
                .get(index);
    }

    private static String written(int robot, String name, double... q) throws BadInput {
        PostureEdit edit = PostureEdit.of(robot(ARM, robot), name, q, Buffers.NONE.with(FILE, ARM));
        String text = ARM.substring(0, edit.replaced().offset())
                + edit.text()
                + ARM.substring(edit.replaced().end());
        Robot after = robot(text, robot);
        assertThat(after.postures().stream()
                        .filter(each -> each.name().equals(name))
                        .map(after::positions))
                .containsExactly(q);
        assertThat(Formatter.format(new SourceText(FILE, text))).isEqualTo(text);
        return text;
    }

    @Test
    void changesOnlyTheEntriesThatDiffer() throws BadInput {
        double degree = Units.DEGREE.value();
        assertThat(written(0, "rest", 5 * degree, -30.5 * degree, 0.02, 10 * degree))
                .isEqualTo(ARM.replace("(5, 6) deg", "(5, -30.5) deg\n        \"1st slide\" = 0.02 m"));
    }

    @Test
    void addsAnyPoseExactly() throws BadInput {
        Random random = new Random(20);
        for (int trial = 0; trial < 6; trial++) {
            written(
                    trial % 2,
                    trial < 4 ? "my pose" : "mass",
                    random.doubles(4, -1, 1).toArray());
        }
        written(0, "zero", 0, 0, 0, 0);
    }

    @Test
    void refusesTheNameOfAnInheritedPosture() {
        assertThatThrownBy(() -> written(1, "rest", 1, 0, 0, 0)).hasMessageContaining("already declared");
    }
}
