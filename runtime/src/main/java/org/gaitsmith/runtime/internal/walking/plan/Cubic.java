package org.gaitsmith.runtime.internal.walking.plan;

/** The cubic from one place and speed to another. After its time it stays at the end. */
final class Cubic {
    private double start;
    private double linear;
    private double square;
    private double cube;
    private double duration;

    void join(double from, double fromSpeed, double to, double toSpeed, double seconds) {
        duration = seconds;
        start = from;
        linear = fromSpeed;
        square = (3 * (to - from) / seconds - 2 * fromSpeed - toSpeed) / seconds;
        cube = (2 * (from - to) / seconds + fromSpeed + toSpeed) / (seconds * seconds);
    }

    double at(double seconds) {
        double time = Math.min(seconds, duration);
        return start + time * (linear + time * (square + time * cube));
    }

    double speed(double seconds) {
        double time = Math.min(seconds, duration);
        return linear + time * (2 * square + 3 * time * cube);
    }

    double acceleration(double seconds) {
        return seconds > duration ? 0 : 2 * square + 6 * cube * seconds;
    }
}
