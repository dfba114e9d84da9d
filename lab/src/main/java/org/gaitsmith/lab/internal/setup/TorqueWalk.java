package org.gaitsmith.lab.internal.setup;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.LegGeometry;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.LinkPairs;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;

/**
 * A walk on torque drives as unformatted model text: its gait, the controller and the scenarios that it is rehearsed in.
 *
 * @param name the robot's in the model
 * @param froude the full speed over the root of gravity times the leg's length
 */
record TorqueWalk(String name, Gait gait, double period, double froude) {
    /** In time constants of the pendulum: the controller's gentle start, and the lean before the first step. */
    private static final double BEFORE_STEPS = 5.3;

    /** A push changes the speed by this share of the pendulum's. */
    private static final double PUSH = 0.12;

    private static final double PUSH_TIME = 0.1;

    /** In heights of the CoM. */
    private static final double ARM_GAP = 0.015;

    /** The gait of a robot that stands in a stance, with every figure from its size. */
    static TorqueWalk of(String name, Robot robot, Stance stance, double period, double froude) {
        double omega = Math.sqrt(Robot.GRAVITY / stance.comHeight());
        DoubleUnaryOperator ticks =
                constants -> Numbers.round(Math.max(1, Math.rint(constants / omega / period)) * period, 6);
        List<Gait.Phase> phases = List.of(
                new Gait.Phase("shift", ticks.applyAsDouble(0.08), false, false),
                new Gait.Phase("swing", ticks.applyAsDouble(1.39), true, true),
                new Gait.Phase("settle", ticks.applyAsDouble(0.08), false, false));
        Gait standing = new Gait(
                robot, stance, 0, 0, 0, stance.width(), 0, stance.comHeight(), phases, new Gait.Pendulum(true));
        double leg = LegGeometry.of(standing).length();
        double length = froude * Math.sqrt(Robot.GRAVITY * leg) * standing.stepTime();
        double sole = stance.left().sole().orElseThrow().width();
        double turn = LegGeometry.of(standing).turnsSole() ? Math.min(0.4, froude) : 0;
        return new TorqueWalk(
                name,
                new Gait(
                        robot,
                        stance,
                        Numbers.round(length, 3),
                        Numbers.round(0.3 * length, 2),
                        Math.toRadians(Math.rint(Math.toDegrees(turn))),
                        Numbers.round(Math.max(0.29 * leg, sole + 0.14 * leg), 2),
                        Numbers.round(0.11 * leg, 2),
                        stance.comHeight(),
                        phases,
                        standing.style()),
                period,
                froude);
    }

    double speed() {
        return gait.length() / gait.stepTime();
    }

    /** In N s. */
    double push() {
        return Numbers.round(PUSH * gait.robot().tree().mass() * gait.omega() * gait.comHeight(), 2);
    }

    /** For after the robot. The scenarios are stroll, shoved and manoeuvres, in that order. */
    String declarations() {
        WalkText common = new WalkText(name, gait, period);
        return """
                gait forward for %1$s {
                stance stand
                step length %2$s m  width %3$s m  height %4$s m
                step sideways %5$s m  turn %6$s deg
                phase shift %7$s s { support both }
                phase swing %8$s s { support stance until touchdown }
                phase settle %7$s s { support both }
                }

                controller %9$s for %1$s every %10$s {
                follow forward
                balance dcm
                resolve whole_body%11$s
                }
                """.formatted(
                                name,
                                WalkText.brief(gait.length()),
                                WalkText.brief(gait.width()),
                                WalkText.brief(gait.height()),
                                WalkText.brief(gait.sideways()),
                                WalkText.brief(Math.toDegrees(gait.turn())),
                                Numbers.exact(gait.liftOff()),
                                Numbers.exact(gait.swingTime()),
                                common.controller(),
                                common.cycle(),
                                keptArms())
                + scenario("stroll", "steps 20\nexpect steps > 19\nexpect distanceError < 10 %")
                + scenario("shoved", shoves())
                + scenario("manoeuvres", manoeuvres());
    }

    /** The QP swings free arms for their momentum, and would swing them through the trunk. */
    private String keptArms() {
        Robot robot = gait.robot();
        LinkPairs pairs = new LinkPairs(robot, robot.positions(gait.stance().posture()));
        Map<Limb, List<Integer>> arms = new LinkedHashMap<>();
        robot.limbs().stream()
                .filter(limb -> limb.sole().isEmpty())
                .forEach(arm -> arms.put(
                        arm,
                        robot.tree().subtree(arm.firstLink()).stream().boxed().toList()));
        arms.values().removeIf(links -> pairs.clearOfTheRest(links, 0).isEmpty());
        int count = arms.values().stream()
                .mapToInt(links -> pairs.clearOfTheRest(links, 0).size())
                .sum();
        int capsules = IntStream.range(0, robot.tree().size())
                .map(link -> pairs.shapes().of(link).size())
                .sum();
        if (arms.isEmpty() || count > InputLimits.KEPT_PAIRS || capsules > InputLimits.KEPT_CAPSULES) {
            return "";
        }
        return arms.keySet().stream()
                .map(arm -> "keep " + Spelling.name(arm.name()) + " "
                        + Numbers.exact(Numbers.round(1000 * ARM_GAP * gait.comHeight(), 1)) + " mm clear\n")
                .collect(Collectors.joining("", " {\n", "}"));
    }

    /** A torque drive's bus takes a period each way. */
    private String scenario(String title, String lines) {
        return "\nscenario %s for %s {\nlatency %s ms\nnoise typical\n%s\n}\n"
                .formatted(
                        title,
                        new WalkText(name, gait, period).controller(),
                        WalkText.brief(1000 * Math.min(2 * period, Math.max(period, 0.004))),
                        lines);
    }

    private double after(double seconds) {
        return Numbers.round(BEFORE_STEPS / gait.omega() + seconds, 3);
    }

    /** At full speed, which is held for some steps. */
    private String shoves() {
        double ready = speed() / gait.acceleration() + 2 * gait.stepTime();
        return """
                walk forward %s m/s
                push (0, %s, 0) N for %s s at %s s
                stop at %s s""".formatted(
                        perSecond(gait.length()),
                        WalkText.brief(push() / PUSH_TIME),
                        PUSH_TIME,
                        after(ready + 2.5 * gait.stepTime()),
                        after(ready + 6 * gait.stepTime()));
    }

    private String manoeuvres() {
        double each = 4 * gait.stepTime();
        return """
                walk forward -%s m/s
                walk at %s s sideways %s m/s
                walk at %s s turn -%s deg/s
                stop at %s s""".formatted(
                        perSecond(gait.length() / 2),
                        after(each),
                        perSecond(gait.sideways()),
                        after(2.2 * each),
                        perSecond(Math.toDegrees(gait.turn())),
                        after(3.2 * each));
    }

    /** A little under, so that rounding does not take it beyond what the gait allows. */
    private String perSecond(double perStep) {
        return Numbers.exact(Numbers.round(0.994 * perStep / gait.stepTime(), 3));
    }
}
