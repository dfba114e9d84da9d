package org.gaitsmith.internal.dsl.feasibility;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** Inverse kinematics of one leg within its limits, on the resolved model, by Levenberg and Marquardt. */
public final class LegSolver {
    private static final int ITERATIONS = 60;
    private static final int SEEDS = 40;
    private static final double TOLERANCE = 1e-9;

    private final Robot robot;
    private final LegChain chain;
    private final List<Integer> joints;
    private final double length;
    private final double[] scales;
    private final int knee;

    /** The length is the leg's, roughly: a distance counts as that share of a radian. */
    public LegSolver(Robot robot, Limb leg, double length) {
        this.robot = robot;
        this.length = length;
        chain = new LegChain(robot, leg);
        joints = leg.coordinates();
        scales = joints.stream().mapToDouble(this::scale).toArray();
        List<Integer> links = joints.stream()
                .map(joint -> robot.coordinates().get(joint).link())
                .toList();
        // The knee is the joint that is furthest from both ends of the leg.
        knee = Collections.max(
                links,
                Comparator.comparingDouble(link -> Math.min(
                        robot.tree().chainLength(links.get(0), new Frame("", link, Transform.IDENTITY)),
                        robot.tree()
                                .chainLength(link, new Frame("", links.get(links.size() - 1), Transform.IDENTITY)))));
    }

    /**
     * The most natural of the postures that put the sole at a pose: the knee ahead of the line from hip to ankle if the
     * limits allow that, and then the least motion from the start.
     */
    public Optional<double[]> solveAfresh(Transform target, double[] start) {
        Random random = new Random(1);
        return IntStream.range(0, SEEDS)
                .mapToObj(seed -> {
                    double[] q = start.clone();
                    joints.forEach(joint -> q[joint] = limits(joint)
                            .clamp(start[joint] + (0.3 + seed / 25.0) * (2 * random.nextDouble() - 1) * scale(joint)));
                    return solve(target, q);
                })
                .flatMap(Optional::stream)
                .min(Comparator.comparingDouble(q -> (kneeLead(q, target) > 0 ? 0 : 2)
                        + IntStream.range(0, q.length)
                                        .mapToDouble(joint -> Math.pow((q[joint] - start[joint]) / scale(joint), 2))
                                        .sum()
                                / 10));
    }

    private double kneeLead(double[] q, Transform target) {
        Transform[] poses = chain.poses(q);
        Vector3 hip = place(poses, robot.coordinates().get(joints.get(0)).link());
        Vector3 ankle = place(
                poses, robot.coordinates().get(joints.get(joints.size() - 1)).link());
        return target.rotation()
                .column(0)
                .dot(place(poses, knee).minus(hip.plus(ankle).times(0.5)));
    }

    /** The root stands in for a link off the chain, whose joint a joint of the leg mimics. */
    private Vector3 place(Transform[] poses, int link) {
        for (int place = 0; place < chain.size(); place++) {
            if (chain.link(place) == link) {
                return poses[place].translation();
            }
        }
        return Vector3.ZERO;
    }

