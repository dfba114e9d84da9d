package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The examples for robots that people own, as packaged jars against the emulator in physics. */
@Timeout(600)
class RealRobotsTest {
    @TempDir
    private Path folder;

    private String walkTwentySteps(String example, String... options) throws IOException, InterruptedException {
        try (RobotProcess robot = new RobotProcess(Checkout.file("examples/" + example), folder)) {
            robot.start(robot.emulate(options) + " --steps 20 --log walk.gaitlog");
            assertThat(robot.end(0)).contains("on finish", "0 cycles lacked a reply");
            robot.start("--replay walk.gaitlog");
            assertThat(robot.end(0)).contains("are the same");
            return robot.verdict();
        }
    }

    @Test
    void theOp3WalksWithAnImuAlone() throws IOException, InterruptedException {
        assertThat(walkTwentySteps("op3/op3.gait", "--scenario", "stroll"))
                .containsPattern("20 steps over 1\\.1\\d+ m, and no fall");
    }

    @Test
    @Tag("long")
    void aFeetechBipedDoesToo() throws IOException, InterruptedException {
        assertThat(walkTwentySteps("soft/feetech.gait", "--scenario", "errand"))
                .containsPattern("20 steps over 0\\.9\\d+ m, and no fall");
    }

    @Test
    @Tag("long")
    void aTorqueControlledBipedWalksOverCanAndSinksInDamp() throws IOException, InterruptedException {
        assertThat(walkTwentySteps("strider/can.gait"))
                .containsPattern("20 steps over 4\\.\\d+ m, and no fall\\. In damp .* at up to 0\\.\\d+ m/s");
    }

    @Test
    void aServiceMustSayThatItHasNoCommandsAndEndsOnAHangUp() throws IOException, InterruptedException {
        try (RobotProcess robot = new RobotProcess(Checkout.file("examples/op3/op3.gait"), folder)) {
            String port = robot.emulate();
            for (String input : List.of(" < /dev/null", " <&-")) {
                robot.start(port + input);
                assertThat(robot.end(1).lines())
                        .singleElement()
                        .asString()
                        .contains("the torque stays off", "--until-signal");
            }
            Checkout.assume(
                    !Files.exists(Path.of("/proc/self/status"))
                            || Files.readAllLines(Path.of("/proc/self/status")).stream()
                                    .anyMatch(line -> line.matches("SigIgn:.*[02468ace]")),
                    "runs under nohup");
            Process process = robot.start(port + " --until-signal --log run.gaitlog < /dev/null");
            robot.awaitControl("run.gaitlog");
            assertThat(new ProcessBuilder("sh", "-c", "kill -HUP " + process.pid())
                            .start()
                            .waitFor())
                    .isZero();
            assertThat(robot.end(129)).contains("on signal, with stand");
            assertThat(robot.verdict()).contains("20 hold");
        }
    }

    @Test
    @Tag("long")
    void anImportedRobotWalksOnTheBusThatImportWrote() throws IOException, InterruptedException {
        Path model = folder.resolve("op3.gait");
        Invocation imported = Invocation.of(
                "import",
                Checkout.shared("robots/op3.urdf"),
                "--feet",
                "l_ank_roll_link,r_ank_roll_link",
                "--sole",
                "0.114,0.078",
                "--sole-offset",
                "0.024,0.0125,-0.0305",
                "--imu",
                "body_link",
                "--servo",
                "xm430-w350",
                "-o",
                model);
        assertThat(imported.status()).as(imported.err()).isZero();
        assertThat(model).content().contains("every 8 ms", "bus dynamixel", "senses none");
        try (RobotProcess robot = new RobotProcess(model, folder)) {
            robot.start(robot.emulate() + " --steps 6");
            robot.end(0);
            assertThat(robot.verdict()).contains("6 steps", "no fall");
        }
    }
}
