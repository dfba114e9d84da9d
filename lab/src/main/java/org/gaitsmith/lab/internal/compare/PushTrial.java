package org.gaitsmith.lab.internal.compare;

import java.util.List;
import java.util.OptionalInt;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.Experiment;
import org.gaitsmith.lab.internal.Outcome;

/** Pushes a controller's robot at its centre of mass, from one side, standing or in the middle of a walk. */
public record PushTrial(WalkingController controller, LoadedCode code, double angle, int steps) {
    public static final double DURATION = 0.1;

    /** By the first of these a robot has settled in its stance, and at the second it begins to step. */
    private static final double SETTLED_TIMES_OMEGA = 4.5;

    private static final double WALKING_TIMES_OMEGA = 7.8;
    private static final double HIGHEST = 3;
    private static final int BISECTIONS = 7;

    /** The impulse m omega d that takes the capture point to the edge of the support while standing. */
    public double limit() {
        Gait gait = controller.gait();
        Sole sole = gait.stance().left().sole().orElseThrow();
        double edge = Math.min(
                sole.length() / 2 / Math.abs(Math.cos(angle)),
                (gait.stance().width() + sole.width()) / 2 / Math.abs(Math.sin(angle)));
        return gait.robot().tree().mass() * gait.omega() * edge;
    }

    /** The largest impulse that is survived, to within 2.3 % of the limit, and at most three times that. */
    public double largestSurvived() {
        double survived = 0;
        double felled = HIGHEST * limit();
        for (int round = 0; round < BISECTIONS; round++) {
            double impulse = (survived + felled) / 2;
            if (run(impulse).fell()) {
                felled = impulse;
            } else {
                survived = impulse;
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
