package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The jar as its own process, through the serial library and a pseudo-terminal, against the emulator. */
@Timeout(240)
class PackagedJarTest {
    private static final Path MINI = Checkout.file("examples/mini/mini.gait");

    @TempDir
    private static Path folder;

    private final StringWriter emulated = new StringWriter();
    private final List<String> command = new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-jar", "mini.jar"));
    private CompletableFuture<Integer> emulator;
    private Process process;

    @BeforeAll
    static void pack() {
        Checkout.assume(Files.exists(Path.of("/dev/ptmx")), "needs pseudo-terminals");
        assertThat(Invocation.of("package", MINI, "-o", folder.resolve("mini.jar"))
                        .err())
                .isEmpty();
    }

    @AfterEach
    void endProcess() {
        Optional.ofNullable(process).ifPresent(Process::destroyForcibly);
    }

    /** Returns the port. */
    private String emulate() throws InterruptedException {
        PrintWriter out = new PrintWriter(emulated, true);
        emulator = CompletableFuture.supplyAsync(() -> Main.run(out, out, "emulate", MINI.toString()));
        while (!emulated.toString().contains("\n")) {
            Thread.sleep(20);
        }
        assertThat(emulated.toString()).startsWith("Ready");
        return emulated.toString().strip().replaceFirst(".* ", "");
    }

    private String emulatorsVerdict() throws InterruptedException, ExecutionException, TimeoutException {
        emulator.get(60, TimeUnit.SECONDS);
        return emulated.toString();
    }

    private void start(String... arguments) throws IOException {
        process = new ProcessBuilder(
                        Stream.concat(command.stream(), Stream.of(arguments)).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("out.txt").toFile())
                .start();
    }

    private String run(int status, String... arguments) throws IOException, InterruptedException {
        start(arguments);
        process.getOutputStream().close();
        int found = process.waitFor();
        String output = Files.readString(folder.resolve("out.txt"));
        assertThat(found).as(output).isEqualTo(status);
        return output;
    }

    /** Waits until the log has grown past the ramp at the start. */
    private void startControlling(String log, String commands) throws IOException, InterruptedException {
        start("--port", emulate(), "--log", log);
        process.getOutputStream().write(commands.getBytes(StandardCharsets.UTF_8));
        process.getOutputStream().flush();
        while (folder.resolve(log).toFile().length() < 450_000) {
            assertThat(process.isAlive())
                    .as(Files.readString(folder.resolve("out.txt")))
                    .isTrue();
            Thread.sleep(20);
        }
    }

    @Test
    void isSmallAndHasNoToolingInIt() throws IOException {
        assertThat(Files.size(folder.resolve("mini.jar"))).isLessThan(5_000_000);
        try (JarFile jar = new JarFile(folder.resolve("mini.jar").toFile())) {
            assertThat(jar.stream().map(ZipEntry::getName))
                    .isNotEmpty()
                    .noneMatch(name -> name.matches(".*(eclipse|ode4j|/lab/|/dsl/|/cli/).*"));
        }
        Path mine = Files.writeString(folder.resolve("mine.jar"), "mine");
        assertThat(Invocation.of("package", MINI, "-o", mine).status()).isEqualTo(1);
        assertThat(mine).hasContent("mine");
        assertThat(Invocation.of(
                                "package",
                                Checkout.file("examples/board/board.gait"),
                                "-o",
                                folder.resolve("board.jar"))
                        .err())
                .contains("--include");
    }

    @Test
    void walksTwentyStepsAndItsLogReplaysAndReports()
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        assertThat(run(1, "--port", folder.resolve("absent").toString(), "--scan"))
                .contains("there is no port");
        String port = emulate();
        assertThat(run(0, "--port", port, "--scan")).contains("id 20, model 1020", "id 100");
        assertThat(run(0, "--port", port, "--dry-run")).contains("left_leg.knee is at -57.", "left_leg carries");
        assertThat(run(0, "--port", port, "--steps", "20", "--log", "walk.gaitlog"))
                .contains("on finish, with hold");
        assertThat(emulatorsVerdict()).containsPattern("20 steps over 0\\.9\\d+ m, and no fall");

        assertThat(run(0, "--replay", "walk.gaitlog")).containsPattern("All commands of \\d{4} ticks are the same");
        assertThat(Invocation.of("report", folder.resolve("walk.gaitlog"), "-o", folder.resolve("report"))
                        .out())
                .containsPattern("Steps +20")
                .contains("Passed");
        assertThat(folder.resolve("report/report.html")).isNotEmptyFile();
        assertThat(kneeTorque("--log", folder.resolve("walk.gaitlog")))
                .isCloseTo(kneeTorque("--controller", "Walk"), withinPercentage(15));
    }

    /** The most that 'size' finds a knee to need. */
    private double kneeTorque(String option, Object source) throws IOException {
        Invocation.of(
                "size",
                MINI,
                "--motors",
                Checkout.file("examples/planar/motors.csv"),
                option,
                source,
                "--once",
                "--spike",
                100,
                "-o",
                folder);
        String row = Files.readAllLines(folder.resolve("motors.csv")).stream()
                .filter(line -> line.startsWith("left_leg.knee"))
                .findFirst()
                .orElseThrow();
        Files.delete(folder.resolve("motors.csv"));
        return Double.parseDouble(row.split(",")[5]);
    }

    @Test
    void aKillTripsTheWatchdogAndLeavesAReadableLog()
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        startControlling("killed.gaitlog", "nonsense\nwalk 0.05\n");
        process.destroyForcibly().waitFor();
        assertThat(emulatorsVerdict()).contains("The watchdog has stopped 20 servos");
        assertThat(Files.readString(folder.resolve("out.txt"))).contains("The commands are");
        assertThat(run(0, "--replay", "killed.gaitlog")).containsPattern("All commands of \\d{3} ticks");
        assertThat(Invocation.of("report", folder.resolve("killed.gaitlog"), "-o", folder.resolve("killed"))
                        .out())
                .contains("cut off");
    }

    @ParameterizedTest
    @ValueSource(strings = {"INT", "TERM"})
    void aSignalRampsDownBeforeTheProcessEnds(String signal)
            throws IOException, InterruptedException, ExecutionException, TimeoutException {
        // The children of a shell's background job inherit its deafness to SIGINT.
        Checkout.assume(System.getProperty("os.name").equals("Linux"), "needs GNU env");
        command.addAll(0, List.of("env", "--default-signal=INT"));
        startControlling(signal + ".gaitlog", "");
        assertThat(new ProcessBuilder("sh", "-c", "kill -" + signal + " " + process.pid())
                        .start()
                        .waitFor())
                .isZero();
        process.waitFor();
        assertThat(Files.readString(folder.resolve("out.txt"))).contains("on signal, with ramp_down");
        assertThat(emulatorsVerdict()).contains("20 have no torque");
    }
}
