package org.gaitsmith.runtime.internal.math;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.kernel.Kernel;

/** A pose that can be changed in place. Results may not share an instance with the arguments. */
public final class Placement {
    /** Never to be changed. */
    public static final Placement IDENTITY = new Placement();

    public final double[] rotation = {1, 0, 0, 0, 1, 0, 0, 0, 1};
    public final double[] position = new double[3];

    /** From the n-th pose that a kernel wrote. */
    public void read(double[] poses, int index) {
        for (int row = 0; row < 3; row++) {
            int from = Kernel.POSE * index + 4 * row;
            rotation[3 * row] = poses[from];
            rotation[3 * row + 1] = poses[from + 1];
            rotation[3 * row + 2] = poses[from + 2];
            position[row] = poses[from + 3];
        }
    }

    /** Writes a 4 by 4 homogeneous matrix. */
    public void get(double[] matrix) {
        for (int row = 0; row < 3; row++) {
            System.arraycopy(rotation, 3 * row, matrix, 4 * row, 3);
            matrix[4 * row + 3] = position[row];
            matrix[12 + row] = 0;
        }
        matrix[15] = 1;
    }

    public void set(Placement other) {
        System.arraycopy(other.rotation, 0, rotation, 0, rotation.length);
        System.arraycopy(other.position, 0, position, 0, position.length);
    }

    public void setLevel(double x, double y, double z, double yaw) {
        double sin = Math.sin(yaw);
        double cos = Math.cos(yaw);
        Arrays.fill(rotation, 0);
        rotation[0] = cos;
        rotation[1] = -sin;
        rotation[3] = sin;
        rotation[4] = cos;
        rotation[8] = 1;
        position[0] = x;
        position[1] = y;
        position[2] = z;
    }

    /** Sets the rotation from the sine of its angle times its axis, and the cosine, for under half a turn. */
    public void setTurn(double x, double y, double z, double cos) {
        double scale = 1 / (1 + cos);
        rotation[0] = cos + scale * x * x;
        rotation[1] = scale * x * y - z;
        rotation[2] = scale * x * z + y;
        rotation[3] = scale * x * y + z;
        rotation[4] = cos + scale * y * y;
        rotation[5] = scale * y * z - x;
        rotation[6] = scale * x * z - y;
        rotation[7] = scale * y * z + x;
        rotation[8] = cos + scale * z * z;
    }

    /** Becomes first * second. */
    public void compose(Placement first, Placement second) {
        double[] left = first.rotation;
        double[] right = second.rotation;
        for (int row = 0; row < 9; row += 3) {
            for (int column = 0; column < 3; column++) {
                rotation[row + column] = left[row] * right[column]
                        + left[row + 1] * right[3 + column]
                        + left[row + 2] * right[6 + column];
            }
        }
        first.toParent(second.position, position);
    }

    /** Becomes a pose as seen from a frame. */
    public void relate(Placement frame, Placement pose) {
        double[] left = frame.rotation;
        double[] right = pose.rotation;
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                rotation[3 * row + column] = left[row] * right[column]
                        + left[3 + row] * right[3 + column]
                        + left[6 + row] * right[6 + column];
            }
        }
        frame.toLocal(pose.position, position);
    }

    /** The result may be the point itself. */
    public void toParent(double[] point, double[] result) {
        double x = point[0];
        double y = point[1];
        double z = point[2];
        for (int row = 0; row < 3; row++) {
            result[row] = position[row] + rotation[3 * row] * x + rotation[3 * row + 1] * y + rotation[3 * row + 2] * z;
        }
    }

    /** The result may be the point itself. */
    public void toLocal(double[] point, double[] result) {
        double x = point[0] - position[0];
        double y = point[1] - position[1];
        double z = point[2] - position[2];
        for (int column = 0; column < 3; column++) {
            result[column] = rotation[column] * x + rotation[3 + column] * y + rotation[6 + column] * z;
        }
    }

    /** Writes a vector of this frame's in the parent's axes. The result may be the vector itself. */
    public void turn(double[] vector, double[] result) {
        double x = vector[0];
        double y = vector[1];
        double z = vector[2];
        for (int row = 0; row < 3; row++) {
            result[row] = rotation[3 * row] * x + rotation[3 * row + 1] * y + rotation[3 * row + 2] * z;
        }
    }

    /** Writes a vector of the parent's in this frame's axes, from an index on. */
    public void turnBack(double[] vector, double[] result, int first) {
        for (int column = 0; column < 3; column++) {
            result[first + column] =
                    rotation[column] * vector[0] + rotation[3 + column] * vector[1] + rotation[6 + column] * vector[2];
        }
    }

    /** Writes target * actual', the turn that takes one rotation to another. */
    public static void difference(double[] target, double[] actual, double[] result) {
        for (int row = 0; row < 9; row += 3) {
            for (int column = 0; column < 3; column++) {
                result[row + column] = target[row] * actual[3 * column]
                        + target[row + 1] * actual[3 * column + 1]
                        + target[row + 2] * actual[3 * column + 2];
            }
        }
    }
}
