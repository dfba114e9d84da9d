package org.gaitsmith.lab.internal.setup;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import org.gaitsmith.internal.dsl.feasibility.LegSolver;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * Derives a stance and a gait from a biped's size, mass and limits. It plays a stride through, with the trunk upright, and
 * takes the highest hips from which every moment is in easy reach: straighter knees need less torque.
 *
 * <p>Places are in the body's axes, ahead, left and up, from the point between the hips.
 */
final class GaitDesigner {
    /** The share of a step in double support. */
    static final double DOUBLE_SUPPORT = 0.3;

    /** Step lengths to try, in legs. The first that the joints can carry with some reserve is taken. */
    private static final double[] STEP_LENGTHS = {0.24, 0.2, 0.17};

    private static final double COMFORTABLE_STRAIN = 0.7;
    private static final double LIFT = 0.045;

    /** Each moment must still be in reach with the hips this much higher, in legs, so that no knee is straight. */
    private static final double RESERVE = 0.015;

    private static final double LOWERING = 0.005;
    private static final double LOWEST = 0.55;
    private static final int MOMENTS_PER_STEP = 20;
    private static final double STEP_TIME_TIMES_OMEGA = 3.8;
    private static final double SPEED_RESERVE = 0.8;

    private final Robot robot;
    private final Matrix3 axes;
    private final List<LegSolver> solvers;
    private final Vector3 hips;
    private final double[] neutral;
    private final double chainLength;
    private final double width;

    /** The strain is the largest share of an effort limit that standing on one leg takes. */
    record Design(
            double[] stance,
            double comHeight,
            double length,
            double width,
            double height,
            double stepTime,
            double strain) {}

    /** The robot's legs are the left one and then the right one. */
    GaitDesigner(Robot robot, Matrix3 axes) {
        this.robot = robot;
        this.axes = axes;
        List<Limb> legs = robot.legs();
        neutral = robot.neutralPositions();
        Posed posed = new Posed(robot, neutral);
        BiFunction<Integer, Integer, Integer> link = (side, joint) ->
                robot.coordinates().get(legs.get(side).coordinates().get(joint)).link();
        chainLength = robot.tree().chainLength(link.apply(0, 0), Stance.soleOf(legs.get(0)));
        solvers =
                legs.stream().map(leg -> new LegSolver(robot, leg, chainLength)).toList();
        hips = posed.link(link.apply(0, 0))
                .translation()
                .plus(posed.link(link.apply(1, 0)).translation())
                .times(0.5);
        // A narrow stance sways less, but the thighs should hang nearly as built, and the soles must clear each other.
        double thighs = axes.column(1)
                .dot(posed.link(link.apply(0, 2))
                        .translation()
                        .minus(posed.link(link.apply(1, 2)).translation()));
        double sole = legs.get(0).sole().orElseThrow().width();
        width = Numbers.round(
                Math.max(sole + 0.04 * chainLength, Math.max(0.75 * thighs, Math.min(thighs, 0.22 * chainLength))), 3);
    }

    /** Empty if the limits allow no stance from which a step can be taken. */
    Optional<Design> design() {
        // The links laid end to end can be well longer than the leg, so its length is found by standing up.
        return shares(0.9, 0.04)
                .mapToObj(share -> stand(share * chainLength, neutral, true))
                .flatMap(Optional::stream)
                .findFirst()
                .flatMap(found -> {
                    double leg = chainLength
                            * shares(1.05, 0.01)
                                    .filter(share -> stand(share * chainLength, found, false)
                                            .isPresent())
                                    .findFirst()
                                    .orElse(1);
                    // Near full stretch the two ways to bend a knee are too alike to tell apart, so look again lower
                    // down.
                    return design(leg, stand(0.92 * leg, neutral, true).orElse(found));
                });
    }

    private Optional<Design> design(double leg, double[] crouch) {
        Optional<Design> best = Optional.empty();
        for (double share : STEP_LENGTHS) {
            double length = Numbers.round(share * leg, 3);
            Optional<Design> design = shares(1 - RESERVE, LOWERING)
                    .mapToObj(height -> stand(height * leg, crouch, false)
                            .flatMap(stance -> rehearse(stance, height * leg, length, leg)))
                    .flatMap(Optional::stream)
                    .findFirst();
            best = design.isPresent() ? design : best;
            if (design.filter(found -> found.strain() <= COMFORTABLE_STRAIN).isPresent()) {
                break;
            }
        }
        return best;
    }

