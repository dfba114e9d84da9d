package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.gaitsmith.testkit.Checkout;

/**
 * The terminal of someone who follows the manual, in a folder with the examples. It runs this build, or the unpacked archive
 * that {@code GAITSMITH_ARCHIVE} names.
 */
final class ManualShell implements AutoCloseable {
    private static final Pattern PORT = Pattern.compile("--port /dev/\\S+");

    private final Path launcher;
    private final Map<String, String> environment;
    private Path folder;
    private Optional<Process> emulator = Optional.empty();
    private List<String> ports = List.of();

    ManualShell(Path home) throws IOException {
        Checkout.program("sh");
        folder = home;
        Optional<Path> archive =
                Optional.ofNullable(System.getenv("GAITSMITH_ARCHIVE")).map(Path::of);
        launcher = archive.orElse(Checkout.file("cli/src/main/distribution")).resolve("bin/gaitsmith");
        String classPath = System.getProperty("java.class.path");
        environment = archive.isPresent()
                ? Map.of("GAITSMITH_LIB", archive.get().resolve("lib").toString())
                : Map.of("GAITSMITH_CLASSPATH", classPath, "GAITSMITH_LIB", gatherJars(classPath, home.resolve("lib")));
        copy(archive.orElse(Checkout.file("")).resolve("examples"), home.resolve("examples"));
    }

    private static void copy(Path examples, Path copy) throws IOException {
        try (Stream<Path> all = Files.walk(examples)) {
            for (Path each : all.filter(path -> !path.startsWith(examples.resolve("target")))
                    .toList()) {
                Files.copy(each, copy.resolve(examples.relativize(each)));
            }
        }
    }

    /** What generated code needs. The build makes its own folder of jars only after the tests. */
    private static String gatherJars(String classPath, Path lib) throws IOException {
        Files.createDirectory(lib);
        for (String entry : classPath.split(File.pathSeparator)) {
            Path path = Path.of(entry);
            if (path.endsWith("runtime/target/classes")) {
                String jar = lib.resolve("runtime.jar").toString();
                ToolProvider.findFirst("jar").orElseThrow().run(System.out, System.err, "cf", jar, "-C", entry, ".");
            } else if (path.getFileName().toString().matches("(gaitsmith-runtime|ejml).*\\.jar")) {
                Files.copy(path, lib.resolve(path.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            }
        }
        return lib.toString();
    }

    Path save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** Returns what the line printed. An emulator is left running, and later lines get its ports for the page's. */
    String type(String line) throws IOException, InterruptedException {
        if (line.startsWith("cd ")) {
            folder = folder.resolve(line.substring(3));
            return "";
        }
        Iterator<String> unused = ports.iterator();
        String command =
                PORT.matcher(line).replaceAll(port -> unused.next()).replaceFirst("^(\\./)?gaitsmith", "exec \"\\$0\"");
        ProcessBuilder shell = new ProcessBuilder("sh", "-c", command, launcher.toString())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment().putAll(environment);
        Process process = shell.start();
        process.getOutputStream().close();
        if (line.contains(" emulate ")) {
            emulator = Optional.of(process);
            String ready = process.inputReader()
                    .lines()
                    .filter(PORT.asPredicate())
                    .findFirst()
                    .orElseThrow();
            ports = PORT.matcher(ready).results().map(port -> port.group()).toList();
            return ready + "\n";
        }
        String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(process.waitFor()).as("%s%n%s", line, said).isZero();
        return said;
    }

    @Override
    public void close() {
        emulator.ifPresent(Process::destroy);
    }
}
