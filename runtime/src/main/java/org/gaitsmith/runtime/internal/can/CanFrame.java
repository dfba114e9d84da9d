package org.gaitsmith.runtime.internal.can;

import org.gaitsmith.runtime.internal.math.Checks;

/** One classic CAN frame, to be reused. Its eight bytes are one number, the first the most significant; missing ones are zero. */
public final class CanFrame {
    private int id;
    private boolean extended;
    private long data;

    public CanFrame set(int identifier, boolean longIdentifier, long bytes) {
        id = identifier;
        extended = longIdentifier;
        data = bytes;
        return this;
    }

    public int id() {
        return id;
    }

    /** Whether the id has 29 bits, and not 11. */
    public boolean isExtended() {
        return extended;
    }

    public long data() {
        return data;
    }

    /** Some bits of the data, counted from the most significant. */
    public int bits(int first, int count) {
        return (int) (data << first >>> Long.SIZE - count);
    }

    /** The last four bytes, which both vendors use for a parameter's little-endian value. */
    public int value() {
        return Integer.reverseBytes((int) data);
    }

    /** Data of four leading bytes and such a value. */
    public static long withValue(int head, int value) {
        return (long) head << Integer.SIZE | Integer.toUnsignedLong(Integer.reverseBytes(value));
    }

    /** A field of so many bits covers its range evenly. It is rounded down, as the vendors' clients do. */
    public static long field(double value, double lowest, double highest, int bits) {
        return (long) ((Checks.clamp(value, lowest, highest) - lowest) / (highest - lowest) * ((1 << bits) - 1) + 1e-9);
    }

    public static double valueOf(int field, double lowest, double highest, int bits) {
        return lowest + (highest - lowest) * field / ((1 << bits) - 1);
    }
}
