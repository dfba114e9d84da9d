package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.IdealServos;
import org.gaitsmith.runtime.JacobiCompensation;
import org.gaitsmith.runtime.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A fixed robot plays motions of its joints and of its hand. */
class PlayTest {
    private static final String MODEL = """
            package p
            robot Arm {
                body base { mass 2 kg }
                limb arm on base { dh standard {
                    | joint    | alpha deg | a m | d m | theta deg | mass kg | com m        | armature kg*m^2 |
                    | shoulder |         0 | 0.3 |   0 |         0 |       1 | (-0.1, 0, 0) |            0.01 |
                    | elbow    |         0 | 0.3 |   0 |         0 |       1 | (-0.1, 0, 0) |            0.01 |
                } }
                posture bent { arm.elbow = 90 deg }
            }
            motion pause for Arm {
                | time s | arm.shoulder deg |
                |      0 |                0 |
                |      1 |                0 |
            }
            motion wave for Arm repeating {
                | time s | arm.shoulder deg |
                |      0 |               10 |
                |      1 |               40 |
                |      2 |               10 |
            }
            motion draw for Arm {
                | time s | arm.end.x cm | arm.end.y cm |
                |      0 |            0 |            0 |
                |      1 |           10 |           -5 |
                |      2 |            0 |          -10 |
            }
            controller Wave for Arm every 4 ms { follow bent  play wave }
            controller Pause like Wave { play pause }
            controller Draw like Wave { play draw  task pen: position of arm.end on x, y  resolve pseudoinverse }
            """;

    @TempDir
    private Path folder;

    private static ControlLoop start(URLClassLoader classes, String name) throws ReflectiveOperationException {
        JacobiCompensation controller = (JacobiCompensation)
                classes.loadClass("p." + name).getConstructor().newInstance();
        return new ControlLoop(controller, new IdealServos(controller.startPosture()));
    }

    private static double[] at(ControlLoop loop, double time) {
        while (loop.time() < time - 1e-9) {
            loop.step();
        }
        return loop.commands().jointPositions();
    }

    private static double[] hand(double[] q) {
        return new double[] {
            0.3 * (Math.cos(q[0]) + Math.cos(q[0] + q[1])), 0.3 * (Math.sin(q[0]) + Math.sin(q[0] + q[1]))
        };
    }

    @Test
    void passesThroughTheKeyFramesAndEndsWithThem() throws IOException, ReflectiveOperationException {
        Path model = Files.writeString(folder.resolve("arm.gait"), MODEL);
        try (URLClassLoader classes = Javac.build(folder, List.of(model))) {
            assertThat(at(start(classes, "Wave"), 3))
                    .containsExactly(new double[] {Math.toRadians(40), Math.PI / 2}, within(1e-4));

            ControlLoop pause = start(classes, "Pause");
            assertThat(pause.runUntilSettled(5)).isEqualTo(Status.REACHED);
            assertThat(pause.time()).isCloseTo(1, within(0.01));

            ControlLoop draw = start(classes, "Draw");
            assertThat(hand(at(draw, 1))).containsExactly(new double[] {0.4, 0.25}, within(1e-3));
            assertThat(draw.runUntilSettled(5)).isEqualTo(Status.REACHED);
            assertThat(hand(at(draw, 2))).containsExactly(new double[] {0.3, 0.2}, within(2e-4));
        }
    }

    @Test
    void aRepeatingMotionIsCutOffInPhysicsAndInAPreview() throws IOException {
        Path model = Files.writeString(folder.resolve("arm.gait"), MODEL);
        Invocation simulated = Invocation.of("simulate", model, "-o", folder.resolve("out"));
        assertThat(simulated.status()).as(simulated.toString()).isZero();
        assertThat(Files.readAllLines(folder.resolve("out/trace.csv"))).hasSizeBetween(800, 1400);
        assertThat(Invocation.of("preview", model).out()).contains("Reached every target after 1");
    }
}
