package org.gaitsmith.internal.generator.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Automatic differentiation. A derivative is more nodes of the same graph, and one that is always zero is the constant. */
public final class Derivatives {
    private final Graph graph;
    private final List<Scalar> values;
    private final List<Node> needed;

    /** Of some values of one graph. */
    public Derivatives(Graph graph, List<Scalar> values) {
        this.graph = graph;
        this.values = values;
        needed = graph.neededFor(values);
    }

    /** Forward mode: the rate of each value, when some inputs change at some rates. */
    public List<Scalar> along(List<Scalar> inputs, List<Scalar> inputRates) {
        Scalar[] rates = zeros();
        IntStream.range(0, inputs.size())
                .forEach(index -> rates[inputs.get(index).node().number()] = inputRates.get(index));
        for (Node node : needed) {
            for (int side = 0; side < node.operands().size(); side++) {
                Scalar rate = rates[node.operands().get(side).number()];
                if (!rate.isZero()) {
                    rates[node.number()] =
                            rates[node.number()].plus(slope(node, side).times(rate));
                }
            }
        }
        return values.stream()
                .map(value -> value.negated()
                        ? rates[value.node().number()].negate()
                        : rates[value.node().number()])
                .toList();
    }

    /** Reverse mode: the gradient of the values' weighted sum. */
    public List<Scalar> gradient(List<Scalar> weights, List<Scalar> inputs) {
        Scalar[] adjoints = zeros();
        for (int index = 0; index < values.size(); index++) {
            int number = values.get(index).node().number();
            adjoints[number] = adjoints[number].plus(
                    values.get(index).negated() ? weights.get(index).negate() : weights.get(index));
        }
        for (int place = needed.size() - 1; place >= 0; place--) {
            Node node = needed.get(place);
            for (int side = 0; side < node.operands().size(); side++) {
                int operand = node.operands().get(side).number();
                adjoints[operand] = adjoints[operand].plus(slope(node, side).times(adjoints[node.number()]));
            }
        }
        return inputs.stream().map(input -> adjoints[input.node().number()]).toList();
    }

    private Scalar[] zeros() {
        Scalar zero = graph.constant(0);
        Scalar[] zeros = new Scalar[graph.nodes().size()];
        Arrays.fill(zeros, zero);
        return zeros;
    }

    /** The partial derivative by the left operand, 0, or the right. */
    private Scalar slope(Node node, int side) {
        return switch (node.operation()) {
            case ADD -> graph.constant(1);
            case SUBTRACT -> graph.constant(side == 0 ? 1 : -1);
            case MULTIPLY -> valueOf(side == 0 ? node.right() : node.left());
            case SINE -> valueOf(node.left()).cos();
            case COSINE -> valueOf(node.left()).sin().negate();
            case INVERT_PIVOT -> valueOf(node).times(valueOf(node)).times(side == 0 ? -1 : 0);
            case CONSTANT, INPUT, TIMES_SIGN -> graph.constant(0);
        };
    }

    private Scalar valueOf(Node node) {
        return new Scalar(graph, node, false);
    }
}
