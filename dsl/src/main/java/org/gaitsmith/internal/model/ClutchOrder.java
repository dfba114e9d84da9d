package org.gaitsmith.internal.model;

/** What the clutches of the supporting leg, or of the other one, do in a phase, and how long they take to rejoin their commands. */
public record ClutchOrder(boolean supporting, Mode mode, double blend) {
    public static final double USUAL_BLEND = 0.1;

    /** Extension carries the robot's weight. */
    public enum Mode {
        EXTENSION,
        FLEXION,
        FREE,
        EITHER
    }
}
