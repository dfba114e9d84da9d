package org.gaitsmith.internal.dsl.feasibility;

/** Solves small symmetric systems. The language's module has no matrix library, since editors embed it. */
final class Cholesky {
    private Cholesky() {}

    /** The matrix is positive definite. Only its lower triangle is read, and that is overwritten by the factor. */
    static double[] solve(double[][] matrix, double[] right) {
        double[] x = right.clone();
        for (int row = 0; row < x.length; row++) {
            for (int column = 0; column <= row; column++) {
                double rest = matrix[row][column];
                for (int inner = 0; inner < column; inner++) {
                    rest -= matrix[row][inner] * matrix[column][inner];
                }
                matrix[row][column] = column < row ? rest / matrix[column][column] : Math.sqrt(rest);
                x[row] = column < row ? x[row] - matrix[row][column] * x[column] : x[row] / matrix[row][row];
            }
        }
        for (int row = x.length - 1; row >= 0; row--) {
            for (int below = row + 1; below < x.length; below++) {
                x[row] -= matrix[below][row] * x[below];
            }
            x[row] /= matrix[row][row];
        }
        return x;
    }

    /** Overwrites the lower triangle likewise. A pivot that is not positive spoils all after it. */
    static boolean isPositiveDefinite(double[][] matrix) {
        int last = matrix.length - 1;
        solve(matrix, new double[matrix.length]);
        return matrix[last][last] > 0;
    }
}
