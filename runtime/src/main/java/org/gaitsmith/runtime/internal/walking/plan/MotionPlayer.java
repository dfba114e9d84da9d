package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.trajectory.KeyFrameTrack;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.StartBlend;

/** Plays a controller's motions, once the start blend has closed the gap to their first key frames. */
final class MotionPlayer {

    private final KeyFrameTrack[] tracks;

    private final double[] channels;
    private final double end;

    /** The channels are the joints, at the stance unless a motion moves them, and then six for each led limb. */
    MotionPlayer(Biped biped, List<KeyFrameTrack> played) {
        tracks = played.toArray(KeyFrameTrack[]::new);
        Stream.of(tracks).forEach(KeyFrameTrack::fit);

        channels = Arrays.copyOf(
                biped.stancePosture(),
                biped.robot().jointCount() + 6 * biped.tasks().effectors().size());
        end = Stream.of(tracks)
                .mapToDouble(track -> track.repeats() ? Double.POSITIVE_INFINITY : track.duration())
                .max()
                .orElse(0);
    }

    void sample(StartBlend start) {
        double played = start.sinceClosed();
        double leastTime = start.shortest();
        // A periodic spline does not start at rest, so its clock speeds up evenly.
        double eased = played < leastTime ? played * played / (2 * leastTime) : played - leastTime / 2;
        for (KeyFrameTrack track : tracks) {
            channels[track.channel()] = track.at(track.repeats() ? eased : played);
        }
    }

    boolean isOver(StartBlend start) {
        return start.isClosedFor(end);
    }

    double[] channels() {
        return channels;
    }
}
