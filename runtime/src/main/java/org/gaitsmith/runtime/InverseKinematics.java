package org.gaitsmith.runtime;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Rotations;

/**
 * Finds joint positions, within their limits, that put a frame at a target in the root's frame. It is Levenberg and
 * Marquardt's method, so it finds the solution near where it starts, and for a target out of reach the nearest posture.
 * No method allocates.
 */
public final class InverseKinematics {
    private static final double TOLERANCE = 1e-10;
    private static final int ITERATIONS = 200;
    private static final double LEAST_DAMPING = 1e-12;

    private final Kinematics kinematics;
    private final RobotDescription robot;
    private final DMatrixRMaj pose = new DMatrixRMaj(4, 4);
    private final DMatrixRMaj target = new DMatrixRMaj(4, 4);
    private final DMatrixRMaj error = new DMatrixRMaj(6, 1);
    private final DMatrixRMaj force = new DMatrixRMaj(6, 1);
    private final DMatrixRMaj gram = CommonOps_DDRM.identity(6);
    private final DMatrixRMaj jacobian;
    private final DMatrixRMaj step;
    private final LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.chol(6);
    private final double[] difference = new double[9];
    private final double[] trial;
    private double residual;

    public InverseKinematics(Kinematics kinematics) {
        this.kinematics = kinematics;
        robot = kinematics.description();
        jacobian = new DMatrixRMaj(6, robot.jointCount());
        step = new DMatrixRMaj(robot.jointCount(), 1);
        trial = new double[robot.jointCount()];
        solver.setA(gram);
    }

    /** Changes q in place. Returns whether the frame is now at the 4 by 4 pose, to 1e-10. */
    public boolean solvePose(int frame, DMatrixRMaj goal, double[] q) {
        Checks.base(goal, null);
        System.arraycopy(goal.data, 0, target.data, 0, target.data.length);
        return solve(frame, true, q);
    }

    /** The same for the frame's origin alone. */
    public boolean solvePosition(int frame, double x, double y, double z, double[] q) {
        CommonOps_DDRM.setIdentity(target);
        target.set(0, 3, x);
        target.set(1, 3, y);
        target.set(2, 3, z);
        return solve(frame, false, q);
    }

    /** The norm of what the last solution left of the error, in m and rad. */
    public double residual() {
        return residual;
    }

    private boolean solve(int frame, boolean turns, double[] q) {
        Checks.length(q, trial.length);
        if (!Checks.plausible(q) || !Checks.plausible(target.data)) {
            throw new IllegalArgumentException("the target and the joint positions must be finite");
        }
        step.zero();
        move(q, q);
        residual = measure(frame, turns, q);
        double caution = 0.5;
        for (int iteration = 0; iteration < ITERATIONS && residual > TOLERANCE; iteration++) {
            measure(frame, turns, q);
            findStep(frame, turns, q, caution * residual * residual + LEAST_DAMPING);
            move(q, trial);
            double next = measure(frame, turns, trial);
            caution = next < residual ? Math.max(caution / 2, 0.01) : caution * 4;
            if (next < residual) {
                System.arraycopy(trial, 0, q, 0, q.length);
                residual = next;
            }
        }
        return residual <= TOLERANCE;
    }

    /** A joint at a limit that the step would cross is left out, and the step found again. */
    private void findStep(int frame, boolean turns, double[] q, double damping) {
        kinematics.frameJacobian(q, frame, jacobian);
        if (!turns) {
            Arrays.fill(jacobian.data, 3 * q.length, 6 * q.length, 0);
        }
        for (boolean again = true; again; ) {
            CommonOps_DDRM.multTransB(jacobian, jacobian, gram);
            for (int row = 0; row < 6; row++) {
                gram.add(row, row, damping);
            }
            force.zero();
            if (solver.setA(gram)) {
                solver.solve(error, force);
            }
            CommonOps_DDRM.multTransA(jacobian, force, step);
            again = false;
            for (int joint = 0; joint < q.length && !again; joint++) {
                again = step.get(joint) > 0
                        ? q[joint] >= robot.upperLimit(joint)
                        : step.get(joint) < 0 && q[joint] <= robot.lowerLimit(joint);
                for (int row = 0; again && row < 6; row++) {
                    jacobian.set(row, joint, 0);
                }
            }
        }
    }

    private void move(double[] from, double[] to) {
        for (int joint = 0; joint < from.length; joint++) {
            to[joint] = Checks.clamp(from[joint] + step.get(joint), robot.lowerLimit(joint), robot.upperLimit(joint));
        }
    }

    private double measure(int frame, boolean turns, double[] q) {
        kinematics.framePose(q, frame, pose);
        error.zero();
        for (int row = 0; row < 3; row++) {
            error.set(row, target.get(row, 3) - pose.get(row, 3));
            for (int column = 0; column < 3; column++) {
                difference[3 * row + column] = target.get(row, 0) * pose.get(column, 0)
                        + target.get(row, 1) * pose.get(column, 1)
                        + target.get(row, 2) * pose.get(column, 2);
            }
        }
        if (turns) {
            Rotations.rotationVector(difference, error.data, 3);
        }
        return NormOps_DDRM.fastNormF(error);
    }
}
