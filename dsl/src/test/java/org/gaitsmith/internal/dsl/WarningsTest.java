package org.gaitsmith.internal.dsl;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gaitsmith.internal.dsl.resolve.ModelReader;
import org.gaitsmith.internal.dsl.resolve.files.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One mistake at a time in a small biped that walks. */
class WarningsTest {
    /** Every match of each pattern is replaced by the text after it. */
    private static String pip(String... changes) throws IOException {
        String text = TestModels.example("../lab/src/test/resources/pip.gait");
        for (int index = 0; index < changes.length; index += 2) {
            assertThat(text).containsPattern(changes[index]);
            text = text.replaceAll(changes[index], changes[index + 1]);
        }
        return text;
    }

    private static String found(String pattern, String text) {
        Matcher matcher = Pattern.compile(pattern).matcher(String.join("\n", TestModels.messages(text)));
        assertThat(matcher.find()).as(TestModels.messages(text).toString()).isTrue();
        return matcher.group(1);
    }

    @Test
    void theBipedAsItIsGetsNone() throws IOException {
        assertThat(TestModels.messages(pip())).isEmpty();
    }

    /** The columns: what is replaced and by what, the count of warnings, and the text at one of them and its words. */
    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '"', textBlock = """
            (hip_roll.*)\\(-35, 35\\) # $1(-3, 3)     # 1 # (-3, 3)  # 'left_leg.hip_roll' to 11.1 deg, beyond its position limit of 3 deg
            \\(-70, 70\\)             # (-26, 26)     # 1 # (-26, 26) # 'left_leg.ankle_pitch' to -35.3 deg, beyond its position limit of -26 deg
            \\(-70, 70\\)             # (-33, 70)     # 1 # 6 cm     # limit of -33 deg, and 'right_leg.ankle_pitch' is beyond its own; keep 'step length' under
            6 \\| 6 \\|               # 6 | 0.8 |     # 2 # 0.8      # needs 1.83 N*m of 'left_leg.knee', beyond its effort limit of 0.8 N*m
            6 \\| 6 \\|               # 1 | 6 |       # 1 # 1 |      # 'left_leg.knee' at 2.37 rad/s, beyond its speed limit of 1 rad/s
            length 6 cm               # length 25 cm  # 1 # 25 cm    # too long for legs of 0.32 m from hip to sole
            height 2 cm               # height 2 cm com height 31 cm # 1 # 31 cm # no step is in reach
            length 6 cm               # length 6 cm sideways 9 cm # 1 # 9 cm # a step sideways is too long
            length 6 cm               # length 6 cm turn 50 deg # 1 # 50 deg # a turning step takes 'left_leg.hip_yaw' to 50
            13 cm by 7 cm             # 3 cm by 1 cm  # 1 # sole 3   # takes the ZMP off the sole
            every 5 ms                # every 50 ms   # 1 # 50 ms    # 50 ms is too long for a pendulum whose time constant is 172 ms
            every 5 ms \\{            # every 50 ms { balance none # 1 # 50 ms # keep it under 34 ms
            -90 (\\|    160)          # 90 $1         # 1 # sole 13  # the trunk is upside down
            (hip_pitch   \\|) +-90    # $1 90         # 1 # sole 13  # ahead is the root's -x
            \\(0, 5, -3\\)            # (0, -5, -3)   # 1 # left_leg # 'left_leg' is on the right
            alpha deg                 # alpha rad     # 3 # -90      # 'alpha' is -90 rad, more than a full turn
            \\(0, 5, -3\\) cm         # $0 yaw 4 * pi # 1 # 4 * pi   # 'yaw' is 12.566 rad
            pitch -90 deg             # ""            # 1 # sole 13  # is on edge: its z axis is at 90 deg to the leg
            \\(0, 0, 8\\)             # (20, 0, 8)    # 1 # stand    # the centre of mass is 0.109 m ahead of the soles' centre
            imu imu on pelvis         # upright yaw 90 deg # 1 # sole 13 # remove the robot's 'upright'
            imu imu on pelvis # joints { | joint | stiffness N*m/rad | | left_leg | 4 | | right_leg | 4 | } # 1 # 4 | # too soft to stand on both feet
            imu imu on pelvis # joints { | joint | stiffness N*m/rad | | left_leg | 9 | | right_leg | 9 | } # 1 # 9 | # too soft to stand on one foot
            """)
    void aMistakeIsNamedWhereItIs(String from, String to, int count, String place, String words) throws IOException {
        String text = pip(from, to);
        List<String> lines = text.lines().toList();
        assertThat(TestModels.read(text).model()).isPresent();
        assertThat(TestModels.read(text).diagnostics()).hasSize(count).anySatisfy(warning -> {
            assertThat(warning.message()).contains(words);
            assertThat(lines.get(warning.location().line() - 1)
                            .substring(warning.location().column() - 1))
                    .startsWith(place);
        });
    }

    @Test
    void doingAsAWarningSaysEndsIt() throws IOException {
        String stride = pip("length 6 cm", "length 25 cm");
        String backwards = pip("(hip_pitch   \\|) +-90", "$1 90", "left_leg", "one", "right_leg", "other");
        String onEdge = pip("pitch -90 deg", "roll 0");
        String weak = pip("6 \\| 6 \\|", "6 | 0.8 |");
        String small = pip("13 cm by 7 cm", "3 cm by 1 cm");
        assertThat(List.of(
                        stride.replace("25 cm", found("'step length' under (\\S+ m)", stride)),
                        backwards.replace("imu imu", found("'(upright [^']+)'", backwards) + " imu imu"),
                        onEdge.replace("roll 0", found("with '([^']+)'", onEdge)),
                        weak.replace("0.8 |", found("needs (\\S+) N\\*m of 'left_leg.knee'", weak) + " |"),
                        small.replace("3 cm by 1 cm", found("at least (.* m)", small))))
                .allSatisfy(cured -> assertThat(TestModels.messages(cured)).isEmpty());
    }

    @Test
    void aRobotLikeAnotherHasItsAxes() throws IOException {
        String text = pip(
                        "-90 (\\|    160)",
                        "90 $1",
                        "imu imu",
                        "upright roll 180 deg imu imu",
                        "left_leg",
                        "one",
                        "right_leg",
                        "other")
                + "robot Twin like Pip gait own for Twin { step length 6 cm height 2 cm }";
        assertThat(TestModels.messages(text)).isEmpty();
        assertThat(TestModels.messages(text.replace("like Pip", "like Pip { upright roll 0 }")))
                .singleElement()
                .asString()
                .contains("upside down");
    }

    @Test
    void uprightIsOneTurn() throws IOException {
        assertThat(TestModels.messages(pip("imu imu", "upright at (0, 0, 1) m upright yaw 0 imu imu")))
                .satisfiesExactly(
                        first -> assertThat(first).contains("error: 'at' has no effect"),
                        second -> assertThat(second).contains("error: 'upright' is given twice"));
    }

    @ParameterizedTest
    @CsvSource({"LLeg, 1", "l_leg, 1", "legLeft, 1", "leftleg, 1", "leg_L, 1", "leg, 0", "lower, 0", "cleft, 0"})
    void aNameSaysWhichSideIsMeant(String name, int count) throws IOException {
        assertThat(TestModels.messages(pip("\\(0, 5, -3\\)", "(0, -5, -3)", "right_leg", "other", "left_leg", name)))
                .hasSize(count);
    }

    @Test
    void legsThatCrossAreFound() throws IOException {
        String text = pip(
                "left_leg = \\(0, 0, -25, 50, -25, 0\\)", "left_leg = (0, -20, -25, 50, -25, 20)",
                "right_leg = \\(0, 0, -25, 50, -25, 0\\)", "right_leg = (0, 20, -25, 50, -25, -20)");
        assertThat(TestModels.messages(text)).singleElement().asString().contains("the legs cross");
    }

    @Test
    void aStanceMayBeMadeForASlope() throws IOException {
        String text = pip("\\(0, 0, 8\\)", "(20, 0, 8)") + "scenario hill for Walk { slope %s deg }";
        assertThat(TestModels.messages(text.formatted(15))).noneMatch(message -> message.contains("tips over"));
        assertThat(TestModels.messages(text.formatted(-15))).anyMatch(message -> message.contains("tips over"));
    }

    @Test
    void aTurnIsRehearsedOnlyIfTheModelAsksForOne() throws IOException {
        String text = pip("\\(-45, 45\\)", "(-4, 4)");
        assertThat(TestModels.messages(text)).isEmpty();
        assertThat(TestModels.messages(text + "scenario spin for Walk { steps 4 walk turn 10 deg/s }"))
                .singleElement()
                .asString()
                .contains("a turning step takes 'left_leg.hip_yaw'");
    }

    @Test
    void aSpareJointTakesOverFromOneAtItsLimit() {
        String walk = " gait g for Biped { step length 0.1 m }";
        String stiff = TestModels.BIPED.replace("side revolute { axis x", "side revolute { axis x limits (-1, 1) deg");
        assertThat(TestModels.messages(stiff + walk)).singleElement().asString().contains("'left.side'");
        assertThat(TestModels.messages(stiff.replace("sole 0.2", "body i { joint spare revolute { axis x } } sole 0.2")
                                .replace("-0.5, 0)", "-0.5, 0, 0)")
                        + walk))
                .isEmpty();
    }

    @Test
    void aFaultOfAnImportedRobotIsToldAtTheGait(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("robot.gait"), pip("6 \\| 6 \\|", "1 | 6 |", "(?s)gait amble.*", ""));
        Path walk = Files.writeString(folder.resolve("walk.gait"), "import \"robot.gait\"\ngait amble for Pip {}");
        assertThat(ModelReader.read(List.of(walk), Sources.DISK).diagnostics())
                .singleElement()
                .asString()
                .contains("walk.gait:2:6: warning:", "speed limit");
    }
}
