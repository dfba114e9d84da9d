package org.gaitsmith.runtime.internal.walking.state;

/** The clock over which the gap between the robot's first posture and the plan's closes. */
public final class StartBlend {
    private static final double LEAST_TIME_TIMES_OMEGA = 4;

    /** The mean speed, in rad/s, at which a gap closes. */
    private static final double GENTLE = 0.5;

    private final double shortest;
    private double duration;
    private double time;

    StartBlend(double omega) {
        shortest = LEAST_TIME_TIMES_OMEGA / omega;
    }

    public void reset() {
        time = 0;
        duration = shortest;
    }

    /** Leaves time to close a gap of some radians. */
    public void allowFor(double gap) {
        duration = Math.max(duration, Math.abs(gap) / GENTLE);
    }

    public void advance(double period) {
        time += period;
    }

    /** How much of the gap is still open: a quintic, so that the acceleration starts and ends at zero. */
    public double openShare() {
        double left = Math.max(0, 1 - time / duration);
        return left * left * left * (10 + left * (6 * left - 15));
    }

    public boolean isClosedFor(double seconds) {
        return time >= duration + seconds;
    }

    public double sinceClosed() {
        return Math.max(0, time - duration);
    }

    public double shortest() {
        return shortest;
    }
}
