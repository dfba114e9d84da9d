package org.gaitsmith.internal.model;

import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Where a walker's foot may land, seen from the other foot along the heading halfway between the two. The runtime has the
 * same rules, for the footsteps that the compiler cannot see.
 *
 * @param climbing the longest step over an edge
 * @param change by how much a planned step may be longer or shorter than the last
 * @param narrowest for parallel feet
 * @param turnOut how far the toes may point apart, and with the next together
 * @param edge a smaller difference in height is no edge
 * @param rise the largest, up or down
 * @param tilt of a foothold
 */
public record StepReach(
        double ahead,
        double back,
        double climbing,
        double change,
        double narrowest,
        double widest,
        double turnOut,
        double turnIn,
        double edge,
        double rise,
        double tilt,
        double quickest,
        double slowest,
        double soleLength) {
    private static final double EXACT = 1e-6;

    /** In legs: the longest step over an edge, the highest, the least gap between the soles, and a knee's width. */
    private static final double CLIMBING = 0.55;

    private static final double HIGHEST = 0.35;
    private static final double GAP = 0.02;
    private static final double KNEE = 0.16;

    /** How far a heel may rise on torque drives, which lets the shin lean further than the ankle does. */
    private static final double HEEL = 0.5;

    private static final double MOST_TURN = Math.toRadians(40);
    private static final double STEEPEST = Math.toRadians(20);

    public static StepReach of(WalkingController controller) {
        Gait gait = controller.gait();
        LegGeometry leg = LegGeometry.of(gait);
        Sole sole = gait.stance().left().sole().orElseThrow();
        boolean byTorque = controller.planning() instanceof Planning.Reactive;
        double narrowest = controller.planning() instanceof Planning.Reactive reactive
                ? reactive.narrowest()
                : Math.min(gait.width(), sole.width() + GAP * leg.length());
        double turnOut = Math.min(2 * gait.turn(), MOST_TURN);
        double climbing = Math.min(gait.length(), Math.max(CLIMBING * leg.length(), 1.2 * sole.length()));
        double time = gait.stepTime();
        // A knee points the way of its foot, and is halfway between that and its hip.
        double knees = (gait.stance().width() + narrowest) / 2;
        double room = Math.max(knees / 5, knees - KNEE * leg.length());
        double lead = Math.sqrt(Math.max(0, leg.length() * leg.length() - leg.hipHeight() * leg.hipHeight())) / 2;
        return new StepReach(
                gait.length(),
                (byTorque ? 0.5 : 1) * gait.length(),
                climbing,
                gait.acceleration() * time * time,
                narrowest,
                Math.max(
                        gait.width() + Math.max(2 * gait.sideways(), gait.width() / 10),
                        narrowest(narrowest, sole.length(), gait.length(), turnOut)),
                turnOut,
                Math.min(turnOut, Math.asin(Math.min(1, room / lead))),
                gait.height() / 4,
                rise(gait, leg, Math.min(climbing, 1.3 * sole.length()), byTorque ? HEEL : 0),
                STEEPEST,
                0.8 * time,
                (byTorque ? 1.8 : 3) * time,
                sole.length());
    }

    /** The body stays at its height over the lower foot, so the upper leg has to fold: ahead of the hip, and behind it. */
    private static double rise(Gait gait, LegGeometry leg, double step, double heel) {
        Predicate<Double> folds = rise -> Stream.of(-step / 2, step / 2)
                .allMatch(ahead -> LegGeometry.folds(gait, leg.hipAhead() + ahead, leg.hipHeight() - rise, heel));
        double low = 0;
        double high = HIGHEST * leg.length();
        for (int round = 0; round < 12; round++) {
            double middle = (low + high) / 2;
            boolean reached = folds.test(middle);
            low = reached ? middle : low;
            high = reached ? high : middle;
        }
        return Math.max(gait.height() / 4, Math.floor(1000 * low) / 1000);
    }

    /** Each sole stays out of the lane that the other one points along. */
    private static double narrowest(double parallel, double sole, double along, double turn) {
        return (parallel + sole / 2 * Math.abs(Math.sin(turn)) + Math.abs(along * Math.sin(turn / 2)))
                / Math.cos(turn / 2);
    }

    /** The rule that a step breaks. */
    public enum Rule {
        TURN,
        KNEES,
        RISE,
        TILT,
        AHEAD,
        BACK,
        CLIMBING,
        NARROWEST,
        WIDEST
    }

    /** A step's figure, and the bound that it is beyond. */
    public record Breach(Rule rule, double value, double bound) {}

    public Optional<Breach> check(Destination.Step other, Destination.Step step) {
        double side = step.left() ? 1 : -1;
        double turn = Math.IEEEremainder(step.yaw() - other.yaw(), 2 * Math.PI);
        Vector3 move =
                Matrix3.rotationZ(-other.yaw() - turn / 2).times(step.place().minus(other.place()));
        double least = narrowest(narrowest, soleLength, move.x(), turn);
        return Stream.of(
                        new Breach(Rule.TURN, side * turn, turnOut),
                        new Breach(turnIn < turnOut ? Rule.KNEES : Rule.TURN, -side * turn, turnIn),
                        new Breach(Rule.RISE, Math.abs(move.z()), rise),
                        new Breach(Rule.TILT, Math.acos(Math.cos(step.roll()) * Math.cos(step.pitch())), tilt),
                        new Breach(Rule.AHEAD, move.x(), ahead),
                        new Breach(Rule.BACK, -move.x(), back),
                        new Breach(Rule.CLIMBING, Math.abs(move.z()) > edge ? Math.abs(move.x()) : 0, climbing),
                        new Breach(Rule.NARROWEST, side * move.y(), least),
                        new Breach(Rule.WIDEST, side * move.y(), widest))
                .filter(each -> (each.rule == Rule.NARROWEST ? -1 : 1) * (each.value - each.bound) > EXACT)
                .findFirst();
    }
}
