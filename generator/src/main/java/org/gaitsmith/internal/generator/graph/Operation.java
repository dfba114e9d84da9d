package org.gaitsmith.internal.generator.graph;

/** What a node of the expression graph computes. There is no negation: a sign travels with each reference. */
public enum Operation {
    CONSTANT,
    INPUT,
    SINE,
    COSINE,
    ADD,
    SUBTRACT,
    MULTIPLY,
    INVERT_PIVOT,
    /** The left operand times the sign of the right. */
    TIMES_SIGN;

    /** Whether generated code reads the value from somewhere instead of computing it in place. */
    public boolean isLeaf() {
        return ordinal() <= COSINE.ordinal();
    }
}
