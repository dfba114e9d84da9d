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
        int width = 6 + joints;
        double[] entries = Checks.shaped(jacobian, 6, width);
        double[] lever = frames().jacobian(q, frame, entries, 6);
        rotate(base.data, lever, 0, 1);
        for (int column = 6; column < width; column++) {
            rotate(base.data, entries, column, width);
            rotate(base.data, entries, 3 * width + column, width);
        }
        for (int axis = 0; axis < 3; axis++) {
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            entries[axis * width + axis] = 1;
            entries[(3 + axis) * width + 3 + axis] = 1;
            entries[axis * width + 3 + next] = lever[last];
            entries[axis * width + 3 + last] = -lever[next];
        }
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

    private static void rotate(double[] pose, double[] values, int first, int stride) {
        double x = values[first];
        double y = values[first + stride];
        double z = values[first + 2 * stride];
        for (int row = 0; row < 3; row++) {
            values[first + row * stride] = pose[4 * row] * x + pose[4 * row + 1] * y + pose[4 * row + 2] * z;
        }
    }
}
