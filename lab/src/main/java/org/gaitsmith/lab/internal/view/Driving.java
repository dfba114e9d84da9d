package org.gaitsmith.lab.internal.view;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.model.Destination;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;

/**
 * Turns what a user does to a walker into a scenario's orders and pushes, and keeps their lines. Each number is rounded
 * before it is used, so the lines say exactly what was simulated.
 */
final class Driving {
    /** A little under the gait's limits, so that rounding does not take a speed beyond them. */
    private static final double FULL = 0.994;

    private final WalkingController controller;
    private final List<String> lines = new ArrayList<>();
    private long lastMillisecond;
    private boolean stopped = true;

    Driving(WalkingController controller) {
        this.controller = controller;
    }

    /** A scenario's ground, robot and noise, in which the robot stands until it is told otherwise. */
    static Scenario awaitingOrders(Scenario setting) {
        return new Scenario(
                setting.heading(),
                setting.controller(),
                OptionalInt.empty(),
                OptionalDouble.empty(),
                setting.seed(),
                setting.ground(),
                setting.build(),
                setting.noise(),
                List.of(new Scenario.Order(0, true, 0, 0, 0)),
                List.of(),
                List.of());
    }

    /** The shares are of the gait's speeds ahead, to the left and turning. All zero is an order to stop. */
    Scenario.Order walk(double now, double[] shares) {
        double time = next(now);
        stopped = DoubleStream.of(shares).allMatch(share -> share == 0);
        if (stopped) {
            lines.add("stop" + at(time));
            return new Scenario.Order(time, true, 0, 0, 0);
        }
        Gait gait = controller.gait();
        double rate = gait.jump().isPresent()
                ? 0
                : FULL / gait.stepTime() / Math.max(1, Vector3.of(shares).norm());
        double forward = Numbers.round(shares[0] * rate * gait.length(), 3);
        double sideways = Numbers.round(shares[1] * rate * gait.sideways(), 3);
        double turn = Numbers.round(shares[2] * rate * gait.turn(), 3);
        lines.add("walk" + at(time) + pace("forward", forward, "m/s") + pace("sideways", sideways, "m/s")
                + pace("turn", turn, "rad/s"));
        return new Scenario.Order(time, false, forward, sideways, turn);
    }

    private static String pace(String key, double speed, String unit) {
        return speed == 0 ? "" : " " + key + " " + Numbers.exact(speed) + " " + unit;
    }

    /** The robot is to end facing the way that it came. */
    Destination.Goal goal(Vector3 from, double x, double y) {
        double yaw = controller.gait().turn() > 0 ? Math.atan2(y - from.y(), x - from.x()) : 0;
        return new Destination.Goal(
                thousandths(x),
                thousandths(y),
                thousandths(yaw),
                controller.heading().location());
    }

    Scenario.Order walkTo(double now, Destination.Goal goal) {
        double time = next(now);
        stopped = false;
        lines.add(line(goal) + at(time));
        return Scenario.Order.to(time, goal);
    }

    static String line(Destination.Goal goal) {
        return "walk to " + Spelling.vector(goal.x(), goal.y()) + " m yaw " + Numbers.exact(goal.yaw()) + " rad";
    }

    /** Where a scenario's push acts if it names no frame. */
    Scenario.Push push(double now, Vector3 force, double duration) {
        double time = next(now);
        double[] rounded = DoubleStream.of(force.toArray())
                .map(Driving::thousandths)
                .map(part -> Numbers.round(part, 3))
                .toArray();
        lines.add("push " + Spelling.vector(rounded) + " N for " + Numbers.exact(duration) + " s" + at(time));
        Robot robot = controller.robot();
        Vector3 com =
                new Posed(robot, robot.positions(controller.gait().stance().posture())).com();
        return new Scenario.Push(time, duration, Vector3.of(rounded), 0, com);
    }

    /** A walk that is still going on is ended now. */
    List<String> lines(double now) {
        return stopped
                ? List.copyOf(lines)
                : Stream.concat(lines.stream(), Stream.of("stop" + at(following(now) / 1000.0)))
                        .toList();
    }

    /** No two events share a time, so they keep their order. */
    private double next(double now) {
        lastMillisecond = following(now);
        return lastMillisecond / 1000.0;
    }

    private long following(double now) {
        return Math.max(lastMillisecond, (long) (1000 * now + 1e-6)) + 1;
    }

    private static String at(double time) {
        return " at " + Numbers.exact(time) + " s";
    }

    private static double thousandths(double value) {
        return Math.rint(1000 * value) / 1000 + 0.0;
    }
}
