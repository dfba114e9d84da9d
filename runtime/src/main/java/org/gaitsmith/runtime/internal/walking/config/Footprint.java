package org.gaitsmith.runtime.internal.walking.config;

/** The part of a sole that the centre of pressure may use, in m. Its middle is some way ahead of the sole's. */
public record Footprint(double length, double width, double ahead) {
    public double halfLength() {
        return length / 2;
    }

    public double halfWidth() {
        return width / 2;
    }
}
