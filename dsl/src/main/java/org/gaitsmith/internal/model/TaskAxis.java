package org.gaitsmith.internal.model;

import java.util.List;
import java.util.Locale;

/** One row of a task: along or about an axis of the frame that the task is relative to. */
public enum TaskAxis {
    X,
    Y,
    Z,
    RX,
    RY,
    RZ;

    public boolean angular() {
        return ordinal() >= RX.ordinal();
    }

    /** 0, 1 or 2 for x, y or z. */
    public int direction() {
        return ordinal() % 3;
    }

    public String spelling() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** With x lowest. */
    public static int mask(List<TaskAxis> axes) {
        return axes.stream().mapToInt(axis -> 1 << axis.ordinal()).sum();
    }
}
