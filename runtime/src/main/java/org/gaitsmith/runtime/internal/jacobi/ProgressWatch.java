package org.gaitsmith.runtime.internal.jacobi;

import org.gaitsmith.runtime.Status;

/** Tells a target that is still being approached from one that cannot be reached. */
public final class ProgressWatch {
    private static final double LEAST_SECONDS = 0.5;
    private static final double TIME_CONSTANTS = 2;

    /** In multiples of the tolerance. */
    private static final double LEAST_PROGRESS = 0.1;

    private final double period;
    private double progress;
    private double secondsWithout;

    public ProgressWatch(double period) {
        this.period = period;
    }

    public void reset() {
        progress = 0;
        secondsWithout = 0;
    }

    /** While the reference moves, an error may be the servos' lag, so no verdict is given. */
    public Status judge(TaskStack stack, boolean referenceMoved) {
        TaskRows tick = stack.tick();
        if (referenceMoved || tick.reached()) {
            reset();
            return referenceMoved ? Status.MOVING : Status.REACHED;
        }
        double patience = Math.max(LEAST_SECONDS, TIME_CONSTANTS / tick.slowestGain());
        progress += tick.progress();
        secondsWithout += period;
        if (progress > LEAST_PROGRESS) {
            reset();
        } else if (secondsWithout >= patience) {
            // Ground lost to a disturbance must not hide the progress that follows it.
            progress = Math.max(0, progress) * (1 - period / patience);
            return Status.UNREACHABLE;
        }
        return Status.MOVING;
    }
}
