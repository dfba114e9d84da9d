package org.gaitsmith.runtime.internal.walking.plan;

import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.runtime.internal.trajectory.KeyFrameTrack;
import org.gaitsmith.runtime.internal.walking.config.Biped;

/** The key frames of a controller's motions and precalculated steps, as generated code gives them. */
public final class Motions {
    private final int joints;
    private final List<KeyFrameTrack> played = new ArrayList<>();
    private final List<Primitive> primitives = new ArrayList<>();
    private KeyFrameTrack lastTrack;

    public Motions(Biped biped) {
        joints = biped.robot().jointCount();
    }

    /** Starts a track for a joint, or after the joints for axis 6 * effector + axis. */
    public void track(int channel, String ends) {
        lastTrack = new KeyFrameTrack(channel, ends);
        (primitives.isEmpty() ? played : primitives.get(primitives.size() - 1).tracks).add(lastTrack);
    }

    public void keys(String numbers) {
        lastTrack.add(numbers);
    }

    /** Starts a precalculated step, to which the tracks and corrections that follow belong. */
    public void primitive(
            String name,
            boolean onLeft,
            double liftOff,
            double touchdown,
            double forward,
            double sideways,
            double turn) {
        primitives.add(new Primitive(
                name, onLeft ? Biped.LEFT : Biped.RIGHT, liftOff, touchdown, new double[] {forward, sideways, turn}));
    }

    /** In the order of their times. */
    public void correct(double time, int channel, double offset) {
        Primitive step = primitives.get(primitives.size() - 1);
        List<double[]> moments = step.corrections;
        if (moments.isEmpty() || moments.get(moments.size() - 1)[0] < time) {
            moments.add(new double[1 + Teaching.FIRST_JOINT + joints]);
        }
        step.taught |= offset != 0;
        moments.get(moments.size() - 1)[0] = time;
        moments.get(moments.size() - 1)[1 + channel] = offset;
    }

    List<KeyFrameTrack> played() {
        return played;
    }

    List<Primitive> primitives() {
        return primitives;
    }
}
