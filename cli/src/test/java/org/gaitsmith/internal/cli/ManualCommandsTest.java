package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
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
import picocli.CommandLine;

/**
 * Types a page's commands into a shell. A block whose first line names a file is saved as that file, and a block of output
 * must have been printed. The lines for Maven are those of .ci/run and .ci/install.
 */
@Timeout(1800)
class ManualCommandsTest {
    private static final String QUICKEST = "tutorials/arm.md";
    private static final Pattern BLOCK = Pattern.compile("(?s)```(\\w+)\n((?:(?://|#) (\\S+\\.\\w+)\n)?.*?)```");
    private static final Pattern COMMAND = Pattern.compile("(?m)^ *(?:\\./)?gaitsmith +([^#\n]+)");

    @TempDir
    private Path home;

    static List<Path> slowerPages() throws IOException {
        List<Path> pages = new ArrayList<>();
        for (Path page : ManualTest.pages()) {
            if (!page.endsWith(QUICKEST) && text(page).contains("```sh\n")) {
                pages.add(page);
            }
        }
        return pages;
    }

    private static String text(Path page) throws IOException {
        return Files.readString(page).replace("\\\n", "");
    }

    /** So a renamed option or example shows without the long runs. */
    @Test
    void everyCommandHasItsOptionsAndExamples() throws IOException {
        List<String[]> commands = new ArrayList<>();
        for (Path page : ManualTest.pages()) {
            COMMAND.matcher(text(page))
                    .results()
                    .forEach(line -> commands.add(line.group(1).split(" +")));
        }
        assertThat(commands).hasSizeGreaterThan(30).allSatisfy(words -> {
            assertThatCode(() -> new CommandLine(Main.class).parseArgs(words)).doesNotThrowAnyException();
            assertThat(Stream.of(words).filter(word -> word.startsWith("examples/")))
                    .allSatisfy(example -> assertThat(Checkout.file(example)).exists());
        });
    }

    @Test
    void theQuickestTutorial() throws IOException, InterruptedException {
        follow(Checkout.file("docs/" + QUICKEST));
    }

    @Tag("long")
    @ParameterizedTest
    @MethodSource("slowerPages")
    void theSlowerPages(Path page) throws IOException, InterruptedException {
        if (text(page).contains(".urdf")) {
            for (String name : List.of("g1_29dof_rev_1_0.urdf", "robot.urdf")) {
                Files.copy(Checkout.shared("robots/g1_29dof.urdf"), home.resolve(name));
            }
        }
        if (page.endsWith("python.md")) {
            Checkout.program("gcc");
            Checkout.assume(Files.exists(Path.of("/usr/share/java/org.jpype.jar")), "needs python3-jpype");
        }
        follow(page);
    }

    private void follow(Path page) throws IOException, InterruptedException {
        StringBuilder printed = new StringBuilder();
        try (ManualShell shell = new ManualShell(home)) {
            for (MatchResult block : BLOCK.matcher(text(page)).results().toList()) {
                if (block.group(3) != null) {
                    Path file = shell.save(block.group(3), block.group(2));
                    if (block.group(1).equals("gait")) {
                        assertThat(Invocation.of("format", "--check", file)).isEqualTo(new Invocation(0, "", ""));
                    }
                } else if (block.group(1).equals("output")) {
                    for (String part : block.group(2).split("\n|\\.\\.\\.")) {
                        assertThat(words(printed.toString())).contains(words(part));
                    }
                } else if (block.group(1).equals("sh")) {
                    printed.setLength(0);
                    for (String line : block.group(2).lines().toList()) {
                        printed.append(line.startsWith("./mvnw") ? "" : shell.type(line));
                    }
                }
            }
        }
    }

    /** Only the words are held. The figures differ in their last digits between processors; scenarios bound them. */
    private static String words(String text) {
        return text.replaceAll("-?\\d[\\d.,]*(e-?\\d+)?", "#")
                .replaceAll("\\s+", " ")
                .strip();
    }
}
