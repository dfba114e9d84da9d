package org.gaitsmith.runtime.internal.kernel;

import static org.gaitsmith.runtime.internal.math.Arithmetic.fma;

import java.util.Arrays;

/**
 * Answers for any frame from the poses of the segments. Unrolling a Jacobian for every frame would make the code grow
 * with the square of the robot.
 */
public final class FrameQueries {
    private final Kernel kernel;
    private final RobotConfig.SegmentRow[] segments;
    private final RobotConfig.FrameRow[] frames;
    private final double[] poses;
    private final double[] posed;
    private final double[] origin = new double[3];

    public FrameQueries(RobotConfig config) {
        kernel = config.kernels().poses();
        segments = config.segments().toArray(RobotConfig.SegmentRow[]::new);
        frames = config.frames().toArray(RobotConfig.FrameRow[]::new);
        poses = new double[Kernel.POSE * segments.length];
        posed = new double[config.joints().size()];
        kernel.run(posed, poses);
    }

    public void pose(double[] q, int frame, double[] pose) {
        refresh(q);
        compose(poses, Kernel.POSE * frames[frame].segment(), frames[frame].offset(), pose);
    }

    /** Writes a 4 by 4 matrix: the pose at an offset, times a child pose. The result may overwrite the child. */
    public static void compose(double[] parent, int at, double[] child, double[] result) {
        double xx = child[0];
        double yx = child[1];
        double zx = child[2];
        double px = child[3];
        double xy = child[4];
        double yy = child[5];
        double zy = child[6];
        double py = child[7];
        double xz = child[8];
        double yz = child[9];
        double zz = child[10];
        double pz = child[11];
        for (int row = 0; row < Kernel.POSE; row += 4) {
            double x = parent[at + row];
            double y = parent[at + row + 1];
            double z = parent[at + row + 2];
            result[row] = fma(x, xx, fma(y, xy, z * xz));
            result[row + 1] = fma(x, yx, fma(y, yy, z * yz));
            result[row + 2] = fma(x, zx, fma(y, zy, z * zz));
            result[row + 3] = fma(x, px, fma(y, py, fma(z, pz, parent[at + row + 3])));
        }
        result[12] = 0;
        result[13] = 0;
        result[14] = 0;
        result[15] = 1;
    }

    /** Leaves some columns of zeros before those of the joints. Returns the frame's origin in a scratch array. */
    public double[] jacobian(double[] q, int frame, double[] jacobian, int firstColumn) {
        refresh(q);
        int width = firstColumn + posed.length;
        Arrays.fill(jacobian, 0, 6 * width, 0);
        double[] offset = frames[frame].offset();
        for (int row = 0; row < 3; row++) {
            int from = Kernel.POSE * frames[frame].segment() + 4 * row;
            origin[row] = poses[from] * offset[3]
                    + poses[from + 1] * offset[7]
                    + poses[from + 2] * offset[11]
                    + poses[from + 3];
        }
        for (int segment = frames[frame].segment(); segment > 0; segment = segments[segment].parent()) {
            addColumn(segment, jacobian, firstColumn + segments[segment].joint(), width);
        }
        return origin;
    }

    private void addColumn(int segment, double[] jacobian, int column, int width) {
        int at = Kernel.POSE * segment;
        double multiplier = segments[segment].multiplier();
        double axisX = multiplier * poses[at + 2];
        double axisY = multiplier * poses[at + 6];
        double axisZ = multiplier * poses[at + 10];
        int axisRows = column;
        if (!segments[segment].prismatic()) {
            double leverX = origin[0] - poses[at + 3];
            double leverY = origin[1] - poses[at + 7];
            double leverZ = origin[2] - poses[at + 11];
            jacobian[column] += axisY * leverZ - axisZ * leverY;
            jacobian[column + width] += axisZ * leverX - axisX * leverZ;
            jacobian[column + 2 * width] += axisX * leverY - axisY * leverX;
            axisRows += 3 * width;
        }
        jacobian[axisRows] += axisX;
        jacobian[axisRows + width] += axisY;
        jacobian[axisRows + 2 * width] += axisZ;
    }

    private void refresh(double[] q) {
        if (!Arrays.equals(q, posed)) {
            System.arraycopy(q, 0, posed, 0, posed.length);
            kernel.run(q, poses);
        }
    }
}
