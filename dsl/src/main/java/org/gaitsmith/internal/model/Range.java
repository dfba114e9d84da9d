package org.gaitsmith.internal.model;

/** The values from one bound to another, either of which may be infinite. */
public record Range(double low, double high) {
    public static final Range ANY = within(Double.POSITIVE_INFINITY);
    public static final Range ZERO = exactly(0);

    public static Range exactly(double value) {
        return new Range(value, value);
    }

    public static Range within(double magnitude) {
        return new Range(-magnitude, magnitude);
    }

    public static Range atLeast(double low) {
        return new Range(low, Double.POSITIVE_INFINITY);
    }

    public Range times(double positive) {
        return new Range(low * positive, high * positive);
    }

    /** Its low bound is above its high one if the two have nothing in common. */
    public Range and(Range other) {
        return new Range(Math.max(low, other.low), Math.min(high, other.high));
    }

    public double clamp(double value) {
        return Math.max(low, Math.min(high, value));
    }
}