    /** The solution near a posture, if the target is in reach from there. */
    public Optional<double[]> solve(Transform target, double[] start) {
        double[] q = start.clone();
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            if (improve(target, q, chain.poses(q), true) < TOLERANCE) {
                return Optional.of(q);
            }
        }
        return Optional.empty();
    }

    /** Moves a posture, whose poses are given, one step towards a target. Returns the error before that step. */
    double improve(Transform target, double[] q, Transform[] poses, boolean limited) {
        Transform actual = poses[chain.size()];
        Vector3 move = target.translation().minus(actual.translation()).times(1 / length);
        // A leg of five joints has a flat sole only at its own width, so it is not told how far aside to put it.
        Vector3 free = joints.size() < LegChain.ROWS ? target.rotation().column(1) : Vector3.ZERO;
        move = move.minus(free.times(move.dot(free)));
        Vector3 turn = LegChain.rotationVector(
                target.rotation().times(actual.rotation().transposed()));
        double size = Math.sqrt(move.dot(move) + turn.dot(turn));
        if (size >= TOLERANCE) {
            double damping = size * size / 2 + 1e-10;
            double[] step = step(without(free, chain.jacobian(poses)), move, turn, damping);
            if (limited && joints.size() > LegChain.ROWS) {
                step = step(withoutStopped(chain.jacobian(poses), q, step), move, turn, damping);
            }
            for (int column = 0; column < step.length; column++) {
                int joint = joints.get(column);
                q[joint] = limited ? limits(joint).clamp(q[joint] + step[column]) : q[joint] + step[column];
            }
        }
        return size;
    }

    private static double[][] without(Vector3 direction, double[][] jacobian) {
        for (int column = 0; direction.norm() > 0 && column < jacobian[0].length; column++) {
            double part = direction.dot(new Vector3(jacobian[0][column], jacobian[1][column], jacobian[2][column]));
            for (int row = 0; row < 3; row++) {
                jacobian[row][column] -= part * direction.get(row);
            }
        }
        return jacobian;
    }

    /** Leaves the work of a joint that a step would press against its limit to the spare ones. */
    private double[][] withoutStopped(double[][] jacobian, double[] q, double[] step) {
        for (int column = 0; column < step.length; column++) {
            int joint = joints.get(column);
            if (step[column] != 0 && limits(joint).clamp(q[joint] + step[column]) == q[joint]) {
                for (double[] row : jacobian) {
                    row[column] = 0;
                }
            }
        }
        return jacobian;
    }

    /**
     * How far the knee is from straight, whatever the offsets of its links. Two equal links that span a distance d at a bend
     * b have d' / d = -tan(b / 2) b' / 2, so b follows from how fast the knee turns as the leg is stretched.
     */
    double kneeBend(Transform[] poses) {
        Joint joint = robot.tree().get(knee).joint();
        Vector3 hip = place(poses, robot.coordinates().get(joints.get(0)).link());
        Vector3 ankle = place(
                poses, robot.coordinates().get(joints.get(joints.size() - 1)).link());
        double[] step = step(chain.jacobian(poses), ankle.minus(hip).times(1 / length), Vector3.ZERO, 1e-12);
        double rate = Math.abs(step[joints.indexOf(joint.drive().coordinate())]);
        return joint.type().turns() ? 2 * StrictMath.atan2(2, rate) : Math.PI;
    }

    /** J' (J J' + damping)^-1 times a twist of the sole. Lengths are in legs, so that they weigh like angles. */
    private double[] step(double[][] jacobian, Vector3 move, Vector3 turn, double damping) {
        double[][] gram = new double[LegChain.ROWS][LegChain.ROWS];
        double[] step = new double[joints.size()];
        for (int row = 0; row < gram.length; row++) {
            double weight = row < 3 ? 1 / length : 1;
            for (int column = 0; column < step.length; column++) {
                jacobian[row][column] *= scales[column] * weight;
            }
            for (int other = 0; other <= row; other++) {
                double sum = 0;
                for (int column = 0; column < step.length; column++) {
                    sum += jacobian[row][column] * jacobian[other][column];
                }
                gram[row][other] = sum;
            }
            gram[row][row] += damping;
        }
        double[] force =
                Cholesky.solve(gram, new double[] {move.x(), move.y(), move.z(), turn.x(), turn.y(), turn.z()});
        for (int column = 0; column < step.length; column++) {
            for (int row = 0; row < gram.length; row++) {
                step[column] += jacobian[row][column] * force[row];
            }
            step[column] *= scales[column];
        }
        return step;
    }

    /** The largest share of a joint's effort limit that a force on the sole's centre takes. */
    public double strain(double[] q, Vector3 force) {
        double[][] jacobian = chain.jacobian(chain.poses(q));
        return IntStream.range(0, joints.size())
                .mapToDouble(column ->
                        Math.abs(force.dot(new Vector3(jacobian[0][column], jacobian[1][column], jacobian[2][column])))
                                / limits(joints.get(column)).effort())
                .max()
                .orElseThrow();
    }

    private Limits limits(int joint) {
        return robot.coordinates().get(joint).limits();
    }

    private double scale(int joint) {
        return robot.coordinates().get(joint).type().turns() ? 1 : length / 4;
    }
}
