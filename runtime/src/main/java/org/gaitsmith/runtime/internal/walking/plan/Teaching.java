package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import java.util.List;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.walking.config.Biped;

/**
 * Wollherr's teach-in (4.6.2): corrections at some moments of each step, which are joined by straight lines. While
 * teaching, the replay halts at each of them, and another thread may change it.
 */
public final class Teaching {
    /** The channels: the CoM's x, y and z, the trunk's roll, pitch and yaw, the swinging foot's z, and the joints. */
    public static final int TRUNK = 3;

    public static final int FOOT = 6;
    public static final int FIRST_JOINT = 7;

    /** How fast the clock slows and speeds up around a halt, in 1/s. */
    private static final double EASING = 2;

    /** A nudge takes effect this much more slowly than a correction is followed. */
    private static final double GENTLE = 0.2;

    final double[] value;

    private final List<Primitive> library;
    private final double period;
    private final double share;
    private final double[] carried;
    private final double[] goal;
    private final double[] between;
    private Primitive step;
    private int knot;
    private double pace = 1;
    private boolean halting;
    private boolean halted;
    private double seconds;

    /** Where the replay has halted. */
    public record Halt(String trajectory, boolean onLeft, double time) {}

    Teaching(Biped biped, List<Primitive> library) {
        this.library = library;
        period = biped.period();
        share = Math.min(1, 4 * biped.omega() * period);
        value = new double[FIRST_JOINT + biped.robot().jointCount()];
        carried = new double[value.length];
        goal = new double[value.length];
        between = new double[value.length];
    }

    synchronized void reset() {
        Arrays.fill(value, 0);
        Arrays.fill(goal, 0);
        Arrays.fill(between, 0);
        step = null;
        halted = false;
    }

    /** A step starts from the correction that the last one left, and keeps it throughout if it is being taught for the first time. */
    synchronized void begin(Primitive next) {
        step = next;
        knot = 0;
        System.arraycopy(goal, 0, carried, 0, goal.length);
        for (int index = 0; halting && !step.taught && index < step.corrections.size(); index++) {
            System.arraycopy(goal, 0, step.corrections.get(index), 1, goal.length);
        }
        step.taught |= halting;
    }

    /** Moves the step's clock on by a tick, or by less near a halt. */
    synchronized double advance(double time) {
        seconds += period;
        double next = time;
        if (step != null) {
            int knots = step.corrections.size();
            double stop = halting && knot < knots ? step.corrections.get(knot)[0] : Double.POSITIVE_INFINITY;
            pace = Math.min(Math.min(1, pace + EASING * period), Math.sqrt(2 * EASING * Math.max(0, stop - time)));
            next = Math.min(time + pace * period, stop);
            halted = next >= stop;
            while (!halting && knot < knots && next > step.corrections.get(knot)[0]) {
                knot++;
            }
            interpolate(next);
        }
        for (int channel = 0; channel < value.length; channel++) {
            between[channel] = Lag.approach(between[channel], goal[channel], halted ? GENTLE * share : share);
            value[channel] = Lag.approach(value[channel], between[channel], halted ? GENTLE * share : share);
        }
        return next;
    }

    /** After a step's last correction, it fades out by the step's end. */
    private void interpolate(double time) {
        double[] before = knot == 0 ? null : step.corrections.get(knot - 1);
        double[] after = knot == step.corrections.size() ? null : step.corrections.get(knot);
        double from = before == null ? 0 : before[0];
        double to = after == null ? step.duration() : after[0];
        double part = to > from + 1e-9 ? Checks.clamp((time - from) / (to - from), 0, 1) : 0;
        for (int channel = 0; channel < goal.length; channel++) {
            double start = before == null ? carried[channel] : before[1 + channel];
            goal[channel] = start + part * ((after == null ? 0 : after[1 + channel]) - start);
        }
    }

    synchronized boolean isHalted() {
        return halted;
    }

    public synchronized void setHalting(boolean on) {
        halting = on;
        halted &= on;
    }

    /** Null while the replay is moving. */
    public synchronized Halt halt() {
        return halted
                ? new Halt(step.name, step.side == Biped.LEFT, step.corrections.get(knot)[0])
                : null;
    }

    /** Adds to the correction at the halt and at the step's later moments, and returns the one at the halt. */
    public synchronized double nudge(int channel, double amount) {
        step.corrections.subList(knot, step.corrections.size()).forEach(moment -> moment[1 + channel] += amount);
        return step.corrections.get(knot)[1 + channel];
    }

    /** A copy of a step's corrections, by its place in the library. Each has a time, and then the channels. */
    public synchronized List<double[]> corrections(int index) {
        return library.get(index).corrections.stream().map(double[]::clone).toList();
    }

    public synchronized void resume() {
        knot += halted ? 1 : 0;
        halted = false;
    }

    /** Of the controller's clock. */
    public synchronized double seconds() {
        return seconds;
    }
}
