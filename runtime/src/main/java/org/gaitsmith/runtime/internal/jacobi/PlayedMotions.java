package org.gaitsmith.runtime.internal.jacobi;

import java.util.List;
import org.gaitsmith.runtime.Axis;
import org.gaitsmith.runtime.internal.trajectory.KeyFrameTrack;

/** The clock of the motions that a task controller plays, and their offsets to its tasks' targets. */
public final class PlayedMotions {
    private static final int AXES = Axis.values().length;

    private final KeyFrameTrack[] offsets;
    private final TaskTracker[] tasks;
    private final double period;
    private final double duration;
    private long ticks;
    private boolean stopped;

    /**
     * A track's channel is six times its task's index, plus its axis.
     *
     * @param duration of the longest motion, which is infinite if one repeats
     */
    PlayedMotions(List<KeyFrameTrack> offsets, List<TaskTracker> tasks, double period, double duration) {
        this.offsets = offsets.toArray(KeyFrameTrack[]::new);
        this.tasks = tasks.toArray(TaskTracker[]::new);
        this.period = period;
        this.duration = duration;
        offsets.forEach(KeyFrameTrack::fit);
    }

    public void restart() {
        ticks = 0;
    }

    /** For good. The targets lose their offsets. */
    public void stop() {
        stopped = true;
        for (KeyFrameTrack track : offsets) {
            tasks[track.channel() / AXES].setOffset(track.channel() % AXES, 0, 0);
        }
    }

    /** False once all have ended. A motion may pause, so stillness does not tell. */
    public boolean advance() {
        if (stopped) {
            return false;
        }
        double time = ticks++ * period;
        for (KeyFrameTrack track : offsets) {
            double offset = track.at(time);
            tasks[track.channel() / AXES].setOffset(
                    track.channel() % AXES, offset, (track.at(time + period) - offset) / period);
        }
        return time < duration;
    }
}
