package org.gaitsmith.internal.generator.dynamics;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Scalar;

/** Solves a symmetric system by an LDL' factorisation that is unrolled over its non-zero entries. */
final class SparseLdl {
    private SparseLdl() {}

    /**
     * Eliminates the unknowns in an order, and uses the rows up. An unknown whose pivot is lost in the rounding of its
     * scale is zero.
     */
    static List<Scalar> solve(
            List<SortedMap<Integer, Scalar>> rows,
            List<Scalar> rightSide,
            List<Integer> order,
            IntFunction<Scalar> scale,
            IntFunction<String> name) {
        Scalar[] solution = rightSide.toArray(Scalar[]::new);
        for (int pivot : order) {
            Graph graph = solution[pivot].graph();
            graph.section("factors", name.apply(pivot), name.apply(pivot) + ": eliminate");
            eliminate(pivot, rows, scale.apply(pivot), solution);
        }
        if (!order.isEmpty()) {
            solution[0].graph().section("factors", "acceleration", "substitute back");
        }
        for (int step = order.size() - 1; step >= 0; step--) {
            int row = order.get(step);
            rows.get(row)
                    .forEach((column, factor) -> solution[row] = solution[row].minus(factor.times(solution[column])));
            solution[row].named("of" + row);
        }
        return List.of(solution);
    }

    /** Leaves the pivot's row of L' in its place. */
    private static void eliminate(int pivot, List<SortedMap<Integer, Scalar>> rows, Scalar scale, Scalar[] solution) {
        SortedMap<Integer, Scalar> row = rows.get(pivot);
        Scalar inverse = row.getOrDefault(pivot, scale.graph().constant(0))
                .invertPivot(scale)
                .named("inverse");
        row.remove(pivot);
        SortedMap<Integer, Scalar> original = new TreeMap<>(row);
        row.replaceAll((column, entry) -> entry.times(inverse).named("l" + column));
        row.forEach((other, factor) -> {
            rows.get(other).remove(pivot);
            solution[other] = solution[other].minus(factor.times(solution[pivot]));
            original.tailMap(other)
                    .forEach((column, entry) -> rows.get(column)
                            .put(
                                    other,
                                    rows.get(other)
                                            .merge(column, factor.times(entry).negate(), Scalar::plus)));
        });
        solution[pivot] = solution[pivot].times(inverse);
    }
}
