package org.gaitsmith.runtime.internal.trajectory;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A cubic spline through key frames, with continuous acceleration: periodic, at rest at both ends, or free. */
public final class KeyFrameTrack {
    /** The equations are diagonally dominant, so each sweep at least halves the error. */
    private static final int SWEEPS = 60;

    private final int channel;
    private final boolean repeating;
    private final boolean free;
    private final DoubleStream.Builder pending = DoubleStream.builder();
    private double[] times;
    private double[] values;
    private double[] slopes;

    /** The ends are RESTING, REPEATING, or FREE to go on at the speed of the first and last rows. */
    public KeyFrameTrack(int channel, String ends) {
        this.channel = channel;
        repeating = ends.equals("REPEATING");
        free = ends.equals("FREE");
    }

    /** Times and values in turn, between spaces. */
    public void add(String numbers) {
        add(Stream.of(numbers.split(" ")).mapToDouble(Double::parseDouble).toArray());
    }

    public void add(double[] timesAndValues) {
        DoubleStream.of(timesAndValues).forEach(pending);
    }

    /** Call this once, after the last key frame. */
    public void fit() {
        double[] pairs = pending.build().toArray();
        int last = pairs.length / 2 - 1;
        times = IntStream.rangeClosed(0, last)
                .mapToDouble(key -> pairs[2 * key] - pairs[0])
                .toArray();
        values = IntStream.rangeClosed(0, last)
                .mapToDouble(key -> pairs[2 * key + 1])
                .toArray();
        slopes = new double[last + 1];
        if (free) {
            slopes[0] = endSlope(0, 1);
            slopes[last] = endSlope(last, -1);
        }
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            for (int key = repeating ? 0 : 1; key < last; key++) {
                int previous = key == 0 ? last - 1 : key - 1;
                double before = times[previous + 1] - times[previous];
                double after = times[key + 1] - times[key];
                double fromBefore = 3 * (values[previous + 1] - values[previous]) / before - slopes[previous];
                double fromAfter = 3 * (values[key + 1] - values[key]) / after - slopes[key + 1];
                slopes[key] = (after * fromBefore + before * fromAfter) / (2 * (before + after));
                slopes[last] = repeating ? slopes[0] : slopes[last];
            }
        }
    }

    /** Of the parabola through the three outermost key frames. */
    private double endSlope(int key, int inwards) {
        double near = (values[key + inwards] - values[key]) / (times[key + inwards] - times[key]);
        if (times.length < 3) {
            return near;
        }
        double far =
                (values[key + 2 * inwards] - values[key + inwards]) / (times[key + 2 * inwards] - times[key + inwards]);
        return near - (far - near) * (times[key + inwards] - times[key]) / (times[key + 2 * inwards] - times[key]);
    }

    public int channel() {
        return channel;
    }

    public boolean repeats() {
        return repeating;
    }

    public double duration() {
        return times[times.length - 1];
    }

    public double at(double seconds) {
        double time =
                repeating ? seconds - duration() * Math.floor(seconds / duration()) : Math.min(seconds, duration());
        int found = Arrays.binarySearch(times, time);
        int key = Math.max(0, Math.min(times.length - 2, found >= 0 ? found : -found - 2));
        double span = times[key + 1] - times[key];
        double share = (time - times[key]) / span;
        double rise = values[key + 1] - values[key];
        double early = slopes[key] * span - rise;
        double late = rise - slopes[key + 1] * span;
        return values[key] + share * (rise + (1 - share) * (early + share * (late - early)));
    }
}
