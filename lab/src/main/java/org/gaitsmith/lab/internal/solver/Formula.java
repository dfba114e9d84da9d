package org.gaitsmith.lab.internal.solver;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.graph.Differentiated;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.model.Range;

/** Constraints and costs over a few inputs. It is differentiated once, and a program applies it at many places. */
public final class Formula {
    private final Graph graph = new Graph();
    private final List<Scalar> inputs = new ArrayList<>();
    private final List<Scalar> values = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private Differentiated differentiated;

    /** A constraint. Without a range it is a cost, and its scale is its weight. */
    record Row(String name, Optional<Range> allowed, Scale scale) {}

    /** How large a kind of quantity tends to be, in its SI unit. */
    public record Scale(double typical, String unit) {}

    public Graph graph() {
        return graph;
    }

    /** The next input. */
    public Scalar input() {
        inputs.add(graph.input("x", inputs.size()));
        return inputs.get(inputs.size() - 1);
    }

    public Scalar[] inputs(int count) {
        return Stream.generate(this::input).limit(count).toArray(Scalar[]::new);
    }

    /** A range without bounds requires nothing. */
    public void require(String name, Scalar value, Range allowed, Scale scale) {
        if (!allowed.equals(Range.ANY)) {
            values.add(value);
            rows.add(new Row(name, Optional.of(allowed), scale));
        }
    }

    public void cost(String name, Scalar value, double weight) {
        values.add(value);
        rows.add(new Row(name, Optional.empty(), new Scale(weight, "")));
    }

    /** The constraints' and costs' values, in the order in which they were stated. */
    public double[] evaluate(double[] arguments) {
        return differentiated().values().evaluate(arguments);
    }

    List<Row> rows() {
        return rows;
    }

    int inputCount() {
        return inputs.size();
    }

    Differentiated differentiated() {
        if (differentiated == null) {
            differentiated = Differentiated.of(graph, inputs, values);
        }
        return differentiated;
    }
}
