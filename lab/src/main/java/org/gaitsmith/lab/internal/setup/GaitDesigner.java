package org.gaitsmith.lab.internal.setup;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import org.gaitsmith.internal.dsl.feasibility.Stride;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Posture;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Stance;

/**
 * Proposes gaits for a biped, the fastest first. For each speed it plays a stride through, without physics, in each stance
 * and at each step time, and takes those that leave the joints and the soles the most to spare.
 */
final class GaitDesigner {
    /** Over the square root of g times the CoM's height, so that they suit any size. */
    private static final double[] SPEEDS = {0.13, 0.115, 0.1, 0.085, 0.068, 0.05, 0.033, 0.02};

    /** In time constants of the pendulum. */
    private static final double[] STEP_TIMES = {2.4, 2.8, 3.3, 3.9, 4.7, 5.8};

    /** Quick steps leave a push less time to grow, so each time constant more counts as this much strain. */
    private static final double SLOWNESS = 0.08;

    private static final double DOUBLE_SUPPORT = 0.2;

    /** The swing foot's lift, in heights of the CoM: the least, and what a unit of speed adds. */
    private static final double LEAST_LIFT = 0.028;

    private static final double LIFT_PER_SPEED = 0.2;

    /** A gait with more strain than this is not worth a rehearsal, unless there is no other. */
    private static final double BEARABLE = 1.05;

    /** Less strain than this is not worth a deeper crouch. */
    private static final double EASY = 0.6;

    /** If even the slowest gait has this much strain, the feet are tried closer and wider, and moved for so much less. */
    private static final double TIGHT = 0.9;

    private static final double WORTHWHILE = 0.03;
    private static final double[] OTHER_SPREADS = {0.7, 1.25};

    /** Tried only if no other gives a stance. The first has the thighs hang as they are built. */
    private static final double[] LAST_SPREADS = {4.0 / 3, 1.6, 2, 0.4};

    /** In rad: a knee this near to straight, or a joint this near to its stop, counts as at a limit. */
    private static final double STRAIGHT = 0.28;

    private static final double AT_STOP = 0.02;

    /** In rad: a joint that stays this far from its stops has no strain from them. */
    private static final double FAR_FROM_STOP = 0.3;

    /** The share of a sole that the stride itself may use. The rest is for balance. */
    private static final double SOLE_USED = 0.7;

    /** The peak acceleration of a swinging joint, over its peak speed and the swing's time. */
    private static final double BRISKNESS = 3.5;

    /** In heights of the CoM: what a swinging foot may stray towards the other. */
    private static final double HEEL_GAP = 0.03;

    private static final double[] SIDE_STEPS = {0.4, 0.3, 0.2, 0.12, 0.06};
    private static final double[] TURNS_IN_DEGREES = {10, 7, 5, 3, 1.5, 0.7};

    private final Robot robot;
    private final double period;
    private final List<Servo> servos;
    private final List<Stance> stances;
    private final Optional<Rated> gentlest;

    private record Rated(Gait gait, double strain) {
        double cost() {
            return strain + SLOWNESS * gait.stepTime() * gait.omega();
        }
    }

    private GaitDesigner(Robot robot, Matrix3 axes, double period, double spread) {
        this.robot = robot;
        this.period = period;
        servos = Servo.byLink(robot);
        stances = new Stances(robot, axes, spread)
                .find().stream()
                        .map(this::stance)
                        .map(new ArmClearance(robot)::clear)
                        .toList();
        gentlest = rated(SPEEDS[SPEEDS.length - 1]).stream().findFirst();
    }

    /** With the feet their usual distance apart, unless another is easier on a joint. The legs are the left one and then the right one. */
    static GaitDesigner of(Robot robot, Matrix3 axes, double period) {
        GaitDesigner best = new GaitDesigner(robot, axes, period, 1);
        for (double spread : OTHER_SPREADS) {
            if (best.leastStrain() > TIGHT) {
                GaitDesigner other = new GaitDesigner(robot, axes, period, spread);
                best = other.leastStrain() < best.leastStrain() - WORTHWHILE ? other : best;
            }
        }
        for (double spread : LAST_SPREADS) {
            best = best.gentlest.isEmpty() ? new GaitDesigner(robot, axes, period, spread) : best;
        }
        return best;
    }

    /** The slowest stride from each stance that has it in reach. */
    static List<Stride> slowestStrides(Robot robot, Matrix3 axes, double period) {
        GaitDesigner designer = new GaitDesigner(robot, axes, period, 1);
        return designer.stances.stream()
                .map(stance -> Stride.of(designer.gait(stance, SPEEDS[SPEEDS.length - 1], STEP_TIMES[1])))
                .filter(Stride::reached)
                .toList();
    }

    private double leastStrain() {
        return gentlest.map(Rated::strain).orElse(Double.POSITIVE_INFINITY);
    }

    private Stance stance(double[] q) {
        SortedMap<Integer, Double> positions = new TreeMap<>();
        robot.legs().stream()
                .flatMap(leg -> leg.coordinates().stream())
                .forEach(joint -> positions.put(
                        joint, robot.coordinates().get(joint).limits().clamp(Math.rint(q[joint] * 1e5) / 1e5)));
        return Stance.of(robot, new Posture("stand", positions));
    }

    static int speeds() {
        return SPEEDS.length;
    }

    /** For one of the speeds, the bearable gaits with different step times, the best first. */
    List<Gait> propose(int speed) {
        return rated(SPEEDS[speed]).stream()
                .filter(each -> each.strain <= BEARABLE)
                .map(Rated::gait)
                .toList();
    }

