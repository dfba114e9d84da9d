package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Optional;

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

    /** Where a slot's target lies from its planned place, and the rate at which it goes there. */
    public record Offset(int slot, Vector3 move, Vector3 turn, double rate) {}

    @Override
    public Robot robot() {
        return gait.robot();
    }

    public Estimation estimation() {
        return Estimation.Kinematic.of(gait, balancing);
    }

    public TaskLayout layout() {
        return new TaskLayout(robot(), effectors);
    }

    public boolean hasFeedback() {
        return !(balancing instanceof Balancing.None);
    }

    public Optional<Replay> replay() {
        return planning instanceof Planning.Replaying replaying ? Optional.of(replaying.replay()) : Optional.empty();
    }

    /** How far from the other foot a step may go to catch a push; zero if none does. */
    public double stepReach() {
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
