package org.gaitsmith.runtime.internal.qp;

import java.util.Arrays;

/**
 * Finds the point nearest to a given one that meets linear constraints, by the dual active-set method of Goldfarb and
 * Idnani, "A Numerically Stable Dual Method for Solving Strictly Convex Quadratic Programs", 1983. Only the normals of
 * constraints that bind are ever formed. Each solve starts from those that bound in the last.
 */
final class DualActiveSet {
    /** A normal of which less than this share lies outside the span of the active ones depends on them. */
    private static final double DEPENDENT = 1e-9;

    /** Constraints are numbered, with the equalities first. Each says normal . point >= bound, or = bound. */
    interface Problem {
        int equalities();

        /** Writes the normal and returns the bound, which is infinite if the constraint is not in force. */
        double constraint(int index, double[] normal);

        /** Takes the point as the solution so far. Returns the worst broken of those that are not active, or -1. */
        int mostViolated(double[] point, boolean[] active);
    }

    private final double[][] basis;

    /** Column by column: each active normal in the orthonormal basis. */
    private final double[][] triangle;

    private final int[] members;
    private final int[] earlier;
    private final boolean[] active;
    private final double[] gaps;
    private final double[] multipliers;
    private final double[] dualStep;
    private final double[] point;
    private int count;
    private int size;
    private int equalities;
    private int iterations;

    DualActiveSet(int capacity, int constraints) {
        basis = new double[capacity + 1][capacity];
        triangle = new double[capacity + 1][capacity + 1];
        members = new int[capacity + 1];
        earlier = new int[capacity + 1];
        active = new boolean[constraints];
        gaps = new double[capacity + 1];
        multipliers = new double[capacity + 1];
        dualStep = new double[capacity + 1];
        point = new double[capacity];
    }

    /** Makes the next solve a cold start. */
    void forget() {
        Arrays.fill(active, false);
        count = 0;
    }

    /** The changes of the active set in the last solve. */
    int iterations() {
        return iterations;
    }

    /** The target has so many entries. The problem was last shown the best point found. */
    QpResult solve(Problem problem, double[] target, int entries, int mostIterations) {
        size = entries;
        equalities = problem.equalities();
        iterations = 0;
        warmStart(problem, target);
        for (int broken = problem.mostViolated(point, active);
                broken >= 0;
                broken = problem.mostViolated(point, active)) {
            if (iterations >= mostIterations) {
                return QpResult.UNFINISHED;
            }
            if (!enforce(problem, broken, target)) {
                return QpResult.INFEASIBLE;
            }
        }
        return QpResult.SOLVED;
    }

    private void warmStart(Problem problem, double[] target) {
        int kept = count;
        System.arraycopy(members, 0, earlier, 0, kept);
        for (int index = 0; index < kept; index++) {
            active[earlier[index]] = false;
        }
        count = 0;
        for (int index = 0; index < Math.max(kept, equalities); index++) {
            int constraint = index < equalities ? index : earlier[index];
            double bound = problem.constraint(constraint, basis[count]);
            if (Double.isFinite(bound)) {
                gaps[count] = bound - dot(basis[count], target);
                double rest = project();
                if (rest > 0) {
                    admit(constraint, rest);
                }
            }
        }
        for (int pulling = settle(); pulling >= 0; pulling = settle()) {
            drop(pulling);
            iterations++;
        }
        System.arraycopy(target, 0, point, 0, size);
        for (int index = 0; index < count; index++) {
            add(point, dualStep[index], basis[index]);
        }
    }

    /** Holds all active constraints as equalities. Leaves the step along each basis vector, and returns an inequality that pulls, or -1. */
    private int settle() {
        for (int index = 0; index < count; index++) {
            double sum = gaps[index];
            for (int before = 0; before < index; before++) {
                sum -= triangle[index][before] * dualStep[before];
            }
            dualStep[index] = sum / triangle[index][index];
        }
        substitute(dualStep, multipliers);
        int pulling = -1;
        double least = 0;
        for (int index = equalities; index < count; index++) {
            double force = multipliers[index] * Math.abs(triangle[index][index]);
            pulling = force < least ? index : pulling;
            least = Math.min(least, force);
        }
        return pulling;
    }