    /** The slow gait with the least strain, however much that is. Empty if no step is in reach from any stance. */
    Optional<Gait> gentlest() {
        return gentlest.map(Rated::gait);
    }

    private List<Rated> rated(double speed) {
        return DoubleStream.of(STEP_TIMES)
                .parallel()
                .mapToObj(time -> stances.stream()
                        .map(stance -> gait(stance, speed, time))
                        .map(gait ->
                                new Rated(gait, Math.max(EASY, strain(gait, new Stride.Pace(gait.length(), 0, 0)))))
                        .filter(each -> Double.isFinite(each.strain))
                        .min(Comparator.comparingDouble(Rated::strain)))
                .flatMap(Optional::stream)
                .sorted(Comparator.comparingDouble(Rated::cost))
                .toList();
    }

    private Gait gait(Stance stance, double speed, double stepTimeTimesOmega) {
        double height = stance.comHeight();
        double omega = Math.sqrt(Robot.GRAVITY / height);
        double both = ticks(DOUBLE_SUPPORT / 2 * stepTimeTimesOmega / omega);
        double swing = ticks(stepTimeTimesOmega / omega - 2 * both);
        return new Gait(
                robot,
                stance,
                Numbers.round(speed * height * omega * (swing + 2 * both), 3),
                0,
                0,
                Numbers.round(stance.width(), 3),
                Numbers.round((LEAST_LIFT + LIFT_PER_SPEED * speed) * height, 2),
                height,
                List.of(
                        new Gait.Phase("shift", both, false, false),
                        new Gait.Phase("swing", swing, true, true),
                        new Gait.Phase("settle", both, false, false)),
                new Gait.Pendulum(true));
    }

    /** A whole number of periods, so that a phase begins on a tick. */
    private double ticks(double seconds) {
        return Numbers.round(Math.max(1, Math.rint(seconds / period)) * period, 12);
    }

    /** With the largest steps sideways and in turning that are bearable, or no worse than its step forward. */
    Gait withManoeuvres(Gait gait) {
        double allowed = Math.max(BEARABLE, strain(gait, new Stride.Pace(gait.length(), 0, 0)));
        double side = largest(gait, SIDE_STEPS, share -> new Stride.Pace(0, share * gait.length(), 0), allowed);
        double[] turns = DoubleStream.of(TURNS_IN_DEGREES)
                .filter(angle -> angle < 1 || heelsClear(gait, Math.toRadians(angle)))
                .toArray();
        double turn = largest(gait, turns, angle -> new Stride.Pace(0, 0, Math.toRadians(angle)), allowed);
        return gait.manoeuvring(Numbers.round(side * gait.length(), 2), Math.toRadians(turn));
    }

    /** In a turn the toes point apart by twice its angle, which brings the heels' inner corners together. */
    private static boolean heelsClear(Gait gait, double turn) {
        Sole sole = gait.stance().left().sole().orElseThrow();
        return (gait.width() - sole.width()) * Math.cos(turn) - sole.length() * Math.sin(turn)
                > HEEL_GAP * gait.comHeight();
    }

    private double largest(Gait gait, double[] sizes, DoubleFunction<Stride.Pace> pace, double allowed) {
        return DoubleStream.of(sizes)
                .filter(size -> strain(gait, pace.apply(size)) <= allowed && strain(gait, pace.apply(-size)) <= allowed)
                .findFirst()
                .orElse(sizes[sizes.length - 1]);
    }

    /** About the largest share of any limit that a stride takes; the next largest count a little. Infinite out of reach. */
    private double strain(Gait gait, Stride.Pace pace) {
        Stride stride = Stride.of(gait, pace);
        if (!stride.reached()) {
            return Double.POSITIVE_INFINITY;
        }
        Sole sole = gait.stance().left().sole().orElseThrow();
        List<Double> shares = new ArrayList<>(List.of(
                STRAIGHT / stride.kneeBend(),
                2 * stride.zmpAlong() / (SOLE_USED * sole.length()),
                2 * stride.zmpAcross() / (SOLE_USED * sole.width())));
        shares.add(stride.joints().stream()
                .mapToDouble(joint -> driveShare(gait, joint))
                .max()
                .orElseThrow());
        shares.add(stride.joints().stream()
                .mapToDouble(joint -> rangeShare(gait, joint))
                .max()
                .orElseThrow());
        return Math.pow(
                shares.stream().mapToDouble(share -> Math.pow(share, 12)).sum(), 1.0 / 12);
    }

    /** The rotor takes torque of its own, and a command that leads the joint moves faster than the joint does. */
    private double driveShare(Gait gait, Stride.Demand demand) {
        Servo servo = servos.get(demand.joint().link());
        Limits limits = demand.joint().limits();
        double acceleration = BRISKNESS * demand.speed() / gait.swingTime();
        return Math.max(
                (Math.max(demand.effort(), servo.armature() * acceleration) + servo.friction()) / limits.effort(),
                Math.hypot(demand.speed(), servo.lag() * acceleration) / limits.speed());
    }

    private static double rangeShare(Gait gait, Stride.Demand demand) {
        Limits limits = demand.joint().limits();
        double room = Math.min(demand.lowest() - limits.lower(), limits.upper() - demand.highest());
        double angle = demand.joint().type().turns() ? room : room / gait.comHeight();
        return Math.max(0, 1 - (angle - AT_STOP) / FAR_FROM_STOP);
    }
}
