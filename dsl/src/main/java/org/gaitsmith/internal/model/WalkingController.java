package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * A resolved controller that balances on two legs.
 *
 * @param walks false if it follows a posture, and has only a default gait to step with when told to
 * @param filter the time constant of the ZMP error's filter
 * @param effectors the limbs that move in Cartesian space; the others move in joint space
 * @param tuning what holds outside phases; it has no gains if the controller runs without feedback
 * @param phaseTunings what each of the gait's phases changes
 * @param stepReach how far from the other foot a step may go to catch a push; zero without step adjustment
 */
public record WalkingController(
        Heading heading,
        double period,
        Gait gait,
        boolean walks,
        double filter,
        List<Effector> effectors,
        List<Motion> motions,
        Tuning tuning,
        List<Tuning> phaseTunings,
        WalkingResolution resolution,
        Optional<Stabiliser> stabiliser,
        double stepReach,
        Compensation compensation,
        Optional<Replay> replay)
        implements ControllerModel {
    public static final int COM_SLOT = 0;
    public static final int TRUNK_SLOT = 1;

    /** The effectors' slots follow in their order. */
    public static final int FIRST_EFFECTOR_SLOT = 2;

    /** A limb whose end, or whose own centre of mass, is controlled on some axes. */
    public record Effector(Limb limb, Subject subject, List<TaskAxis> axes) {}

    /** Where a slot's target lies from its planned place, and the rate at which it goes there. */
    public record Offset(int slot, Vector3 move, Vector3 turn, double rate) {}

    /** Gains and targets. The ZMP gain's z is zero. */
    public record Tuning(
            Optional<Vector3> zmpGain,
            Optional<Vector3> comGain,
            Optional<Stabiliser.Gains> gains,
            List<Offset> offsets,
            List<ClutchOrder> clutches) {
        public static final Tuning NONE =
                new Tuning(Optional.empty(), Optional.empty(), Optional.empty(), List.of(), List.of());

        public Tuning with(List<ClutchOrder> orders) {
            return new Tuning(zmpGain, comGain, gains, offsets, orders);
        }
    }

    @Override
    public Robot robot() {
        return gait.robot();
    }

    public boolean hasFeedback() {
        return tuning.comGain().isPresent() || stabiliser.isPresent();
    }

    public WalkingController following(Gait otherGait, Optional<Replay> otherReplay) {
        return new WalkingController(
                heading,
                period,
                otherGait,
                walks,
                filter,
                effectors,
                motions,
                tuning,
                phaseTunings,
                resolution,
                stabiliser,
                stepReach,
                compensation,
                otherReplay);
    }

    /** The same plan, for a robot that has no forces: without balance, and with every phase on the clock. */
    public WalkingController withoutFeedback() {
        UnaryOperator<Tuning> plain = each ->
                new Tuning(Optional.empty(), Optional.empty(), Optional.empty(), each.offsets(), each.clutches());
        return new WalkingController(
                heading,
                period,
                gait.onTheClock(),
                walks,
                filter,
                effectors,
                motions,
                plain.apply(tuning),
                phaseTunings.stream().map(plain).toList(),
                resolution,
                Optional.empty(),
                0,
                compensation,
                replay);
    }
}
