package org.gaitsmith.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.SourceText;
import org.gaitsmith.internal.model.Capsule;
import org.gaitsmith.internal.model.Cuboid;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.LinkShapes;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.lab.internal.setup.Equipment;
import org.gaitsmith.lab.internal.setup.Importer;
import org.gaitsmith.runtime.internal.math.Segments;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.MeshSamples;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Capsules, from a model and from a robot file, and what the simulator and the QP make of them. */
class CollisionsTest {
    private static final String KEEP = "(?s)keep arm.bend.*clear";

    @TempDir
    private Path folder;

    /** An arm whose tip is sent into a post. */
    private static String crane() throws IOException {
        return Files.readString(Checkout.file("cli/src/test/resources/releases/0.2/collisions.gait"));
    }

    private Summary run(String text) throws IOException {
        return Simulation.of(Files.writeString(folder.resolve("crane.gait"), text))
                .run();
    }

    @Test
    void aFixedRobotStopsAtTheDeclaredDistance() throws IOException {
        Summary summary = run(crane());
        assertThat(summary.get("keptGapMin")).isCloseTo(0.02, within(5e-4));
        assertThat(summary.failures()).singleElement().asString().contains("stopped short");
    }

    @Test
    void linksThatMeetFailOnlyARobotThatForbidsIt() throws IOException {
        String free = crane().replaceFirst(KEEP, "");
        Summary forbidden = run(free);
        assertThat(forbidden.failures())
                .singleElement()
                .asString()
                .contains("collided with itself: 'base' and 'arm.bend' met at");
        assertThat(forbidden.get("linkGapMin")).isCloseTo(-0.08, within(2e-3));
        Summary noted = run(free.replaceFirst("forbid.*", ""));
        assertThat(noted.failures()).isEmpty();
        assertThat(noted.notes()).anyMatch(note -> note.startsWith("The links 'base' and 'arm.bend' met"));
        assertThat(run(free.replace("allow arm.swing", "allow arm")).failures()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "capsule 3 cm on arm.bend | capsule 3 cm | say with 'on'",
                "capsule 5 cm from | capsule 5 cm on base from | remove 'on'",
                "capsule 3 cm | capsule -3 cm | greater than zero",
                "allow arm.swing | allow arm.swig | did you mean 'arm.swing'",
                "keep arm.bend | keep arm.swing | these are neighbours",
                "2 cm from base | 2 from base | needs a unit",
                "2 cm from base | 50 cm from base | warning: 'arm.bend' starts only",
                "resolve whole_body | resolve sr_inverse | only whole_body keeps links apart"
            })
    void aMistakeIsExplained(String right, String wrong, String message) throws IOException {
        String text = crane().replace(right, wrong);
        assertThat(ModelReader.read(List.of(Path.of("crane.gait")), file -> new SourceText(file, text))
                        .diagnostics())
                .anyMatch(each -> each.toString().contains(message));
    }

    @Test
    void theJudgeAndTheControllerMeasureTheSameGap() {
        Random random = new Random(1);
        Supplier<Vector3> point = () -> Vector3.of(random.doubles(3, -1, 1).toArray());
        for (int trial = 0; trial < 2000; trial++) {
            Vector3 span = point.get();
            Vector3 otherSpan = trial % 4 == 0 ? span.times(random.nextInt(3) - 1) : point.get();
            Vector3 start = point.get();
            Vector3 other = point.get();
            assertThat(new Capsule(start, start.plus(span), 0.1).gap(new Capsule(other, other.plus(otherSpan), 0.2))
                            + 0.3)
                    .isCloseTo(
                            Segments.nearest(
                                    start.toArray(),
                                    span.toArray(),
                                    other.toArray(),
                                    otherSpan.toArray(),
                                    new double[2],
                                    new double[3]),
                            within(1e-9));
        }
    }

