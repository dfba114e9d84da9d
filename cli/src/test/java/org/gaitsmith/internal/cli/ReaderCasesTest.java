package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.files.RobotFiles;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.urdf.Xacro;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The URDFs, DH tables and trajectories of ../shared/cases/readers, and others of their kinds. */
class ReaderCasesTest {
    @TempDir
    private Path folder;

    /** A case's file, with some of its text replaced if the name is followed by "::OLD::NEW". */
    private Path file(String recipe) throws IOException {
        String[] parts = recipe.split("::", -1);
        String text = Files.readString(Checkout.shared("cases/readers/" + parts[0]));
        for (int part = 1; part < parts.length; part += 2) {
            assertThat(text).contains(parts[part]);
            text = text.replace(parts[part], parts[part + 1]);
        }
        return Files.writeString(folder.resolve(parts[0]), text);
    }

    private Invocation importing(String recipe, String options) throws IOException {
        String dh = recipe.startsWith("d_") && !options.contains("--dh") ? " --dh standard" : "";
        return Invocation.of(Stream.concat(
                        Stream.of("import", file(recipe)),
                        Stream.of((options + dh).split(" ")).filter(word -> !word.isEmpty()))
                .toArray());
    }

    /** The model's text has its spaces collapsed, and a slash for each bar. Nothing is said unless words are given. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', emptyValue = "", textBlock = """
            u_plain.urdf                  | `` | `` | body rod on base at (0, 0, 0.5) m {
            u_quat.urdf                   | `` | `` | at (0, 0, 0.5) m yaw 90 deg
            u_typo_origin.urdf            | `` | 7:.*<orgin>.*did you mean 'origin' | body rod on base {
            u_typo_rpy.urdf               | `` | 7:.*'ryp'.*did you mean 'rpy' | body rod
            u_typo_inertial.urdf          | `` | 4:.*did you mean 'inertial' | body rod
            u_typo_limit.urdf             | `` | 7:.*did you mean 'limit' | body rod
            u_two_origins.urdf            | `` | 7:.*second <origin> | body rod
            u_axis_as_text.urdf           | `` | 7:.*<xyz> in <axis>.*as an attribute | axis x
            u_origin_outside_inertial.urdf | `` | 4:.*<origin> in <link>.*<inertial> | body rod
            u_limit_degrees.urdf          | `` | 6:.*'hinge'.*-90 to 90 rad.*degrees | body rod
            u_inertia_mm2.urdf            | `` | 4:.*'rod'.*kg\\*mm\\^2 | body rod
            u_loop_constraint.urdf        | `` | loop constraint in <drake:ball_constraint> | joint crank
            u_leftover_xacro_tag.urdf     | `` | <xacro:camera_plugin> is left out | joint hinge
            u_comment_first.urdf          | `` | `` | joint hinge
            u_mimic_fixed.urdf            | `` | 'follower' moves on its own.*fixed joint 'tip_mount' | effort 5 N*m }
            u_mimic_missing.urdf          | `` | 'follower' moves on its own.*'hinge_old' | effort 5 N*m }
            u_floating_dummy_mass.urdf    | `` | 'world' is taken for the world | robot arm floating { body base { mass 3 kg
            u_bad_collision.urdf          | `` | 4:.*<collision> is left out.*'0.1, 0.1, 0.1' | body rod
            u_limit_bullet.urdf           | `` | 7:.*0 to -1.*Bullet | axis y speed 2 rad/s
            u_plain.urdf::<link name="tip"/>::<!-- a -- b ---><link name="tip"/> | `` | `` | body tip
            u_plain.urdf::<axis xyz="0 1 0"/>::<axis>0 1 0</axis> | `` | 7:.*text inside <axis> | axis x
            u_plain.urdf::lower=::min=    | `` | 7:.*'min' in <limit> | limits (0, 1.5)
            u_plain.urdf::"revolute"::"revolute" axis="y" | `` | 6:.*'axis' in <joint> | axis y
            u_plain.urdf::<link name="tip"/>::<link name="tip"><mass value="1"/></link> | `` | 5:.*<mass> in <link> | body tip
            u_plain.urdf::rpy="0 0 0"::rpy="0 0 90" | `` | 7:.*'0 0 90' rad.*degrees | yaw 90 rad
            u_plain.urdf::0 0 0.5::0 0 500 | `` | 6:.*'rod' is 500 m.*mm | body rod
            u_plain.urdf::<link name="tip"/>::<link name="tip"><contact><stiffness value="1"/></contact></link> | `` | `` | body tip
            d_plain.csv                   | `` | `` | / joint2 / revolute / 0 / 0.4 / 0 / -90 /
            d_q_paren.csv                 | `` | `` | / joint2 / revolute / 0 / 0.4 / 0 / -90 /
            d_plain.csv::q2 - 90::(θ₂ − 90) | `` | `` | / joint2 / revolute / 0 / 0.4 / 0 / -90 /
            d_plain.csv::q2 - 90::-90 + theta_{2}* | `` | `` | / joint2 / revolute / 0 / 0.4 / 0 / -90 /
            d_minus_q.csv                 | `` | `` | / joint2 / revolute / -z / 0 / 0.4 / 0 / 90 /
            d_neg_q.csv                   | `` | `` | / joint2 / revolute / -z / 0 / 0.4 / 0 / 0 /
            d_plain.csv::q2 - 90,0::0,0.2 - q2 | `` | `` | / joint2 / prismatic / -z / 0 / 0.4 / 0.2 / 0 /
            d_fixed_rows.csv              | `` | 2:.*taken as fixed(?s).*5:.*taken as fixed | / joint2 / revolute / 0 / 0.4 / 0 / 0 / / flange / fixed /
            d_deg_in_rad.csv              | `` | 2:5.*'90'.*looks like degrees | 90 rad
            d_plain.csv::0.1,90::0.1,1.5708 | `` | 2:5.*'1.5708'.*looks like rad | 1.5708
            d_offset_col.csv              | `` | `` | / joint2 / revolute / 0 / 0.4 / 0 / -90 /
            d_sigma_col.csv               | `` | `` | / joint2 / prismatic / 0 / 0 / 0.2 / 0 /
            d_flip_col.csv                | `` | `` | / joint1 / revolute / - / 90 / 0.1 / 0.3 / 0 / / joint2 / revolute / -z /
            d_range_col.csv               | `` | `` | (-170, 170) / / joint2 / revolute / 0 / 0.4 / 0 / 0 / (-90, 90) /
            d_com_vector.csv              | `` | `` | / 3.5 / (0, -0.02, 0.002) /
            d_inertia_cols.csv            | `` | read in kg\\*m\\^2 | / 2 / (0.01, 0.01, 0.01) /
            d_markdown.csv                | `` | `` | / joint1 / revolute / 90 / 0.1 / 0.3 / 0 / / joint2 / revolute / 0 / 0.4 / 0 / 0 /
            d_units_row.csv               | `` | `` | / joint1 / revolute / 90 / 0.1 / 0.3 / 0 / / joint2 / revolute / 0 / 0.4 / 0 / 0 /
            d_units_row.csv::,deg,mm::as drawn,deg,mm | `` | `` | / joint1 / revolute / 90 / 0.1 / 0.3 / 0 /
            d_units_row.csv::,d,::,d (mm), | `` | `` | / joint1 / revolute / 90 / 0.1 / 0.3 / 0 /
            d_type_rot.csv                | `` | `` | / joint1 / revolute / 90 / 0.1 / 0.3 / 0 / / joint2 / prismatic / 0 / 0.4 / 0 / 0 /
            d_transposed.csv              | `` | `` | / J1 / revolute / 90 / 0.1 / 0.3 / 0 / / J2 / revolute / 0 / 0.4 / 0 / 0 /
            d_spaces.csv  | --angles deg --lengths m | `` | / joint1 / revolute / 90 / 0.1 / 0.3 / 0 / / joint2 / revolute / 0 / 0.4 / 0 / 0 /
            d_q_latex.csv | --angles rad --lengths m | `` | / joint1 / revolute / 90 / 0.1 / 0.3 / 0 /
            d_q_latex.csv | --angles deg --lengths m | 2:5.*multiple of pi is read in rad | / joint1 / revolute / 90 / 0.1 / 0.3 / 0 /
            d_thousands.tsv::675.5::675,5 | `` | `` | / joint2 / revolute / 0 / 0.00125 /
            """)
    void isReadRightly(String recipe, String options, String words, String model) throws IOException {
        Invocation run = importing(recipe, options);
        assertThat(run.status()).as(run.err()).isZero();
        assertThat(run.err()).matches(words.isEmpty() ? "" : "(?s).*" + words + ".*");
        assertThat(run.out().replaceAll("\\s+", " ").replace('|', '/')).contains(model);
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', emptyValue = "", textBlock = """
            u_quat.urdf::quat_xyzw::rpy="0 0 0" quat_xyzw | `` | 7:.*both 'rpy' and 'quat_xyzw'
            u_leftover_xacro_tag.urdf::<xacro:camera::<xacro:include filename="legs.xacro"/><xacro:camera | `` | --xacro
            u_floating_dummy_mass.urdf::1e-6::4::"world"::"cart" | `` | floating joint is not supported
            d_scaled_q.csv                | `` | 3:2.*'2\\*q2'
            d_plain.csv::q2 - 90::q2/2    | `` | 3:2.*'q2/2'
            d_plain.csv::q2 - 90::90 - (q2 + 10) | `` | 3:2.*'90 - \\(q2 \\+ 10\\)'
            d_plain.csv::q2 - 90::q1      | `` | 3:2.*variable of line 2 again
            d_plain.csv::q2 - 90::q2 - x  | `` | 3:2.*'q2 - x' is not a finite number
            d_units_row.csv::,d,::,d (m), | `` | 2:3.*'d \\(m\\)' has another unit
            d_coupled.csv                 | `` | 4:2.*'q3 - q2'
            d_symbolic_d.csv              | `` | 2:3.*'d1'.*needs a number
            d_khalil.csv       | --dh modified | 1:5.*Khalil
            d_thousands.tsv               | `` | 3:4.*'1,250'.*thousands
            d_thousands.tsv::675.5::675   | `` | 3:4.*'1,250'.*thousands
            d_upper_only.csv              | `` | 2:6.*'120' lacks its other end
            d_craig_a_only.csv            | `` | 1:3.*'a_\\{i-1} \\(m\\)' marks the modified
            d_flip_col.csv::direction::beta | `` | 2:6.*only four parameters
            d_flip_col.csv::direction::flip | `` | 3:6.*'flip' is '-1'
            d_spaces.csv::0.4  0::0.4 | --angles deg --lengths m | 3:1.*4 cells
            """)
    void isRefusedAtItsPlace(String recipe, String options, String words) throws IOException {
        Invocation run = importing(recipe, options);
        assertThat(run.status()).as(run.out()).isEqualTo(1);
        assertThat(run.err()).containsPattern(words);
    }

    /** By the table's own formula, with theta = 90 deg - q2. */
    @Test
    void aReversedJointTurnsTheOtherWay() throws IOException {
        Robot robot =
                Models.parse(importing("d_minus_q.csv", "").out()).robots().get(0);
        assertThat(new Posed(robot, new double[] {0, 0.3})
                        .frame(robot.limbs().get(0).end())
                        .translation()
                        .toArray())
                .containsExactly(
                        new double[] {
                            0.1 + 0.4 * Math.cos(Math.PI / 2 - 0.3), 0, 0.3 + 0.4 * Math.sin(Math.PI / 2 - 0.3)
                        },
                        within(1e-12));
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', quoteCharacter = '`', emptyValue = "", textBlock = """
            t_wrap.csv       | 179    | t_wrap.csv:4:2.*'leg.hip' sweeps 351 deg
            t_numpy.csv      | 11.459 | ``
            `t_numpy.csv::,:: ` | 11.459 | ``
            t_remarks.csv    | 20     | t_remarks.csv:1:3.*'Remarks' holds no numbers
            t_units_row.csv  | 20     | ``
            """)
    void aTrajectoryIsRead(String recipe, double second, String words) throws IOException {
        String text =
                Files.readString(file("t_leg.gait::t_wrap.csv::" + file(recipe).getFileName()));
        Path model = Files.writeString(
                folder.resolve("leg.gait"),
                text + "controller Play for Leg every 10 ms {\n follow path\n task tip: position of leg.end on x\n}\n");
        Reading reading = ModelReader.read(List.of(model), Sources.DISK);
        assertThat(reading.diagnostics().stream().map(Diagnostic::toString).collect(Collectors.joining()))
                .matches(words.isEmpty() ? "" : ".*" + words + ".*");
        Motion motion = ((TaskController)
                        reading.model().orElseThrow().controllers().get(0))
                .trajectory()
                .orElseThrow();
        assertThat(Math.toDegrees(motion.tracks().get(0).values().get(1))).isCloseTo(second, within(1e-3));
    }

    @Test
    void xacroRunsOnlyWhenAskedFor() throws IOException, BadInput {
        Checkout.program("sed");
        Path source =
                Files.move(file("u_plain.urdf::value=\"2\"::value=\"${mass}\""), folder.resolve("arm.urdf.xacro"));
        assertThat(Invocation.of("import", source).err()).contains("arm.urdf.xacro:4:", "--xacro");
        Path program = Files.writeString(folder.resolve("xacro"), "#!/bin/sh\nsed 's/${mass}/7/' \"$1\"\n");
        assertThat(program.toFile().setExecutable(true)).isTrue();
        assertThat(RobotFiles.read(Xacro.expand(program.toString(), source), List.of())
                        .links()
                        .get(1)
                        .inertial()
                        .mass())
                .isEqualTo(7);
        Files.writeString(program, "#!/bin/sh\necho \"name 'mass' is not defined\" >&2\nexit 2\n");
        assertThatThrownBy(() -> Xacro.expand(program.toString(), source))
                .hasMessageContaining("xacro failed: name 'mass' is not defined");
        assertThatThrownBy(() -> Xacro.expand(folder.resolve("absent").toString(), source))
                .hasMessageContaining("cannot run xacro");
    }
}
