package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A resolved controller that balances on two legs, with its choice for each stage of the pipeline.
 *
 * @param walks false if it follows a posture, and has only a default gait to step with when told to
 * @param effectors the limbs that move in Cartesian space; the others move in joint space
 * @param offsets a phase's come on top of the usual ones
 */
public record WalkingController(
        Heading heading,
        double period,
        Gait gait,
        boolean walks,
        List<Effector> effectors,
        List<Motion> motions,
        ByPhase<List<Offset>> offsets,
        Planning planning,
        Balancing balancing,
        WholeBody wholeBody)
        implements ControllerModel {
    public static final int COM_SLOT = 0;
    public static final int TRUNK_SLOT = 1;

    /** The effectors' slots follow in their order. */
    public static final int FIRST_EFFECTOR_SLOT = 2;

    /** A limb whose end, or whose own centre of mass, is controlled on some axes. */
    public record Effector(Limb limb, Subject subject, List<TaskAxis> axes) {}

    /** Where a slot's target lies from its planned place, the rate at which it goes there, and its weight in a QP. */
    public record Offset(int slot, Vector3 move, Vector3 turn, double rate, double weight) {}

    @Override
    public Robot robot() {
        return gait.robot();
    }

    @Override
    public List<Separation> separations() {
        return wholeBody instanceof WholeBody.Qp qp ? qp.limits().apart() : List.of();
    }

    public Estimation estimation() {
        return wholeBody instanceof WholeBody.Qp
                ? Estimation.Inertial.of(gait)
                : Estimation.Kinematic.of(gait, balancing);
    }

    /** By slot; 1 where no task gives one. */
    public ByPhase<List<Double>> taskWeights() {
        Function<List<Offset>, List<Double>> weights = own -> IntStream.range(0, FIRST_EFFECTOR_SLOT + effectors.size())
                .mapToObj(slot -> Stream.concat(own.stream(), offsets.usual().stream())
                        .filter(offset -> offset.slot() == slot)
                        .findFirst()
                        .map(Offset::weight)
                        .orElse(1.0))
                .toList();
        SortedMap<Integer, List<Double>> changed = new TreeMap<>();
        offsets.changed().forEach((phase, own) -> changed.put(phase, weights.apply(own)));
        return new ByPhase<>(weights.apply(List.of()), changed);
    }

    @Override
    public Optional<JavaClass> ownClass() {
        if (wholeBody instanceof WholeBody.Java own) {
            return Optional.of(own.implementation());
        }
        return balancing instanceof Balancing.Java law ? Optional.of(law.implementation()) : Optional.empty();
    }

    /** Whether its motion follows from a pattern, so that it can be worked out without physics. */
    public boolean followsPattern() {
        return wholeBody instanceof WholeBody.AtVelocityLevel;
    }

    /** Whether it can be given goals, footsteps and a map. */
    public boolean takesFootholds() {
        return !(wholeBody instanceof WholeBody.Java)
                && (planning instanceof Planning.Pendulum
                        || planning instanceof Planning.Catching
                        || planning instanceof Planning.Reactive);
    }

    public TaskLayout layout() {
        return new TaskLayout(robot(), effectors);
    }

    public boolean hasFeedback() {
        return !(balancing instanceof Balancing.None) || !followsPattern();
    }

    public Optional<Replay> replay() {
        return planning instanceof Planning.Replaying replaying ? Optional.of(replaying.replay()) : Optional.empty();
    }

    /** How far from the other foot a step may go to catch a push; zero if none does. */
    public double stepReach() {
        if (planning instanceof Planning.Reactive reactive) {
            return reactive.reach();
        }
        return planning instanceof Planning.Catching catching ? catching.reach() : 0;
    }

    public Compensation compensation() {
        return wholeBody instanceof WholeBody.AtVelocityLevel level
                ? level.rates().compensation()
                : Compensation.LEAD_ONLY;
    }

    public WalkingController following(Gait otherGait, Optional<Replay> otherReplay) {
        Planning other = otherReplay.<Planning>map(Planning.Replaying::new).orElse(planning);
        return new WalkingController(
                heading, period, otherGait, walks, effectors, motions, offsets, other, balancing, wholeBody);
    }

    /** The same plan, for a robot that has no forces: without balance, and with every phase on the clock. */
    public WalkingController withoutFeedback() {
        return new WalkingController(
                heading,
                period,
                gait.onTheClock(),
                walks,
                effectors,
                motions,
                offsets,
                planning instanceof Planning.Catching ? new Planning.Pendulum() : planning,
                new Balancing.None(),
                wholeBody);
    }
}
