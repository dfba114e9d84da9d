package org.gaitsmith.lab.internal;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.lab.Balance;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.report.Footprint;
import org.gaitsmith.runtime.Walker;

/**
 * Measures a run from the simulator's ground truth. The controller is asked only what it planned. That plan is laid from
 * the true place and heading of the stance foot, so a tipping foot counts as an error and a slipping one as drift.
 */
final class Judge {
    /** How long after a touchdown the force counts as the landing's, in time constants of the pendulum. */
    private static final double LANDING_TIMES_OMEGA = 0.3;

    /** The share of the weight from which a swinging foot counts as dragged. */
    private static final double DRAGGING = 0.05;

    private final World world;
    private final Gait gait;
    private final Walker walker;
    private final Equilibrium equilibrium;
    private final DMatrixRMaj scratch = new DMatrixRMaj(4, 4);
    private final Footfalls footfalls;
    private final Map<Metric, Double> peaks = new EnumMap<>(Metric.class);
    private Vector3 plannedCom = Vector3.ZERO;
    private Vector3 plannedZmp = Vector3.ZERO;
    private Vector3 lastCommanded = Vector3.ZERO;
    private double commandedDistance;
    private Limb dragged;
    private Vector3 lastSole;
    private double grounded;
    private double zmpSquares;
    private long zmpSamples;

    Judge(World world, Gait gait, Walker walker, Equilibrium equilibrium) {
        this.world = world;
        this.gait = gait;
        this.walker = walker;
        this.equilibrium = equilibrium;
        footfalls = new Footfalls(world, gait);
    }

    /** Call this after each period. */
    void observe(double time) {
        Transform sole = world.pose(Stance.soleOf(stanceLeg()));
        walker.supportPose(scratch);
        Transform fromPlan = flat(sole).times(Transform.ofRows(scratch.data).inverse());
        walker.plannedCom(scratch);
        plannedCom = fromPlan.apply(Vector3.of(scratch.data));
        walker.plannedZmp(scratch);
        plannedZmp = fromPlan.apply(Vector3.of(scratch.data));
        peak(Metric.COM_ERROR_MAX, equilibrium.com().minus(plannedCom).norm());
        peak(Metric.FOOT_TILT_MAX, Math.acos(Math.min(1, sole.rotation().get(2, 2))));
        if (!world.contacts().isEmpty()) {
            double[] zmp = equilibrium.zmp(plannedZmp.z());
            double error = Math.hypot(zmp[0] - plannedZmp.x(), zmp[1] - plannedZmp.y());
            peak(Metric.ZMP_ERROR_MAX, error);
            peak(Metric.FRICTION_MAX, equilibrium.frictionRatio());
            zmpSquares += Double.isNaN(error) ? 0 : error * error;
            zmpSamples++;
        }
        walker.commandedPose(scratch);
        Vector3 commanded = Transform.ofRows(scratch.data).translation();
        commandedDistance += commanded.minus(lastCommanded).norm();
        lastCommanded = commanded;
        footfalls.observe(time);
        observeBody(time);
    }

    private void observeBody(double time) {
        Matrix3 lean = world.slope()
                .times(world.linkPose(0).rotation())
                .times(gait.stance().root().rotation().transposed());
        peak(Metric.TRUNK_TILT_MAX, Math.acos(Math.min(1, lean.get(2, 2))));
        for (Limb leg : gait.stance().legs()) {
            if (time - footfalls.lastTouchdown(leg) < LANDING_TIMES_OMEGA / gait.omega()) {
                peak(Metric.LANDING_FORCE_MAX, world.wrenchOn(leg).force().z());
            }
        }
        Limb other = gait.stance().legs().get(stanceLeg() == gait.stance().left() ? 1 : 0);
        Vector3 sole = world.pose(Stance.soleOf(other)).translation();
        boolean drags = walker.isSwinging()
                && dragged == other
                && world.wrenchOn(other).force().z() > DRAGGING * world.mass() * Robot.GRAVITY;
        peaks.merge(
                Metric.FOOT_DRAG,
                drags ? Math.hypot(sole.x() - lastSole.x(), sole.y() - lastSole.y()) : 0,
                Double::sum);
        dragged = other;
        lastSole = sole;
        grounded = world.contacts().isEmpty() ? grounded : time;
        if (time > grounded && gait.jump().isPresent()) {
            peak(Metric.FLIGHT_TIME, time - grounded);
            peak(Metric.APEX, equilibrium.com().z() - gait.comHeight());
        }
    }

    private void peak(Metric metric, double value) {
        if (!Double.isNaN(value)) {
            peaks.merge(metric, value, Math::max);
        }
    }

    boolean hasFallen() {
        return footfalls.hasFallen(equilibrium.com());
    }

    Map<Metric, Double> metrics(double time, double work) {
        Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
        Stream.of(Metric.values()).forEach(metric -> metrics.put(metric, peaks.getOrDefault(metric, Double.NaN)));
        double distance = footfalls.distance();
        metrics.put(Metric.STEPS, (double) touchdowns());
        metrics.put(Metric.DURATION, time);
        metrics.put(Metric.DISTANCE, distance);
        metrics.put(Metric.COMMANDED_DISTANCE, commandedDistance);
        metrics.put(Metric.DRIFT, footfalls.midpoint().minus(lastCommanded).norm());
        metrics.put(Metric.ZMP_ERROR_RMS, Math.sqrt(zmpSquares / zmpSamples));
        if (commandedDistance > 0 && distance > 0) {
            metrics.put(Metric.DISTANCE_ERROR, Math.abs(distance / commandedDistance - 1));
            metrics.put(Metric.COST_OF_TRANSPORT, Balance.costOfTransport(work, world.mass(), distance));
        }
        return metrics;
    }

    Limb stanceLeg() {
        return gait.robot().limbs().get(walker.supportLimb());
    }

    Vector3 plannedCom() {
        return plannedCom;
    }

    Vector3 plannedZmp() {
        return plannedZmp;
    }

    int touchdowns() {
        return footfalls.touchdowns();
    }

    List<Footprint> footprints() {
        return footfalls.footprints();
    }

    private static Transform flat(Transform pose) {
        return new Transform(Matrix3.rotationZ(pose.rotation().heading()), pose.translation());
    }
}
