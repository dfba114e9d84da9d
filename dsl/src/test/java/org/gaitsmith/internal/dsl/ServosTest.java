package org.gaitsmith.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.gaitsmith.internal.model.ServoFigure.ARMATURE;
import static org.gaitsmith.internal.model.ServoFigure.DAMPING;
import static org.gaitsmith.internal.model.ServoFigure.EFFORT;
import static org.gaitsmith.internal.model.ServoFigure.ENCODER;
import static org.gaitsmith.internal.model.ServoFigure.FRICTION;
import static org.gaitsmith.internal.model.ServoFigure.SPEED;
import static org.gaitsmith.internal.model.ServoFigure.STIFFNESS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.model.BuiltInServos;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.ServoFigure;
import org.gaitsmith.internal.model.ServoType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ServosTest {
    private static final String MINE =
            "servo Mine { counts 1000  effort 2 N*m  stiffness 10 N*m/rad  gain 50  friction 0 N*m }\n";

    /** What the model gives for a joint, without what would be assumed. */
    static Map<ServoFigure, Double> figures(Robot robot, String name) {
        Joint joint = robot.coordinates().stream()
                .filter(each -> each.name().equals(name))
                .map(each -> robot.tree().get(each.link()).joint())
                .findFirst()
                .orElseThrow();
        Servo servo = joint.servo();
        Map<ServoFigure, Double> figures = new EnumMap<>(Map.of(
                STIFFNESS, servo.stiffness(),
                DAMPING, servo.damping(),
                ARMATURE, servo.armature(),
                FRICTION, servo.friction(),
                ENCODER, servo.encoderStep(),
                EFFORT, joint.limits().effort(),
                SPEED, joint.limits().speed()));
        figures.values().removeIf(value -> value == 0 || value.isInfinite());
        servo.statedAsZero().forEach(zero -> figures.put(ServoFigure.valueOf(zero.name()), 0.0));
        return figures;
    }

    private static String robot(String properties, String members) {
        return "robot R { body base { mass 1 kg } body a on base { mass 1 kg joint j revolute { " + properties + " } } "
                + members + " }\n";
    }

    private static Map<ServoFigure, Double> figures(String model) {
        return figures(TestModels.robot(model), "j");
    }

    private static String bound(String properties, String model, String gear, String settings) {
        return MINE + robot(properties, "")
                + "controller C for R every 10 ms { hold h: orientation of a on rz }\n"
                + "hardware H for C { bus dynamixel \"port\" 1000000 baud { " + settings
                + " servos { | joint | model | id | gear | | j | " + model + " | 7 | " + gear + " | } } }";
    }

    @Test
    void aServoAtFullDutyGivesItsStallTorqueAndLosesItAtItsSpeed() {
        Map<ServoFigure, Double> figures = figures(robot("servo XM540_W270  gain 1280", ""));

        // The controller's gain is 10, so an error of 88.5 counts asks for a PWM of 885.
        assertThat(figures.get(STIFFNESS) * 88.5 * figures.get(ENCODER)).isCloseTo(10.6, within(1e-12));
        assertThat(figures.get(DAMPING) * Math.PI).isCloseTo(10.6, within(1e-12));
        assertThat(figures.get(SPEED)).isCloseTo(Math.PI, within(1e-12));
        assertThat(figures.get(ENCODER)).isCloseTo(Math.toRadians(0.088), within(2e-6));
        assertThat(figures).containsEntry(EFFORT, 10.6).doesNotContainKeys(ARMATURE, FRICTION);
    }

    @Test
    void theManualListsWhatEachBuiltInServoGivesAJoint() throws IOException {
        String manual = Files.readString(Path.of(System.getProperty("gaitsmith.checkout"), "docs/reference/servos.md"));
        for (ServoType type : BuiltInServos.ALL) {
            Map<ServoFigure, Double> figures = figures(robot("servo " + Spelling.name(type.name()), ""));
            figures.compute(SPEED, (key, speed) -> speed * 30 / Math.PI);
            String cells = Stream.of(EFFORT, SPEED, STIFFNESS, DAMPING, ARMATURE, FRICTION)
                    .map(figures::get)
                    .map(value -> value == null ? "" : " " + Numbers.exact(Numbers.round(value, 3)))
                    .collect(Collectors.joining(" |"));

            assertThat(manual.lines().filter(line -> line.startsWith("| `" + Spelling.name(type.name()) + "` |")))
                    .anySatisfy(line -> assertThat(line).contains("| " + type.gain() + " |" + cells + " |"));
        }
    }

    @Test
    void aStatedFigureWinsExceptAJointsLimitAgainstARowsServo() {
        String stated = "effort 1000 N*m  speed 100 rad/s  damping 3 N*m*s/rad  friction 0";
        String servo = "joints { | joint | servo | | j | MX_64 | }";
        String effort = "joints { | joint | effort N*m | | j | 5 | }";

        assertThat(figures(robot(stated + " servo MX_64", "")))
                .containsAllEntriesOf(
                        Map.of(EFFORT, 1000.0, SPEED, 100.0, DAMPING, 3.0, FRICTION, 0.0, ARMATURE, 0.012));
        assertThat(figures(robot(stated, servo)))
                .containsAllEntriesOf(Map.of(EFFORT, 6.0, SPEED, 63 * Math.PI / 30, DAMPING, 3.0, FRICTION, 0.0));
        assertThat(figures(robot(stated, effort + servo))).containsEntry(EFFORT, 5.0);
        assertThat(figures(robot(stated, servo + effort))).containsEntry(EFFORT, 5.0);
        assertThat(figures(MINE + robot(stated, servo.replace("MX_64", "Mine"))))
                .containsAllEntriesOf(Map.of(EFFORT, 2.0, SPEED, 100.0));
    }

    @Test
    void aRowChangesTheGainOrTheServoAndAnOldGainGoesWithItsServo() {
        String tuned = "servo Mine  gain 200";

        assertThat(figures(MINE + robot(tuned, "joints { | joint | gain | | j | 25 | }")))
                .containsEntry(STIFFNESS, 5.0);
        assertThat(figures(MINE + robot(tuned, "joints { | joint | servo | | j | MX_28 | }")))
                .isEqualTo(figures(robot("servo MX_28", "")));
    }

    @Test
    void servesLimbsMirrorImagesAndDhTables() {
        Robot biped = TestModels.robot(TestModels.BIPED
                .replace("joint knee revolute { axis y", "joint knee revolute { servo MX_106  axis y")
                .replace("limb right", "joints { | joint | servo | | arm | MX_28 | } limb right"));
        Robot arm = TestModels.robot(
                TestModels.ARM.replace("dh standard", "joints { | joint | servo | | hip | MX_64 | } dh standard"));

        assertThat(figures(biped, "right.knee")).containsEntry(EFFORT, 8.4);
        assertThat(figures(biped, "arm.shoulder")).containsEntry(EFFORT, 2.5);
        assertThat(figures(arm, "arm.hip")).containsEntry(EFFORT, 6.0);
    }

    @Test
    void aDeclaredServoGivesOnlyWhatItStatesAndGoesBeforeABuiltInOne() {
        Map<ServoFigure, Double> expected =
                Map.of(EFFORT, 2.0, STIFFNESS, 20.0, FRICTION, 0.0, ENCODER, 2 * Math.PI / 1000);

        assertThat(figures(robot("servo Mine  gain 100", "") + MINE)).isEqualTo(expected);
        assertThat(figures((MINE + robot("servo Mine  gain 100", "")).replace("Mine", "MX_64")))
                .isEqualTo(expected);
        assertThat(TestModels.messages(bound("", "Mine", "1", "").replace("Mine", "STS3250")))
                .isEmpty();
    }

    @Test
    void theBindingWritesAStatedGainOnce() {
        BusModel.Write gain = new BusModel.Write(7, 84, 2, 1200, 0);

        assertThat(settings("servo MX_64  gain 1200", "")).containsExactly(gain);
        assertThat(settings("servo MX_64  gain 1200", "set { id 7  address 84  bytes 2  value 1200 }"))
                .containsExactly(gain);
        assertThat(settings("servo MX_64  gain 1200", "set { id 8  address 84  bytes 2  value 5 }"))
                .endsWith(gain);
        assertThat(settings("servo MX_64", "")).containsExactly(new BusModel.Write(7, 84, 2, 850, 0));
    }

    private static List<BusModel.Write> settings(String properties, String written) {
        return TestModels.model(bound(properties, "MX_64", "1", written))
                .bindings()
                .get(0)
                .buses()
                .get(0)
                .settings();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            servo MX_64 | MX_28 | 1 | `` | error: the robot gives 'j' the servo 'MX_64'
            servo MX_64 | MX_64 | 2 | `` | warning: the robot gives 'j' the figures of its servo without this gear
            servo MX_64  effort 12 N*m | MX_64 | 2 | `` |
            servo STS3250 | STS3250 | 1 | `` | error: 'STS3250' speaks Feetech's protocol
            servo MX_64 | MX_64 | 1 | set { address 84  bytes 2  value 900 } | P gain to 900, but the robot's figures are for 850
            servo MX_64 | MX_64 | 1 | set { address 82  bytes 4  value 65536 * 900 } | P gain to 900
            servo MX_64  gain 100 | MX_64 | 1 | set { address 84  value 100 } | P gain to 868
            speed 1 rad/s | MX_64 | 1 | set { address 84  bytes 2  value 900 } |
            servo Mine  gain 60 | Mine | 1 | `` | warning: the robot gives 'j' a gain of 60, which nothing writes
            servo Mine  gain 60 | Mine | 1 | set { address 28  value 60 } |
            """)
    void holdsABindingToTheRobot(String properties, String model, String gear, String settings, String message) {
        List<String> messages = TestModels.messages(bound(properties, model, gear, settings));

        assertThat(messages).hasSize(message == null ? 0 : 1).allMatch(text -> text.contains(message));
    }

    @Test
    void feetechServosCanBeBoundThroughADriver() {
        assertThat(TestModels.messages(
                        bound("servo STS3250", "STS3250", "1", "bytes 20").replace("dynamixel", "driver \"a.B\"")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            revolute { servo MX_46 } | `` | unknown servo 'MX_46'; did you mean
            revolute { servo 3 } | `` | 'servo' must be a name
            prismatic { servo MX_64 } | `` | 'servo' turns, but this joint slides
            fixed { servo MX_64 } | `` | 'servo' makes no sense on a fixed joint
            revolute { gain 800 } | `` | 'gain' is a servo's P gain; name the 'servo'
            revolute { servo MX_64  gain 20000 } | `` | 'gain' must be a whole number from 1 to 16383
            revolute { servo S  gain 8 } | stiffness 1 N*m/rad | 'gain' scales the servo's stiffness
            revolute | gain 8 | 'gain' is the P gain at which 'stiffness' holds
            revolute | effort 8 N | 'effort' must be a torque
            """)
    void refusesWhatHasNoMeaning(String joint, String servo, String message) {
        assertThat(TestModels.messages(
                        "servo S { counts 9 " + servo + " } robot R { body a body b on a { joint j " + joint + " } }"))
                .singleElement()
                .asString()
                .contains(message);
    }
}
