package org.gaitsmith.lab.internal.compare;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.DoublePredicate;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.run.Experiment;
import org.gaitsmith.lab.internal.verdict.Outcome;
import org.gaitsmith.lab.internal.verdict.PushLimit;

/** Pushes a controller's robot at its centre of mass, from one side, standing or in the middle of a walk. */
public record PushTrial(WalkingController controller, LoadedCode code, double angle, int steps) {
    public static final double DURATION = 0.1;

    /** By the first of these a robot has settled in its stance, and at the second it begins to step. */
    private static final double SETTLED_TIMES_OMEGA = 4.5;

    private static final double WALKING_TIMES_OMEGA = 7.8;

    /** The search's bounds, its first stride and its resolution, as shares of the limit. */
    private static final double HIGHEST = 3;

    private static final double FIRST_STRIDE = 0.1;
    private static final double RESOLUTION = 0.025;

    /** The largest impulse that the feet can take while the robot stands. */
    public double limit() {
        return PushLimit.standing(controller.gait(), angle, DURATION);
    }

    /** The largest impulse that is survived, to within 2.5 % of the limit, and at most three times that. */
    public double largestSurvived() {
        return limit() * largest(share -> survives(run(share * limit())), steps == 0 ? 1 : 0.6);
    }

    /** A robot that still rocks at the deadline may yet fall. One that dances never rests, and only has to stay up. */
    public static boolean survives(Outcome outcome) {
        return outcome.atRest() || outcome.passed();
    }

    /** Strides away from a guess, twice as far each time, until it has bracketed the answer; then bisects. */
    static double largest(DoublePredicate survives, double guess) {
        double survived = 0;
        double felled = HIGHEST;
        double share = guess;
        for (double stride = FIRST_STRIDE; felled - survived > RESOLUTION * 1.001; stride *= 2) {
            if (survives.test(share)) {
                survived = share;
                share = Math.min(share + stride, (survived + felled) / 2);
            } else {
                felled = share;
                share = Math.max(share - stride, (survived + felled) / 2);
            }
        }
        return survived;
    }

    public Outcome run(double impulse) {
        Gait gait = controller.gait();
        double time = steps == 0
                ? SETTLED_TIMES_OMEGA / gait.omega()
                : WALKING_TIMES_OMEGA / gait.omega() + (steps / 2 + 0.5) * gait.stepTime();
        Vector3 com =
                new Posed(gait.robot(), gait.robot().positions(gait.stance().posture())).com();
        Scenario.Push push = new Scenario.Push(
                time, DURATION, new Vector3(Math.cos(angle), Math.sin(angle), 0).times(impulse / DURATION), 0, com);
        Scenario scenario = Scenario.plain(controller).withPushes(List.of(push));
        return new Experiment(controller.heading().location().file(), controller, scenario, OptionalInt.of(steps))
                .run(code);
    }
}
