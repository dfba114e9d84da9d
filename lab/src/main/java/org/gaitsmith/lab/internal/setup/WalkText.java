package org.gaitsmith.lab.internal.setup;

import java.util.List;
import java.util.stream.Collectors;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.model.Compensation;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Sole;

/**
 * A gait as unformatted model text: its stance, itself, the controller and the scenarios that it is rehearsed in.
 *
 * @param name the robot's in the model
 * @param dcm whether to balance by the IMU even if the servos are stiff and the soles sense wrenches
 */
record WalkText(String name, Gait gait, double period, boolean dcm) {
    /** In time constants of the pendulum: the controller's gentle start, and the lean before the first step. */
    private static final double BEFORE_STEPS = 7.8;

    /** A push moves the capture point by this share of the sole's half-width, or of as much of that as the ankle can load. */
    private static final double PUSH = 0.65;

    private static final double PUSH_TIME = 0.1;

    /** In steps, each in another direction and at another moment of its step. */
    private static final double[] PUSHES_AT = {3.55, 5.3, 7.5};

    WalkText(String name, Gait gait, double period) {
        this(name, gait, period, false);
    }

    /** For inside the robot. */
    String stance() {
        Robot robot = gait.robot();
        StringBuilder text = new StringBuilder("posture stand {\n");
        for (Limb leg : robot.legs()) {
            text.append(leg.coordinates().stream()
                    .map(joint -> {
                        Coordinate coordinate = robot.coordinates().get(joint);
                        return Numbers.exact(gait.stance().posture().positions().get(joint))
                                + (coordinate.type().turns() ? "" : " m");
                    })
                    .collect(Collectors.joining(", ", leg.name() + " = (", ") rad\n")));
        }
        gait.stance().posture().positions().forEach((joint, angle) -> {
            if (robot.legs().stream().noneMatch(leg -> leg.coordinates().contains(joint))) {
                text.append(
                        Spelling.name(robot.coordinates().get(joint).name()) + " = " + Numbers.exact(angle) + " rad\n");
            }
        });
        return text.append("}\n").toString();
    }

    /** For after the robot. The scenarios are stroll, shoved and manoeuvres, in that order. */
    String declarations() {
        return """

                gait forward for %1$s {
                stance stand
                step length %2$s m  width %3$s m  height %4$s m
                step sideways %5$s m  turn %6$s deg
                zmp ramp
                phase shift %7$s s { support both }
                phase swing %8$s s { support stance until touchdown }
                phase settle %7$s s { support both }
                }

                controller %9$s for %1$s every %10$s {
                follow forward
                %11$s
                resolve embedded_motion
                }
                """.formatted(
                                name,
                                brief(gait.length()),
                                brief(gait.width()),
                                brief(gait.height()),
                                brief(gait.sideways()),
                                brief(Math.toDegrees(gait.turn())),
                                Numbers.exact(gait.liftOff()),
                                Numbers.exact(gait.swingTime()),
                                controller(),
                                cycle(),
                                balance())
                + scenario("stroll", "steps 20\nexpect steps > 19\nexpect distanceError < 10 %")
                + scenario("shoved", shoves())
                + scenario("manoeuvres", manoeuvres());
    }

    String controller() {
        return name.equalsIgnoreCase("Walk") ? "Walking" : "Walk";
    }

    String cycle() {
        return Numbers.exact(Numbers.round(1000 * period, 12)) + " ms";
    }

    /** Sole wrenches serve stiff servos best. Soft ones move the ZMP by their feedforward, whatever the soles sense. */
    private String balance() {
        if (!balancesByWrenches()) {
            return gait.robot().imu().isPresent() ? "balance dcm" : "balance none";
        }
        return "balance zmp_com { zmp gain " + Numbers.exact(Numbers.round(0.48 * gait.omega(), 2)) + " /s  com gain "
                + Numbers.exact(Numbers.round(1.2 * gait.omega(), 2)) + " /s }";
    }

    boolean balancesByWrenches() {
        return sole().sensing() == Sole.Sensing.WRENCH
                && !(gait.robot().imu().isPresent() && (dcm || Compensation.isSoft(gait)));
    }

    private Sole sole() {
        return gait.stance().left().sole().orElseThrow();
    }

    private String scenario(String title, String lines) {
        return "\nscenario %s for %s {\nlatency %s\nnoise typical\n%s\n}\n"
                .formatted(title, controller(), cycle(), lines);
    }

    /** In N s. */
    double push() {
        double mass = gait.robot().tree().mass();
        List<Integer> leg = gait.stance().left().coordinates();
        double ankle = leg.subList(leg.size() - 2, leg.size()).stream()
                .mapToDouble(
                        joint -> gait.robot().coordinates().get(joint).limits().effort())
                .min()
                .orElseThrow();
        return Numbers.round(
                PUSH * mass * gait.omega() * Math.min(sole().width() / 2, ankle / (mass * Robot.GRAVITY)), 2);
    }

    /** In s. */
    double firstPush() {
        return after(PUSHES_AT[0]);
    }

    private double after(double steps) {
        return Numbers.round(BEFORE_STEPS / gait.omega() + steps * gait.stepTime(), 3);
    }

    /** The first step is on the left foot, so the first push is outwards and the second inwards. */
    private String shoves() {
        return """
                steps 10
                push (0, -%1$s, 0) N for %2$s s at %3$s s
                push (0, %1$s, 0) N for %2$s s at %4$s s
                push (%1$s, 0, 0) N for %2$s s at %5$s s
                expect distanceError < 10 %%""".formatted(
                        brief(push() / PUSH_TIME), PUSH_TIME, firstPush(), after(PUSHES_AT[1]), after(PUSHES_AT[2]));
    }

    private String manoeuvres() {
        return """
                walk forward -%s m/s
                walk at %s s sideways %s m/s
                walk at %s s turn -%s deg/s
                stop at %s s""".formatted(
                        perSecond(gait.length()),
                        after(2.5),
                        perSecond(gait.sideways()),
                        after(5.5),
                        perSecond(Math.toDegrees(gait.turn())),
                        after(8.5));
    }

    /** A little under, so that rounding does not take it beyond what the gait allows. */
    private String perSecond(double perStep) {
        return Numbers.exact(Numbers.round(0.994 * perStep / gait.stepTime(), 3));
    }

    static String brief(double value) {
        return Numbers.exact(Numbers.round(value, 4));
    }
}