    private static DoubleStream shares(double first, double step) {
        return DoubleStream.iterate(first, share -> share > LOWEST, share -> share - step);
    }

    /** With the hips at a height, and the soles flat either side of the point under the centre of mass. */
    private Optional<double[]> stand(double height, double[] start, boolean afresh) {
        Optional<double[]> q = Optional.of(start);
        for (int round = 0; round < 6 && q.isPresent(); round++) {
            double ahead = com(q.get()).x();
            q = place(
                    List.of(new Vector3(ahead, width / 2, -height), new Vector3(ahead, -width / 2, -height)),
                    q.get(),
                    afresh && round == 0);
        }
        return q;
    }

    private Optional<double[]> place(List<Vector3> soles, double[] start, boolean afresh) {
        Optional<double[]> q = Optional.of(start);
        for (int side = 0; side < 2; side++) {
            Transform sole = new Transform(axes, hips.plus(axes.times(soles.get(side))));
            LegSolver solver = solvers.get(side);
            q = q.flatMap(from -> afresh ? solver.solveAfresh(sole, from) : solver.solve(sole, from));
        }
        return q;
    }

    private Vector3 com(double[] q) {
        return axes.transposed().times(new Posed(robot, q).com().minus(hips));
    }

    /** Two steps. The trunk moves further than the centre of mass, since the legs stay behind. */
    private Optional<Design> rehearse(double[] stance, double hipHeight, double length, double leg) {
        double comHeight = com(stance).z() + hipHeight;
        double stepTime = STEP_TIME_TIMES_OMEGA * Math.sqrt(comHeight / Robot.GRAVITY);
        double lift = Numbers.round(LIFT * leg, 2);
        Vector3 weight = axes.column(2).times(robot.tree().mass() * Robot.GRAVITY);
        double strain = 0;
        double[] q = stance;
        for (int moment = 0; moment <= 2 * MOMENTS_PER_STEP; moment++) {
            double phase = (double) moment / MOMENTS_PER_STEP;
            double[] before = q;
            for (int round = 0; round < (moment == 0 ? 6 : 2); round++) {
                Vector3 underCom = com(q).minus(Vector3.Z.times(comHeight));
                List<Vector3> soles = List.of(
                        underCom.plus(sole(phase, 1, length, lift)),
                        underCom.plus(sole((phase + 1) % 2, -1, length, lift)));
                Optional<double[]> next = place(soles, q, false);
                if (next.flatMap(found -> place(
                                soles.stream()
                                        .map(sole -> sole.minus(Vector3.Z.times(RESERVE * leg)))
                                        .toList(),
                                found,
                                false))
                        .isEmpty()) {
                    return Optional.empty();
                }
                q = next.get();
            }
            if (Math.abs(phase % 1 - 0.5) < 0.5 - DOUBLE_SUPPORT / 2 + 1e-9) {
                strain = Math.max(strain, solvers.get(phase < 1 ? 0 : 1).strain(q, weight));
            }
            for (int joint = 0; moment > 1 && joint < q.length; joint++) {
                double fastest =
                        SPEED_RESERVE * robot.coordinates().get(joint).limits().speed();
                stepTime = Math.max(stepTime, MOMENTS_PER_STEP * Math.abs(q[joint] - before[joint]) / fastest);
            }
        }
        return Optional.of(new Design(stance, comHeight, length, width, lift, stepTime, strain));
    }

    /**
     * Where a sole is from the point under the centre of mass. It supports from phase 0 to 1, and swings to 2. The two
     * sines are close to the pendulum's sway and to its hurry through double support.
     */
    private Vector3 sole(double phase, double side, double length, double lift) {
        double swing = Math.max(0, Math.min(1, (phase - 1 - DOUBLE_SUPPORT / 2) / (1 - DOUBLE_SUPPORT)));
        double progress = phase + 0.06 * Math.sin(2 * Math.PI * phase);
        return new Vector3(
                length * (1.5 - progress - Math.cos(Math.PI * swing)),
                side * width * (0.5 - 0.36 * Math.sin(Math.PI * phase)),
                lift * Math.pow(Math.sin(Math.PI * swing), 2));
    }
}
