package org.gaitsmith.internal.generator.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Evaluates expressions without compiling them, for graphs that are too large or too short-lived to repay it. */
public final class Tape {
    private final int inputCount;
    private final Operation[] operations;
    private final int[] lefts;
    private final int[] rights;
    private final double[] registers;
    private final int[] results;
    private final double[] signs;

    /** The inputs are all that the values depend on. */
    public Tape(Graph graph, List<Scalar> inputs, List<Scalar> values) {
        List<Node> needed = graph.neededFor(values).stream()
                .filter(node -> node.operation() != Operation.INPUT)
                .toList();
        inputCount = inputs.size();
        int[] register = new int[graph.nodes().size()];
        Arrays.fill(register, -1);
        IntStream.range(0, inputCount)
                .forEach(index -> register[inputs.get(index).node().number()] = index);
        registers = new double[inputCount + needed.size()];
        for (int step = 0; step < needed.size(); step++) {
            register[needed.get(step).number()] = inputCount + step;
            registers[inputCount + step] = needed.get(step).constant();
        }
        operations = needed.stream().map(Node::operation).toArray(Operation[]::new);
        lefts = needed.stream()
                .mapToInt(node -> node.left() == null ? 0 : register[node.left().number()])
                .toArray();
        rights = needed.stream()
                .mapToInt(
                        node -> node.right() == null ? 0 : register[node.right().number()])
                .toArray();
        results = values.stream()
                .mapToInt(value -> register[value.node().number()])
                .toArray();
        signs = values.stream().mapToDouble(value -> value.negated() ? -1 : 1).toArray();
    }

    public double[] evaluate(double[] inputs) {
        System.arraycopy(inputs, 0, registers, 0, inputCount);
        for (int step = 0; step < operations.length; step++) {
            double left = registers[lefts[step]];
            double right = registers[rights[step]];
            registers[inputCount + step] = switch (operations[step]) {
                case ADD -> left + right;
                case SUBTRACT -> left - right;
                case MULTIPLY -> left * right;
                case SINE -> StrictMath.sin(left);
                case COSINE -> StrictMath.cos(left);
                case INVERT_PIVOT -> 1 / left;
                case TIMES_SIGN -> left * Math.signum(right);
                case CONSTANT, INPUT -> registers[inputCount + step];
            };
        }
        double[] values = new double[results.length];
        Arrays.setAll(values, index -> signs[index] * registers[results[index]]);
        return values;
    }
}
