package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;

/** What was written against a release keeps working. */
class CompatibilityTest {
    @TempDir
    private Path folder;

    static List<Path> releases() throws IOException {
        return list(Checkout.file("cli/src/test/resources/releases"), "");
    }

    /** The first release's log is {@link StoredLogTest}'s. */
    static Stream<Path> releasesWithLogs() throws IOException {
        return releases().stream().skip(1);
    }

    private static List<Path> list(Path folder, String ending) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(ending))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void itsModelsProgramAndSignaturesStillHold(Path release) throws IOException, ReflectiveOperationException {
        Files.copy(
                release.resolve("Program.java"),
                Files.createDirectory(folder.resolve("corpus")).resolve("Program.java"));
        try (URLClassLoader loader = Javac.build(folder, list(release, ".gait"))) {
            Class<?> program = loader.loadClass("corpus.Program");
            assertThat(program.getMethod("apply", Path.class)
                            .invoke(program.getConstructor().newInstance(), release))
                    .isEqualTo("done");
            List<String> today = surface(loader);
            Path listed = release.resolve("public.txt");
            if (Boolean.getBoolean("gaitsmith.update") && !Files.exists(listed)) {
                Files.write(listed, today);
            }
            List<String> promised = Files.readAllLines(listed);
            assertThat(today).containsAll(promised);
            // A user's class could not have implemented a method that is new.
            assertThat(today)
                    .filteredOn(line -> line.contains(" abstract ")
                            && promised.stream().anyMatch(old -> old.startsWith(line.split(" ")[0] + " ")))
                    .isSubsetOf(promised);
        }
    }

    /** Beside each log are rows of its trace, as the release wrote them. Columns may be added. */
    @ParameterizedTest
    @MethodSource("releasesWithLogs")
    void itsLogsOpenWholeAndItsCommandsRun(Path release) throws IOException {
        for (Path log : list(release, ".gaitlog")) {
            assertThat(Invocation.of("report", log, "-o", folder).out())
                    .contains("Passed")
                    .doesNotContain("damaged");
            List<Map<String, String>> today = rows(folder.resolve("trace.csv"));
            assertThat(rows(Path.of(log + ".csv")))
                    .isNotEmpty()
                    .allSatisfy(stored -> assertThat(today)
                            .filteredOn(row -> row.get("time").equals(stored.get("time")))
                            .singleElement()
                            .satisfies(row -> assertThat(row).containsAllEntriesOf(stored)));
        }
        for (Path script : list(release, "commands.txt")) {
            for (String command : Files.readAllLines(script)) {
                Invocation run = Invocation.of(Stream.of(command.split(" "))
                        .map(word -> word.replaceFirst("^OUT", Matcher.quoteReplacement(folder.toString()))
                                .replaceFirst("^FOLDER", Matcher.quoteReplacement(release.toString())))
                        .toArray());
                assertThat(run.status()).as(command + ": " + run.err()).isZero();
            }
        }
    }

    private static List<Map<String, String>> rows(Path table) throws IOException {
        List<String[]> lines =
                Files.readAllLines(table).stream().map(line -> line.split(",")).toList();
        String[] header = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, header.length)
                        .boxed()
                        .collect(Collectors.toMap(column -> header[column], column -> cells[column])))
                .toList();
    }

    private List<String> surface(ClassLoader generated) throws IOException, ClassNotFoundException {
        List<Class<?>> types = new ArrayList<>();
        new ClassFileImporter()
                        .withImportOption(new ImportOption.DoNotIncludeTests())
                        .importPackages("org.gaitsmith.runtime", "org.gaitsmith.lab")
                        .stream()
                        .filter(type -> !type.getName().contains(".internal."))
                        .map(JavaClass::reflect)
                        .forEach(types::add);
        for (Path file : list(folder.resolve("corpus"), ".class")) {
            String name = file.getFileName().toString().replace(".class", "");
            if (!name.contains("_") && !name.startsWith("Program")) {
                types.add(generated.loadClass("corpus." + name));
            }
        }
        Stream<String> options = new CommandLine(Main.class)
                .getSubcommands().entrySet().stream()
                        .flatMap(command -> command.getValue().getCommandSpec().optionsMap().keySet().stream()
                                .filter(option -> !option.matches("-[hV]|--version"))
                                .map(option -> "gaitsmith " + command.getKey() + " " + option));
        return Stream.concat(
                        options,
                        types.stream()
                                .filter(type -> Modifier.isPublic(type.getModifiers()))
                                .flatMap(CompatibilityTest::signatures))
                .sorted()
                .toList();
    }

    /** Javac copies constants into the programs that use them, so their values count. */
    private static Stream<String> signatures(Class<?> type) {
        Stream<String> members = Stream.<Member[]>of(
                        type.getDeclaredConstructors(), type.getDeclaredMethods(), type.getDeclaredFields())
                .flatMap(Stream::of)
                .filter(member -> Modifier.isPublic(member.getModifiers()) && !member.isSynthetic())
                .map(member -> member instanceof Field field
                        ? field.getName() + " = " + constant(field)
                        : ((Executable) member)
                                .toGenericString()
                                .replace(type.getName() + ".", "")
                                .replaceAll("public |final ", ""));
        return Stream.concat(
                        Stream.ofNullable(type.getSuperclass())
                                .filter(parent -> parent != Object.class)
                                .map(parent -> "extends " + parent.getName()),
                        members)
                .filter(line -> !line.contains(".internal."))
                .map(line -> (type.getName() + " " + line).replaceAll("\\b(org|java|corpus)(\\.[a-z]+)*\\.", ""));
    }

    private static Object constant(Field field) {
        try {
            return field.get(null);
        } catch (IllegalAccessException hidden) {
            throw new AssertionError(hidden);
        }
    }

    @Test
    void theModelsUseEveryKeyword() throws IOException {
        StringBuilder text = new StringBuilder();
        for (Path release : releases()) {
            for (Path model : list(release, ".gait")) {
                text.append(Files.readString(model));
            }
        }
        String grammar = Files.readString(Checkout.file("dsl/src/main/java/org/gaitsmith/internal/dsl/Gait.xtext"));
        assertThat(Pattern.compile("'([a-z][a-z_]+)'")
                        .matcher(grammar)
                        .results()
                        .map(word -> word.group(1))
                        .distinct())
                .isSubsetOf(text.toString().split("\\W+"));
    }
}
