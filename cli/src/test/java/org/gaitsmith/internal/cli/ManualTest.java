package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.lab.internal.setup.Starter;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Every model that the project shows is sound and formatted, and its Java compiles. */
class ManualTest {
    @TempDir
    private Path folder;

    static List<Path> files(String folder, String extension) throws IOException {
        try (Stream<Path> all = Files.walk(Checkout.file(folder), 2)) {
            return all.filter(path -> path.toString().endsWith(extension)).toList();
        }
    }

    static List<Path> pages() throws IOException {
        return Stream.concat(files("docs", ".md").stream(), Stream.of(Checkout.file("README.md")))
                .sorted()
                .toList();
    }

    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(page))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static void assertSound(Path model) {
        assertThat(Invocation.of("check", model)).isEqualTo(new Invocation(0, "", ""));
        assertThat(Invocation.of("format", "--check", model)).isEqualTo(new Invocation(0, "", ""));
    }

    @Test
    void examples() throws IOException {
        assertThat(files("examples", ".gait")).isNotEmpty().allSatisfy(ManualTest::assertSound);
    }

    /** The models of one page make one file, beside those that pages import. */
    @Test
    void modelsAndJavaInPages() throws IOException {
        for (String example : List.of("mahru", "prototype", "soft")) {
            for (Path file : files("examples/" + example, "").stream()
                    .filter(Files::isRegularFile)
                    .toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Files.copy(Checkout.file("examples/strider/strider.gait"), folder.resolve("strider.gait"));
        List<Path> models = new ArrayList<>(
                List.of(Files.write(folder.resolve(Starter.FILE_NAME), Starter.model()), folder.resolve("mahru.gait")));
        List<String> snippets = new ArrayList<>();
        for (Path page : pages()) {
            Path model = Files.writeString(
                    folder.resolve(page.getFileName() + ".gait"), String.join("\n", blocks(page, "gait")));
            assertSound(model);
            if (snippets.addAll(blocks(page, "java"))
                    && !Files.readString(model).contains("import")) {
                models.add(model);
            }
        }
        assertThat(snippets).isNotEmpty();
        Path sources = Files.createDirectory(folder.resolve("java"));
        Files.writeString(
                sources.resolve("Snippets.java"),
                Stream.of(
                                        "java.nio.file",
                                        "org.ejml.data",
                                        "org.gaitsmith.runtime",
                                        "org.gaitsmith.runtime.hardware",
                                        "org.gaitsmith.lab",
                                        "gaitsmith.generated",
                                        "org.gaitsmith.examples.mahru",
                                        "static org.junit.jupiter.api.Assertions")
                                .map(name -> "import " + name + ".*;")
                                .collect(Collectors.joining("", "", "import robot.Bench;"))
                        + "class Snippets { void all() throws Exception {{\n" + String.join("}{\n", snippets) + "}}}");
        Javac.build(sources, models).close();
    }

    @Test
    void linksLeadSomewhere() throws IOException {
        for (Path page : pages()) {
            for (MatchResult link : Pattern.compile("]\\((?!http)([^)#]*)#?([^)]*)\\)")
                    .matcher(Files.readString(page))
                    .results()
                    .toList()) {
                Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
                assertThat(target).as(page + ": " + link.group()).exists();
                if (!link.group(2).isEmpty()) {
                    assertThat(Files.readAllLines(target))
                            .as(page + ": " + link.group())
                            .anyMatch(line -> line.startsWith("#")
                                    && line.replaceFirst("#+ ", "")
                                            .replace(' ', '-')
                                            .equalsIgnoreCase(link.group(2)));
                }
            }
        }
    }
}
