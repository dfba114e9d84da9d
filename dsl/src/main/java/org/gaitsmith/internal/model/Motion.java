package org.gaitsmith.internal.model;

import java.util.List;

/** Key frames for some joints or limb ends. The times increase; a repeating motion ends as it began. */
public record Motion(String name, Robot robot, Ends ends, List<Double> times, List<Track> tracks) {
    /** How the spline ends. A trajectory's go on at the speed that its rows have. */
    public enum Ends {
        RESTING,
        REPEATING,
        FREE
    }

    /** One column: a value for each time. */
    public record Track(Channel channel, List<Double> values) {}

    /** What a track drives. */
    public sealed interface Channel {
        String title();
    }

    /** A joint's position. */
    public record OfJoint(String title, int coordinate) implements Channel {}

    /** An offset of a limb's end from its task's target. */
    public record OfLimbEnd(String title, Limb limb, TaskAxis axis) implements Channel {}

    /** The ZMP's x or y on the supporting sole. */
    public record OfZmp(String title, int axis) implements Channel {}

    public boolean repeating() {
        return ends == Ends.REPEATING;
    }

    /** The joints in a row. Those without a track are as in a posture. */
    public double[] positions(int row, double[] otherwise) {
        double[] q = otherwise.clone();
        for (Track track : tracks) {
            if (track.channel() instanceof OfJoint joint) {
                q[joint.coordinate()] = track.values().get(row);
            }
        }
        return q;
    }

    public double duration() {
        return times.get(times.size() - 1) - times.get(0);
    }
}
