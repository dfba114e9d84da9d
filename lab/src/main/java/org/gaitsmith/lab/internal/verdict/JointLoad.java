package org.gaitsmith.lab.internal.verdict;

import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Limits;

/**
 * The most that a run asked of a joint, up to where a fall began. A share is of the limit, and 0 without one.
 *
 * @param lowest of the positions that it had or was commanded, like the highest
 * @param lag the furthest that it was from its command
 * @param saturated for how many seconds in all it was at one of its limits
 */
public record JointLoad(
        Coordinate joint, double effort, double speed, double lowest, double highest, double lag, double saturated) {
    public double effortShare() {
        return effort / joint.limits().effort();
    }

    public double speedShare() {
        return speed / joint.limits().speed();
    }

    /** 0 in the middle of the range, and 1 at either end. */
    public double rangeShare() {
        Limits limits = joint.limits();
        double half = (limits.upper() - limits.lower()) / 2;
        return Double.isFinite(half) && half > 0
                ? 1 - Math.min(lowest - limits.lower(), limits.upper() - highest) / half
                : 0;
    }

    public double share(LimitMet.Kind kind) {
        return switch (kind) {
            case POSITION -> rangeShare();
            case SPEED -> speedShare();
            case EFFORT -> effortShare();
        };
    }
}
