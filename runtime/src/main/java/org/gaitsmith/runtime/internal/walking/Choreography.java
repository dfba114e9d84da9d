package org.gaitsmith.runtime.internal.walking;

import java.util.Arrays;
import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.trajectory.KeyFrameTrack;

/** The clock of the start and of the motions: first the gap to the first key frames closes, then the motions play. */
final class Choreography {
    private static final double LEAST_TIME_TIMES_OMEGA = 4;

    /** The mean speed, in rad/s, at which a gap closes. */
    private static final double GENTLE = 0.5;

    private final KeyFrameTrack[] tracks;
    private final double period;
    private final double leastTime;
    private final double[] channels;
    private final double end;
    private double blendTime;
    private double time;

    /** The channels are the joints, at the stance unless a motion moves them, and then six for each led limb. */
    Choreography(WalkingTables config) {
        tracks = config.tracks().toArray(KeyFrameTrack[]::new);
        Stream.of(tracks).forEach(KeyFrameTrack::fit);
        period = config.period();
        leastTime = LEAST_TIME_TIMES_OMEGA / config.pace().omega();
        channels = Arrays.copyOf(
                config.robot().posture(config.stance()),
                config.robot().jointCount() + 6 * config.effectorAxes().size());
        end = Stream.of(tracks)
                .mapToDouble(track -> track.repeats() ? Double.POSITIVE_INFINITY : track.duration())
                .max()
                .orElse(0);
    }

    void reset() {
        time = 0;
        blendTime = leastTime;
        sample();
    }

    /** Leaves time to close a gap of some radians. */
    void allowFor(double gap) {
        blendTime = Math.max(blendTime, Math.abs(gap) / GENTLE);
    }

    void advance() {
        time += period;
        sample();
    }

    private void sample() {
        double played = Math.max(0, time - blendTime);
        // A periodic spline does not start at rest, so its clock speeds up evenly.
        double eased = played < leastTime ? played * played / (2 * leastTime) : played - leastTime / 2;
        for (KeyFrameTrack track : tracks) {
            channels[track.channel()] = track.at(track.repeats() ? eased : played);
        }
    }

    /** How much of the gap is still open: a quintic, so that the acceleration starts and ends at zero. */
    double openShare() {
        double left = Math.max(0, 1 - time / blendTime);
        return left * left * left * (10 + left * (6 * left - 15));
    }

    boolean isReady() {
        return time >= blendTime;
    }

    boolean isOver() {
        return time >= blendTime + end;
    }

    double[] channels() {
        return channels;
    }
}
