package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A user's own balance law and controller, in each of the places where a generated one runs. */
@Timeout(240)
class OwnCodeTest {
    private static final Path LAW = Checkout.file("examples/src/main/java/org/gaitsmith/examples/own/CaptureLaw.java");
    private static final String BY_LAW = "balance java \"org.gaitsmith.examples.own.CaptureLaw\"";
    private static final String WHOLE = "java \"robot.Mine\"";

    @TempDir
    private Path folder;

    private Path model(String body) throws IOException {
        String text = Files.readString(Checkout.file("examples/op3/op3.gait"));
        assertThat(text).contains("balance dcm", "steps 8");
        return Files.writeString(
                folder.resolve("biped.gait"),
                text.replace("balance dcm", body)
                        .replace("steps 8", "steps 4")
                        .replace("org.gaitsmith.examples.op3", "robot"));
    }

    /** It holds the posture, and then runs a statement. */
    private Path controller(String statement) throws IOException {
        return Files.writeString(
                Files.createDirectories(folder.resolve("robot")).resolve("Mine.java"), """
                package robot;
                import org.gaitsmith.runtime.*;
                public class Mine implements Controller {
                    private final RobotDescription robot = new Op3().description();
                    private int tick; private static int made; private final int number = ++made;
                    public RobotDescription robot() { return robot; }
                    public double period() { return 0.008; }
                    public void reset() { tick = 0; }
                    public Status step(Sensors sensors, Commands commands) {
                        tick++;
                        %s
                        return Status.MOVING;
                    }
                }""".formatted(statement));
    }

    private Invocation simulate(String body, Object... options) throws IOException {
        return Invocation.of(Stream.concat(Stream.of("simulate", model(body), "-o", folder), Stream.of(options))
                .toArray());
    }

    @Test
    void aLawIsSimulatedAndAMissingOneIsPlaced() throws IOException {
        Invocation run = simulate(BY_LAW, "--include", LAW);
        assertThat(run.status()).as(run.out() + run.err()).isZero();
        assertThat(simulate(BY_LAW).err()).containsPattern("biped.gait:\\d+:\\d+: error: .*CaptureLaw.*--include");
        assertThat(simulate("balance java \"Bare\"").err()).contains("name it with its package");
    }

    @Test
    void aControllerThatIgnoresItsOrdersFailsTheWalk() throws IOException {
        Invocation standing = simulate(WHOLE, "--include", controller(""), "--steps", 0);
        assertThat(standing.status()).as(standing.out() + standing.err()).isZero();
        Invocation ordered = simulate(WHOLE, "--include", controller(""));
        assertThat(ordered.status()).isNotZero();
        assertThat(ordered.out()).contains("Failed");
    }

    @Test
    void whatItThrowsIsToldWithItsLine() throws IOException {
        Invocation run =
                simulate(WHOLE, "--include", controller("if (tick > 9) throw new IllegalStateException(\"no\");"));
        assertThat(run.status()).isNotZero();
        assertThat(run.out() + run.err())
                .contains("robot.Mine threw java.lang.IllegalStateException: no at Mine.java:11")
                .doesNotContain("\tat ");
    }

    @Test
    void itsCommandsStayFiniteAndWithinTheJointsLimits() throws IOException, ReflectiveOperationException {
        controller("commands.jointPositions()[3] = tick % 2 == 0 ? Double.NaN : 99;");
        try (URLClassLoader classes = Javac.build(folder, List.of(model(WHOLE)))) {
            Controller guarded = (Controller)
                    classes.loadClass("robot.Walk").getConstructor().newInstance();
            Sensors sensors = new Sensors(guarded.robot());
            Commands commands = new Commands(guarded.robot());
            double start = (guarded.robot().lowerLimit(3) + guarded.robot().upperLimit(3)) / 2;
            sensors.jointPositions()[3] = start;
            double most = guarded.robot().speedLimit(3) * guarded.period();
            assertThat(guarded.step(sensors, commands)).isEqualTo(Status.MOVING);
            assertThat(commands.jointPositions()[3]).isCloseTo(start + most, within(1e-12));
            assertThat(guarded.step(sensors, commands)).isEqualTo(Status.INVALID_INPUT);
            assertThat(commands.jointPositions()[3]).isCloseTo(start + most, within(1e-12));
            IntStream.range(0, 400).forEach(tick -> guarded.step(sensors, commands));
            assertThat(commands.jointPositions()[3]).isEqualTo(guarded.robot().upperLimit(3));
        }
    }

    @Tag("long")
    @Test
    void aLawIsCompared() throws IOException {
        Invocation run = Invocation.of("compare", model(BY_LAW), "--include", LAW, "--directions", 1, "-o", folder);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(Files.readAllLines(folder.resolve("comparison.csv")).get(1))
                .startsWith("Walk,")
                .endsWith("Passed");
    }

    @Tag("long")
    @Test
    void aPackagedLawWalks() throws IOException, InterruptedException {
        try (RobotProcess robot = new RobotProcess(model(BY_LAW), folder, "--include", LAW)) {
            robot.start(robot.emulate() + " --steps 4");
            assertThat(robot.end(0)).contains("on finish");
            assertThat(robot.verdict()).containsPattern("4 steps over .* and no fall");
        }
    }

    @Tag("long")
    @Test
    void aPackagedControllerThatThrowsEndsInTheSafeState() throws IOException, InterruptedException {
        // The warm-up has the last instance that is made.
        Path source = controller("if (tick > 50 && number < made) throw new IllegalStateException();");
        try (RobotProcess robot = new RobotProcess(model(WHOLE), folder, "--include", source)) {
            robot.start(robot.emulate() + " --steps 4");
            assertThat(robot.end(1)).contains("robot.Mine threw", "with hold");
            assertThat(robot.verdict()).contains("no fall");
        }
    }
}
