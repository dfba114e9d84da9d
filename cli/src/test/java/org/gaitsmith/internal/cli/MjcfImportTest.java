package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.Reading;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.Posture;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.Visual;
import org.gaitsmith.testkit.MeshSamples;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What MJCF says beyond the tree, and what a model cannot hold. */
class MjcfImportTest {
    static final String ARM = """
            <mujoco model="arm">
              <compiler angle="radian"/>
              <default><default class="servo"><position kp="20" kv="1" forcerange="-3 3"/><joint damping="0.5" armature="0.01"/></default></default>
              <worldbody>
                <body name="crate" pos="1 0 0"><freejoint/><geom size="0.1"/></body>
                <body name="base" pos="0 0 1"><freejoint/><geom size="0.1"/><site name="base"/><site name="nav" pos="0 0 0.1"/>
                  <frame pos="0 0 0.2" euler="0 0 1.5707963267948966">
                    <body name="upper" pos="0.1 0 0"><joint name="shoulder" class="servo" range="-1 1" frictionloss="0.2"/>
                      <inertial pos="0.3 0 0" mass="2" diaginertia="0.01 0.01 0.01"/>
                      <body name="lower"><joint name="elbow" actuatorfrcrange="-40 40"/><geom size="0.05" mass="1"/></body>
                    </body>
                  </frame>
                </body>
              </worldbody>
              <actuator><position joint="shoulder" class="servo" gear="2"/><motor joint="elbow" gear="30" ctrlrange="-2 2"/></actuator>
              <sensor><gyro site="nav"/></sensor>
              <keyframe><key name="home" qpos="1 0 0 1 0 0 0  0 0 1 1 0 0 0  0.5 -0.25"/></keyframe>
            </mujoco>
            """;

    @TempDir
    private Path folder;

    private Invocation importing(String text, Object... options) throws IOException {
        return Invocation.of(Stream.concat(
                        Stream.of("import", Files.writeString(folder.resolve("arm.xml"), text)), Stream.of(options))
                .toArray());
    }

    private static Robot robot(Invocation run) {
        assertThat(run.status()).as(run.err()).isZero();
        return Models.parse(run.out()).robots().get(0);
    }

    @Test
    void drivesTheImuAndKeyframesAreRead() throws IOException {
        Invocation run = importing(ARM);
        Robot robot = robot(run);
        assertThat(run.err().lines()).singleElement().asString().contains("arm.xml:5:", "'crate' is not joined");
        assertThat(robot.floating()).isTrue();
        Link upper = robot.tree().get(1);
        assertThat(upper.origin().translation().toArray()).containsExactly(new double[] {0, 0.1, 0.2}, within(1e-15));
        Servo servo = upper.joint().servo();
        assertThat(List.of(servo.stiffness(), servo.damping(), servo.armature(), servo.friction()))
                .containsExactly(80.0, 4.5, 0.01, 0.2);
        assertThat(robot.coordinates())
                .extracting(joint -> joint.limits().effort())
                .containsExactly(6.0, 40.0);
        assertThat(robot.imu().orElseThrow().name()).isEqualTo("nav");
        assertThat(robot.frames()).extracting(Frame::name).contains("base", "base_site");
        assertThat(robot.positions(robot.postures().get(0))).containsExactly(0.5, -0.25);
        assertThat(robot(importing(ARM, "--imu", "upper")).imu().orElseThrow().link())
                .isEqualTo(1);
    }

    @Test
    void threeSlidesAndABallAreAFreeJoint() throws IOException {
        String joints =
                "<joint type='slide' axis='1 0 0'/><joint type='slide' axis='0 1 0'/><joint type='slide'/><joint type='ball'/>";
        Robot robot = robot(importing(ARM.replace("<freejoint/>", joints)));
        assertThat(robot.floating()).isTrue();
        assertThat(robot.positions(robot.postures().get(0))).containsExactly(0.5, -0.25);
    }

    @Test
    void aDampingRatioIsOfTheInertiaThatTheJointMoves() throws IOException {
        double inertia = 0.01 + 2 * 0.3 * 0.3 + 0.4 * 0.05 * 0.05 + 0.01;
        assertThat(robot(importing(ARM.replace("kv=\"1\"", "dampratio=\"0.5\"")))
                        .tree()
                        .get(1)
                        .joint()
                        .servo()
                        .damping())
                .isCloseTo(0.5 + Math.sqrt(80 * inertia), within(1e-12));
    }

