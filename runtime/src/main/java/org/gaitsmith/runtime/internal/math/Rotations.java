package org.gaitsmith.runtime.internal.math;

/** Rotations in row-major arrays of nine. */
public final class Rotations {
    /** Under this sine, a short series gives angle / sine to full precision. */
    private static final double SMALL_SINE = 0.01;

    private Rotations() {}

    /** Turns about the fixed x, y and z axes, in that order. */
    public static void rollPitchYaw(double roll, double pitch, double yaw, double[] rotation) {
        double sinRoll = Math.sin(roll);
        double cosRoll = Math.cos(roll);
        double sinPitch = Math.sin(pitch);
        double cosPitch = Math.cos(pitch);
        double sinYaw = Math.sin(yaw);
        double cosYaw = Math.cos(yaw);
        rotation[0] = cosYaw * cosPitch;
        rotation[1] = cosYaw * sinPitch * sinRoll - sinYaw * cosRoll;
        rotation[2] = cosYaw * sinPitch * cosRoll + sinYaw * sinRoll;
        rotation[3] = sinYaw * cosPitch;
        rotation[4] = sinYaw * sinPitch * sinRoll + cosYaw * cosRoll;
        rotation[5] = sinYaw * sinPitch * cosRoll - cosYaw * sinRoll;
        rotation[6] = -sinPitch;
        rotation[7] = cosPitch * sinRoll;
        rotation[8] = cosPitch * cosRoll;
    }

    /** The axis times the angle of a rotation, written from an offset on. */
    public static void rotationVector(double[] rotation, double[] vector, int offset) {
        double x = (rotation[7] - rotation[5]) / 2;
        double y = (rotation[2] - rotation[6]) / 2;
        double z = (rotation[3] - rotation[1]) / 2;
        double sin = Math.sqrt(x * x + y * y + z * z);
        double cos = (rotation[0] + rotation[4] + rotation[8] - 1) / 2;
        double scale;
        if (cos > -0.5) {
            scale = anglePerSine(sin, cos);
        } else {
            // Near half a turn the skew part vanishes, but the symmetric part still shows the axis.
            int most = rotation[4] > rotation[0] ? 1 : 0;
            most = rotation[8] > rotation[4 * most] ? 2 : most;
            double sense = most == 0 ? x : most == 1 ? y : z;
            x = rotation[3 * most] + rotation[most] - (most == 0 ? 2 * cos : 0);
            y = rotation[3 * most + 1] + rotation[3 + most] - (most == 1 ? 2 * cos : 0);
            z = rotation[3 * most + 2] + rotation[6 + most] - (most == 2 ? 2 * cos : 0);
            scale = Math.copySign(Math.atan2(sin, cos), sense) / Math.sqrt(x * x + y * y + z * z);
        }
        vector[offset] = scale * x;
        vector[offset + 1] = scale * y;
        vector[offset + 2] = scale * z;
    }

    /**
     * What is left to turn about some axes, given as a bit mask with x lowest. Components of the full rotation vector
     * would change with the turn about a free axis.
     */
    public static void error(double[] rotation, int axes, double[] vector, int offset) {
        switch (Integer.bitCount(axes)) {
            case 1 -> {
                int axis = Integer.numberOfTrailingZeros(axes);
                vector[offset + axis] = twist(rotation, axis);
            }
            case 2 -> swing(rotation, Integer.numberOfTrailingZeros(~axes), vector, offset);
            default -> rotationVector(rotation, vector, offset);
        }
    }

    /** The smallest rotation vector that does all of a rotation but for a later turn about a free axis. */
    static void swing(double[] rotation, int freeAxis, double[] vector, int offset) {
        int next = (freeAxis + 1) % 3;
        int last = (freeAxis + 2) % 3;
        double aboutNext = rotation[3 * freeAxis + last];
        double aboutLast = -rotation[3 * freeAxis + next];
        double sin = Math.sqrt(aboutNext * aboutNext + aboutLast * aboutLast);
        double cos = rotation[4 * freeAxis];
        boolean upsideDown = sin < 1e-12 && cos < 0;
        double scale = upsideDown ? 0 : anglePerSine(sin, cos);
        vector[offset + freeAxis] = 0;
        vector[offset + next] = upsideDown ? Math.PI : scale * aboutNext;
        vector[offset + last] = scale * aboutLast;
    }

    /** How far a rotation turns about one axis. */
    public static double twist(double[] rotation, int axis) {
        int next = (axis + 1) % 3;
        int last = (axis + 2) % 3;
        return Math.atan2(
                rotation[3 * last + next] - rotation[3 * next + last], rotation[4 * next] + rotation[4 * last]);
    }

    /** The same angle within half a turn of zero. */
    public static double wrap(double angle) {
        return angle - 2 * Math.PI * Math.rint(angle / (2 * Math.PI));
    }

    private static double anglePerSine(double sin, double cos) {
        double square = sin * sin;
        return sin < SMALL_SINE && cos > 0
                ? 1 + square * (1.0 / 6 + square * (3.0 / 40 + square * (15.0 / 336)))
                : Math.atan2(sin, cos) / sin;
    }

    /** From w, x, y and z, of any length. All zeros give NaN. */
    public static void quaternion(double[] parts, double[] rotation) {
        double w = parts[0];
        double x = parts[1];
        double y = parts[2];
        double z = parts[3];
        double scale = 2 / (w * w + x * x + y * y + z * z);
        rotation[0] = 1 - scale * (y * y + z * z);
        rotation[1] = scale * (x * y - w * z);
        rotation[2] = scale * (x * z + w * y);
        rotation[3] = scale * (x * y + w * z);
        rotation[4] = 1 - scale * (x * x + z * z);
        rotation[5] = scale * (y * z - w * x);
        rotation[6] = scale * (x * z - w * y);
        rotation[7] = scale * (y * z + w * x);
        rotation[8] = 1 - scale * (x * x + y * y);
    }
}
