package org.gaitsmith.internal.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.files.RobotFiles;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.lab.Summary;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** From a published URDF to walking, unedited. The long runs are left out unless Maven's profile "long" is on. */
class ImportedWalkTest {
    private static final String G1_FEET = "--feet left_ankle_roll_link,right_ankle_roll_link";

    private static final String OP3_FEET =
            "--feet l_ank_roll_link,r_ank_roll_link --sole 0.114,0.078 --sole-offset 0.024,0.0125,-0.0305";

    @TempDir
    private Path folder;

    private Invocation importing(Path urdf, String options) {
        return Invocation.of(Stream.concat(
                        Stream.of("import", urdf, "-o", folder.resolve("robot.gait")), Stream.of(options.split(" ")))
                .toArray());
    }

    private void assertWalks(Path urdf, String options, int steps) throws IOException {
        Invocation run = importing(urdf, options);
        assertThat(run.status()).as(run.err()).isZero();
        Path file = folder.resolve("robot.gait");
        Model model = Models.parse(Files.readString(file));
        Robot robot = model.robots().get(0);
        Limb leg = robot.legs().get(0);
        double legLength = robot.tree()
                .chainLength(robot.coordinates().get(leg.coordinates().get(0)).link(), Stance.soleOf(leg));
        Matcher step = Pattern.compile("step length (\\S+) m").matcher(Files.readString(file));
        assertThat(step.find()).isTrue();
        double share = Double.parseDouble(step.group(1)) / legLength;
        Summary summary = Simulation.of(file).steps(steps).run();
        System.out.println(urdf.getFileName() + " " + options + ": step over leg " + share + ", distance error "
                + summary.get("distanceError"));
        assertThat(summary.failures()).as(summary.toString()).isEmpty();
        assertThat(summary.steps()).isEqualTo(steps);
        assertThat(summary.get("distanceError")).isLessThan(0.1);
        assertThat(share).isGreaterThan(0.15);
        assertThat(Invocation.of("check", file).err().lines()).allMatch(line -> line.contains("inertia"));
    }

    private Path scrambled(String robot, int seed) throws IOException, BadInput {
        return Files.writeString(
                folder.resolve("scrambled.urdf"),
                ScrambledUrdf.of(RobotFiles.read(Checkout.shared("robots/" + robot + ".urdf")), seed));
    }

    @Test
    void g1WalksHoweverItIsDescribed() throws IOException, BadInput {
        assertWalks(scrambled("g1_29dof", 1), G1_FEET, 4);
    }