    @Test
    void aModelFollowsItsFileAndIncludesAndGoesBeforeThem() throws IOException {
        Path part = Files.writeString(
                Files.createDirectory(folder.resolve("parts")).resolve("arm.xml"),
                ARM.replace("<worldbody>", "<asset><mesh file='parts/a.stl'/></asset><worldbody>")
                        .replace("<site name=\"base\"/>", "<geom type='mesh' mesh='a'/>"));
        Path mesh = Files.write(part.resolveSibling("a.stl"), MeshSamples.binary(MeshSamples.shoe()));
        Files.writeString(
                folder.resolve("scene.xml"),
                "<mujoco><include file='parts/arm.xml'/><worldbody><geom type='plane' size='1 1 1'/></worldbody></mujoco>");
        Path model = Files.writeString(folder.resolve("m.gait"), """
                robot Plain from "scene.xml"
                robot Own from "scene.xml" {
                    imu own on lower
                    posture home { elbow = 1 rad }
                    limb arm from base to lower
                    joints {
                        | joint | effort N*m |
                        | arm   |          7 |
                    }
                }
                """);
        Reading reading = ModelReader.read(List.of(model), Sources.DISK);
        List<Robot> robots = reading.model()
                .orElseThrow(() -> new AssertionError(reading.diagnostics()))
                .robots();
        assertThat(robots).extracting(robot -> robot.imu().orElseThrow().name()).containsExactly("nav", "own");
        assertThat(robots.get(1).postures()).extracting(Posture::name).containsExactly("home_keyframe", "home");
        assertThat(robots.get(1).coordinates())
                .extracting(joint -> joint.limits().effort())
                .containsExactly(7.0, 7.0);
        assertThat(reading.files()).contains(part.toRealPath(), mesh.toRealPath());
        assertThat(robots.get(0).tree().get(0).visuals())
                .extracting(Visual::file)
                .containsExactly(mesh.toRealPath());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "<sensor> | <equality><connect body1='lower' anchor='0 0 0'/></equality><sensor> | 0 | 16 | <connect> is left out",
                "<sensor> | <equality><joint joint1='elbow' joint2='shoulder' polycoef='0 1 2'/></equality><sensor> | 0 | 16 | not linear",
                "<sensor> | <tendon><fixed name='t'/></tendon><sensor> | 0 | 16 | tendons are left out",
                "<sensor> | <sensor><touch site='nav'/> | 0 | 16 | left out: touch",
                "<motor | <muscle | 0 | 15 | <muscle> is left out",
                "<joint name=\"elbow\" | <joint name='elbow' stiffness='5' | 0 | 10 | spring of 'elbow'",
                "<joint name=\"elbow\" | <joint name='elbow' damping='5' | 0 | 10 | damping of 'elbow'",
                "<joint name=\"elbow\" | <joint name='elbow' type='ball' | 0 | 10 | three hinges",
                "frictionloss | frictionlos | 0 | 8 | did you mean 'frictionloss'",
                "<inertial | <intertial | 0 | 9 | did you mean 'inertial'",
                "0.5 -0.25 | 1.5 0 | 0 | 17 | moved to its limit of 1",
                "0.5 -0.25 | 0.5 | 0 | 17 | not the model's 16 numbers",
                "class=\"servo\" range | class='srvo' range | 1 | 8 | did you mean 'servo'",
                "pos=\"0.1 0 0\" | quat='1 0 0 0' euler='0 0 0' | 1 | 8 | orientation twice",
                "damping=\"0.5\" | damping='0,5' | 1 | 3 | decimal point",
                "<geom size=\"0.05\" | <geom type='mesh' mesh='absent' | 1 | 10 | give the body an <inertial>",
                "<geom size=\"0.05\" | <replicate count='2'/><geom size='1' | 1 | 10 | <replicate> is not read",
                "angle=\"radian\" | coordinate='global' | 1 | 2 | global coordinates",
                "<sensor> | <include file='arm.xml'/><sensor> | 1 | 16 | include each file once",
                "<sensor> | <include file='absent.xml'/><sensor> | 1 | 16 | no such file"
            })
    void whatIsLeftOutOrWrongIsNamedAtItsLine(String good, String other, int status, int line, String words)
            throws IOException {
        Invocation run = importing(ARM.replace(good, other));
        assertThat(run.status()).as(run.err()).isEqualTo(status);
        assertThat(run.err().lines())
                .anySatisfy(message -> assertThat(message).contains("arm.xml:" + line + ":", words));
    }

    @Test
    void aRobotFileThatIsGivenAsAModelGetsOneLine() throws IOException {
        Invocation run = Invocation.of("simulate", Files.writeString(folder.resolve("arm.xml"), ARM));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err().lines()).singleElement().asString().contains("gaitsmith import", "--feet auto");
    }
}
