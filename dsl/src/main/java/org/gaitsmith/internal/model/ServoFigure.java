package org.gaitsmith.internal.model;

import java.util.Locale;

/** A number that describes a joint's drive, as seen at the joint. */
public enum ServoFigure {
    STIFFNESS,
    DAMPING,
    ARMATURE,
    FRICTION,
    EFFORT,
    SPEED,
    ENCODER;

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** An ideal joint has none of these. */
    public boolean mayBeZero() {
        return this == ARMATURE || this == FRICTION || this == ENCODER;
    }
}