    @Test
    void namesTheJointAndTheLimitThatKeepARobotFromWalking() throws IOException {
        Path weak = Files.writeString(
                folder.resolve("weak.csv"),
                Files.readString(Checkout.shared("mujoco/cards/op3.csv"))
                        .replaceAll("(?m)^(._hip_roll,.*),4\\.1,", "$1,0.2,"));
        Invocation run = importing(
                Checkout.shared("robots/op3.urdf"),
                OP3_FEET + " --period 8ms --imu body_link --sole-sensors none --actuators " + weak);
        assertThat(run.status()).isZero();
        assertThat(run.out()).contains("Rehearsing");
        assertThat(run.err()).containsPattern("warning: no gait was found.*_hip_roll' met its effort limit of 0.2 N m");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "--period 0.008 | 2 | need --feet",
                OP3_FEET + " --period 8 | 2 | --period takes a time",
                OP3_FEET + " --period 8kg | 2 | --period takes a time",
                OP3_FEET + " --drive speed | 2 | --drive must be",
                OP3_FEET + " --sole-sensors force | 2 | --sole-sensors must be",
                OP3_FEET + " --imu body_lnk | 1 | did you mean 'body_link'",
                OP3_FEET + " --actuators absent.csv | 1 | absent.csv"
            })
    void refusesEquipmentThatCannotBe(String options, int status, String why) {
        Invocation run = importing(Checkout.shared("robots/op3.urdf"), options);
        assertThat(run.status()).isEqualTo(status);
        assertThat(run.err()).contains(why);
        assertThat(folder.resolve("robot.gait")).doesNotExist();
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(
            strings = {
                "plain",
                "mesh_only",
                "mesh_and_motor_box",
                "side_plate",
                "narrow_hip_roll",
                "weak_ankle_long_foot",
                "weak_hip_roll"
            })
    void theAwkwardBipedsWalk(String name) throws IOException {
        Invocation run = importing(Checkout.shared("cases/readers/b_" + name + ".urdf"), "--feet auto");
        assertThat(run.status()).as(run.err()).isZero();
        // Only the other balance law keeps the narrow hips off their stops.
        assertThat(run.err()).matches(name.startsWith("narrow") ? "(?s).*an IMU, so one is assumed on 'trunk'.*" : "");
        assertThat(Simulation.of(folder.resolve("robot.gait")).steps(6).run().failures())
                .isEmpty();
    }

    @Tag("long")
    @Test
    void legsOfFiveJointsGetTorqueDrives() throws IOException {
        Invocation run = importing(Checkout.shared("robots/h1.urdf"), "--feet auto");
        assertThat(run.err()).contains("only on torque drives").doesNotContain("error", "no gait");
        assertThat(folder.resolve("robot.gait")).content().contains("drive torque");
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(ints = {15, 20})
    void g1ClimbsAndDescendsStairsOnFiveSeeds(int rise) throws IOException {
        Invocation run = importing(
                Checkout.shared("robots/g1_29dof.urdf"),
                G1_FEET + " --drive torque --period 0.002 --imu imu_in_pelvis --sole-sensors none --actuators "
                        + Checkout.shared("mujoco/cards/g1.csv"));
        assertThat(run.status()).as(run.err()).isZero();
        for (int seed = 1; seed <= 5; seed++) {
            Path stairs = Files.writeString(folder.resolve("stairs.gait"), """
                    import "robot.gait"
                    scenario stairs for Walk {
                        latency 4 ms  noise typical  seed %1$d
                        stairs 6 at (0.8, 0) m rise %2$d cm tread 28 cm landing 0.9 m
                        stairs 6 rise -%2$d cm tread 28 cm
                        map error 1 cm
                        walk to (5.2, 0) m
                        expect climb > 5.9 * %2$d cm
                    }""".formatted(seed, rise));
            Summary summary = Simulation.of(stairs).scenario("stairs").run();
            System.out.println(rise + " cm, seed " + seed + ": " + summary.get("duration") + " s, goal error "
                    + summary.get("goalError"));
            assertThat(summary.failures()).isEmpty();
            assertThat(summary.notes()).noneMatch(note -> note.contains("position limit"));
        }
    }

    @Test
    void aRobotWithoutFeetTakesItsDrivesAndItsImu() throws IOException {
        assertThat(importing(
                                Checkout.shared("robots/op3.urdf"),
                                "--imu body_link --actuators " + Checkout.shared("mujoco/cards/op3.csv"))
                        .status())
                .isZero();
        Robot robot = Models.parse(Files.readString(folder.resolve("robot.gait")))
                .robots()
                .get(0);
        assertThat(robot.imu()).isPresent();
        assertThat(robot.coordinates()).allSatisfy(joint -> {
            assertThat(joint.limits().effort()).isEqualTo(4.1);
            assertThat(robot.tree().get(joint.link()).joint().servo().stiffness())
                    .isEqualTo(21.1);
        });
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "g1_29dof | 2 | " + G1_FEET,
                "g1_29dof | 3 | " + G1_FEET,
                "op3 | 4 | --feet l_ank_roll_link,r_ank_roll_link --sole 0.11,0.07",
                "jvrc1 | 5 | --feet L_ANKLE_P_S,R_ANKLE_P_S --sole 0.2,0.08"
            })
    void otherDescriptionsWalkToo(String robot, int seed, String options) throws IOException, BadInput {
        assertWalks(scrambled(robot, seed), options, 6);
    }

    @Tag("long")
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "g1_29dof | " + G1_FEET,
                "jvrc1 | --feet L_ANKLE_P_S,R_ANKLE_P_S --sole 0.2,0.08",
                "jvrc1 | --feet L_ANKLE_P_S,R_ANKLE_P_S --sole 0.2,0.08 --sole-offset 0.03,0,-0.1",
                "romeo | --feet l_sole,r_sole --sole 0.2,0.1",
                "op3 | --feet l_ank_roll_link,r_ank_roll_link --sole 0.11,0.07",
                "op3 | --feet l_ank_roll_link,r_ank_roll_link --sole 0.11,0.07 --sole-offset 0.024,0,-0.0305",
                "darwin_op | --feet MP_ANKLE2_L,MP_ANKLE2_R --sole 0.1,0.06 --sole-offset -0.0335,0,0"
            })
    void walksTwentySteps(String robot, String options) throws IOException {
        assertWalks(Checkout.shared("robots/" + robot + ".urdf"), options, 20);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "h1 | --feet left_ankle_link,right_ankle_link --drive position | 5 joints",
                "nao_v50 | --feet l_sole,r_sole --sole 0.15,0.08 | HipYawPitch",
                "op3 | --feet l_ank_roll_link,r_ank_roll_link | give --sole",
                "op3 | --feet l_ank_rol_link,r_ank_roll_link | l_ank_roll_link"
            })
    void saysWhyARobotCannotWalk(String robot, String options, String why) {
        Invocation run = importing(Checkout.shared("robots/" + robot + ".urdf"), options);
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains(why);
        assertThat(folder.resolve("robot.gait")).doesNotExist();
    }

    @Tag("long")
    @ParameterizedTest
    @ValueSource(strings = {"dtad", "viip", "hybrid"})
    void g1WalksWithEachStabiliserOnDerivedGains(String law) throws IOException {
        assertThat(importing(Checkout.shared("robots/g1_29dof.urdf"), G1_FEET).status())
                .isZero();
        Path file = folder.resolve("robot.gait");
        Files.writeString(
                file,
                Files.readString(file).replaceFirst("balance zmp_com.*\\s+resolve embedded_motion", "balance " + law));
        assertThat(file).content().contains("balance " + law);
        Summary summary = Simulation.of(file).scenario("stroll").run();
        assertThat(summary.failures()).as(summary.toString()).isEmpty();
    }
}
