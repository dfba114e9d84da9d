package org.gaitsmith.runtime.internal.trajectory;

import java.util.List;
import org.gaitsmith.runtime.JointTrajectory;

/** A model's trajectory as a task controller's reference. Joints without a track keep a posture. */
public final class Trajectory implements JointTrajectory {
    private final KeyFrameTrack[] tracks;
    private final double[] posture;

    public Trajectory(List<KeyFrameTrack> tracks, double[] posture) {
        this.tracks = tracks.toArray(KeyFrameTrack[]::new);
        this.posture = posture.clone();
        tracks.forEach(KeyFrameTrack::fit);
    }

    @Override
    public void sample(double time, double[] positions) {
        System.arraycopy(posture, 0, positions, 0, posture.length);
        for (KeyFrameTrack track : tracks) {
            positions[track.channel()] = track.at(time);
        }
    }
}
