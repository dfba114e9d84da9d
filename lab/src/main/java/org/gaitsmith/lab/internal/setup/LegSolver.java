package org.gaitsmith.lab.internal.setup;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.runtime.internal.Rotations;

/** Inverse kinematics of one leg within its limits, on the resolved model, by Levenberg and Marquardt. */
final class LegSolver {
    private static final int ITERATIONS = 60;
    private static final int SEEDS = 40;
    private static final double TOLERANCE = 1e-9;

    private final Robot robot;
    private final Frame sole;
    private final List<Integer> path;
    private final List<Integer> joints;
    private final double length;
    private final int knee;

    LegSolver(Robot robot, Limb leg, double length) {
        this.robot = robot;
        this.length = length;
        sole = Stance.soleOf(leg);
        joints = leg.coordinates();
        path = robot.tree().between(0, LinkTree.only(sole.link())).stream()
                .boxed()
                .toList();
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
    Optional<double[]> solveAfresh(Transform target, double[] start) {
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
        Map<Integer, Transform> poses = poses(q);
        Vector3 hip = poses.get(robot.coordinates().get(joints.get(0)).link()).translation();
        Vector3 ankle = poses.get(
                        robot.coordinates().get(joints.get(joints.size() - 1)).link())
                .translation();
        return target.rotation()
                .column(0)
                .dot(poses.get(knee).translation().minus(hip.plus(ankle).times(0.5)));
    }

    /** The solution near a posture, if the target is in reach from there. */
    Optional<double[]> solve(Transform target, double[] start) {
        double[] q = start.clone();
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            Map<Integer, Transform> poses = poses(q);
            DMatrixRMaj error = error(target, poses);
            double size = NormOps_DDRM.normF(error);
            if (size < TOLERANCE) {
                return Optional.of(q);
            }
            DMatrixRMaj jacobian = jacobian(poses);
            DMatrixRMaj gram = CommonOps_DDRM.multTransB(jacobian, jacobian, null);
            IntStream.range(0, 6).forEach(row -> gram.add(row, row, size * size / 2 + 1e-10));
            DMatrixRMaj force = new DMatrixRMaj(6, 1);
            CommonOps_DDRM.solve(gram, error, force);
            DMatrixRMaj step = CommonOps_DDRM.multTransA(jacobian, force, null);
            for (int column = 0; column < joints.size(); column++) {
                q[joints.get(column)] = limits(joints.get(column)).clamp(q[joints.get(column)] + step.get(column));
            }
        }
        return Optional.empty();
    }

    /** The largest share of a joint's effort limit that a force on the sole's centre takes. */
    double strain(double[] q, Vector3 force) {
        DMatrixRMaj wrench =
                new DMatrixRMaj(new double[] {force.x() * length, force.y() * length, force.z() * length, 0, 0, 0});
        DMatrixRMaj efforts = CommonOps_DDRM.multTransA(jacobian(poses(q)), wrench, null);
        return IntStream.range(0, joints.size())
                .mapToDouble(column -> Math.abs(efforts.get(column))
                        / limits(joints.get(column)).effort())
                .max()
                .orElseThrow();
    }

    private Map<Integer, Transform> poses(double[] q) {
        Map<Integer, Transform> poses = new HashMap<>(Map.of(0, Transform.IDENTITY));
        for (int index : path) {
            Link link = robot.tree().get(index);
            poses.put(
                    index,
                    poses.get(link.parent())
                            .times(link.origin())
                            .times(link.joint().motion(q)));
        }
        return poses;
    }

    /** Lengths are in legs, so that they weigh like angles. */
    private DMatrixRMaj error(Transform target, Map<Integer, Transform> poses) {
        Transform actual = poses.get(sole.link()).times(sole.offset());
        Matrix3 turn = target.rotation().times(actual.rotation().transposed());
        double[] error = Arrays.copyOf(
                target.translation()
                        .minus(actual.translation())
                        .times(1 / length)
                        .toArray(),
                6);
        Rotations.rotationVector(turn.toArray(), error, 3);
        return new DMatrixRMaj(error);
    }

    private DMatrixRMaj jacobian(Map<Integer, Transform> poses) {
        Vector3 tip = poses.get(sole.link()).apply(sole.offset().translation());
        DMatrixRMaj jacobian = new DMatrixRMaj(6, joints.size());
        for (int index : path) {
            Joint joint = robot.tree().get(index).joint();
            int column = joints.indexOf(joint.drive().coordinate());
            Vector3 axis = poses.get(index)
                    .rotation()
                    .times(joint.axis())
                    .times(joint.drive().multiplier());
            Vector3 linear =
                    joint.type().turns() ? axis.cross(tip.minus(poses.get(index).translation())) : axis;
            for (int row = 0; column >= 0 && row < 3; row++) {
                jacobian.add(row, column, linear.get(row) / length);
                jacobian.add(3 + row, column, joint.type().turns() ? axis.get(row) : 0);
            }
        }
        return jacobian;
    }

    private Limits limits(int joint) {
        return robot.coordinates().get(joint).limits();
    }

    private double scale(int joint) {
        return robot.coordinates().get(joint).type().turns() ? 1 : length / 4;
    }
}
