package org.gaitsmith.lab.internal.run;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.gaitsmith.internal.model.Destination;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.verdict.Course;
import org.gaitsmith.lab.internal.verdict.Itinerary;
import org.gaitsmith.lab.internal.verdict.Rest;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Walker;

/** Gives a walker a scenario's orders, and says since when it has had nothing to do. */
final class ScenarioPlayer {
    private static final int DEFAULT_STEPS = 10;

    /** How long to watch a repeating motion, in seconds, if nothing else takes longer. */
    private static final double DEFAULT_DANCE = 10;

    /** A controller that is still busy so many seconds after twice the time that its orders take will never finish. */
    private static final double PATIENCE = 15;

    private final Walker walker;
    private final WalkingController controller;
    private final Deque<Scenario.Order> orders;
    private final Guide guide;
    private final int steps;
    private final boolean repeats;
    private final double latest;
    private Itinerary itinerary;
    private Consumer<Scenario.Order> listener = order -> {};
    private boolean guided;
    private boolean walking;
    private int stepsBegun;
    private double busyUntil;
    private double walkBegan = Double.NaN;
    private double walkedUntil = Double.NaN;

    ScenarioPlayer(Walker walker, WalkingController controller, Scenario scenario, OptionalInt stepsWanted) {
        this.walker = walker;
        this.controller = controller;
        Gait gait = controller.gait();
        orders = new ArrayDeque<>(scenario.orders());
        int byDefault = !orders.isEmpty() || scenario.duration().isPresent() && controller.walks()
                ? Integer.MAX_VALUE
                : !controller.walks() ? 0 : gait.jump().isPresent() ? 1 : DEFAULT_STEPS;
        steps = stepsWanted.orElse(scenario.steps().orElse(byDefault));
        if (orders.isEmpty()) {
            orders.add(
                    new Scenario.Order(0, false, gait.jump().isPresent() ? 0 : gait.length() / gait.stepTime(), 0, 0));
        }
        itinerary = Itinerary.of(controller, steps);
        guide = new Guide(walker, controller, scenario);
        repeats = controller.motions().stream().anyMatch(Motion::repeating);
        busyUntil = scenario.pushes().stream()
                .mapToDouble(push -> push.time() + push.duration())
                .max()
                .orElse(0);
        double stepping = (2.0 + (orders.getLast().isEndless() ? steps : 0) + stepsToDestinations())
                * Itinerary.slowestStep(controller);
        double playing =
                controller.motions().stream().mapToDouble(Motion::duration).sum();
        latest = Math.max(busyUntil, orders.getLast().time()) + 2 * (stepping + playing) + PATIENCE;
    }

    /** A generous count. */
    private double stepsToDestinations() {
        Gait gait = controller.gait();
        double count = 0;
        Vector3 place = Vector3.ZERO;
        for (Scenario.Order order : orders) {
            if (order.destination().orElse(null) instanceof Destination.Goal goal) {
                Vector3 next = new Vector3(goal.x(), goal.y(), 0);
                count += 10
                        + 3 * Math.max(next.norm(), next.minus(place).norm()) / gait.length()
                        + (gait.turn() > 0 ? 2 * Math.PI / gait.turn() : 0);
                place = next;
            } else if (order.destination().orElse(null) instanceof Destination.Footsteps given) {
                count += 2 * given.steps().size();
            }
        }
        return count;
    }

    /** Hears of each order just before it is given. */
    void listen(Consumer<Scenario.Order> hearer) {
        listener = hearer;
    }

    /** An order that waits is dropped when a later one falls due. */
    private boolean isDue(double time) {
        if (orders.isEmpty() || orders.peek().time() > time) {
            return false;
        }
        if (orders.peek().waits() && orders.stream().anyMatch(later -> !later.waits() && later.time() <= time)) {
            while (orders.peek().waits()) {
                orders.remove();
            }
        }
        return !orders.peek().waits() || !guide.isUnderWay() && !isStepping();
    }

    /** An order that is later than all others, for a run that nothing judges. */
    void add(Scenario.Order order) {
        orders.add(order);
    }

    /** Call this before each tick. */
    void direct(double time) {
        guide.feed();
        while (isDue(time)) {
            Scenario.Order order = orders.remove();
            if (guided && order.isEndless()) {
                itinerary = Itinerary.of(controller, steps);
            }
            listener.accept(order);
            guided = order.destination().isPresent() || guided && order.stop();
            walking = order.isEndless();
            if (order.destination().isPresent()) {
                guide.send(order.destination().get());
                itinerary = Itinerary.of(controller, steps);
                walker.stopAfter(steps == Integer.MAX_VALUE ? steps : steps - walker.stepsBegun());
                continue;
            }
            guide.cancel();
            if (walking) {
                walker.walk(order.forward(), order.sideways(), order.turn());
            }
            walker.stopAfter(!walking ? 0 : steps == Integer.MAX_VALUE ? steps : steps - walker.stepsBegun());
            itinerary.order(order, time);
        }
        if (walker.stepsBegun() >= steps) {
            orders.clear();
            walking = false;
        }
    }

    /** Call this after each tick. */
    void observe(double time, Status status) {
        for (; stepsBegun < walker.stepsBegun(); stepsBegun++) {
            Limb support = controller.robot().limbs().get(walker.supportLimb());
            itinerary.stepBegins(time, support == controller.gait().stance().right());
        }
        itinerary.elapse(time);
        if (walking && stepsBegun < steps - 1 && itinerary.isUpToSpeed()) {
            walkBegan = Double.isNaN(walkBegan) ? time : walkBegan;
            walkedUntil = time;
        }
        boolean planning = (status == Status.MOVING || status == Status.DEGRADED)
                && (walking || !repeats && !controller.motions().isEmpty());
        if (planning || !orders.isEmpty() || isStepping() || guide.isUnderWay()) {
            busyUntil = Math.max(busyUntil, Math.min(time, latest));
        }
    }

    boolean isStepping() {
        return walker.phase() != Walker.STANDING;
    }

    /** The end of the last step, push or motion so far. */
    double busyUntil() {
        return busyUntil;
    }

    /** When to end a run whose motion repeats, and so never comes to rest. */
    OptionalDouble endOfDance() {
        return repeats ? OptionalDouble.of(Math.max(DEFAULT_DANCE, busyUntil + Rest.WINDOW)) : OptionalDouble.empty();
    }

    /** The mean speeds between the first order to walk and the order to stop. */
    Optional<Vector3> speeds(Course course) {
        return course.speeds(walkBegan, walkedUntil);
    }

    Guide guide() {
        return guide;
    }

    Itinerary itinerary() {
        return itinerary;
    }
}
