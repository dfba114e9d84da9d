package org.gaitsmith.lab.internal.verdict;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitsmith.internal.model.Destination;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Vector3;

/** Holds where a robot stood and stepped against the goals and footsteps that it was given. */
public final class Arrival {
    /** What a goal and a footstep may be missed by, as shares of the CoM's height; and more for each metre walked. */
    private static final double AT_GOAL = 0.15;

    private static final double ON_MARK = 0.06;
    private static final double DRIFT = 0.01;
    private static final double HEADING = Math.toRadians(10);

    /** Where a sole landed. */
    public record Landing(double time, boolean left, Vector3 place, double yaw) {}

    private final Gait gait;
    private final Map<Metric, Double> worst = new EnumMap<>(Metric.class);

    public Arrival(Gait gait) {
        this.gait = gait;
    }

    /** Says how the robot missed a goal, if it did. The distance is all that it has walked. */
    public Optional<String> judge(Destination.Goal goal, Course course, double distance) {
        double miss = course.place().minus(new Vector3(goal.x(), goal.y(), 0)).norm();
        double askew = Math.abs(Math.IEEEremainder(course.heading() - goal.yaw(), 2 * Math.PI));
        worst.merge(Metric.GOAL_ERROR, miss, Math::max);
        worst.merge(Metric.GOAL_HEADING_ERROR, askew, Math::max);
        return Optional.of("the robot did not reach its goal on line "
                        + goal.location().line() + ": it is " + Figures.length(miss) + " and " + Figures.angle(askew)
                        + " from it")
                .filter(fault -> miss > AT_GOAL * gait.comHeight() + DRIFT * distance || askew > HEADING);
    }

    /**
     * Each footstep has to be met in its turn by a landing of its foot. Others may come between, as after a push. Of
     * footsteps that were called off, only those count that the robot had got to.
     */
    public Optional<String> judge(
            List<Destination.Step> steps, List<Landing> landings, double distance, boolean calledOff) {
        double allowed = ON_MARK * gait.comHeight() + DRIFT * distance;
        int next = 0;
        for (Destination.Step step : steps) {
            int met = -1;
            double nearest = Double.POSITIVE_INFINITY;
            for (int index = next; index < landings.size() && met < 0; index++) {
                Landing landing = landings.get(index);
                if (landing.left == step.left()) {
                    double miss = landing.place.minus(step.place()).norm();
                    boolean faces = Math.abs(Math.IEEEremainder(landing.yaw - step.yaw(), 2 * Math.PI)) <= HEADING;
                    met = miss <= allowed && faces ? index : -1;
                    nearest = met < 0 ? Math.min(nearest, miss) : miss;
                }
            }
            if (met < 0 && calledOff && next >= landings.size() - 1) {
                break;
            }
            if (Double.isFinite(nearest)) {
                worst.merge(Metric.FOOTSTEP_ERROR_MAX, nearest, Math::max);
            }
            if (met < 0) {
                return Optional.of("the robot did not take the footstep on line "
                        + step.location().line()
                        + (nearest <= allowed
                                ? " with its yaw"
                                : Double.isFinite(nearest)
                                        ? ": that foot came no nearer than " + Figures.length(nearest)
                                        : ""));
            }
            next = met + 1;
        }
        return Optional.empty();
    }

    public Map<Metric, Double> metrics() {
        return worst;
    }
}
