package org.gaitsmith.runtime.internal.kernel;

import static org.gaitsmith.runtime.internal.math.Arithmetic.fma;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.internal.math.Arithmetic;

/**
 * Turns the derivatives of inverse dynamics into those of forward dynamics, by an L'DL factorisation of the mass matrix.
 * Eliminated from the tips inwards, a degree of freedom couples only with those above it in a tree. The three right sides
 * lie side by side in long rows, each an array of its own, which is what HotSpot needs to vectorise the loops over them.
 */
public final class MassSolver {
    private final int size;

    /** Each degree of freedom after all that are above it. */
    private final int[] order;

    /** Those above each, from the top down; and those below it. */
    private final int[][] above;

    private final int[][] below;

    /** A row of the mass matrix, and then of L: the entries of those above, and last the diagonal. */
    private final double[][] factors;

    private final double[] inverses;
    private final double[] weights;
    private final double[][] rows;

    /** The base has no degrees of freedom or six. */
    public MassSolver(List<RobotConfig.SegmentRow> segments, int base, int size) {
        this.size = size;
        order = IntStream.concat(
                        IntStream.range(0, base), segments.stream().skip(1).mapToInt(each -> base + each.joint()))
                .distinct()
                .toArray();
        int[] parents = eliminationTree(segments, base);
        above = new int[size][];
        for (int freedom : order) {
            int parent = parents[freedom];
            above[freedom] = parent < 0
                    ? new int[0]
                    : IntStream.concat(IntStream.of(above[parent]), IntStream.of(parent))
                            .toArray();
        }
        below = new int[size][];
        Arrays.setAll(
                below,
                top -> IntStream.range(0, size)
                        .filter(each -> above[each].length > above[top].length && above[each][above[top].length] == top)
                        .toArray());
        factors = new double[size][];
        Arrays.setAll(factors, freedom -> new double[above[freedom].length + 1]);
        inverses = new double[size];
        weights = new double[size];
        // With its header, each row fills whole cache lines, so rows that lie together in memory are aligned alike.
        rows = new double[size][(3 * size + 9) / 8 * 8 - 2];
    }

    /** Without mimic joints this is the robot's own tree. They couple branches, which then hang in one line. */
    private int[] eliminationTree(List<RobotConfig.SegmentRow> segments, int base) {
        int[] rank = new int[size];
        BitSet[] coupled = new BitSet[size];
        for (int place = 0; place < size; place++) {
            rank[order[place]] = place;
            coupled[place] = new BitSet();
            coupled[place].set(0, Math.min(base, place));
        }
        for (int segment = 1; segment < segments.size(); segment++) {
            int own = rank[base + segments.get(segment).joint()];
            for (int up = segments.get(segment).parent();
                    up > 0;
                    up = segments.get(up).parent()) {
                int other = rank[base + segments.get(up).joint()];
                coupled[Math.max(own, other)].set(Math.min(own, other));
            }
        }
        int[] parents = new int[size];
        for (int place = size - 1; place >= 0; place--) {
            int parent = coupled[place].previousSetBit(place - 1);
            parents[order[place]] = parent < 0 ? -1 : order[parent];
            if (parent >= 0) {
                coupled[parent].or(coupled[place].get(0, parent));
            }
        }
        return parents;
    }

    /** Replaces the mass matrix M by its inverse, and each of the other two matrices X by -M^-1 X. */
    public void solve(double[] first, double[] second, double[] massMatrix) {
        factorise(massMatrix);
        for (int place = size - 1; place >= 0; place--) {
            int freedom = order[place];
            double[] row = rows[freedom];
            System.arraycopy(first, freedom * size, row, 0, size);
            System.arraycopy(second, freedom * size, row, size, size);
            Arrays.fill(row, 2 * size, 3 * size, 0);
            row[2 * size + freedom] = -1;
            int depth = above[freedom].length;
            for (int index = 0; index < below[freedom].length; index++) {
                weights[index] = factors[below[freedom][index]][depth];
            }
            combine(row, 1, below[freedom], weights);
        }
        for (int freedom : order) {
            double[] row = rows[freedom];
            combine(row, -inverses[freedom], above[freedom], factors[freedom]);
            System.arraycopy(row, 0, first, freedom * size, size);
            System.arraycopy(row, size, second, freedom * size, size);
            System.arraycopy(row, 2 * size, massMatrix, freedom * size, size);
        }
    }

