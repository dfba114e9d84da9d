package org.gaitsmith.lab.internal.sizing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.generator.dynamics.StanceDynamics;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Pose;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Tape;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Rod;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.logs.LogReport;
import org.gaitsmith.lab.internal.run.Experiment;
import org.gaitsmith.runtime.internal.log.LogReader;
import org.gaitsmith.runtime.internal.math.Checks;

/**
 * The demand of a run on hardware. A log has no torques, so they come from inverse dynamics: the supporting sole lies
 * flat and still, and the other one bears what its sensor says.
 */
public final class LoggedDemand {
    /** Encoders count in steps, so rates are those of the parabola that fits best within this time either way. */
    private static final double SMOOTHING = 0.05;

    private final Robot robot;
    private final int count;
    private final double period;
    private final int half;
    private final List<Limb> legs;
    private final List<Tape> onLeg;
    private final double heavier;

    /** One tick: the positions, the supporting leg, and the other's wrench. */
    private record Reading(double[] q, int leg, double[] wrench) {}

    /** The robot that ran had some mass, and its forces are scaled to the model's. */
    public LoggedDemand(Hardware hardware, double loggedMass) throws BadInput {
        robot = hardware.robot();
        count = robot.coordinates().size();
        period = hardware.controller().period();
        half = (int) Math.max(1, Math.round(SMOOTHING / period));
        heavier = robot.tree().mass() / loggedMass;
        legs = hardware.controller() instanceof WalkingController walking
                ? walking.gait().stance().legs()
                : List.of();
        if (legs.isEmpty() && robot.floating()) {
            throw new BadInput(
                    hardware.heading().location(),
                    "this controller does not say what its floating robot stands on; use the log of a walk");
        }
        onLeg = legs.isEmpty()
                ? List.of(dynamics(robot.rootFrame(), robot.rootFrame()))
                : IntStream.range(0, 2)
                        .mapToObj(leg -> dynamics(Stance.soleOf(legs.get(leg)), Stance.soleOf(legs.get(1 - leg))))
                        .toList();
    }

    private Tape dynamics(Frame support, Frame other) {
        Graph graph = new Graph();
        List<Scalar> inputs = IntStream.range(0, 3 * count + 6)
                .mapToObj(index -> graph.input("x", index))
                .toList();
        StanceDynamics body = new StanceDynamics(
                Rod.withInertias(robot), support, Pose.identity(graph).axes(), inputs::get);
        IntFunction<IntFunction<Scalar>> rates =
                first -> index -> index < 6 ? graph.constant(0) : inputs.get(first + index - 6);
        Scalar[] efforts = body.efforts(rates.apply(count), rates.apply(2 * count), Robot.GRAVITY);
        IntFunction<Vec> sensed =
                first -> body.pose(other).axes().times(Vec.of(axis -> inputs.get(3 * count + first + axis)));
        body.relieve(efforts, other, sensed.apply(0), sensed.apply(3));
        return new Tape(graph, inputs, List.of(efforts).subList(6, efforts.length));
    }

    public Demand read(LogReader log) throws IOException {
        LogReport.requireJoints(log, robot);
        List<Reading> window = new ArrayList<>();
        List<double[]> rows = new ArrayList<>();
        long ticksPerRow = Experiment.ticksPerRow(period);
        for (double expected = 0; log.next(); expected = log.value("tick") + 1) {
            double[] q = log.vector("position", 0, count);
            boolean usable = log.value("controlled") == 1 && Checks.finite(q);
            if (!usable || log.value("tick") != expected) {
                window.clear();
            }
            if (usable) {
                window.add(reading(log, q));
            }
            if (window.size() > 2 * half) {
                if ((long) log.value("tick") % ticksPerRow == 0) {
                    rows.add(row(window));
                }
                window.remove(0);
            }
        }
        return Demand.of(robot, period * ticksPerRow, rows);
    }

    private Reading reading(LogReader log, double[] q) throws IOException {
        if (legs.isEmpty()) {
            return new Reading(q, 0, new double[6]);
        }
        int leg = Math.max(0, legs.indexOf(robot.limbs().get((int) log.value("support_limb"))));
        double[] wrench = log.vector("sole_wrench", 6 * robot.limbs().indexOf(legs.get(1 - leg)), 6);
        return new Reading(
                q,
                leg,
                DoubleStream.of(wrench)
                        .map(part -> Double.isFinite(part) ? heavier * part : 0)
                        .toArray());
    }

    private double[] row(List<Reading> window) {
        double[] v = new double[count];
        double[] a = new double[count];
        double meanSquare = half * (half + 1) / 3.0;
        double curvature = IntStream.rangeClosed(-half, half)
                .mapToDouble(offset -> Math.pow(offset * offset - meanSquare, 2))
                .sum();
        for (int offset = -half; offset <= half; offset++) {
            for (int joint = 0; joint < count; joint++) {
                double position = window.get(half + offset).q()[joint];
                v[joint] += position * offset / (meanSquare * window.size() * period);
                a[joint] += 2 * position * (offset * offset - meanSquare) / (curvature * period * period);
            }
        }
        Reading now = window.get(half);
        double[] torques = onLeg.get(now.leg())
                .evaluate(Stream.of(now.q(), v, a, now.wrench())
                        .flatMapToDouble(DoubleStream::of)
                        .toArray());
        return Stream.of(v, torques).flatMapToDouble(DoubleStream::of).toArray();
    }
}
