package org.gaitsmith.internal.dsl.feasibility;

/**
 * A warning that has yet to be placed in a file.
 *
 * @param subject the part of the resolved model to change: a joint, limb, sole's frame, posture, gait or controller
 * @param setting the key of that part's setting, or empty for the part as a whole
 */
public record Concern(Object subject, String setting, String message) {}
