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
 * The postures in which a biped stands upright on flat soles, from nearly straight knees to a crouch.
 *
 * <p>Places are in the body's axes, ahead, left and up, from the point between the hips.
 */
final class Stances {
    /** Of the hips, in legs. They lie closer near the top, where a little height costs the knees much. */
    private static final double[] HEIGHTS = {
        0.985, 0.975, 0.965, 0.95, 0.935, 0.915, 0.89, 0.86, 0.83, 0.79, 0.74, 0.68, 0.6
    };

    private static final double LOWEST = 0.55;

    private final Robot robot;
    private final Matrix3 axes;
    private final List<LegSolver> solvers;
    private final Vector3 hips;
    private final double[] neutral;
    private final double chainLength;
    private final double width;

    /** The robot's legs are the left one and then the right one. The feet are some share of their usual distance apart. */
    Stances(Robot robot, Matrix3 axes, double spread) {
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
                Math.max(
                        sole + 0.04 * chainLength,
                        spread * Math.max(0.75 * thighs, Math.min(thighs, 0.22 * chainLength))),
                3);
    }

    /** The highest first. Empty if the limits allow none. */
    List<double[]> find() {
        // The links laid end to end can be well longer than the leg, so its length is found by standing up.
        return shares(0.9, 0.04)
                .mapToObj(share -> stand(share * chainLength, neutral, true))
                .flatMap(Optional::stream)
                .findFirst()
                .map(this::around)
                .orElse(List.of());
    }

    private List<double[]> around(double[] found) {
        double leg = chainLength
                * shares(1.05, 0.005)
                        .filter(share ->
                                stand(share * chainLength, found, false).isPresent())
                        .findFirst()
                        .orElse(1);
        // Near full stretch the two ways to bend a knee are too alike to tell apart, so look again lower down.
        double[] crouch = stand(0.92 * leg, neutral, true).orElse(found);
        return DoubleStream.of(HEIGHTS)
                .mapToObj(height -> stand(height * leg, crouch, false))
                .flatMap(Optional::stream)
                .toList();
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
}
