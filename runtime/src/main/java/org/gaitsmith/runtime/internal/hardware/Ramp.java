package org.gaitsmith.runtime.internal.hardware;

import org.gaitsmith.runtime.internal.math.Easing;

/** A smooth move from one posture to another. */
final class Ramp {
    /** In rad/s or m/s. A ramp takes longer than it was asked to if it would pass these, or half a joint's limit. */
    private static final double FASTEST_TURN = 1;

    private static final double FASTEST_SLIDE = 0.1;

    /** The cubic's greatest slope. */
    private static final double PEAK = 1.5;

    private final BindingConfig config;
    private final double[] from;
    private double[] to;
    private long ticks;
    private long done;

    Ramp(BindingConfig config) {
        this.config = config;
        from = new double[config.robot().jointCount()];
    }

    void begin(double[] start, double[] end) {
        System.arraycopy(start, 0, from, 0, from.length);
        to = end;
        double seconds = config.timing().ramp();
        for (int joint = 0; joint < from.length; joint++) {
            double fastest = Math.min(
                    config.range(joint).speed() / 2, config.robot().isPrismatic(joint) ? FASTEST_SLIDE : FASTEST_TURN);
            seconds = Math.max(seconds, PEAK * Math.abs(end[joint] - start[joint]) / fastest);
        }
        ticks = (long) Math.ceil(seconds / config.period());
        done = 0;
    }

    /** True once the goals are at the end. */
    boolean advance(double[] goals) {
        double time = Math.min(1, (double) ++done / ticks);
        double left = 1 - Easing.smooth(time);
        for (int joint = 0; joint < from.length; joint++) {
            goals[joint] = to[joint] + left * (from[joint] - to[joint]);
        }
        return done >= ticks;
    }
}
