package org.gaitsmith.internal.dsl.feasibility;

import java.util.Optional;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.WalkingController;

/** Holds a biped's servos and its control cycle against the inverted pendulum that it is. */
public final class BalanceChecks {
    /** In time constants of the pendulum. */
    private static final double LONGEST_PERIOD = 0.2;

    /** Without feedback the period only has to trace the pattern. */
    private static final int FEWEST_TICKS_IN_SWING = 12;

    private BalanceChecks() {}

    public static Optional<Concern> softOnBothFeet(Robot robot, Stance stance) {
        return soft(Tipping.onBothFeet(robot, stance), robot, stance, "both feet");
    }

    public static Optional<Concern> softOnOneFoot(Robot robot, Stance stance) {
        Tipping left = Tipping.onOneFoot(robot, stance, 0);
        Tipping right = Tipping.onOneFoot(robot, stance, 1);
        boolean rightIsWeaker = !right.stands() && right.margin() < 0.999 * left.margin();
        return soft(rightIsWeaker ? right : left, robot, stance, "one foot");
    }

    private static Optional<Concern> soft(Tipping tipping, Robot robot, Stance stance, String feet) {
        if (tipping.stands()) {
            return Optional.empty();
        }
        double needed = robot.tree().mass() * Robot.GRAVITY * stance.comHeight();
        double margin = tipping.margin();
        Joint softest = tipping.softest();
        return Optional.of(new Concern(
                softest,
                "stiffness",
                "the servos are too soft to stand on " + feet + " without feedback: in the posture "
                        + Wording.quote(stance.posture().name()) + " they resist tipping with "
                        + Figures.about(margin * needed) + " N*m/rad, and the weight's m*g*h is "
                        + Figures.about(needed) + " N*m/rad; give the legs over " + Figures.atLeast(1 / margin)
                        + " times their 'stiffness', above all " + Wording.quote(softest.name())));
    }

    public static Optional<Concern> longPeriod(WalkingController controller) {
        Gait gait = controller.gait();
        double longest = LONGEST_PERIOD / gait.omega();
        boolean coarse = controller.walks()
                && controller.replay().isEmpty()
                && gait.swingTime() < FEWEST_TICKS_IN_SWING * controller.period();
        return controller.period() > longest && (controller.hasFeedback() || coarse)
                ? Optional.of(new Concern(
                        controller,
                        "every",
                        "a period of " + Figures.about(1000 * controller.period())
                                + " ms is too long for a pendulum whose time constant is "
                                + Figures.about(1000 / gait.omega()) + " ms; keep it under "
                                + Figures.atMost(1000 * longest) + " ms, and better under "
                                + Figures.atMost(1000 * longest / 4) + " ms"))
                : Optional.empty();
    }
}
