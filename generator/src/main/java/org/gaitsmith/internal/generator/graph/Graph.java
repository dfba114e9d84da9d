package org.gaitsmith.internal.generator.graph;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Straight-line arithmetic in which equal expressions are one node. */
public final class Graph {
    private final Map<Node.Key, Node> known = new HashMap<>();
    private final Map<Node.Slot, Scalar> bound = new HashMap<>();
    private final List<Node> nodes = new ArrayList<>();
    private final List<Output> outputs = new ArrayList<>();
    private Section section = new Section(0, "inputs", "input", "");

    /** A value that the kernel stores. Whatever no output depends on is left out of the code. */
    public record Output(Node.Slot slot, Scalar value) {}

    /** Nodes made from now on belong to a new section. */
    public void section(String stage, String subject, String comment) {
        section = new Section(section.order() + 1, stage, subject, comment);
    }

    public Scalar constant(double value) {
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException("a constant must be finite, not " + value);
        }
        return new Scalar(this, intern(new Node.Key(Operation.CONSTANT, null, null, Math.abs(value), null)), value < 0);
    }

    /** Makes an input stand for an expression from now on. */
    public void bind(String array, int index, Scalar value) {
        bound.put(new Node.Slot(array, index), value);
    }

    public Scalar input(String array, int index) {
        return input(new Node.Slot(array, index));
    }

    public Scalar input(Node.Slot slot) {
        return bound.containsKey(slot)
                ? bound.get(slot)
                : new Scalar(this, intern(new Node.Key(Operation.INPUT, null, null, 0, slot)), false);
    }

    public void output(String array, int index, Scalar value) {
        output(new Node.Slot(array, index), value);
    }

    public void output(Node.Slot slot, Scalar value) {
        outputs.add(new Output(slot, value));
    }

    /** The additions, multiplications and divisions that the outputs need, apart from sines and their angles. */
    public int operations() {
        BitSet live = new BitSet();
        outputs.forEach(output -> live.set(output.value().node().number()));
        int operations = 0;
        for (int number = live.length() - 1; number >= 0; number = live.previousSetBit(number - 1)) {
            Node node = nodes.get(number);
            if (!node.operation().isLeaf()) {
                operations++;
                node.operands().forEach(operand -> live.set(operand.number()));
            }
        }
        return operations;
    }

    public List<Node> nodes() {
        return Collections.unmodifiableList(nodes);
    }

    /** All that some values are computed from, each after its operands. */
    List<Node> neededFor(List<Scalar> values) {
        BitSet needed = new BitSet();
        values.forEach(value -> needed.set(value.node().number()));
        for (int number = needed.length() - 1; number >= 0; number = needed.previousSetBit(number - 1)) {
            nodes.get(number).operands().forEach(operand -> needed.set(operand.number()));
        }
        return needed.stream().mapToObj(nodes::get).toList();
    }

    public List<Output> outputs() {
        return Collections.unmodifiableList(outputs);
    }

    Scalar apply(Operation operation, Node left, Node right, boolean negated) {
        return new Scalar(this, intern(new Node.Key(operation, left, right, 0, null)), negated);
    }

    String subject() {
        return section.subject();
    }

    private Node intern(Node.Key key) {
        return known.computeIfAbsent(key, absent -> {
            Node node = new Node(nodes.size(), key, section);
            nodes.add(node);
            return node;
        });
    }
}
