package org.gaitsmith.runtime.internal.math;

/** The L D L' factors of a small, dense, positive definite matrix. Nothing is allocated after construction. */
public final class Cholesky {
    /** Row-major with the capacity as its stride. Fill the lower triangle, and then call {@link #factor}. */
    public final double[] matrix;

    private final int stride;
    private final double[] inversePivots;
    private final double[] scaled;

    public Cholesky(int capacity) {
        stride = capacity;
        matrix = new double[capacity * capacity];
        inversePivots = new double[capacity];
        scaled = new double[capacity];
    }

    public void factor(int size) {
        for (int column = 0; column < size; column++) {
            int own = column * stride;
            double pivot = matrix[own + column];
            for (int inner = 0; inner < column; inner++) {
                scaled[inner] = matrix[own + inner];
                matrix[own + inner] *= inversePivots[inner];
                pivot -= scaled[inner] * matrix[own + inner];
            }
            inversePivots[column] = 1 / pivot;
            for (int row = column + 1; row < size; row++) {
                double entry = matrix[row * stride + column];
                for (int inner = 0; inner < column; inner++) {
                    entry -= matrix[row * stride + inner] * matrix[own + inner];
                }
                matrix[row * stride + column] = entry;
            }
        }
    }

    public double inversePivot(int index) {
        return inversePivots[index];
    }

    /** Solves L y = b in place, from an offset on. */
    public void forward(int size, double[] vector, int offset) {
        for (int row = 1; row < size; row++) {
            double sum = vector[offset + row];
            for (int column = 0; column < row; column++) {
                sum -= matrix[row * stride + column] * vector[offset + column];
            }
            vector[offset + row] = sum;
        }
    }

    /** Solves L' x = y in place. */
    public void backward(int size, double[] vector, int offset) {
        for (int row = size - 1; row > 0; row--) {
            double known = vector[offset + row];
            for (int column = 0; column < row; column++) {
                vector[offset + column] -= matrix[row * stride + column] * known;
            }
        }
    }

    public void solve(int size, double[] vector) {
        forward(size, vector, 0);
        for (int row = 0; row < size; row++) {
            vector[row] *= inversePivots[row];
        }
        backward(size, vector, 0);
    }
}
