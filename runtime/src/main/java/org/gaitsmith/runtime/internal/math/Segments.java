package org.gaitsmith.runtime.internal.math;

/** The nearest points of two line segments, each given by a start and a span. */
public final class Segments {
    /** Segments count as parallel while the square of their angle's sine is under this. */
    private static final double PARALLEL = 1e-12;

    private Segments() {}

    /**
     * Returns the distance. Writes how far along each segment its point is, from 0 to 1, and unless the distance is zero
     * the unit vector from the second point to the first.
     */
    public static double nearest(
            double[] start,
            double[] span,
            double[] otherStart,
            double[] otherSpan,
            double[] shares,
            double[] direction) {
        for (int axis = 0; axis < 3; axis++) {
            direction[axis] = start[axis] - otherStart[axis];
        }
        double own = dot(span, span);
        double theirs = dot(otherSpan, otherSpan);
        double both = dot(span, otherSpan);
        double ahead = dot(span, direction);
        double otherAhead = dot(otherSpan, direction);
        double determinant = own * theirs - both * both;
        // From the lines' nearest points, one projection each way settles which ends hold the points back.
        double first =
                determinant > PARALLEL * own * theirs ? share(both * otherAhead - theirs * ahead, determinant) : 0.5;
        shares[1] = share(otherAhead + both * first, theirs);
        shares[0] = share(both * shares[1] - ahead, own);
        for (int axis = 0; axis < 3; axis++) {
            direction[axis] += shares[0] * span[axis] - shares[1] * otherSpan[axis];
        }
        double distance = Math.sqrt(dot(direction, direction));
        for (int axis = 0; distance > 0 && axis < 3; axis++) {
            direction[axis] /= distance;
        }
        return distance;
    }

    private static double share(double part, double whole) {
        return whole > 0 ? Checks.clamp(part / whole, 0, 1) : 0;
    }

    private static double dot(double[] left, double[] right) {
        return left[0] * right[0] + left[1] * right[1] + left[2] * right[2];
    }
}
