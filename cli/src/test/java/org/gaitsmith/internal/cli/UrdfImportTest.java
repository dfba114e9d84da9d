package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class UrdfImportTest {
    private static final String ARM = """
            <?xml version="1.0"?>
            <robot name="arm">
              <link name="base"/>
              <link name="upper"><inertial><mass value="1.5"/><origin xyz="0.25 0 0"/></inertial></link>
              <joint name="shoulder" type="revolute">
                <parent link="base"/>
                <child link="upper"/>
                <axis xyz="0 1 0"/>
                <limit lower="-1" upper="1" effort="10" velocity="2"/>
              </joint>
            </robot>
            """;

    @TempDir
    private Path folder;

    private Path urdf(String text) throws IOException {
        return Files.writeString(folder.resolve("arm.urdf"), text);
    }

    private Invocation eval(Path model) {
        try {
            return Invocation.of(
                    "eval", model, "--state", Files.writeString(folder.resolve("state.json"), "{\"position\": {}}"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Stream<Arguments> faults() {
        String back = "<joint name='back' type='fixed'><parent link='upper'/><child link='%s'/></joint></robot>";
        return Stream.of(
                Arguments.of("</joint>", "</joints>", 10, "not usable XML"),
                Arguments.of("<link name=\"base\"/>", "<xacro:base/>", 3, "xacro"),
                Arguments.of("1.5", "${mass}", 4, "xacro"),
                Arguments.of("</robot>", back.formatted("base"), 5, "loop"),
                Arguments.of("</robot>", back.formatted("upper"), 11, "loop"),
                Arguments.of("</robot>", "<link name='stray'/></robot>", 11, "second root"),
                Arguments.of("<child link=\"upper\"", "<child link=\"uper\"", 7, "unknown link 'uper'"),
                Arguments.of("0 1 0", "0 0 0", 8, "axis of the moving joint 'shoulder' is zero"),
                Arguments.of("1.5", "1,5", 4, "decimal point"),
                Arguments.of("1.5", "NaN", 4, "finite"),
                Arguments.of("1.5", "-1", 4, "negative"),
                Arguments.of("revolute", "planar", 5, "not supported"),
                Arguments.of("<axis", "<mimic joint='shoulder'/><axis", 5, "shoulder"));
    }

    @ParameterizedTest
    @MethodSource("faults")
    void aFaultIsToldWithItsLineAndNothingIsWritten(String good, String bad, int line, String cause)
            throws IOException {
        Invocation run = Invocation.of("import", urdf(ARM.replace(good, bad)), "-o", folder.resolve("arm.gait"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("arm.urdf:" + line + ":", cause);
        assertThat(folder.resolve("arm.gait")).doesNotExist();
    }

    @Test
    void externalEntitiesAndDtdsAreNeverRead() throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "<!ENTITY name 'from_outside'>");
        for (String doctype :
                List.of("[<!ENTITY name SYSTEM '%s'>]", "[<!ENTITY %% all SYSTEM '%s'> %%all;]", "SYSTEM '%s'")) {
            String text = ARM.replace(
                    "<robot name=\"arm\">",
                    "<!DOCTYPE robot " + doctype.formatted(other.toUri()) + "><robot name='a&name;'>");
            Invocation run = Invocation.of("import", urdf(text));
            assertThat(run.out() + run.err()).isNotEmpty().doesNotContain("from_outside");
            assertThat(run.err().contains("never read")).isEqualTo(doctype.startsWith("["));
        }
    }

    @Test
    void anExistingFileIsKeptUnlessForced() throws IOException {
        Path model = Files.writeString(folder.resolve("arm.gait"), "mine");
        assertThat(Invocation.of("import", urdf(ARM), "-o", model).err()).contains("--force");
        assertThat(model).hasContent("mine");
        assertThat(Invocation.of("import", urdf(ARM), "-o", model, "--force").status())
                .isZero();
        assertThat(Invocation.of("format", "--check", model).status()).isZero();
        assertThat(Invocation.of("export", model, "-o", folder.resolve("arm.urdf"))
                        .err())
                .contains("--force");
        assertThat(folder.resolve("arm.urdf")).hasContent(ARM);
    }

    @Test
    void namesAreKeptExactly() throws IOException {
        String name = "Ärm/1 &amp; &quot;x&quot; */ \\u000a";
        Path model = folder.resolve("arm.gait");
        assertThat(Invocation.of(
                                "import",
                                urdf(ARM.replace("shoulder", name).replace("\"base\"", "\"robot\"")),
                                "-o",
                                model)
                        .err())
                .isEmpty();
        assertThat(Invocation.of("export", model).out()).contains("name=\"" + name + "\"", "name=\"robot\"");
        assertThat(eval(model).status()).isZero();
    }

    @Test
    void aRobotFromAUrdfFollowsThatFile() throws IOException {
        urdf(ARM);
        Path model = Files.writeString(
                folder.resolve("arm.gait"), "robot Arm from \"arm.urdf\" {\nlimb arm from base to upper\n}\n");
        assertThat(eval(model).out()).contains("\"mass\": 1.5", "arm.end");
        urdf(ARM.replace("1.5", "2.5"));
        assertThat(eval(model).out()).contains("\"mass\": 2.5");
        urdf(ARM.replace("0 1 0", "0 0 0"));
        assertThat(Invocation.of("check", model).err()).contains("arm.urdf:8:");
    }

    @ParameterizedTest
    @ValueSource(strings = {"de-DE", "tr-TR"})
    void theLocaleChangesNothing(String language) throws IOException {
        Path model = folder.resolve("awkward.gait");
        Path file = Checkout.shared("robots/awkward.urdf");
        Path broken = urdf(ARM.replace("</joint>", ""));
        Path table = Files.writeString(
                folder.resolve("arm.csv"),
                "JOINT;ALPHA [deg];A [m];D [m];THETA [deg];MIN [deg];MAX [deg]\nI;90;0,5;0;0;-1,5;2\n");
        Supplier<List<Invocation>> all = () -> List.of(
                Invocation.of("import", file, "-o", model, "--force"),
                Invocation.of("import", file),
                eval(model),
                Invocation.of("export", model),
                Invocation.of("import", table, "--dh", "standard"),
                Invocation.of("import", broken));
        List<Invocation> expected = all.get();
        assertThat(expected).extracting(Invocation::status).containsExactly(0, 0, 0, 0, 0, 1);
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.forLanguageTag(language));
        try {
            assertThat(all.get()).isEqualTo(expected);
        } finally {
            Locale.setDefault(before);
        }
    }
}
