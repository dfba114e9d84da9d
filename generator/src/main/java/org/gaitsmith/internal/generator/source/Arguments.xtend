package org.gaitsmith.internal.generator.source

/** Spells the arguments of a call with their parameters' names, since Java has no named arguments. */
final class Arguments {
    private new() {}

    static def String named(Pair<String, ?>... arguments) {
        arguments.join(", ")['''/* «key»= */ «value.spelt»''']
    }

    /** With x lowest. */
    static def String bits(int mask) {
        "0b" + Integer.toBinaryString(mask)
    }

    private static def String spelt(Object value) {
        if (value instanceof Double) JavaText.number(value) else value.toString
    }
}
