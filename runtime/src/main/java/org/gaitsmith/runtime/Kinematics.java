package org.gaitsmith.runtime;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.runtime.internal.kernel.FrameQueries;
import org.gaitsmith.runtime.internal.kernel.RobotConfig;
import org.gaitsmith.runtime.internal.math.Checks;

/**
 * The kinematics of one robot; a generated class supplies the arithmetic.
 *
 * <p>Every result depends only on the arguments of its own call. {@code q} holds the joint positions in joint order.
 * Results are in SI units and in the root's frame unless stated otherwise. Each result matrix is reshaped to fit, so a
 * call allocates only if the matrix was too small. One thread at a time may use an instance.
 */
public abstract class Kinematics {
    private final RobotDescription description;
    private final RobotConfig.Kernels kernels;
    private final List<RobotConfig.LimbRow> limbs;
    private final FrameQueries frames;
    private final int joints;
    private final Dynamics dynamics;

    /** For generated code only. */
    protected Kinematics(RobotConfig config) {
        description = new RobotDescription(config);
        kernels = config.kernels();
        limbs = List.copyOf(config.limbs());
        frames = new FrameQueries(config);
        joints = description.jointCount();
        dynamics = new Dynamics(this, config);
    }

    public final RobotDescription description() {
        return description;
    }

    /** The kernels that the model names after {@code compute}. They share this instance's workspace, and so its thread. */
    public final Dynamics dynamics() {
        return dynamics;
    }

    /** A frame's pose as a 4 by 4 homogeneous matrix. Calls for the same {@code q} share one pass over the robot. */
    public final void framePose(double[] q, int frame, DMatrixRMaj pose) {
        Checks.length(q, joints);
        frames.pose(q, frame, Checks.shaped(pose, 4, 4));
    }

    /** The 6 by n Jacobian of a frame: the velocity of its origin, then its angular velocity. */
    public final void frameJacobian(double[] q, int frame, DMatrixRMaj jacobian) {
        Checks.length(q, joints);
        frames.jacobian(null, q, frame, Checks.shaped(jacobian, 6, joints), 0);
    }

    /**
     * Several frames in one pass. For each in turn, {@code poses} gets the top three rows of its homogeneous matrix, and
     * {@code jacobians} the six rows of {@link #frameJacobian}.
     */
    public final void frames(double[] q, int[] frames, DMatrixRMaj poses, DMatrixRMaj jacobians) {
        stackFrames(null, q, frames, poses, jacobians);
    }

    /**
     * For each frame in turn, six rows of one column: the rate of its Jacobian times the velocities. This is the
     * acceleration of its origin, then its angular acceleration, while no joint accelerates.
     */
    public final void biasAccelerations(double[] q, double[] velocities, int[] frames, DMatrixRMaj accelerations) {
        stackBiases(null, q, velocities, frames, accelerations);
    }

    /**
     * The Jacobian of a limb's end relative to its base, in the root's axes: six rows as in {@link #frameJacobian}, and
     * one column for each of {@link RobotDescription#limbJoints}.
     */
    public final void limbJacobian(double[] q, int limb, DMatrixRMaj jacobian) {
        Checks.length(q, joints);
        RobotConfig.LimbRow row = limbs.get(limb);
        row.jacobian().run(q, Checks.shaped(jacobian, 6, row.joints().size()));
    }

    /** The centre of mass, 3 by 1. A robot without mass has it at the root's origin. */
    public final void com(double[] q, DMatrixRMaj com) {
        Checks.length(q, joints);
        kernels.com().run(q, Checks.shaped(com, 3, 1));
    }

    /** The centre of mass, 3 by 1, and its 3 by n Jacobian. */
    public final void comJacobian(double[] q, DMatrixRMaj com, DMatrixRMaj jacobian) {
        Checks.length(q, joints);
        kernels.comJacobian().run(q, Checks.shaped(com, 3, 1), Checks.shaped(jacobian, 3, joints));
    }

    /**
     * The centre of mass and its 3 by n Jacobian while a limb's sole stands still, both in that sole's frame: Sugihara
     * and Nakamura, "Whole-body Cooperative COG Control through ZMP Manipulation for Humanoid Robots", (13).
     */
    public final void supportComJacobian(double[] q, int limb, DMatrixRMaj com, DMatrixRMaj jacobian) {
        Checks.length(q, joints);
        RobotConfig.SoleRow sole = limbs.get(limb).sole();
        if (sole == null) {
            throw new IllegalArgumentException("limb " + limbs.get(limb).name() + " has no sole; declare one");
        }
        sole.comJacobian().run(q, Checks.shaped(com, 3, 1), Checks.shaped(jacobian, 3, joints));
    }

    /** The base is null for results in the root's frame. */
    final void stackFrames(double[] base, double[] q, int[] chosen, DMatrixRMaj poses, DMatrixRMaj jacobians) {
        Checks.length(q, joints);
        Checks.apart(poses, jacobians);
        frames.poses(base, q, chosen, Checks.shaped(poses, 3 * chosen.length, 4));
        double[] entries = Checks.shaped(jacobians, 6 * chosen.length, freedoms(base));
        for (int index = 0; index < chosen.length; index++) {
            frames.jacobian(base, q, chosen[index], entries, 6 * index);
        }
    }

    final void stackBiases(double[] base, double[] q, double[] velocities, int[] chosen, DMatrixRMaj accelerations) {
        Checks.length(q, joints);
        Checks.freedoms(velocities, freedoms(base));
        double[] entries = Checks.shaped(accelerations, 6 * chosen.length, 1);
        for (int index = 0; index < chosen.length; index++) {
            frames.biasAcceleration(base, q, velocities, chosen[index], entries, 6 * index);
        }
    }

    private int freedoms(double[] base) {
        return base == null ? joints : 6 + joints;
    }

    FrameQueries queries() {
        return frames;
    }
}
