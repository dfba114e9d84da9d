package org.gaitsmith.internal.generator.source;

import java.util.function.Predicate;
import org.gaitsmith.internal.generator.graph.Node;
import org.gaitsmith.internal.generator.graph.Operation;

/**
 * Tells which signs of a value come for free. A negation is an instruction of its own, but one of a value and its
 * negative can always be had without any: by turning a difference round, or by negating a constant.
 *
 * @param isAtom whether a node is a variable or an array element
 * @param isNegated whether such an atom holds minus its node
 */
record Signs(Predicate<Node> isAtom, Predicate<Node> isNegated) {
    /** Of a node, by its name if it has one. */
    boolean isFree(Node node, boolean negate) {
        if (node.operation() == Operation.CONSTANT) {
            return true;
        }
        return isAtom.test(node) ? negate == isNegated.test(node) : computesFreely(node, negate);
    }

    /** Of a node, from its operands. */
    boolean computesFreely(Node node, boolean negate) {
        Node left = node.left();
        Node right = node.right();
        return switch (node.operation()) {
            case ADD -> isFree(left, negate) || isFree(right, negate);
            case SUBTRACT -> isFree(left, negate) || isFree(right, !negate);
            case MULTIPLY ->
                isFree(left, negate) && isFree(right, false) || isFree(left, !negate) && isFree(right, true);
            case TIMES_SIGN -> true;
            default -> !negate;
        };
    }
}
