package org.gaitsmith.lab.internal.verdict;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.lab.internal.physics.TorqueSpeedCurve;

/**
 * Follows one joint against its limits. A controller keeps its commands within the range and the speed limit, so those
 * may show only as a command that rests on them.
 */
public final class JointWatch {
    private static final double FULL = 0.99;

    /** A drive has little torque left from this share of its speed limit on. */
    private static final double FLAT_OUT = 0.95;

    /** A command at the speed limit counts once the joint has this share of it. Until then it may only be building up its lead. */
    private static final double FOLLOWING = 0.75;

    /** In rad or m. */
    private static final double TOUCHING = 1e-6;

    /** A shorter stay at a limit is a knock, such as a landing's. In time constants of the pendulum. */
    private static final double LEAST_STAY = 0.1;

    /** The stays at one limit that follow each other closely, as in every stride of a walk. */
    private final class Stays {
        private final LimitMet.Kind kind;
        private final List<LimitMet> firsts = new ArrayList<>();
        private final List<Double> lasts = new ArrayList<>();
        private double since;
        private double until = Double.NEGATIVE_INFINITY;

        Stays(LimitMet.Kind kind) {
            this.kind = kind;
        }

        boolean observe(double time, boolean met, double bound) {
            if (met) {
                since = time - until > ripple ? time : since;
                until = time;
            }
            if (met && time - since >= leastStay) {
                if (lasts.isEmpty() || since - lasts.get(lasts.size() - 1) > memory) {
                    firsts.add(new LimitMet(joint, kind, since, bound));
                    lasts.add(time);
                }
                lasts.set(lasts.size() - 1, time);
            }
            return met;
        }

        Stream<LimitMet> between(double from, double to) {
            return IntStream.range(0, firsts.size())
                    .filter(index ->
                            lasts.get(index) >= from && firsts.get(index).time() <= to)
                    .mapToObj(firsts::get);
        }
    }

    private final Coordinate joint;
    private final TorqueSpeedCurve curve;
    private final double leastStay;
    private final double ripple;
    private final double memory;
    private final Stays atEnd = new Stays(LimitMet.Kind.POSITION);
    private final Stays atSpeed = new Stays(LimitMet.Kind.SPEED);
    private final Stays atEffort = new Stays(LimitMet.Kind.EFFORT);
    private final Peak efforts = new Peak();
    private final Peak speeds = new Peak();
    private final Peak depths = new Peak();
    private final Peak heights = new Peak();
    private final Peak lags = new Peak();
    private final Peak saturation = new Peak();
    private double lastTime;
    private double saturated;

    public JointWatch(Coordinate joint, Gait gait, double period) {
        this.joint = joint;
        curve = new TorqueSpeedCurve(joint.limits());
        // A torque ripples with each new command, which does not end a stay.
        ripple = 1.5 * period;
        leastStay = LEAST_STAY / gait.omega();
        memory = memory(gait);
    }

    /** For how long a limit or a push may still be what brings a robot down. */
    static double memory(Gait gait) {
        return 2 * gait.stepTime() + 4 / gait.omega();
    }

    /** The pace is the rate at which the command last changed. */
    public void observe(double time, double position, double speed, double effort, double command, double pace) {
        Limits limits = joint.limits();
        double low = Math.min(position, command);
        double high = Math.max(position, command);
        efforts.add(time, Math.abs(effort));
        speeds.add(time, Math.abs(speed));
        depths.add(time, -low);
        heights.add(time, high);
        lags.add(time, high - low);
        boolean below = low <= limits.lower() + TOUCHING;
        boolean fast = Math.abs(speed) >= FLAT_OUT * limits.speed()
                || curve.isSpent(speed, effort)
                || Math.abs(pace) >= FULL * limits.speed() && Math.abs(speed) >= FOLLOWING * limits.speed();
        if (atEnd.observe(time, below || high >= limits.upper() - TOUCHING, below ? limits.lower() : limits.upper())
                | atSpeed.observe(time, fast, limits.speed())
                | atEffort.observe(time, Math.abs(effort) >= FULL * limits.effort(), limits.effort())) {
            saturated += time - lastTime;
        }
        saturation.add(time, saturated);
        lastTime = time;
    }

    /** The limits at which the joint stayed within a span of time, each from the first of its run of stays. */
    public Stream<LimitMet> limitsMet(double from, double to) {
        return Stream.of(atEnd, atSpeed, atEffort).flatMap(stays -> stays.between(from, to));
    }

    public JointLoad loadUntil(double time) {
        return new JointLoad(
                joint,
                efforts.until(time),
                speeds.until(time),
                -depths.until(time),
                heights.until(time),
                lags.until(time),
                saturation.until(time));
    }
}
