package org.gaitsmith.lab.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.gaitsmith.internal.dsl.feasibility.Stride;
import org.gaitsmith.internal.dsl.feasibility.Tipping;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.Simulation;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds what the checks foresee against the generated walker, the physics, and two robots as they are sold. */
class ForesightTest {
    @TempDir
    private Path folder;

    private static String pip() throws IOException {
        return Files.readString(Checkout.file("lab/src/test/resources/pip.gait"));
    }

    private static WalkingController controller(String text) {
        return Models.parse(text).controllers(WalkingController.class).get(0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"jump", "ramp"})
    void theStrideIsTheWalkersOwn(String zmp) throws IOException, BadInput {
        WalkingController walker = controller(pip().replace("every 5 ms", "every 1 ms")
                .replace(
                        "height 2 cm",
                        "height 2 cm width 9 cm com height 28 cm zmp " + zmp
                                + " phase a 0.05 s { support both } phase b 0.4 s { support stance }"
                                + " phase c 0.15 s { support both }"));
        List<Rehearsal.Moment> steady = Rehearsal.walk(walker, 9).stream()
                .filter(moment -> moment.step() == 4 || moment.step() == 5)
                .toList();
        for (Stride.Demand demand : Stride.of(walker.gait()).joints()) {
            int joint = walker.robot().coordinates().indexOf(demand.joint());
            DoubleSummaryStatistics positions =
                    steady.stream().mapToDouble(moment -> moment.q()[joint]).summaryStatistics();
            double speed = steady.stream()
                    .mapToDouble(moment -> Math.abs(moment.speeds()[joint]))
                    .max()
                    .orElseThrow();
            String name = demand.joint().name();
            assertThat(demand.lowest()).as(name).isCloseTo(positions.getMin(), within(0.005));
            assertThat(demand.highest()).as(name).isCloseTo(positions.getMax(), within(0.005));
            assertThat(demand.speed()).as(name).isCloseTo(speed, within(0.01 + 0.05 * speed));
        }
    }

    /** On straight knees nothing sags, so the stance that tips or not is the one that was weighed. */
    @ParameterizedTest
    @ValueSource(doubles = {0.8, 1.25})
    void aRobotStandsIfItsMarginIsOverOne(double margin) throws IOException {
        String text = pip().replace("-25, 50, -25", "0, 0, 0")
                .replace("(0, 130)", "(-90, 130)")
                .replaceFirst("(?s)}\\s*gait amble.*", """
                        joints {
                            | joint | stiffness N*m/rad | damping N*m*s/rad |
                            | left_leg | k | 0.3 |
                            | right_leg | k | 0.3 |
                        } }
                        controller Stand for Pip every 5 ms { follow stand balance none }
                        scenario nudge for Stand { duration 6 s push (0.3, 0, 0) N for 0.1 s at 0.5 s }
                        const k =\s""");
        Gait unit = controller(text + "1").gait();
        double stiffness =
                margin / Tipping.onBothFeet(unit.robot(), unit.stance()).margin();
        Path file = Files.writeString(folder.resolve("pip.gait"), text + stiffness);
        assertThat(Simulation.of(file).scenario("nudge").run().passed()).isEqualTo(margin > 1);
        assertThat(warnings(file)).hasSize(margin > 1 ? 0 : 1);
    }

    @Test
    void theOp3StandsOnItsFactoryGains() throws IOException {
        assertThat(warnings(
                        "op3",
                        """
                limb left from body_link to l_ank_roll_link { sole 114 mm by 78 mm at (24, 12.5, -30.5) mm }
                limb right from body_link to r_ank_roll_link { sole 114 mm by 78 mm at (24, -12.5, -30.5) mm }
                posture stand { left = (0, 0, -0.32, 0.73, 0.41, 0) rad  right = (0, 0, 0.32, -0.73, -0.41, 0) rad }
                joints { | joint | stiffness N*m/rad | effort N*m | speed rad/s |
                """
                                + rows(
                                        "l_ r_",
                                        "21.1 | 4.1 | 4.82",
                                        "hip_yaw",
                                        "hip_roll",
                                        "hip_pitch",
                                        "knee",
                                        "ank_pitch",
                                        "ank_roll"),
                        "6 cm"))
                .isEmpty();
    }

    @Test
    void theG1CannotStandOnItsMakersGains() throws IOException {
        String g1 = """
                limb left from pelvis to left_ankle_roll_link { sole 17 cm by 5 cm at (35, 0, -35) mm }
                limb right from pelvis to right_ankle_roll_link { sole 17 cm by 5 cm at (35, 0, -35) mm }
                posture stand { left = (-0.27, 0, 0, 0.56, -0.29, 0) rad  right = (-0.27, 0, 0, 0.56, -0.29, 0) rad }
                joints { | joint | stiffness N*m/rad |
                """;
        assertThat(warnings(
                        "g1_29dof",
                        g1
                                + rows("left_ right_", "100", "hip_pitch_joint", "hip_roll_joint", "hip_yaw_joint")
                                + rows("left_ right_", "150", "knee_joint")
                                + rows("left_ right_", "40", "ankle_pitch_joint", "ankle_roll_joint"),
                        "10 cm"))
                .singleElement()
                .asString()
                .contains("too soft to stand on both feet", "ankle_pitch_joint");
    }

    private static String rows(String sides, String cells, String... joints) {
        StringBuilder rows = new StringBuilder();
        for (String side : sides.split(" ")) {
            for (String joint : joints) {
                rows.append("| " + side + joint + " | " + cells + " |\n");
            }
        }
        return rows.toString();
    }

    /** The members end in an open table. */
    private List<String> warnings(String robot, String members, String step) throws IOException {
        Files.copy(Checkout.shared("robots/" + robot + ".urdf"), folder.resolve("robot.urdf"));
        return warnings(Files.writeString(
                folder.resolve("robot.gait"),
                "robot R floating from \"robot.urdf\" {\n" + members + "} }\ngait g for R { step length " + step
                        + " }"));
    }

    private static List<String> warnings(Path file) {
        return ModelReader.read(List.of(file), Sources.DISK).diagnostics().stream()
                .map(Diagnostic::message)
                .toList();
    }
}
