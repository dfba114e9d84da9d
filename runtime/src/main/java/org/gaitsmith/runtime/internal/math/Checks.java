package org.gaitsmith.runtime.internal.math;

import org.ejml.data.DMatrixRMaj;

/** Argument checks that allocate only when they fail. */
public final class Checks {
    private Checks() {}

    public static void length(double[] positions, int joints) {
        if (positions.length != joints) {
            throw new IllegalArgumentException("expected " + joints + " joint positions, not " + positions.length);
        }
    }

    public static double[] freedoms(double[] values, int freedoms) {
        if (values.length != freedoms) {
            throw new IllegalArgumentException("expected " + freedoms + " degrees of freedom, not " + values.length);
        }
        return values;
    }

    public static void apart(DMatrixRMaj result, DMatrixRMaj other) {
        if (result == other) {
            throw new IllegalArgumentException("each result needs a matrix of its own");
        }
    }

    public static double[] shaped(DMatrixRMaj matrix, int rows, int columns) {
        if (matrix.numRows != rows || matrix.numCols != columns) {
            matrix.reshape(rows, columns);
        }
        return matrix.data;
    }

    public static void base(DMatrixRMaj base, DMatrixRMaj result) {
        if (base.numRows != 4 || base.numCols != 4 || base == result) {
            throw new IllegalArgumentException("a pose must be a 4 by 4 matrix, and not also the result");
        }
    }

    public static boolean finite(double[] values) {
        boolean finite = true;
        for (double value : values) {
            finite &= Math.abs(value) <= Double.MAX_VALUE;
        }
        return finite;
    }

    /** Finite, and small enough that no filter fed with it can overflow. */
    public static boolean plausible(double[] values) {
        boolean plausible = true;
        for (double value : values) {
            plausible &= Math.abs(value) <= 1e15;
        }
        return plausible;
    }

    /** Unlike Math.min and Math.max, this compiles to two comparisons. NaN stays NaN. */
    public static double clamp(double value, double least, double most) {
        return value < least ? least : value > most ? most : value;
    }

    /** By how much a value exceeds a band about zero, with its sign. */
    public static double beyond(double value, double half) {
        return value - clamp(value, -half, half);
    }

    public static void finite(double x, double y, double z) {
        if (!(Double.isFinite(x) && Double.isFinite(y) && Double.isFinite(z))) {
            throw new IllegalArgumentException("expected finite values, not (" + x + ", " + y + ", " + z + ")");
        }
    }

    public static double positive(double value, String name) {
        if (!(value >= Double.MIN_NORMAL && value <= Double.MAX_VALUE)) {
            throw new IllegalArgumentException(name + " must be finite and greater than zero, not " + value);
        }
        return value;
    }

    public static double notNegative(double value, String name) {
        if (!(value >= 0 && value <= Double.MAX_VALUE)) {
            throw new IllegalArgumentException(name + " must be finite and at least zero, not " + value);
        }
        return value;
    }
}
