package org.gaitsmith.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.gaitsmith.internal.generator.source.JavaText;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.IdealServos;
import org.gaitsmith.runtime.JacobiCompensation;
import org.gaitsmith.runtime.Kinematics;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Task;
import org.gaitsmith.runtime.internal.math.Arithmetic;
import org.gaitsmith.testkit.Bytecode;
import org.gaitsmith.testkit.MecanoRobot;
import org.gaitsmith.testkit.Models;
import org.gaitsmith.testkit.RandomRobots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GeneratedCodeTest {
    private static final String MAHRU = "examples/mahru/mahru.gait";
    private static final String REACH =
            "controller C for Tree every 1 ms { task t: pose of leg.end  task u: com relative to leg.sole }";

    private static Map<String, Integer> inlinedHelpers() throws IOException {
        try (InputStream stream = Arithmetic.class.getResourceAsStream("Arithmetic.class")) {
            Map<String, Integer> sizes = Bytecode.methodSizes(stream.readAllBytes(), Map.of());
            return Map.of(
                    "fma",
                    sizes.get("fma"),
                    "invertPivot",
                    sizes.get("invertPivot"),
                    "timesSign",
                    sizes.get("timesSign"));
        }
    }

    static void assertJitCompilesEveryMethod(Built built) throws IOException {
        Map<String, Integer> helpers = inlinedHelpers();
        built.code()
                .classes()
                .forEach((name, code) -> assertThat(Bytecode.methodSizes(code, helpers))
                        .as(name)
                        .isNotEmpty()
                        .allSatisfy(
                                (method, size) -> assertThat(size).as(method).isLessThan(Bytecode.JIT_LIMIT)));
    }

    @Test
    void noMethodOfMahruIsOverTheJitLimit() throws IOException {
        assertJitCompilesEveryMethod(Built.from(Models.read(MAHRU)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void threeHundredJointsCompileAndRunInLinearSize(boolean chain) throws IOException {
        IntFunction<String> text =
                joints -> (chain ? RandomRobots.chain(1, joints) : RandomRobots.tree(1, joints)) + REACH;
        Built built = Built.from(text.apply(300));
        assertJitCompilesEveryMethod(built);
        assertThat(size(built.files()) / size(GaitCompiler.generate(Models.parse(text.apply(75)))))
                .isBetween(3.0, 5.0);

        double[] q =
                new Random(1).doubles(built.robot().coordinates().size(), -1, 1).toArray();
        MecanoRobot peer = new MecanoRobot(built.robot());
        peer.setPositions(q);
        DMatrixRMaj expected = new DMatrixRMaj(4, 4);
        peer.frame(built.robot().limbs().get(0).end()).getTransformToRoot().get(expected);
        Matrices.assertClose(Matrices.pose(built.kinematics(Kinematics.class), q, "leg.end"), expected, 1e-11);

        JacobiCompensation controller = built.controller("C");
        controller.tasks().forEach(task -> task.setGains(20, 0));
        controller.tasks().get(0).moveBy(0.1, 0, 0);
        assertThat(new ControlLoop(controller, new IdealServos(q)).runUntilSettled(2))
                .isEqualTo(Status.REACHED);
    }

    private static double size(List<JavaFile> files) {
        return files.stream().mapToInt(file -> file.text().length()).sum();
    }

    @Test
    void operationCountsOfMahruDoNotCreepUp() throws IOException {
        Pattern count = Pattern.compile("<p>(\\d+ operations)");
        StringBuilder counts = new StringBuilder();
        for (JavaFile file : GaitCompiler.generate(Models.read(MAHRU))) {
            count.matcher(file.text())
                    .results()
                    .forEach(found -> counts.append(file.className() + ": " + found.group(1) + "\n"));
        }
        assertAsCommitted("mahru-operations.txt", counts.toString());
    }

    @Test
    void theOutputIsAsCommittedInAnyLocale() throws IOException {
        Locale before = Locale.getDefault();
        try {
            for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
                Locale.setDefault(Locale.forLanguageTag(tag));
                List<JavaFile> files = GaitCompiler.generate(Models.read("generator/src/test/resources/pick.gait"));
                assertAsCommitted("pick.txt", files.stream().map(JavaFile::text).collect(Collectors.joining("\n")));
            }
        } finally {
            Locale.setDefault(before);
        }
    }

    private static void assertAsCommitted(String name, String text) throws IOException {
        Path expected = Path.of("src/test/resources/expected", name);
        if (Boolean.getBoolean("gaitsmith.update")) {
            Files.writeString(expected, text);
        }
        assertThat(text)
                .as("to accept a change, run with -Dgaitsmith.update=true")
                .isEqualTo(Files.readString(expected));
    }

    @Test
    void namesAndCommentsCannotBreakOut() {
        List<String> names = List.of(
                "*/ int x; /*",
                "\\u002a\\u002f",
                "a\nb\rc",
                "\"); System.exit(1); //",
                "../../up",
                "class",
                "slide-1",
                "slide_1",
                "1st",
                "\u819D",
                "\uD83D\uDE00",
                "@deprecated {@code <b>",
                "fma",
                "\\",
                "\u2028\0");
        StringBuilder text = new StringBuilder(
                "/** \\u002a\\u002f \\u @deprecated <script> */ robot \"../Task\" floating { body root\n");
        StringBuilder tasks = new StringBuilder();
        for (String name : names) {
            String quoted =
                    name.chars().mapToObj(c -> String.format("\\u%04x", c)).collect(Collectors.joining("", "\"", "\""));
            text.append(
                    "limb @ { body @ at (1, 0, 0) m { joint @ continuous  mass 1 kg  com (1, 0, 0) m } sole 1 m by 1 m } posture @ { }\n"
                            .replace("@", quoted));
            tasks.append("/** \\uZ */ task @: com of @ on y\n".replace("@", quoted));
        }
        Built built = Built.from(text + "}\ncontroller JacobiCompensation for \"../Task\" every 1 ms {" + tasks + "}");
        JacobiCompensation controller = built.controller("JacobiCompensation");
        assertThat(controller.robot().limbNames()).isEqualTo(names);
        assertThat(controller.robot().postureNames()).isEqualTo(names);
        assertThat(controller.tasks()).extracting(Task::name).isEqualTo(names);
        for (JavaFile file : built.files()) {
            assertThat(file.path()).matches("gaitsmith/generated/\\w+\\.java");
            assertThat(file.text()).matches("[ -~\n]*").doesNotContain("<script>");
        }
    }

    @Test
    void aRobotWithoutJointsOrMassStillWorks() {
        Kinematics kinematics = Built.from("robot Kinematics { body only }").kinematics(Kinematics.class);
        DMatrixRMaj com = Matrices.dirty();
        kinematics.comJacobian(new double[0], com, new DMatrixRMaj());
        Matrices.assertClose(com, new DMatrixRMaj(3, 1), 0);
        assertThatThrownBy(() -> kinematics.com(new double[1], com)).hasMessage("expected 0 joint positions, not 1");
    }

    @Test
    void classNamesThatClashAreErrors() {
        String text = "robot my_robot { body a }\nrobot MYRobot { body a }\nrobot joints { body a }";
        assertThat(GaitCompiler.check(List.of(Path.of("a.gait")), file -> new SourceText(file, text))
                        .diagnostics())
                .extracting(Diagnostic::toString)
                .containsExactly(
                        "a.gait:2:7: error: 'MYRobot' would become the Java class gaitsmith.generated.MYRobot, as does 'my_robot'"
                                + " at a.gait:1:7; rename one, or give it another package",
                        "a.gait:3:7: error: 'joints' would become the Java class gaitsmith.generated.Joints, whose name is reserved; rename it");
    }

    @Test
    void everyNumberReadsBackExactly() {
        new Random(1)
                .longs(5000)
                .mapToDouble(Double::longBitsToDouble)
                .filter(Double::isFinite)
                .forEach(value ->
                        assertThat(Double.parseDouble(JavaText.number(value))).isEqualTo(value));
        assertThat(JavaText.numbers(0, -2, 0.31, 3e9, 1e-7, 1e22))
                .isEqualTo("0.0, -2.0, 0.31, 3000000000.0, 1e-7, 1e+22");
    }
}
