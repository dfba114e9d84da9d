package org.gaitsmith.lab.internal.verdict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import org.gaitsmith.internal.dsl.feasibility.Stride;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;

/**
 * What a scenario's orders add up to on a gait. The controller is only the clock: it says when a step begins, and so
 * which order that step falls under. Steps beyond those ordered add nothing, and those left out still count.
 */
public sealed class Itinerary permits TimedItinerary {
    /** Steps may take this share more or less time than the gait says. */
    private static final double TEMPO = 0.15;

    /** How long a robot may take to get going, in time constants of the pendulum. */
    static final double LEAD_IN = 10;

    /** And how many seconds more to reach the first posture of a motion that it plays. */
    private static final double BLEND = 6;

    final WalkingController controller;
    final Gait gait;
    final int count;
    private final List<String> cuts = new ArrayList<>();
    Vector3 speeds = Vector3.ZERO;
    boolean walking;
    private boolean closed = true;
    double since;
    int stepsSince;
    int steps;
    private int earlierSteps;
    private int side;
    private Vector3 place = Vector3.ZERO;
    private double heading;
    private double distance;
    private double turning;
    Vector3 pace = Vector3.ZERO;

    /** The count of steps is {@link Integer#MAX_VALUE} if only time ends the walk. */
    public static Itinerary of(WalkingController controller, int count) {
        return controller.followsPattern() ? new Itinerary(controller, count) : new TimedItinerary(controller, count);
    }

    Itinerary(WalkingController controller, int count) {
        this.controller = controller;
        this.count = count;
        gait = controller.gait();
    }

    /** The longest that a step should take. */
    public static double slowestStep(WalkingController controller) {
        return controller.replay().stream()
                .flatMap(replay -> replay.steps().stream())
                .mapToDouble(step -> step.motion().duration())
                .reduce(controller.gait().stepTime(), Math::max);
    }

    public void order(Scenario.Order order, double time) {
        if (order.stop()) {
            addOverdueSteps(time);
        } else {
            if (!walking) {
                since = time;
                stepsSince = 0;
            }
            speeds = cut(order);
        }
        walking = !order.stop() && steps < count;
    }

    private Vector3 cut(Scenario.Order order) {
        double travels = gait.jump().isPresent() ? 0 : 1 / gait.stepTime();
        double steers = gait.ballistic() ? 0 : travels;
        return new Vector3(
                cut(
                        "forward speed",
                        order.forward(),
                        (order.forward() < 0 ? fastestBackwards() : 1) * travels * gait.length(),
                        speed -> Figures.of(speed, "m/s")),
                cut("sideways speed", order.sideways(), steers * gait.sideways(), speed -> Figures.of(speed, "m/s")),
                cut("turn", order.turn(), steers * gait.turn(), rate -> Figures.angle(rate) + "/s"));
    }

    private double cut(String what, double asked, double most, DoubleFunction<String> spelling) {
        double allowed = Math.max(-most, Math.min(most, asked));
        if (Math.abs(asked) > most * 1.001) {
            cuts.add("The " + what + " of " + spelling.apply(asked) + " is cut to the " + spelling.apply(allowed)
                    + " that the gait allows, and the run is judged by that.");
        }
        return allowed;
    }

    /** The side only matters at the start of a walk, from where the feet take turns. */
    public void stepBegins(double time, boolean leftSwings) {
        boolean early = stepsSince > 1 + (time - since) / quickestStep() / (1 - TEMPO);
        if (walking ? !early : !closed) {
            side = closed ? (leftSwings ? 1 : -1) : side;
            addStep();
        }
    }

    private double quickestStep() {
        return gait.jump().isPresent()
                ? 0
                : controller.replay().stream()
                        .flatMap(replay -> replay.steps().stream())
                        .mapToDouble(step -> step.motion().duration())
                        .reduce(gait.stepTime(), Math::min);
    }

    /** The last step of a walk brings the feet side by side, and covers no ground. */
    void addStep() {
        steps++;
        stepsSince++;
        walking &= steps < count;
        closed = !walking;
        side = side == 0 ? 1 : side;
        if (walking) {
            pace = speeds.times(gait.stepTime());
            travel(stride());
        }
        side = -side;
    }

    /** Forward, sideways and turning. */
    final void travel(Vector3 stride) {
        Vector3 move = Matrix3.rotationZ(heading + stride.z() / 2).times(new Vector3(stride.x(), stride.y(), 0));
        place = place.plus(move);
        heading += stride.z();
        distance += move.norm();
        turning += Math.abs(stride.z());
    }

    /** As a share of the full speed. */
    double fastestBackwards() {
        return 1;
    }

    /** Whether the ordered speed should have been reached. */
    public boolean isUpToSpeed() {
        return true;
    }

    /** Call this after each tick. */
    public void elapse(double time) {}

    /** Whether a count of real steps is as ordered, give or take some that were spoilt, and any that caught a push. */
    boolean allows(int taken, int spoilt, boolean catches) {
        return taken >= steps - spoilt && (taken <= steps + spoilt || catches);
    }

    /** Only the leading foot steps sideways or turns out, by double the amount. A replayed step keeps its own time. */
    private Vector3 stride() {
        if (controller.replay().isPresent()) {
            return speeds.times(controller.replay().get().steps().stream()
                    .min(Comparator.comparingDouble(step -> step.travel()
                            .times(1 / step.motion().duration())
                            .minus(speeds)
                            .norm()))
                    .orElseThrow()
                    .motion()
                    .duration());
        }
        return new Vector3(pace.x(), side * pace.y() > 0 ? 2 * pace.y() : 0, side * pace.z() > 0 ? 2 * pace.z() : 0);
    }

    /** Counts the steps that should have begun by now, and have not. */
    public void addOverdueSteps(double time) {
        double leadIn = LEAD_IN / gait.omega() + (controller.motions().isEmpty() ? 0 : BLEND);
        double each = slowestStep(controller) * (1 + TEMPO) + (gait.jump().isPresent() ? leadIn : 0);
        while (walking && stepsSince < Math.floor((time - since - leadIn) / each)) {
            addStep();
        }
    }

    /** Counts the rest of a walk that is over, though its steps are not all taken. */
    public void addRemainingSteps() {
        while (walking && count < Integer.MAX_VALUE) {
            addStep();
        }
    }

    /** Takes over from a stretch that was not led by speeds, where the robot really is and with what it has done so far. */
    public void startFrom(Course course, int stepsSoFar, double distanceSoFar) {
        place = course.place();
        heading = course.heading();
        earlierSteps = stepsSoFar;
        distance = distanceSoFar;
    }

    /** Whether the last ordered step has yet to begin. */
    public boolean isUnderWay() {
        return walking || !closed;
    }

    public int steps() {
        return earlierSteps + steps;
    }

    int earlierSteps() {
        return earlierSteps;
    }

    /** Where the point between the soles should end. */
    public Vector3 place() {
        return place;
    }

    public double heading() {
        return heading;
    }

    /** Along the path. */
    public double distance() {
        return distance;
    }

    /** What the latest step was to cover, on average over both feet. */
    Stride.Pace pace() {
        return new Stride.Pace(pace.x(), pace.y(), pace.z());
    }

    /** To either side. */
    double turning() {
        return turning;
    }

    /** The orders that ask for more than the gait has. */
    public List<String> notes() {
        return cuts.stream().distinct().toList();
    }
}
