package org.gaitsmith.internal.model;

/** What a full field stands for in the frames of a drive in MIT mode, in SI units. The first three also go as far below zero. */
public record DriveRanges(double position, double speed, double effort, double stiffness, double damping) {
    /** The runtime counts such a drive's position in microradians. */
    public static final double COUNTS_PER_RADIAN = 1e6;

    /** The position has 16 bits. */
    public double positionStep() {
        return 2 * position / 0xFFFF;
    }
}
