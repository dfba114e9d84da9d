package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.gaitsmith.testkit.Checkout;

/** A model's packaged jar as a process of its own, and its emulator on pseudo-terminals in this one. */
final class RobotProcess implements AutoCloseable {
    private final Path model;
    private final Path folder;
    private final StringWriter emulated = new StringWriter();
    private CompletableFuture<Integer> emulator;
    private Process process;

    RobotProcess(Path model, Path folder, Object... options) throws IOException {
        Checkout.assume(Files.exists(Path.of("/dev/ptmx")), "needs pseudo-terminals");
        this.model = model;
        this.folder = folder;
        Invocation packed = Invocation.of(
                Stream.concat(Stream.of("package", model, "-o", folder.resolve("robot.jar")), Stream.of(options))
                        .toArray());
        assertThat(packed.status()).as(packed.err()).isZero();
        assertThat(Files.size(folder.resolve("robot.jar"))).isLessThan(5_000_000);
    }

    /** Returns the jar's options for the ports. */
    String emulate(String... options) throws InterruptedException {
        PrintWriter out = new PrintWriter(emulated, true);
        emulator = CompletableFuture.supplyAsync(
                () -> Main.run(
                        out,
                        out,
                        Stream.concat(Stream.of("emulate", model.toString()), Stream.of(options))
                                .toArray(String[]::new)),
                task -> new Thread(task).start());
        while (!emulated.toString().contains("--port") && !emulator.isDone()) {
            Thread.sleep(20);
        }
        Thread.sleep(20);
        assertThat(emulated.toString()).contains("Ready");
        return emulated.toString()
                .substring(emulated.toString().indexOf("--port"))
                .strip();
    }

    /** The rest of a shell's command line. */
    Process start(String arguments) throws IOException {
        process = new ProcessBuilder(
                        "sh",
                        "-c",
                        "exec \"$0\" -jar robot.jar " + arguments,
                        Path.of(System.getProperty("java.home"), "bin", "java").toString())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("out.txt").toFile())
                .start();
        return process;
    }

    /** Waits until its log has grown past the ramp at the start. */
    void awaitControl(String log) throws IOException, InterruptedException {
        while (folder.resolve(log).toFile().length() < 450_000) {
            assertThat(process.isAlive()).as(output()).isTrue();
            Thread.sleep(20);
        }
    }

    String output() throws IOException {
        return Files.readString(folder.resolve("out.txt"));
    }

    String end(int status) throws IOException, InterruptedException {
        assertThat(process.waitFor()).as(output()).isEqualTo(status);
        return output();
    }

    String verdict() {
        assertThat(emulator.join()).as(emulated.toString()).isZero();
        return emulated.toString();
    }

    @Override
    public void close() {
        Optional.ofNullable(process).ifPresent(Process::destroyForcibly);
    }
}
