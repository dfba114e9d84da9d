package org.gaitsmith.internal.generator.source;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Node;
import org.gaitsmith.internal.generator.graph.Operation;
import org.gaitsmith.internal.generator.graph.Section;

/** Decides which live nodes of a graph get a variable, and puts the statements in order. */
final class Schedule {
    /** Keeps lines short enough to read. */
    private static final int MOST_INLINE_OPERATIONS = 5;

    private static final Section FIXED_ENTRIES =
            new Section(Integer.MAX_VALUE, "remainder", "", "entries that need no arithmetic");

    private final int[] uses;
    private final BitSet variables = new BitSet();
    private final BitSet negated = new BitSet();
    private final Signs signs = new Signs(node -> node.operation().isLeaf() || hasVariable(node), this::isNegated);
    private final Map<Node, Integer> angles = new LinkedHashMap<>();
    private final List<Statement> statements = new ArrayList<>();

    Schedule(Graph graph) {
        List<Node> nodes = graph.nodes();
        uses = new int[nodes.size()];
        graph.outputs().forEach(output -> uses[output.value().node().number()]++);
        for (int number = nodes.size() - 1; number >= 0; number--) {
            Node node = nodes.get(number);
            if (uses[number] > 0 && !node.operation().isLeaf()) {

                use(node.left(), node);
                use(node.right(), node);
            }
        }
        Map<Node, List<Graph.Output>> stores = graph.outputs().stream()
                .collect(Collectors.groupingBy(output -> output.value().node()));
        int[] inlineSize = new int[nodes.size()];
        List<Statement> fixed = new ArrayList<>();
        for (Node node : nodes) {
            if (uses[node.number()] > 0) {
                List<Graph.Output> outputs = stores.getOrDefault(node, List.of());
                define(
                        node,
                        inlineSize,
                        !outputs.isEmpty() && outputs.get(0).value().negated());
                boolean plain = node.operation() == Operation.CONSTANT || node.operation() == Operation.INPUT;
                for (Graph.Output output : outputs) {
                    Section section = plain ? FIXED_ENTRIES : node.section();
                    (plain ? fixed : statements)
                            .add(new Statement(section, node, output.value().negated(), Optional.of(output.slot())));
                }
            }
        }
        fixed.sort(Comparator.comparing(
                statement -> statement.target().orElseThrow(),
                Comparator.comparing(Node.Slot::array).thenComparingInt(Node.Slot::index)));
        statements.addAll(fixed);
    }

    private void use(Node operand, Node user) {
        uses[operand.number()]++;
        if (operand.section() != user.section() && !operand.operation().isLeaf()) {
            variables.set(operand.number());
        }
    }

    private void define(Node node, int[] inlineSize, boolean storedNegated) {
        if (node.operation() == Operation.SINE || node.operation() == Operation.COSINE) {
            angles.putIfAbsent(node.left(), angles.size());
        }
        if (node.operation().isLeaf()) {
            return;
        }
        int number = node.number();
        int size =
                1 + inlineSize[node.left().number()] + inlineSize[node.right().number()];
        if (variables.get(number) || uses[number] > 1 || node.label().isPresent() || size > MOST_INLINE_OPERATIONS) {
            boolean wanted = node.label().map(Node.Label::negated).orElse(storedNegated);
            negated.set(number, wanted == signs.computesFreely(node, wanted));
            variables.set(number);
            statements.add(new Statement(node.section(), node, isNegated(node), Optional.empty()));
        } else {
            inlineSize[number] = size;
        }
    }

    List<Statement> statements() {
        return statements;
    }

    /** The nodes whose sine or cosine is used, with their places in the arrays. */
    Map<Node, Integer> angles() {
        return angles;
    }

    boolean hasVariable(Node node) {
        return variables.get(node.number());
    }

    /** Whether a node's variable holds its negative, to make its name true or to save a negation. */
    boolean isNegated(Node node) {
        return negated.get(node.number());
    }

    Signs signs() {
        return signs;
    }

    /** Passes on the variables and leaves that a statement reads, once for each mention. */
    void forEachRead(Statement statement, Consumer<Node> reader) {
        if (statement.defines()) {
            forEachRead(statement.node().left(), reader);
            forEachRead(statement.node().right(), reader);
        } else {
            forEachRead(statement.node(), reader);
        }
    }

    private void forEachRead(Node node, Consumer<Node> reader) {
        if (node.operation().isLeaf() || hasVariable(node)) {
            reader.accept(node);
        } else {
            forEachRead(node.left(), reader);
            forEachRead(node.right(), reader);
        }
    }
}
