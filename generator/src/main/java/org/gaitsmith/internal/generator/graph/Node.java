package org.gaitsmith.internal.generator.graph;

import java.util.List;
import java.util.Optional;

/** One value in the expression graph. Its operands always have smaller numbers. */
public final class Node {
    private final int number;
    private final Key key;
    private final Section section;
    private Label label;

    /** All that makes two nodes the same. A constant is never negative. */
    record Key(Operation operation, Node left, Node right, double constant, Slot slot) {}

    /**
     * An element of one of a kernel's arrays.
     *
     * @param offset in a loop, a variable that the index counts from; otherwise empty
     */
    public record Slot(String array, String offset, int index) {
        public Slot(String array, int index) {
            this(array, "", index);
        }
    }

    /** What a reader should see the value called; negated if the name stands for minus the node. */
    public record Label(String subject, String quantity, boolean negated) {}

    Node(int number, Key key, Section section) {
        this.number = number;
        this.key = key;
        this.section = section;
    }

    public int number() {
        return number;
    }

    public Operation operation() {
        return key.operation();
    }

    public Node left() {
        return key.left();
    }

    public Node right() {
        return key.right();
    }

    List<Node> operands() {
        return left() == null ? List.of() : right() == null ? List.of(left()) : List.of(left(), right());
    }

    public double constant() {
        return key.constant();
    }

    public Slot slot() {
        return key.slot();
    }

    public Section section() {
        return section;
    }

    public Optional<Label> label() {
        return Optional.ofNullable(label);
    }

    void labelOnce(Label first) {
        if (label == null && operation() != Operation.CONSTANT) {
            label = first;
        }
    }
}
