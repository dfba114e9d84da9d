package org.gaitsmith.lab.internal.verdict;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;

/**
 * Holds where a robot went against where it was told to go.
 *
 * @param steps how many it really took
 * @param distance how far those carried it
 * @param midStep whether the run was cut off in a step
 */
public record Obedience(
        WalkingController controller,
        Scenario scenario,
        Itinerary ordered,
        Course course,
        int steps,
        double distance,
        boolean midStep) {
    /** The share of an ordered distance or turn by which a robot may miss. */
    private static final double TOLERANCE = 0.15;

    private static final double HEADING = Math.toRadians(10);

    /** What a robot that goes nowhere may creep, in all and in each step, as shares of the CoM's height. */
    private static final double CREEP = 0.05;

    private static final double CREEP_PER_STEP = 0.01;

    /** Sliding is worth a mention from this share of the distance that a robot may miss by. */
    private static final double NOTABLE_SLIP = 0.4;

    /** Each way in which the robot did not do as it was told. */
    public List<String> faults() {
        return Stream.of(stepFault(), headingFault(), placeFault())
                .flatMap(Optional::stream)
                .toList();
    }

    private Optional<String> stepFault() {
        // A push can spoil a stride, and a library of steps may have none that ends the walk on the last count.
        int spoilt = ordered.steps() == 0 ? 0 : 2 * scenario.pushes().size();
        boolean unfinished = (midStep || controller.replay().isPresent()) && steps < ordered.steps();
        if (ordered.allows((unfinished ? steps + 1 : steps) - ordered.earlierSteps(), spoilt, catches())) {
            return Optional.empty();
        }
        return Optional.of(
                "the robot took " + Wording.count(steps, "step") + ", but was told to take " + ordered.steps());
    }

    private Optional<String> headingFault() {
        Gait gait = controller.gait();
        double allowed = HEADING
                + TOLERANCE * ordered.turning()
                + shove() / gait.width()
                + (midStep && ordered.turning() > 0 ? 2 * gait.turn() : 0);
        if (Math.abs(course.heading() - ordered.heading()) <= allowed) {
            return Optional.empty();
        }
        return Optional.of("the robot turned by " + Figures.angle(course.heading()) + ", but was told to turn by "
                + Figures.angle(ordered.heading()));
    }

    private Optional<String> placeFault() {
        Gait gait = controller.gait();
        double stride = Math.hypot(gait.length(), 2 * gait.sideways());
        int catchSteps = Math.max(steps - ordered.steps(), 2 * scenario.pushes().size());
        double allowed = allowedMiss()
                + 2 * shove()
                + (catches() ? catchSteps * controller.stepReach() : 0)
                + (midStep && ordered.distance() > 0 ? 1.5 * stride : 0)
                + (controller.replay().isPresent() && ordered.steps() > 0 ? stride / 2 : 0)
                // Nothing steers a jump, so it is on the spot if it lands on half of its own footprint.
                + (gait.jump().isPresent()
                        ? ordered.steps()
                                * gait.stance().left().sole().orElseThrow().length()
                                / 2
                        : 0);
        double drift = course.place().minus(ordered.place()).norm();
        if (drift > allowed) {
            return Optional.of(
                    ordered.distance() == 0
                            ? "the robot " + (slip() > drift / 2 ? "slid " : "moved ") + Figures.length(drift)
                                    + " from where it was told to stay"
                            : "the robot ended " + Figures.length(drift) + " from where its orders lead: it "
                                    + covered());
        }
        return ordered.distance() - distance > allowed ? Optional.of("the robot " + covered()) : Optional.empty();
    }

    private String covered() {
        return "walked " + Figures.length(distance) + ", and was told to walk " + Figures.length(ordered.distance());
    }

    private double allowedMiss() {
        return Math.max(
                TOLERANCE * ordered.distance(),
                (CREEP + CREEP_PER_STEP * ordered.steps()) * controller.gait().comHeight());
    }

    /** Whether the robot had leave and reason to take steps of its own. */
    private boolean catches() {
        return controller.stepReach() > 0 && !scenario.pushes().isEmpty();
    }

    /** How far the pushes moved the capture point. */
    private double shove() {
        return scenario.pushes().stream()
                .mapToDouble(push -> PushLimit.shift(controller.gait(), push))
                .sum();
    }

    private double slip() {
        return course.slipUntil(Double.POSITIVE_INFINITY);
    }

    /** Whether the soles had slid far enough by a time to matter. */
    public boolean slippedBy(double time) {
        return course.slipUntil(time) > NOTABLE_SLIP * allowedMiss();
    }
}
