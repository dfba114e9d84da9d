package org.gaitsmith.lab.internal;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.OptionalInt;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Walker;

/** Gives a walker a scenario's orders, and says when the run is over. */
final class Conductor {
    private static final int DEFAULT_STEPS = 10;

    /** How long to watch a repeating motion, in seconds, if nothing else takes longer. */
    private static final double DEFAULT_DANCE = 10;

    /** How long to watch after the last step or push, in time constants of the pendulum: enough to see a fall. */
    private static final double AFTERMATH = 8;

    private final Walker walker;
    private final Scenario scenario;
    private final Deque<Scenario.Order> orders;
    private final int steps;
    private final double aftermath;
    private final boolean repeats;
    private boolean walking;
    private double busyUntil;

    Conductor(Walker walker, WalkingController controller, Scenario scenario, OptionalInt stepsWanted) {
        this.walker = walker;
        this.scenario = scenario;
        orders = new ArrayDeque<>(scenario.orders());
        int byDefault = !orders.isEmpty() || scenario.duration().isPresent() && controller.walks()
                ? Integer.MAX_VALUE
                : !controller.walks() ? 0 : controller.gait().jump().isPresent() ? 1 : DEFAULT_STEPS;
        steps = stepsWanted.orElse(scenario.steps().orElse(byDefault));
        if (orders.isEmpty()) {
            orders.add(new Scenario.Order(0, false, walker.fullSpeed(), 0, 0));
        }
        aftermath = AFTERMATH / controller.gait().omega();
        repeats = controller.motions().stream().anyMatch(Motion::repeating);
        busyUntil = scenario.pushes().stream()
                .mapToDouble(push -> push.time() + push.duration())
                .max()
                .orElse(0);
    }

    /** Call this before each tick. */
    void direct(double time) {
        while (!orders.isEmpty() && orders.peek().time() <= time) {
            Scenario.Order order = orders.remove();
            walking = !order.stop();
            if (walking) {
                walker.walk(order.forward(), order.sideways(), order.turn());
            }
            walker.stopAfter(!walking ? 0 : steps == Integer.MAX_VALUE ? steps : steps - walker.stepsBegun());
        }
        if (walker.stepsBegun() >= steps) {
            orders.clear();
            walking = false;
        }
        if (walking || !orders.isEmpty() || walker.phase() != Walker.STANDING) {
            busyUntil = Math.max(busyUntil, time);
        }
    }

    boolean isOver(double time, Status status) {
        if (scenario.duration().isPresent()) {
            return time >= scenario.duration().getAsDouble() - walker.period() / 2;
        }
        return time >= busyUntil + aftermath && (repeats ? time >= DEFAULT_DANCE : status != Status.MOVING);
    }
}
