package org.gaitsmith.internal.model;

import java.util.List;

/**
 * How a walking controller's task velocities become joint velocities.
 *
 * @param embedding whether the motion of the other limbs enters the CoM's equation
 * @param weights by coordinate; embedded motion has none
 */
public record WalkingResolution(
        Method method, double damping, boolean embedding, List<Double> weights, Objectives objectives) {
    /** Choi et al.'s, and Sugihara and Nakamura's (22) and (29). */
    public enum Method {
        EMBEDDED_MOTION,
        NEAREST_MOTION,
        LEAST_MOTION
    }
}
