package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.lab.internal.setup.Starter;
import org.gaitsmith.lab.internal.verdict.Cause;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

/** Every model that the project shows is sound and formatted, and its Java compiles. */
class ManualTest {
    @TempDir
    private Path folder;

    static List<Path> files(String folder, String extension) throws IOException {
        try (Stream<Path> all = Files.walk(Checkout.file(folder))) {
            return all.filter(
                            path -> Files.isRegularFile(path) && path.toString().endsWith(extension))
                    .filter(path -> !path.startsWith(Checkout.file("examples/target")))
                    .toList();
        }
    }

    static List<Path> pages() throws IOException {
        return Stream.concat(files("docs", ".md").stream(), Stream.of(Checkout.file("README.md")))
                .sorted()
                .toList();
    }

    /** A block that begins with the name of its file is left to {@link ManualCommandsTest}, which runs it. */
    private static List<String> blocks(Path page, String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(?!// \\S+\n)(.*?)```")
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
            for (Path file : files("examples/" + example, "")) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        Files.copy(Checkout.file("examples/strider/strider.gait"), folder.resolve("strider.gait"));
        List<Path> models = new ArrayList<>(
                List.of(Files.write(folder.resolve(Starter.FILE_NAME), Starter.model()), folder.resolve("mahru.gait")));
        List<String> snippets = new ArrayList<>();
        for (Path page : pages()) {
            Path model = Files.writeString(
                    folder.resolve(page.getParent().getFileName() + "-" + page.getFileName() + ".gait"),
                    String.join("\n", blocks(page, "gait")));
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
                                        "java.util",
                                        "org.gaitsmith.runtime.walking",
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
        assertThat(Links.dead(pages())).isEmpty();
    }

    @Test
    void aMissingFileOrHeadingIsADeadLink() throws IOException {
        Path page = Files.writeString(
                folder.resolve("a.md"), "# Mahru's walk\n[1](#mahrus-walk) [2](a.md#run) ![3](b.svg) [4](a.md)");
        Path html = Files.writeString(folder.resolve("a.html"), "<a href=\"a.md\"><a href=\"b.html#top\">");
        assertThat(Links.dead(List.of(page, html)))
                .containsExactly(page + ": ](a.md#run)", page + ": ](b.svg)", html + ": href=\"b.html");
    }

    @Test
    void theIndexHasEveryPage() throws IOException {
        Path index = Checkout.file("docs/README.md");
        for (Path page : files("docs", ".md")) {
            String name = index.getParent().relativize(page).toString().replace('\\', '/');
            if (!page.equals(index)) {
                assertThat(index).content().contains("](" + name + ")");
            }
        }
    }

    @Test
    void everyCommandAndEveryCauseOfAFallCanBeLookedUp() throws IOException {
        String commands = Files.readString(Checkout.file("docs/reference/commands.md"));
        assertThat(new CommandLine(Main.class).getSubcommands().keySet())
                .contains("simulate")
                .filteredOn(name -> !name.equals("help"))
                .allSatisfy(name -> assertThat(commands).contains("| `" + name));
        String falls = Files.readString(Checkout.file("docs/guides/why-does-my-robot-fall.md"));
        assertThat(Cause.Blame.values()).allSatisfy(blame -> assertThat(falls).contains("`" + blame.spelling() + "`"));
    }
}
