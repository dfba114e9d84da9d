package org.gaitsmith.internal.generator.graph;

import org.gaitsmith.internal.model.Angles;

/** A node of the graph, or its negative. The operations fold constants and drop exact zeros and ones. */
public record Scalar(Graph graph, Node node, boolean negated) {
    public boolean isConstant() {
        return node.operation() == Operation.CONSTANT;
    }

    public boolean isZero() {
        return isConstant() && node.constant() == 0;
    }

    /** The value of a constant. */
    public double value() {
        return negated ? -node.constant() : node.constant();
    }

    public Scalar negate() {
        return isZero() ? this : new Scalar(graph, node, !negated);
    }

    public Scalar plus(Scalar other) {
        if (isZero() || other.isZero()) {
            return isZero() ? other : this;
        }
        if (isConstant() && other.isConstant()) {
            return graph.constant(value() + other.value());
        }
        if (isConstant() && other.hasConstantTerm()) {
            return other.plus(this);
        }
        if (other.isConstant() && hasConstantTerm()) {
            Scalar left = new Scalar(graph, node.left(), negated);
            Scalar right = new Scalar(graph, node.right(), negated != (node.operation() == Operation.SUBTRACT));
            return left.isConstant() ? right.plus(left.plus(other)) : left.plus(right.plus(other));
        }
        if (node == other.node && negated != other.negated) {
            return graph.constant(0);
        }
        if (node.number() > other.node.number()) {
            return other.plus(this);
        }
        return graph.apply(negated == other.negated ? Operation.ADD : Operation.SUBTRACT, node, other.node, negated);
    }

    /** A further constant can join such a term, for no further operation. */
    private boolean hasConstantTerm() {
        return (node.operation() == Operation.ADD || node.operation() == Operation.SUBTRACT)
                && node.operands().stream().anyMatch(operand -> operand.operation() == Operation.CONSTANT);
    }

    public Scalar plus(double constant) {
        return plus(graph.constant(constant));
    }

    public Scalar minus(Scalar other) {
        return plus(other.negate());
    }

    /** A constant factor always becomes the left operand. */
    public Scalar times(Scalar other) {
        if (isConstant() && other.isConstant()) {
            return graph.constant(value() * other.value());
        }
        if (other.isConstant() || !isConstant() && node.number() > other.node.number()) {
            return other.times(this);
        }
        if (isZero()) {
            return this;
        }
        if (isConstant() && node.constant() == 1) {
            return negated ? other.negate() : other;
        }
        return graph.apply(Operation.MULTIPLY, node, other.node, negated != other.negated);
    }

    public Scalar times(double constant) {
        return times(graph.constant(constant));
    }

    /** All sines are computed together at the start, so the angle should be a short expression of inputs. */
    public Scalar sin() {
        return isConstant() ? graph.constant(Angles.sin(value())) : graph.apply(Operation.SINE, node, null, negated);
    }

    public Scalar cos() {
        return isConstant() ? graph.constant(Angles.cos(value())) : graph.apply(Operation.COSINE, node, null, false);
    }

    /** One over this pivot of a factorisation, or zero if it is lost in the rounding of its diagonal entry. */
    public Scalar invertPivot(Scalar diagonal) {
        return graph.apply(Operation.INVERT_PIVOT, positive(), diagonal.positive(), false);
    }

    /** One over a value that is greater than zero. */
    public Scalar reciprocal() {
        return invertPivot(graph.constant(0));
    }

    /** A constant times this value's sign, which is 1, 0 or -1. */
    public Scalar signTimes(double size) {
        if (isConstant() || size == 0) {
            return graph.constant(isConstant() ? size * Math.signum(value()) : 0);
        }
        return graph.apply(Operation.TIMES_SIGN, graph.constant(size).node, node, negated != size < 0);
    }

    private Node positive() {
        return negated ? graph.apply(Operation.SUBTRACT, graph.constant(0).node, node, false).node : node;
    }

    /** Names the value for the reader, after the current section's subject. The first name stays. */
    public Scalar named(String quantity) {
        return named(graph.subject(), quantity);
    }

    public Scalar named(String subject, String quantity) {
        node.labelOnce(new Node.Label(subject, quantity, negated));
        return this;
    }
}
