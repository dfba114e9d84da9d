package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;

/**
 * A way of walking. Length, sideways and turn are the most that a step covers, on average over both feet.
 *
 * @param phases one step: some double support, the swing, and more double support
 */
public record Gait(
        Robot robot,
        Stance stance,
        double length,
        double sideways,
        double turn,
        double width,
        double height,
        double comHeight,
        List<Phase> phases,
        Style style) {
    private static final double USUAL_ACCELERATION = 0.08 * Robot.GRAVITY;

    public Gait {
        phases = List.copyOf(phases);
    }

    /** A part of a step. */
    public record Phase(String name, double duration, boolean singleSupport, boolean untilTouchdown) {}

    /** How the body moves from step to step. */
    public sealed interface Style {}

    /** A linear inverted pendulum. With a ramp its ZMP moves evenly from foot to foot, instead of jumping under the CoM. Only replanned steps keep to an acceleration. */
    public record Pendulum(boolean rampsZmp, OptionalDouble acceleration) implements Style {
        public Pendulum(boolean rampsZmp) {
            this(rampsZmp, OptionalDouble.empty());
        }
    }

    /** Single support is passive, and the footholds follow from it. */
    public record Ballistic() implements Style {}

    /** Makes each step a jump on the spot. The height is the CoM's rise above the stance; the flight is a phase's index. */
    public record Jump(double height, double stoop, int flight) implements Style {}

    public boolean rampsZmp() {
        return style instanceof Pendulum pendulum && pendulum.rampsZmp();
    }

    /** How fast replanned steps follow a change of speed, in m/s^2. */
    public double acceleration() {
        return style instanceof Pendulum pendulum
                ? pendulum.acceleration().orElse(USUAL_ACCELERATION)
                : USUAL_ACCELERATION;
    }

    public boolean ballistic() {
        return style instanceof Ballistic;
    }

    public Optional<Jump> jump() {
        return style instanceof Jump jump ? Optional.of(jump) : Optional.empty();
    }

    /** The longest step that the legs reach, in a straight line from the hips. Zero if they do not reach the ground. */
    public double longestStep() {
        double leg = legLength();
        double hip = hipHeight();
        return 2 * Math.sqrt(Math.max(0, leg * leg - hip * hip));
    }

    /** The left leg's links, laid end to end. */
    public double legLength() {
        return robot.lengthOf(stance.left());
    }

    public double hipHeight() {
        Posed posed = new Posed(robot, robot.positions(stance.posture()));
        return stance.root()
                        .times(posed.link(robot.hipOf(stance.left())))
                        .translation()
                        .z()
                + comHeight
                - stance.comHeight();
    }

    /** The natural frequency of the linear inverted pendulum. */
    public double omega() {
        return Math.sqrt(Robot.GRAVITY / comHeight);
    }

    /** Seconds from the start of a step to the end of so many phases. */
    public double timeAfter(int count) {
        return phases.stream().limit(count).mapToDouble(Phase::duration).sum();
    }

    public double stepTime() {
        return timeAfter(phases.size());
    }

    public double liftOff() {
        return timeAfter(
                (int) phases.stream().takeWhile(phase -> !phase.singleSupport()).count());
    }

    public double swingTime() {
        return phases.stream()
                .filter(Phase::singleSupport)
                .mapToDouble(Phase::duration)
                .sum();
    }

    /** The double support after the swing. */
    public double settleTime() {
        return phases.stream()
                .dropWhile(phase -> !phase.singleSupport())
                .filter(phase -> !phase.singleSupport())
                .mapToDouble(Phase::duration)
                .sum();
    }

    /** When a phase ends at the latest. One that waits for touchdown may use up the rest of the step. */
    public double deadline(int phase) {
        return phases.get(phase).untilTouchdown() ? stepTime() : timeAfter(phase + 1);
    }

    /** With steps of another length, which take another time. */
    public Gait paced(double otherLength, double time) {
        return with(
                otherLength,
                phase -> new Phase(
                        phase.name(),
                        phase.duration() * time / stepTime(),
                        phase.singleSupport(),
                        phase.untilTouchdown()));
    }

    /** With other steps sideways and in turning. */
    public Gait manoeuvring(double otherSideways, double otherTurn) {
        return new Gait(robot, stance, length, otherSideways, otherTurn, width, height, comHeight, phases, style);
    }

    Gait onTheClock() {
        return with(length, phase -> new Phase(phase.name(), phase.duration(), phase.singleSupport(), false));
    }

    private Gait with(double otherLength, UnaryOperator<Phase> change) {
        return new Gait(
                robot,
                stance,
                otherLength,
                sideways,
                turn,
                width,
                height,
                comHeight,
                phases.stream().map(change).toList(),
                style);
    }
}
