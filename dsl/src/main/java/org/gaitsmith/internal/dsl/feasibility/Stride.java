package org.gaitsmith.internal.dsl.feasibility;

import java.util.Comparator;
import java.util.List;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limits;

/**
 * What two steps of steady walking ask of a robot that follows its gait's pattern exactly, with its trunk as in the stance.
 * A stride that is not in reach has the figures of the moments before a leg fell short, which may be none.
 *
 * @param reached whether the legs reach every moment, if need be beyond their limits
 * @param kneeBend the least angle by which a knee is from straight, in rad; zero if not reached
 * @param joints those of the left leg from the hip down, then those of the right
 * @param zmpAlong how far the ZMP is ahead of or behind the supporting sole's centre, in m, on average over half a swing;
 *     its brief peaks at lift-off and landing only rock the foot
 * @param zmpAcross how far it gets to either side at any moment of a swing
 */
public record Stride(boolean reached, double kneeBend, List<Demand> joints, double zmpAlong, double zmpAcross) {
    /** What one step covers, in m and rad, on average over both feet. Left is positive. */
    public record Pace(double forward, double sideways, double turn) {
        Pace times(double factor) {
            return new Pace(factor * forward + 0.0, factor * sideways + 0.0, factor * turn + 0.0);
        }
    }

    /** A kind of limit. */
    public enum Limit {
        RANGE,
        SPEED,
        EFFORT
    }

    /** A joint's extreme positions, its peak speed, and its peak effort in single support. */
    public record Demand(Coordinate joint, double lowest, double highest, double speed, double effort) {
        /** 1 at the limit, and 0 without one. A range is measured from its middle. */
        public double share(Limit limit) {
            Limits limits = joint.limits();
            double half = (limits.upper() - limits.lower()) / 2;
            double beyond = Math.max(highest - limits.upper(), limits.lower() - lowest);
            return switch (limit) {
                case RANGE -> Double.isFinite(half) ? 1 + beyond / Math.max(half, 1e-9) : 0;
                case SPEED -> speed / limits.speed();
                case EFFORT -> effort / limits.effort();
            };
        }
    }

    public Stride {
        joints = List.copyOf(joints);
    }

    /** Straight ahead, at the gait's step length. */
    public static Stride of(Gait gait) {
        return of(gait, new Pace(gait.length(), 0, 0));
    }

    /** The gait is neither a jump nor ballistic, since those have other patterns. */
    public static Stride of(Gait gait, Pace pace) {
        return new StrideRehearsal(gait).play(pace);
    }

    /** The joint that takes the largest share of a limit. */
    public Demand worst(Limit limit) {
        return joints.stream()
                .max(Comparator.comparingDouble(demand -> demand.share(limit)))
                .orElseThrow();
    }
}
