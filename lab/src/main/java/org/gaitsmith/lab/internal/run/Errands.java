package org.gaitsmith.lab.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitsmith.internal.model.Destination;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.lab.internal.measure.Gauges;
import org.gaitsmith.lab.internal.verdict.Arrival;
import org.gaitsmith.lab.internal.verdict.Course;
import org.gaitsmith.lab.internal.verdict.Figures;

/**
 * Judges a run that has goals or footsteps, one stretch at a time. A stretch ends when the scenario gives another kind of
 * order, and the next is judged from where the robot then really is.
 */
final class Errands {
    /** A walker that sets its own pace covers at least this share of what was ordered. */
    private static final double SLOWEST = 0.25;

    private final Course course;
    private final Gauges gauges;
    private final Arrival arrival;
    private final List<String> faults = new ArrayList<>();
    private final List<Destination.Step> steps = new ArrayList<>();
    private Optional<Destination.Goal> goal = Optional.empty();
    private double since;
    private boolean calledOff;

    Errands(Gait gait, Course course, Gauges gauges) {
        this.course = course;
        this.gauges = gauges;
        arrival = new Arrival(gait);
    }

    boolean isOpen() {
        return goal.isPresent() || !steps.isEmpty();
    }

    /** The scenario gives an order. One with a time of its own calls off what the robot is still busy with. */
    void hear(Scenario.Order order, double time, boolean busy, Optional<String> excuse) {
        Destination next = order.destination().orElse(null);
        if (next instanceof Destination.Footsteps more && !steps.isEmpty() && !calledOff) {
            steps.addAll(more.steps());
            return;
        }
        calledOff |= busy && !order.waits();
        if (!order.stop()) {
            close(excuse);
            since = time;
            goal = Optional.ofNullable(next instanceof Destination.Goal wanted ? wanted : null);
            steps.addAll(next instanceof Destination.Footsteps given ? given.steps() : List.of());
        }
    }

    /** Judges the stretch that is open. */
    void close(Optional<String> excuse) {
        List<Arrival.Landing> landings = gauges.footprints().stream()
                .filter(print -> print.time() > since)
                .map(print -> new Arrival.Landing(
                        print.time(), print.left(), new Vector3(print.x(), print.y(), print.z()), print.heading()))
                .toList();
        goal.filter(wanted -> !calledOff)
                .flatMap(wanted -> arrival.judge(wanted, course, gauges.distance()))
                .or(() -> arrival.judge(steps, landings, gauges.distance(), calledOff))
                .ifPresent(fault -> faults.add(fault
                        + excuse.map(why -> " (the controller refused: " + why + ")")
                                .orElse("")));
        goal = Optional.empty();
        steps.clear();
        calledOff = false;
    }

    /** Judges speeds that cannot be added up, as over mapped ground, by the distance that was walked and the one that was ordered. */
    static List<String> slowly(double walked, double ordered, Optional<String> excuse) {
        return walked >= SLOWEST * ordered
                ? List.of()
                : List.of("the robot walked " + Figures.length(walked) + ", and was told to walk "
                        + Figures.length(ordered)
                        + excuse.map(why -> " (the controller refused: " + why + ")")
                                .orElse(""));
    }

    List<String> faults() {
        return faults;
    }

    Map<Metric, Double> metrics() {
        return arrival.metrics();
    }
}
