package org.gaitsmith.runtime;

import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.runtime.internal.kernel.FrameQueries;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.kernel.RobotConfig;
import org.gaitsmith.runtime.internal.math.Checks;

/**
 * Adds results in the world for a robot whose root floats.
 *
 * <p>{@code base} is the root's pose in the world, as a 4 by 4 homogeneous matrix. A Jacobian has six columns before
 * those of the joints: the velocity of the root's origin and the root's angular velocity, both in world axes.
 */
public abstract class FloatingKinematics extends Kinematics {
    private final Kernel.Floating comJacobian;
    private final Kernel.WholeBody wholeBody;
    private final int joints;
    private final int limbs;

    /** For generated code only. */
    protected FloatingKinematics(RobotConfig config, Kernel.Floating comJacobian, Kernel.WholeBody wholeBody) {
        super(config);
        this.comJacobian = comJacobian;
        this.wholeBody = wholeBody;
        this.joints = config.joints().size();
        this.limbs = config.limbs().size();
    }

    /** A frame's pose in the world, 4 by 4. */
    public final void framePose(DMatrixRMaj base, double[] q, int frame, DMatrixRMaj pose) {
        Checks.base(base, pose);
        framePose(q, frame, pose);
        FrameQueries.compose(base.data, 0, pose.data, pose.data);
    }

    /** A frame's 6 by (6 + n) Jacobian in the world. */
    public final void frameJacobian(DMatrixRMaj base, double[] q, int frame, DMatrixRMaj jacobian) {
        Checks.base(base, jacobian);
        Checks.length(q, joints);
        queries().jacobian(base.data, q, frame, Checks.shaped(jacobian, 6, 6 + joints), 0);
    }

    /** As {@link #frames(double[], int[], DMatrixRMaj, DMatrixRMaj)}, in the world and with 6 + n columns. */
    public final void frames(DMatrixRMaj base, double[] q, int[] frames, DMatrixRMaj poses, DMatrixRMaj jacobians) {
        Checks.base(base, poses);
        Checks.base(base, jacobians);
        stackFrames(base.data, q, frames, poses, jacobians);
    }

    /** As {@link #biasAccelerations(double[], double[], int[], DMatrixRMaj)}, in world axes and for 6 + n velocities. */
    public final void biasAccelerations(
            DMatrixRMaj base, double[] q, double[] velocities, int[] frames, DMatrixRMaj accelerations) {
        Checks.base(base, accelerations);
        stackBiases(base.data, q, velocities, frames, accelerations);
    }

    /** The centre of mass in the world, 3 by 1, and its 3 by (6 + n) Jacobian. */
    public final void comJacobian(DMatrixRMaj base, double[] q, DMatrixRMaj com, DMatrixRMaj jacobian) {
        Checks.base(base, com);
        Checks.base(base, jacobian);
        Checks.length(q, joints);
        comJacobian.run(base.data, q, Checks.shaped(com, 3, 1), Checks.shaped(jacobian, 3, 6 + joints));
    }

    /**
     * What a walking controller needs each tick, in one pass: the results of {@link #comJacobian(DMatrixRMaj, double[],
     * DMatrixRMaj, DMatrixRMaj)}, and the pose in the world of every limb's end. {@code ends} has four columns, and for
     * each limb the top three rows of its homogeneous matrix.
     */
    public final void wholeBody(DMatrixRMaj base, double[] q, DMatrixRMaj ends, DMatrixRMaj com, DMatrixRMaj jacobian) {
        Checks.base(base, ends);
        Checks.base(base, com);
        Checks.base(base, jacobian);
        Checks.length(q, joints);
        wholeBody.run(
                base.data,
                q,
                Checks.shaped(ends, 3 * limbs, 4),
                Checks.shaped(com, 3, 1),
                Checks.shaped(jacobian, 3, 6 + joints));
    }
}
