package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Types a page's commands into a shell, in a folder with the examples. A block whose first line names a file is saved as
 * that file, and a block of output must have been printed. The lines for Maven are those of .ci/run.
 */
@Timeout(1800)
class ManualCommandsTest {
    private static final String TUTORIAL = "tutorials/servo-biped.md";
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\n((?:(?://|#) (\\S+\\.\\w+)\n)?.*?)```");

    @TempDir
    private Path home;

    private Path folder;
    private Process emulator;
    private String port = "";
    private final StringBuilder printed = new StringBuilder();

    static Stream<Path> otherPages() throws IOException {
        return ManualTest.pages().stream().filter(page -> !page.endsWith(TUTORIAL));
    }

    @Test
    void theTutorial() throws IOException, InterruptedException {
        follow(Checkout.file("docs/" + TUTORIAL));
        assertThat(folder.resolve("gaitsmith-report/summary.json")).content().contains("\"steps\": 6");
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("otherPages")
    void theOtherPages(Path page) throws IOException, InterruptedException {
        for (Path file : ManualTest.files("examples", "")) {
            Path copy = home.resolve(Checkout.file("").relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
        String g1 = Files.readString(Checkout.shared("robots/g1_29dof.urdf"));
        Files.writeString(home.resolve("g1_29dof_rev_1_0.urdf"), g1);
        Files.writeString(home.resolve("robot.urdf"), g1.replace("_ankle_roll_link", "_foot"));
        if (page.endsWith("python.md")) {
            Checkout.program("gcc");
            Checkout.program("python3");
        }
        follow(page);
    }

    private void follow(Path page) throws IOException, InterruptedException {
        Checkout.program("sh");
        folder = home;
        try {
            for (MatchResult block :
                    BLOCK.matcher(Files.readString(page)).results().toList()) {
                if (block.group(3) != null) {
                    Path file = Files.writeString(folder.resolve(block.group(3)), block.group(2));
                    if (block.group(1).equals("gait")) {
                        assertThat(Invocation.of("format", "--check", file)).isEqualTo(new Invocation(0, "", ""));
                    }
                } else if (block.group(1).equals("output")) {
                    block.group(2).lines().forEach(this::assertPrinted);
                } else if (block.group(1).equals("sh")) {
                    printed.setLength(0);
                    for (String line :
                            block.group(2).replace("\\\n", "").lines().toList()) {
                        if (!line.startsWith("./mvnw")) {
                            type(line.replaceFirst("^(\\./)?gaitsmith", "exec \"\\$0\"")
                                    .replace("/dev/pts/3", port));
                        }
                    }
                }
            }
        } finally {
            Optional.ofNullable(emulator).ifPresent(Process::destroy);
        }
    }

    /** Only the words are held. The figures differ in their last digits between processors; scenarios bound them. */
    private void assertPrinted(String line) {
        for (String part : line.split("\\.\\.\\.")) {
            assertThat(words(printed.toString())).contains(words(part));
        }
    }

    private static String words(String text) {
        return text.replaceAll("-?\\d[\\d.,]*(e-?\\d+)?", "#")
                .replaceAll("\\s+", " ")
                .strip();
    }

    private void type(String line) throws IOException, InterruptedException {
        if (line.startsWith("cd ")) {
            folder = folder.resolve(line.substring(3));
            return;
        }
        ProcessBuilder shell = new ProcessBuilder(
                        "sh",
                        "-c",
                        line,
                        Checkout.file("cli/src/main/distribution/bin/gaitsmith").toString())
                .directory(folder.toFile())
                .redirectErrorStream(true);
        shell.environment().put("GAITSMITH_CLASSPATH", System.getProperty("java.class.path"));
        Process process = shell.start();
        process.getOutputStream().close();
        if (line.contains(" emulate ")) {
            emulator = process;
            port = process.inputReader()
                    .lines()
                    .filter(said -> said.contains(" --port "))
                    .findFirst()
                    .orElseThrow()
                    .replaceFirst(".* --port ", "");
        } else {
            String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            assertThat(process.waitFor()).as(line + "\n" + said).isZero();
            printed.append(said);
        }
    }
}
