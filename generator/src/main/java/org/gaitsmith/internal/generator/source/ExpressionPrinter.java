package org.gaitsmith.internal.generator.source;

import java.util.function.Function;
import org.gaitsmith.internal.generator.graph.Node;
import org.gaitsmith.internal.generator.graph.Operation;

/** Prints expressions, with as few instructions as HotSpot can make of them. */
final class ExpressionPrinter {
    private final Signs signs;
    private final Function<Node, String> spelling;

    ExpressionPrinter(Signs signs, Function<Node, String> spelling) {
        this.signs = signs;
        this.spelling = spelling;
    }

    /** A node's value, by its name if it has one. */
    String value(Node node, boolean negate) {
        if (node.operation() == Operation.CONSTANT) {
            return JavaText.number(negate ? -node.constant() : node.constant());
        }
        if (signs.isAtom().test(node)) {
            return (signs.isFree(node, negate) ? "" : "-") + spelling.apply(node);
        }
        return computation(node, negate);
    }

    /** A node's value, from its operands. */
    String computation(Node node, boolean negate) {
        return switch (node.operation()) {
            case ADD -> sum(node.left(), negate, node.right(), negate);
            case SUBTRACT -> sum(node.left(), negate, node.right(), !negate);
            case MULTIPLY -> factors(node, negate, true);
            case INVERT_PIVOT ->
                (negate ? "-" : "") + "invertPivot(" + value(node.left(), false) + ", " + value(node.right(), false)
                        + ")";
            case TIMES_SIGN -> "timesSign(" + factors(node, negate, false) + ")";
            default -> throw new IllegalArgumentException(node.operation() + " is read, not computed");
        };
    }

    private String sum(Node first, boolean negateFirst, Node second, boolean negateSecond) {
        if (fuses(second, negateSecond, first, negateFirst)) {
            return "fma(" + factors(second, negateSecond, false) + ", " + value(first, negateFirst) + ")";
        }
        if (fuses(first, negateFirst, second, negateSecond)) {
            return "fma(" + factors(first, negateFirst, false) + ", " + value(second, negateSecond) + ")";
        }
        if (awkwardness(first, negateFirst) > awkwardness(second, negateSecond)) {
            return sum(second, negateSecond, first, negateFirst);
        }
        boolean subtract = awkwardness(second, negateSecond) > awkwardness(second, !negateSecond);
        return value(first, negateFirst)
                + (subtract ? " - " : " + ")
                + grouped(second, negateSecond != subtract, false);
    }

    /**
     * HotSpot's fused instruction neither negates nor reads a constant from memory, as its plain ones do, so there fusing
     * would save nothing. A negated sine does pay, since it serves all that its joint turns.
     */
    private boolean fuses(Node product, boolean negate, Node addend, boolean negateAddend) {
        return isInline(product, Operation.MULTIPLY)
                && product.left().operation() != Operation.CONSTANT
                && addend.operation() != Operation.CONSTANT
                && signs.isFree(addend, negateAddend)
                && (signs.isFree(product, negate) || isSine(product.left()) || isSine(product.right()));
    }

    private static boolean isSine(Node node) {
        return node.operation() == Operation.SINE;
    }

    private String factors(Node product, boolean negate, boolean withOperator) {
        boolean negateRight = negatesRight(product, negate);
        return withOperator
                ? grouped(product.left(), negate != negateRight, true) + " * "
                        + grouped(product.right(), negateRight, true)
                : value(product.left(), negate != negateRight) + ", " + value(product.right(), negateRight);
    }

    private boolean negatesRight(Node product, boolean negate) {
        boolean natural = !signs.isFree(product.right(), false);
        boolean takesSign = signs.isFree(product.right(), !natural) || isSine(product.right());
        return natural != (takesSign && !signs.isFree(product.left(), negate != natural));
    }

    /** 2 if a term costs a negation, 1 if it only begins with a negative constant, and otherwise 0. */
    private int awkwardness(Node node, boolean negate) {
        if (!signs.isFree(node, negate)) {
            return 2;
        }
        if (isInline(node, Operation.MULTIPLY)) {
            return awkwardness(node.left(), negate != negatesRight(node, negate));
        }
        if (isInline(node, Operation.ADD) || isInline(node, Operation.SUBTRACT)) {
            return Math.min(
                    awkwardness(node.left(), negate),
                    awkwardness(node.right(), negate != (node.operation() == Operation.SUBTRACT)));
        }
        return node.operation() == Operation.CONSTANT && negate ? 1 : 0;
    }

    private String grouped(Node node, boolean negate, boolean inProduct) {
        String text = value(node, negate);
        boolean loose = isInline(node, Operation.ADD)
                || isInline(node, Operation.SUBTRACT)
                || inProduct && isInline(node, Operation.MULTIPLY);
        return loose && !isCall(text) ? "(" + text + ")" : text;
    }

    private static boolean isCall(String text) {
        int depth = 0;
        for (int index = 0; index < text.length(); index++) {
            depth += text.charAt(index) == '(' ? 1 : text.charAt(index) == ')' ? -1 : 0;
            if (depth == 0 && text.charAt(index) == ' ') {
                return false;
            }
        }
        return true;
    }

    private boolean isInline(Node node, Operation operation) {
        return node.operation() == operation && !signs.isAtom().test(node);
    }
}
