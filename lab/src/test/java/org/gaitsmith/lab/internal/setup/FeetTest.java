package org.gaitsmith.lab.internal.setup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.assertj.core.api.Assertions;
import org.gaitsmith.internal.dsl.description.BodiesText;
import org.gaitsmith.internal.dsl.description.Description;
import org.gaitsmith.internal.dsl.resolve.files.RobotFiles;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.MeshSamples;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Feet, soles and stances, up to the first rehearsal. */
class FeetTest {
    private static final String MESH = "<origin xyz=\"0 0 0\" rpy=\"0 0 0\"/><geometry><mesh filename=\"foot.stl\"/>";

    @TempDir
    private Path folder;

    private final List<String> said = new ArrayList<>();

    private Path copy(String name, UnaryOperator<String> change) throws IOException {
        return Files.writeString(
                folder.resolve(name), change.apply(Files.readString(Checkout.shared("cases/readers/" + name))));
    }

    private static Robot robot(Description description) {
        return Models.parse(new BodiesText(description).asModel().text())
                .robots()
                .get(0);
    }

    private static WalkingSetup.Feet feet(String names, double... size) {
        return new WalkingSetup.Feet(
                names.isEmpty() ? List.of() : List.of(names.split(",")),
                Optional.of(size).filter(given -> given.length > 0),
                Optional.empty());
    }

    private Underside leftSole(Path urdf, double... size) throws BadInput {
        Description description = RobotFiles.read(urdf);
        Robot robot = robot(description);
        Soles soles = new Soles(
                FootFinder.find(robot),
                description,
                feet("", size),
                warning -> said.add(warning.toString()),
                said::add);
        return soles.withinAnkles(soles.find(), robot).get(0);
    }

    private static void assertSole(Underside sole, double... expected) {
        Vector3 centre = sole.pose().translation();
        assertThat(new double[] {sole.length(), sole.width(), centre.x(), centre.y(), centre.z()})
                .containsExactly(expected, within(1e-3));
        assertThat(sole.pose().rotation().toArray()).containsExactly(Matrix3.IDENTITY.toArray(), within(1e-5));
    }

