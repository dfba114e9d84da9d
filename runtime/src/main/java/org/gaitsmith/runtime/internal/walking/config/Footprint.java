package org.gaitsmith.runtime.internal.walking.config;

/** A sole's size, in m. */
public record Footprint(double length, double width) {
    public double halfLength() {
        return length / 2;
    }

    public double halfWidth() {
        return width / 2;
    }
}
