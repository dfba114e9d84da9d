package org.gaitsmith.lab.internal.verdict;

import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Sole;

/** What a push does to the capture point of a linear inverted pendulum, and the largest that the feet can take. */
public final class PushLimit {
    private PushLimit() {}

    /**
     * The impulse m ω d · ωT / (1 − e^(−ωT)) of the largest even push of duration T that a standing robot takes without
     * a step or a swing of its body. The ZMP, at the edge a distance d from the CoM, works against the push while it lasts.
     *
     * @param angle of the push, from straight ahead
     */
    public static double standing(Gait gait, double angle, double duration) {
        Sole sole = gait.stance().left().sole().orElseThrow();
        double edge = Math.min(
                sole.length() / 2 / Math.abs(Math.cos(angle)),
                (gait.stance().width() + sole.width()) / 2 / Math.abs(Math.sin(angle)));
        return gait.robot().tree().mass() * gait.omega() * edge / effect(gait, duration);
    }

    /** The distance d for which a push is just the limit. */
    static double shift(Gait gait, Scenario.Push push) {
        return impulse(push)
                * effect(gait, push.duration())
                / (gait.robot().tree().mass() * gait.omega());
    }

    /** Along the ground. */
    static double impulse(Scenario.Push push) {
        return Math.hypot(push.force().x(), push.force().y()) * push.duration();
    }

    /** Against a sudden blow of the same impulse. */
    private static double effect(Gait gait, double duration) {
        double span = gait.omega() * duration;
        return -Math.expm1(-span) / span;
    }
}