    /** What the import says before it would rehearse. */
    private String attempt(Path urdf, WalkingSetup.Feet feet) throws BadInput {
        Description description = RobotFiles.read(urdf);
        Equipment none = new Equipment(
                Optional.empty(), false, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), false);
        Consumer<String> progress = line -> {
            if (line.startsWith("Rehearsing")) {
                throw new CancellationException(line);
            }
        };
        Throwable end = Assertions.catchThrowable(() -> new WalkingSetup(
                        description, robot(description), feet, none, warning -> said.add(warning.toString()), progress)
                .derive("R", ""));
        return String.join("\n", said) + end.getMessage();
    }

    @ParameterizedTest
    @CsvSource({
        "b_plain.urdf, 0.2, 0.1, 0.03",
        "b_mesh_only.urdf, 0.2, 0.1, 0.03",
        "b_mesh_and_motor_box.urdf, 0.2, 0.1, 0.03",
        "b_side_plate.urdf, 0.12, 0.06, 0.02",
        "b_weak_ankle_long_foot.urdf, 0.18, 0.1, 0.02"
    })
    void theSoleIsTheUndersideAndAGivenSizeKeepsItsPlace(String name, double length, double width, double ahead)
            throws BadInput {
        Path urdf = Checkout.shared("cases/readers/" + name);
        assertSole(leftSole(urdf), length, width, ahead, 0, -0.06);
        assertSole(leftSole(urdf, 0.18, 0.09), 0.18, 0.09, name.contains("weak") ? 0.06 : ahead, 0, -0.06);
        assertThat(said).noneMatch(line -> line.contains("warning"));
    }

    /** In mm, in a frame of its own, and with its toes raised. */
    @ParameterizedTest
    @ValueSource(strings = {"stl", "txt.stl", "obj", "dae"})
    void aMeshIsReadWithItsScaleAndOrigin(String kind) throws IOException, BadInput {
        Transform back = new Transform(Matrix3.rollPitchYaw(0.3, 2, -1), new Vector3(0.01, 0.02, 0.03)).inverse();
        Files.write(
                folder.resolve("shoe." + kind),
                MeshSamples.file(
                        kind,
                        MeshSamples.shoe().stream()
                                .map(corner -> back.apply(corner).times(1000))
                                .toList()));
        Path urdf = copy(
                "b_mesh_only.urdf",
                text -> text.replace(
                        MESH,
                        "<origin xyz='0.01 0.02 0.03' rpy='0.3 2 -1'/><geometry><mesh filename='shoe." + kind
                                + "' scale='0.001 0.001 0.001'/>"));
        assertSole(leftSole(urdf), 0.16, 0.08, 0.02, 0, -0.06);
    }

    @Test
    void aSoleThatIsNotLevelAtZeroKeepsItsOwnPlane() throws IOException, BadInput {
        Files.write(
                folder.resolve("foot.stl"),
                MeshSamples.binary(MeshSamples.shoe().stream()
                        .map(Matrix3.rotationY(0.25)::times)
                        .toList()));
        Underside sole = leftSole(copy("b_mesh_only.urdf", text -> text));
        assertSole(
                new Underside(Transform.of(Matrix3.rotationY(-0.25)).times(sole.pose()), sole.length(), sole.width()),
                0.16,
                0.08,
                0.02,
                0,
                -0.06);
    }

    @Test
    void aMissingMeshIsTold() throws IOException, BadInput {
        leftSole(copy("b_mesh_and_motor_box.urdf", text -> text));
        assertThat(said).anyMatch(line -> line.contains("'foot.stl' was not found"));
        leftSole(copy("b_mesh_only.urdf", text -> text), 0.2, 0.1);
        assertThat(said).anyMatch(line -> line.contains("on the ankle's axis"));
    }

    @Test
    void swappedFeetAndASoleInMillimetresAreRefused() throws BadInput {
        Path plain = Checkout.shared("cases/readers/b_plain.urdf");
        assertThat(attempt(plain, feet("r_foot,l_foot")))
                .contains("error: by its names, its root's axes and its knees", "backwards");
        assertThat(attempt(plain, feet("l_foot, r_foot", 200, 100))).contains("error: the sole is 200 m long");
    }

    @Test
    void aLimitThatAllowsNoStanceIsNamed() throws IOException, BadInput {
        assertThat(attempt(Checkout.shared("cases/readers/b_narrow_hip_roll.urdf"), feet("")))
                .startsWith("Rehearsing");
        assertThat(attempt(
                        copy(
                                "b_plain.urdf",
                                text -> text.replace("lower=\"0\" upper=\"2.3\"", "lower=\"0\" upper=\"0.1\"")),
                        feet("")))
                .containsPattern("no stance.*'l_knee' would have to reach 0\\.\\d+ rad.*limit of 0.1 rad");
    }

    @ParameterizedTest
    @CsvSource({
        "g1_29dof, left_ankle_roll_link, right_ankle_roll_link",
        "h1, left_ankle_link, right_ankle_link",
        "op3, l_ank_roll_link, r_ank_roll_link",
        "darwin_op, MP_ANKLE2_L, MP_ANKLE2_R",
        "jvrc1, L_ANKLE_P_S, R_ANKLE_P_S",
        "romeo, l_ankle, r_ankle",
        "nao_v50, l_ankle, r_ankle"
    })
    void theFeetAreFoundWithAndWithoutNames(String name, String left, String right) throws IOException, BadInput {
        Path urdf = Checkout.shared("robots/" + name + ".urdf");
        Robot robot = robot(RobotFiles.read(urdf));
        List<Integer> feet = FootFinder.find(robot).feet();
        assertThat(feet).extracting(link -> robot.tree().get(link).name()).containsExactly(left, right);
        Map<String, String> numbers = new HashMap<>();
        String nameless = Pattern.compile("\\b(name|link|joint)=\"([^\"]*)\"")
                .matcher(Files.readString(urdf))
                .replaceAll(found ->
                        "$1=\"" + numbers.computeIfAbsent(found.group(2), absent -> "n" + numbers.size()) + "\"");
        assertThat(FootFinder.find(robot(RobotFiles.read(Files.writeString(folder.resolve("nameless.urdf"), nameless))))
                        .feet())
                .isEqualTo(feet);
    }

    @Test
    void toesAreNoFeet() throws IOException, BadInput {
        String toe =
                "<link name='%1$s_tip'/><joint name='%1$s_7' type='continuous'><parent link='%1$s_foot'/><child link='%1$s_tip'/><origin xyz='0.1 0 -0.05'/><axis xyz='0 1 0'/></joint>";
        Robot robot = robot(RobotFiles.read(copy(
                "b_plain.urdf",
                text -> text.replace("</robot>", toe.formatted("l") + toe.formatted("r") + "</robot>"))));
        assertThat(FootFinder.find(robot).feet())
                .extracting(link -> robot.tree().get(link).name())
                .containsExactly("l_foot", "r_foot");
    }

    @ParameterizedTest
    @CsvSource({"solo12, more than two legs", "ur5, no two like chains", "panda, no two like chains"})
    void whatIsNoBipedIsRefused(String name, String why) {
        assertThatThrownBy(() -> FootFinder.find(robot(RobotFiles.read(Checkout.shared("robots/" + name + ".urdf")))))
                .hasMessageContaining(why);
    }
}
