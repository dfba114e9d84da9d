package org.gaitsmith.eclipse.run;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;

/** Runs the gaitsmith command in a process of its own, which keeps its memory out of Eclipse and can be cancelled. */
public final class Tool {
    private static final long POLL_MILLIS = 50;

    /** The exit status, and the lines of standard output and standard error. */
    public record Result(int status, List<String> out, List<String> err) {}

    private Tool() {}

    /** The folder of the toolchain's jars. */
    public static Path libraries() throws IOException {
        Bundle core = FrameworkUtil.getBundle(GaitCompiler.class);
        File bundle = FileLocator.getBundleFileLocation(core).orElseThrow();
        return (bundle.isDirectory()
                        ? new File(bundle, "lib")
                        : new File(FileLocator.toFileURL(core.getEntry("lib/")).getPath()))
                .toPath();
    }

    static List<String> command(List<String> arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:+UseSerialGC",
                "-cp",
                libraries() + File.separator + "*",
                "org.gaitsmith.internal.cli.Main"));
        command.addAll(arguments);
        return command;
    }

    /** @throws OperationCanceledException once the process has ended, if the monitor is cancelled */
    public static Result run(List<String> arguments, IProgressMonitor monitor)
            throws IOException, InterruptedException {
        Path out = Files.createTempFile("gaitsmith", ".out");
        Path err = Files.createTempFile("gaitsmith", ".err");
        try {
            Process process = new ProcessBuilder(command(arguments))
                    .redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
                    if (monitor.isCanceled()) {
                        throw new OperationCanceledException();
                    }
                    lines(out).stream().reduce((first, second) -> second).ifPresent(monitor::subTask);
                }
            } finally {
                process.destroy();
                process.waitFor();
            }
            return new Result(process.exitValue(), lines(out), lines(err));
        } finally {
            Files.delete(out);
            Files.delete(err);
        }
    }

    /** Without what the JVM says of JAVA_TOOL_OPTIONS. */
    private static List<String> lines(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8)
                .lines()
                .filter(line -> !line.startsWith("Picked up "))
                .toList();
    }
}
