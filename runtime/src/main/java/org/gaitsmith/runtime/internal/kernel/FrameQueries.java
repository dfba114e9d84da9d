package org.gaitsmith.runtime.internal.kernel;

import static org.gaitsmith.runtime.internal.math.Arithmetic.fma;

import java.util.Arrays;

/**
 * Answers for any frame from the poses of the segments. Unrolling a Jacobian for every frame would make the code grow
 * with the square of the robot.
 */
public final class FrameQueries {
    private static final int BASE = 6;

    private final Kernel kernel;
    private final RobotConfig.SegmentRow[] segments;
    private final RobotConfig.FrameRow[] frames;
    private final double[] poses;
    private final double[] posed;
    private final double[] origin = new double[3];
    private final double[] composed = new double[16];
    private final RelativeMotion motion = new RelativeMotion();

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

    /** The top three rows of each frame's pose, one after the other. The base is the root's pose, or null. */
    public void poses(double[] base, double[] q, int[] chosen, double[] result) {
        refresh(q);
        for (int index = 0; index < chosen.length; index++) {
            RobotConfig.FrameRow frame = frames[chosen[index]];
            compose(poses, Kernel.POSE * frame.segment(), frame.offset(), composed);
            if (base != null) {
                compose(base, 0, composed, composed);
            }
            System.arraycopy(composed, 0, result, Kernel.POSE * index, Kernel.POSE);
        }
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

    /**
     * Writes six rows of a Jacobian, from a first row on. With a base, which is the root's pose, they are in world axes and
     * begin with the base's six columns.
     */
    public void jacobian(double[] base, double[] q, int frame, double[] jacobian, int firstRow) {
        refresh(q);
        locate(frames[frame]);
        int firstJoint = base == null ? 0 : BASE;
        int width = firstJoint + posed.length;
        int start = firstRow * width;
        Arrays.fill(jacobian, start, start + 6 * width, 0);
        for (int segment = frames[frame].segment(); segment > 0; segment = segments[segment].parent()) {
            addColumn(base, segment, jacobian, start + firstJoint + segments[segment].joint(), width);
        }
        if (base == null) {
            return;
        }
        for (int axis = 0; axis < 3; axis++) {
            double lever = base[4 * axis] * origin[0] + base[4 * axis + 1] * origin[1] + base[4 * axis + 2] * origin[2];
            int next = (axis + 1) % 3;
            int last = (axis + 2) % 3;
            jacobian[start + axis * width + axis] = 1;
            jacobian[start + (3 + axis) * width + 3 + axis] = 1;
            jacobian[start + next * width + 3 + last] = lever;
            jacobian[start + last * width + 3 + next] = -lever;
        }
    }

    /** Writes the six values of the Jacobian's rate times the velocities, at an offset. The base is as above. */
    public void biasAcceleration(double[] base, double[] q, double[] velocities, int frame, double[] result, int at) {
        refresh(q);
        locate(frames[frame]);
        int firstJoint = base == null ? 0 : BASE;
        motion.clear();
        for (int segment = frames[frame].segment(); segment > 0; segment = segments[segment].parent()) {
            int from = Kernel.POSE * segment;
            double speed = segments[segment].multiplier() * velocities[firstJoint + segments[segment].joint()];
            double x = speed * poses[from + 2];
            double y = speed * poses[from + 6];
            double z = speed * poses[from + 10];
            if (segments[segment].prismatic()) {
                motion.slide(x, y, z);
            } else {
                motion.turn(
                        x,
                        y,
                        z,
                        origin[0] - poses[from + 3],
                        origin[1] - poses[from + 7],
                        origin[2] - poses[from + 11]);
            }
        }
        if (base != null) {
            motion.turn(
                    base[0] * velocities[3] + base[4] * velocities[4] + base[8] * velocities[5],
                    base[1] * velocities[3] + base[5] * velocities[4] + base[9] * velocities[5],
                    base[2] * velocities[3] + base[6] * velocities[4] + base[10] * velocities[5],
                    origin[0],
                    origin[1],
                    origin[2]);
        }
        Arrays.fill(result, at, at + 6, 0);
        add(base, motion.accelerationX, motion.accelerationY, motion.accelerationZ, result, at, 1);
        add(base, motion.spinRateX, motion.spinRateY, motion.spinRateZ, result, at + 3, 1);
    }

    private void locate(RobotConfig.FrameRow frame) {
        double[] offset = frame.offset();
        for (int row = 0; row < 3; row++) {
            int from = Kernel.POSE * frame.segment() + 4 * row;
            origin[row] = poses[from] * offset[3]
                    + poses[from + 1] * offset[7]
                    + poses[from + 2] * offset[11]
                    + poses[from + 3];
        }
    }

    private void addColumn(double[] base, int segment, double[] jacobian, int column, int width) {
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
            add(
                    base,
                    axisY * leverZ - axisZ * leverY,
                    axisZ * leverX - axisX * leverZ,
                    axisX * leverY - axisY * leverX,
                    jacobian,
                    column,
                    width);
            axisRows += 3 * width;
        }
        add(base, axisX, axisY, axisZ, jacobian, axisRows, width);
    }

    /** Adds a vector in the root's axes, turned into the world's if there is a base. */
    private static void add(double[] base, double x, double y, double z, double[] sums, int at, int stride) {
        sums[at] += base == null ? x : base[0] * x + base[1] * y + base[2] * z;
        sums[at + stride] += base == null ? y : base[4] * x + base[5] * y + base[6] * z;
        sums[at + 2 * stride] += base == null ? z : base[8] * x + base[9] * y + base[10] * z;
    }

    private void refresh(double[] q) {
        if (!Arrays.equals(q, posed)) {
            System.arraycopy(q, 0, posed, 0, posed.length);
            kernel.run(q, poses);
        }
    }
}
