package org.gaitsmith.internal.generator.graph;

/**
 * A stretch of generated code.
 *
 * @param stage what the method that holds it is named after, such as a limb
 * @param subject what its variables are named after, such as a link
 */
public record Section(int order, String stage, String subject, String comment) {
    /** The stage of all that is in no limb. */
    public static final String TRUNK = "trunk";
}
