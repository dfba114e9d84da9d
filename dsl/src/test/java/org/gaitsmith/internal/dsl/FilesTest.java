package org.gaitsmith.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.TaskController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FilesTest {
    @TempDir
    private Path folder;

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }

    private List<String> messages(Path file) {
        return ModelReader.read(List.of(file), Sources.DISK).diagnostics().stream()
                .map(diagnostic -> diagnostic.toString().replace(folder + File.separator, ""))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "UTF-16BE, false",
        "UTF-32LE, true"
    })
    void encodingsLineEndsTabsAndPastedSymbolsReadAlike(String charset, boolean marked) throws IOException {
        String plain = TestModels.example("mahru/mahru.gait");
        Path file = write("mahru.gait", plain);
        Robot expected = ModelReader.read(List.of(file), Sources.DISK)
                .model()
                .orElseThrow()
                .robots()
                .get(0);
        String pasted = plain.replace("yaw 90 deg", "yaw\u00A0\u03C0/2")
                .replaceAll("-(?=\\d)", "\u2212")
                .replace("alpha", "\u03B1")
                .replace("    ", "\t")
                .replace("\n", marked ? "\r\n" : "\r");
        Files.write(file, ((marked ? "\uFEFF" : "") + pasted).getBytes(charset));
        assertThat(ModelReader.read(List.of(file), Sources.DISK)
                        .model()
                        .orElseThrow()
                        .robots())
                .containsExactly(expected);
    }

    @Test
    void aLegacyEncodingIsRefusedAtItsFirstOddByte() throws IOException {
        Path file = Files.write(folder.resolve("a.gait"), "\n// gr\u00F6sse".getBytes(StandardCharsets.ISO_8859_1));
        assertThat(messages(file))
                .containsExactly("a.gait:2:6: error: the text is not valid UTF-8 here; save the file as UTF-8");
    }

    @Test
    void importsAreRelativeTransitiveAndReadOnce() throws IOException {
        write("parts/sizes.gait", "const shift = 5 cm");
        write("parts/arm.gait", "package a.b import \"sizes.gait\" " + TestModels.ARM);
        Path file = write("c.gait", """
                import "parts\\arm.gait"
                import "parts/../parts/arm.gait"
                controller C for Arm every 1 ms { task t: position of arm.end on x { move by shift } }""");
        Reading reading = ModelReader.read(List.of(file), Sources.DISK);
        TaskController controller =
                reading.model().orElseThrow().controllers(TaskController.class).get(0);
        assertThat(controller.tasks().get(0).move().value().x()).isEqualTo(0.05);
        assertThat(controller.robot().heading().javaPackage()).isEqualTo("a.b");
        assertThat(reading.files()).hasSize(3);
    }

    @Test
    void importCyclesAndMissingImportsAreNamedWithoutFollowOnErrors() throws IOException {
        write("b.gait", "import \"a.gait\"\nconst y = x");
        Path file = write("a.gait", "import \"b.gait\"\nimport \"gone.gait\"\nconst x = far");
        assertThat(messages(file))
                .containsExactly(
                        "a.gait:2:1: error: cannot import 'gone.gait': there is no file gone.gait; give its path from this file's folder",
                        "b.gait:1:1: error: files import each other: b.gait -> a.gait -> b.gait; move what they share into a file of its own");
    }

    @Test
    void aNameFromAnImportCannotBeDeclaredAgain() throws IOException {
        write("b.gait", "const x = 1");
        assertThat(messages(write("a.gait", "import \"b.gait\"\nconst x = 2")))
                .containsExactly("a.gait:2:7: error: 'x' is already declared at b.gait:1:7; rename one of them");
    }

    @Test
    void limitsAreStatedWhenTheyAreExceeded() throws IOException {
        assertThat(messages(write("big.gait", " ".repeat(InputLimits.FILE_BYTES + 1))))
                .containsExactly("big.gait:1:1: error: the file is larger than the limit of 2 MiB; split it");
        assertThat(messages(write("deep.gait", "const x = " + "(".repeat(500_000))))
                .singleElement()
                .asString()
                .startsWith("deep.gait:1:75: error: parentheses nest deeper than the limit of 64");
        assertThat(messages(write("nested.gait", "const x = " + "-(".repeat(64) + "1" + ")".repeat(64))))
                .isEmpty();
        assertThat(messages(write("long.gait", "const " + "x".repeat(201) + " = 1")))
                .singleElement()
                .asString()
                .contains("longer than the limit of 200");
        String joints = IntStream.rangeClosed(1, InputLimits.JOINTS + 1)
                .mapToObj(index -> "body b" + index + " on b" + (index - 1) + " { joint j" + index + " continuous }\n")
                .collect(Collectors.joining("", "robot R { body b0\n", "}"));
        assertThat(messages(write("many.gait", joints)))
                .containsExactly(
                        "many.gait:1:7: error: the robot has more than the limit of 2000 moving joints; split it");
    }
}
