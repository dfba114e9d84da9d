package org.gaitsmith.internal.model;

/** The rates at which spare freedom goes to a comfortable posture and away from the joints' limits. */
public record Objectives(double comfort, double avoidance) {
    public static final Objectives NONE = new Objectives(0, 0);
}
