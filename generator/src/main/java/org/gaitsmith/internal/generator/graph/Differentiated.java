package org.gaitsmith.internal.generator.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A function with its exact sparse derivatives.
 *
 * @param hessian the upper triangle for the values' weighted sum; its tape takes the weights after the inputs
 */
public record Differentiated(Tape values, Sparse jacobian, Sparse hessian) {
    /** A matrix, of which the tape gives the entries that are not always zero. */
    public record Sparse(int[] rows, int[] columns, Tape tape) {}

    public static Differentiated of(Graph graph, List<Scalar> inputs, List<Scalar> values) {
        List<Scalar> weights = IntStream.range(0, values.size())
                .mapToObj(row -> graph.input("weights", row))
                .toList();
        List<Scalar> gradient = new Derivatives(graph, values).gradient(weights, inputs);
        return new Differentiated(
                new Tape(graph, inputs, values),
                sparse(graph, inputs, inputs, column -> values),
                sparse(
                        graph,
                        inputs,
                        Stream.concat(inputs.stream(), weights.stream()).toList(),
                        column -> gradient.subList(0, column + 1)));
    }

    private static Sparse sparse(
            Graph graph, List<Scalar> inputs, List<Scalar> arguments, IntFunction<List<Scalar>> valuesOfColumn) {
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        List<Scalar> entries = new ArrayList<>();
        for (int column = 0; column < inputs.size(); column++) {
            List<Scalar> rates = new Derivatives(graph, valuesOfColumn.apply(column))
                    .along(List.of(inputs.get(column)), List.of(graph.constant(1)));
            for (int row = 0; row < rates.size(); row++) {
                if (!rates.get(row).isZero()) {
                    rows.add(row);
                    columns.add(column);
                    entries.add(rates.get(row));
                }
            }
        }
        return new Sparse(rows.build().toArray(), columns.build().toArray(), new Tape(graph, arguments, entries));
    }
}
