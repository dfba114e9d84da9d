package org.gaitsmith.internal.generator.wholebody;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.kinematics.KernelPlan;

/** The L D L' factors of J' W J + diag(w), unrolled over the non-zero entries, and the two substitutions. */
public final class SparseCholesky {
    private final Graph graph = new Graph();
    private final List<Integer> order;
    private final IntFunction<String> names;
    private final int freedoms;

    /** For each pivot, where its column of L has an entry, and that entry's place among the factors. */
    private final Map<Integer, SortedMap<Integer, Integer>> places = new HashMap<>();

    private int size;

    /** The order is that of the elimination. Only the structure of the rows is used. */
    SparseCholesky(List<TaskDynamics.Row> rows, List<Integer> order, IntFunction<String> names) {
        this.order = order;
        this.names = names;
        freedoms = order.size();
        size = freedoms;
        // Each pivot's entries are formed just before it is eliminated, so that few values are alive at once.
        Map<Integer, SortedMap<Integer, Scalar>> updates = new HashMap<>();
        order.forEach(freedom -> updates.put(freedom, new TreeMap<>()));
        for (int pivot : order) {
            graph.section("factors", names.apply(pivot), names.apply(pivot) + ": eliminate");
            SortedMap<Integer, Scalar> column = updates.remove(pivot);
            Scalar weight = graph.input("weights", rows.size() + pivot);
            column.merge(pivot, weight, Scalar::plus);
            Scalar gradient = weight.times(graph.input("targets", rows.size() + pivot));
            for (int row = 0; row < rows.size(); row++) {
                if (rows.get(row).entries().containsKey(pivot)) {
                    Scalar weighted = graph.input("weights", row).times(entry(rows, row, pivot));
                    gradient = gradient.plus(weighted.times(graph.input("targets", row)));
                    for (int other : rows.get(row).entries().keySet()) {
                        if (other == pivot || updates.containsKey(other)) {
                            column.merge(other, weighted.times(entry(rows, row, other)), Scalar::plus);
                        }
                    }
                }
            }
            graph.output("gradient", pivot, gradient);
            eliminate(pivot, column, updates);
        }
    }

    private Scalar entry(List<TaskDynamics.Row> rows, int row, int freedom) {
        Scalar computed = rows.get(row).entries().get(freedom);
        return computed.isConstant()
                ? graph.constant(computed.value())
                : graph.input("jacobian", row * freedoms + freedom);
    }

    private void eliminate(
            int pivot, SortedMap<Integer, Scalar> column, Map<Integer, SortedMap<Integer, Scalar>> updates) {
        Scalar inverse = column.remove(pivot).reciprocal().named("inverse");
        graph.output("factors", pivot, inverse);
        places.put(pivot, new TreeMap<>());
        column.forEach((other, entry) -> {
            Scalar factor = entry.times(inverse).named("l" + other);
            places.get(pivot).put(other, size);
            graph.output("factors", size++, factor);
            column.forEach((later, laterEntry) -> {
                if (order.indexOf(later) >= order.indexOf(other)) {
                    updates.get(other).merge(later, factor.times(laterEntry).negate(), Scalar::plus);
                }
            });
        });
    }

    /** How many factors there are. */
    public int size() {
        return size;
    }

    public KernelPlan factors() {
        return new KernelPlan(
                "hessian factors",
                "The sparse L D L' factors of the tasks' Hessian, and the gradient.",
                KernelPlan.Signature.FACTORS,
                graph);
    }

    public KernelPlan forward() {
        Graph solve = new Graph();
        Map<Integer, Scalar> values = new HashMap<>();
        for (int pivot : order) {
            solve.section("substitution", names.apply(pivot), names.apply(pivot));
            Scalar value =
                    values.getOrDefault(pivot, solve.input("vector", pivot)).named("y");
            solve.output("result", pivot, value);
            places.get(pivot)
                    .forEach((other, place) -> values.put(
                            other,
                            values.getOrDefault(other, solve.input("vector", other))
                                    .minus(solve.input("matrix", place).times(value))));
        }
        return new KernelPlan("forward substitution", "Solves L y = vector.", KernelPlan.Signature.LINEAR, solve);
    }

    public KernelPlan backward() {
        Graph solve = new Graph();
        Map<Integer, Scalar> values = new HashMap<>();
        for (int step = freedoms - 1; step >= 0; step--) {
            int pivot = order.get(step);
            solve.section("substitution", names.apply(pivot), names.apply(pivot));
            Scalar value = solve.input("vector", pivot);
            for (Map.Entry<Integer, Integer> place : places.get(pivot).entrySet()) {
                value = value.minus(solve.input("matrix", place.getValue()).times(values.get(place.getKey())));
            }
            values.put(pivot, value.named("x"));
            solve.output("result", pivot, value);
        }
        return new KernelPlan("back substitution", "Solves L' x = vector.", KernelPlan.Signature.LINEAR, solve);
    }
}