    @Test
    void aBoxIsFoundAgainFromItsInertiaAndItsCapsulesNearlyFillIt() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            Vector3 half = Vector3.of(random.doubles(3, 0.01, 0.2).toArray());
            Transform pose = new Transform(
                    Matrix3.rollPitchYaw(random.nextDouble(), random.nextDouble(), random.nextDouble()), half);
            double x = half.x() * half.x();
            double y = half.y() * half.y();
            double z = half.z() * half.z();
            Inertial solid = new Inertial(3, Vector3.ZERO, Optional.of(Matrix3.diagonal(y + z, x + z, x + y)));
            List<Capsule> capsules = Cuboid.of(solid.movedBy(pose)).orElseThrow().capsules().stream()
                    .map(each -> each.movedBy(pose.inverse()))
                    .toList();
            for (int axis = 0; axis < 3; axis++) {
                assertThat(furthest(capsules, Matrix3.IDENTITY.row(axis)))
                        .isBetween(half.get(axis) - 0.3 * capsules.get(0).radius() - 1e-6, half.get(axis) + 1e-6);
            }
        }
    }

    private static double furthest(List<Capsule> capsules, Vector3 direction) {
        return capsules.stream()
                .mapToDouble(each -> each.radius()
                        + Math.max(each.from().dot(direction), each.to().dot(direction)))
                .max()
                .orElseThrow();
    }

    @Test
    void aMirroredLimbHasMirroredCapsules() {
        Robot robot = Models.parse(
                        "robot R { body b  limb l at (0, 1, 0) m { body c { joint j revolute  capsule 1 cm at (1, 2, 3) m } }  limb r mirrors l }")
                .robots()
                .get(0);
        Posed posed = new Posed(robot, new double[2]);
        assertThat(robot.coordinates().stream()
                        .map(joint -> new LinkShapes(robot)
                                .at(joint.link(), posed.link(joint.link()))
                                .get(0)
                                .from()))
                .containsExactly(new Vector3(1, 3, 3), new Vector3(1, -3, 3));
    }

    @Test
    void anImportFitsCapsulesToPrimitivesAndMeshesAndForbidsCollisions() throws IOException, BadInput {
        Files.write(folder.resolve("ball.stl"), MeshSamples.binary(MeshSamples.ball(20)));
        Path urdf = Files.writeString(folder.resolve("r.urdf"), """
                <robot name="r">
                  <link name="post"><collision><origin xyz="0 0 1" rpy="0 1.5707963267949 0"/><geometry><cylinder radius="0.1" length="0.6"/></geometry></collision>
                    <visual><geometry><box size="5 5 5"/></geometry></visual></link>
                  <link name="egg"><collision><origin xyz="1 0 0" rpy="0 0 0.5"/><geometry><mesh filename="ball.stl" scale="0.3 0.1 0.1"/></geometry></collision></link>
                  <link name="lost"><collision><geometry><mesh filename="absent.stl"/></geometry></collision></link>
                  <joint name="a" type="continuous"><parent link="post"/><child link="egg"/></joint>
                  <joint name="b" type="continuous"><parent link="egg"/><child link="lost"/></joint>
                </robot>""");
        List<String> remarks = new ArrayList<>();
        Equipment none = new Equipment(
                Optional.empty(), false, Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), false);
        Robot robot = Models.parse(Importer.robot(
                        new Importer.Source(urdf, false, List.of(), folder),
                        false,
                        Optional.empty(),
                        none,
                        warning -> {},
                        remarks::add))
                .robots()
                .get(0);
        assertThat(robot.collisionBan()).isPresent();
        assertThat(robot.tree().get(0).capsules())
                .containsExactly(new Capsule(new Vector3(-0.2, 0, 1), new Vector3(0.2, 0, 1), 0.1));
        List<Capsule> egg = robot.tree().get(1).capsules();
        assertThat(furthest(egg, Matrix3.rotationZ(0.5).column(0)) - Math.cos(0.5))
                .isCloseTo(0.3, within(0.01));
        assertThat(furthest(egg, Vector3.Z)).isCloseTo(0.1, within(0.01));
        assertThat(remarks).singleElement().asString().contains("collision meshes of 1 link, such as 'lost'");
    }
}
