package org.gaitsmith.runtime.internal.walking.plan;

import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.runtime.internal.trajectory.KeyFrameTrack;

/** One precalculated step on one supporting foot, with the corrections that were taught for it. */
final class Primitive {
    final String name;
    final int side;
    final double liftOff;
    final double touchdown;

    /** What the step adds to the pose between the feet: forward, sideways and turn. */
    final double[] travel;

    /** A channel after the joints' is the ZMP's x or y on the supporting sole. */
    final List<KeyFrameTrack> tracks = new ArrayList<>();

    /** Each has a time after the start, and then a value for each of {@link Teaching}'s channels. */
    final List<double[]> corrections = new ArrayList<>();

    boolean taught;

    Primitive(String name, int side, double liftOff, double touchdown, double[] travel) {
        this.name = name;
        this.side = side;
        this.liftOff = liftOff;
        this.touchdown = touchdown;
        this.travel = travel;
    }

    double duration() {
        return tracks.get(0).duration();
    }

    /** Leaves the channels without a track as they are. */
    void sample(double time, double[] channels) {
        for (int track = 0; track < tracks.size(); track++) {
            channels[tracks.get(track).channel()] = tracks.get(track).at(time);
        }
    }
}