    /** Leaves minus L in the factors. A degree of freedom that moves no mass gets zero for its pivot's inverse. */
    private void factorise(double[] massMatrix) {
        for (int freedom = 0; freedom < size; freedom++) {
            double[] row = factors[freedom];
            int[] columns = above[freedom];
            for (int depth = 0; depth < columns.length; depth++) {
                row[depth] = massMatrix[freedom * size + columns[depth]];
            }
            row[columns.length] = massMatrix[freedom * size + freedom];
        }
        for (int place = size - 1; place >= 0; place--) {
            int freedom = order[place];
            double[] row = factors[freedom];
            int[] columns = above[freedom];
            double inverse = Arithmetic.invertPivot(row[columns.length], massMatrix[freedom * size + freedom]);
            inverses[freedom] = inverse;
            for (int depth = columns.length - 1; depth >= 0; depth--) {
                double factor = -row[depth] * inverse;
                double[] upper = factors[columns[depth]];
                for (int index = 0; index <= depth; index++) {
                    upper[index] = fma(factor, row[index], upper[index]);
                }
                row[depth] = factor;
            }
        }
    }

    /** Scales a row and adds multiples of others, several in each pass. */
    private void combine(double[] row, double scale, int[] others, double[] multiples) {
        int done = 0;
        for (; others.length - done >= 6; done += 6) {
            addSix(row, done == 0 ? scale : 1, others, multiples, done);
        }
        for (; others.length - done >= 3; done += 3) {
            addThree(row, done == 0 ? scale : 1, others, multiples, done);
        }
        for (; done < others.length; done++) {
            addOne(row, done == 0 ? scale : 1, rows[others[done]], multiples[done]);
        }
        if (done == 0 && scale != 1) {
            addOne(row, scale, row, 0);
        }
    }

    private static void addOne(double[] row, double scale, double[] other, double multiple) {
        for (int index = 0; index < row.length; index++) {
            row[index] = fma(multiple, other[index], scale * row[index]);
        }
    }

    private void addThree(double[] row, double scale, int[] others, double[] multiples, int from) {
        double[] a = rows[others[from]];
        double[] b = rows[others[from + 1]];
        double[] c = rows[others[from + 2]];
        double ofA = multiples[from];
        double ofB = multiples[from + 1];
        double ofC = multiples[from + 2];
        for (int index = 0; index < row.length; index++) {
            row[index] = fma(ofC, c[index], fma(ofB, b[index], fma(ofA, a[index], scale * row[index])));
        }
    }

    private void addSix(double[] row, double scale, int[] others, double[] multiples, int from) {
        double[] a = rows[others[from]];
        double[] b = rows[others[from + 1]];
        double[] c = rows[others[from + 2]];
        double[] d = rows[others[from + 3]];
        double[] e = rows[others[from + 4]];
        double[] f = rows[others[from + 5]];
        double ofA = multiples[from];
        double ofB = multiples[from + 1];
        double ofC = multiples[from + 2];
        double ofD = multiples[from + 3];
        double ofE = multiples[from + 4];
        double ofF = multiples[from + 5];
        for (int index = 0; index < row.length; index++) {
            double sum = fma(ofC, c[index], fma(ofB, b[index], fma(ofA, a[index], scale * row[index])));
            row[index] = fma(ofF, f[index], fma(ofE, e[index], fma(ofD, d[index], sum)));
        }
    }
}