    /** Moves until a constraint is met, and drops those that would pull on the way. False if no point meets them all. */
    private boolean enforce(Problem problem, int constraint, double[] target) {
        double multiplier = 0;
        while (true) {
            iterations++;
            double bound = problem.constraint(constraint, basis[count]);
            double shortfall = bound - dot(basis[count], point);
            gaps[count] = bound - dot(basis[count], target);
            double rest = project();
            substitute(triangle[count], dualStep);
            double step = rest > 0 ? shortfall / (rest * rest) : Double.POSITIVE_INFINITY;
            int blocking = -1;
            for (int index = equalities; index < count; index++) {
                if (dualStep[index] > 0 && multipliers[index] < step * dualStep[index]) {
                    step = multipliers[index] / dualStep[index];
                    blocking = index;
                }
            }
            if (!Double.isFinite(step)) {
                return false;
            }
            add(point, rest > 0 ? step : 0, basis[count]);
            for (int index = 0; index < count; index++) {
                multipliers[index] -= step * dualStep[index];
            }
            multiplier += step;
            if (blocking < 0) {
                multipliers[count] = multiplier;
                admit(constraint, rest);
                return true;
            }
            drop(blocking);
        }
    }

    /** Takes the active span out of the newest normal, by Gram-Schmidt. Returns the length of the rest, or zero if there is none. */
    private double project() {
        double[] normal = basis[count];
        double[] parts = triangle[count];
        Arrays.fill(parts, 0, count, 0);
        double whole = dot(normal, normal);
        double rest = whole;
        // A second pass is needed only where the first cancelled most digits.
        for (int pass = 0; pass == 0 || pass == 1 && rest < 1e-6 * whole; pass++) {
            for (int index = 0; index < count; index++) {
                double part = dot(basis[index], normal);
                parts[index] += part;
                add(normal, -part, basis[index]);
            }
            rest = dot(normal, normal);
        }
        return count < size && rest > DEPENDENT * DEPENDENT * whole ? Math.sqrt(rest) : 0;
    }

    private void admit(int constraint, double rest) {
        double[] normal = basis[count];
        double scale = 1 / rest;
        for (int entry = 0; entry < size; entry++) {
            normal[entry] *= scale;
        }
        triangle[count][count] = rest;
        members[count++] = constraint;
        active[constraint] = true;
    }

    /** Givens rotations make the factor triangular again. */
    private void drop(int place) {
        active[members[place]] = false;
        count--;
        double[] spare = triangle[place];
        System.arraycopy(triangle, place + 1, triangle, place, count - place);
        triangle[count] = spare;
        System.arraycopy(members, place + 1, members, place, count - place);
        System.arraycopy(gaps, place + 1, gaps, place, count - place);
        System.arraycopy(multipliers, place + 1, multipliers, place, count - place);
        for (int row = place; row < count; row++) {
            double length = Math.sqrt(
                    triangle[row][row] * triangle[row][row] + triangle[row][row + 1] * triangle[row][row + 1]);
            double cos = triangle[row][row] / length;
            double sin = triangle[row][row + 1] / length;
            for (int column = row; column < count; column++) {
                double upper = triangle[column][row];
                triangle[column][row] = cos * upper + sin * triangle[column][row + 1];
                triangle[column][row + 1] = cos * triangle[column][row + 1] - sin * upper;
            }
            double[] first = basis[row];
            double[] second = basis[row + 1];
            for (int entry = 0; entry < size; entry++) {
                double upper = first[entry];
                first[entry] = cos * upper + sin * second[entry];
                second[entry] = cos * second[entry] - sin * upper;
            }
        }
    }

    /** From parts along the basis to parts along the active normals. */
    private void substitute(double[] parts, double[] result) {
        for (int row = count - 1; row >= 0; row--) {
            double sum = parts[row];
            for (int column = row + 1; column < count; column++) {
                sum -= triangle[column][row] * result[column];
            }
            result[row] = sum / triangle[row][row];
        }
    }

    /** Four sums, so that no addition waits for the one before. */
    private double dot(double[] left, double[] right) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        int entry = 0;
        for (; entry < size - 3; entry += 4) {
            first += left[entry] * right[entry];
            second += left[entry + 1] * right[entry + 1];
            third += left[entry + 2] * right[entry + 2];
            fourth += left[entry + 3] * right[entry + 3];
        }
        for (; entry < size; entry++) {
            first += left[entry] * right[entry];
        }
        return first + second + (third + fourth);
    }

    private void add(double[] sum, double factor, double[] vector) {
        for (int entry = 0; entry < size; entry++) {
            sum[entry] += factor * vector[entry];
        }
    }
}
