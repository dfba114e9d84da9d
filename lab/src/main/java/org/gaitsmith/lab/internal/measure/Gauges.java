package org.gaitsmith.lab.internal.measure;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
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
import org.gaitsmith.lab.internal.verdict.Outcome;
import org.gaitsmith.lab.internal.verdict.Peak;
import org.gaitsmith.lab.internal.verdict.Snapshot;
import org.gaitsmith.runtime.Walker;

/**
 * Measures a run from the simulator's ground truth. The controller is asked only what it planned. That plan is laid from
 * the true place and heading of the stance foot, so a tipping foot counts as an error and a slipping one as drift.
 */
public final class Gauges {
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
    private final Map<Metric, Peak> peaks = new EnumMap<>(Metric.class);
    private Vector3 plannedCom = Vector3.ZERO;
    private Vector3 plannedZmp = Vector3.ZERO;
    private double time;
    private double drag;
    private Limb dragged;
    private Vector3 lastSole;
    private double grounded;
    private double squares;
    private long samples;

    public Gauges(World world, Gait gait, Walker walker, Equilibrium equilibrium) {
        this.world = world;
        this.gait = gait;
        this.walker = walker;
        this.equilibrium = equilibrium;
        footfalls = new Footfalls(world, gait);
    }

    /** Call this after each period. */
    public void observe(double now) {
        time = now;
        Transform sole = world.pose(Stance.soleOf(stanceLeg()));
        walker.supportPose(scratch);
        Transform fromPlan =
                flat(sole).times(flat(Transform.ofRows(scratch.data)).inverse());
        walker.plannedCom(scratch);
        plannedCom = fromPlan.apply(Vector3.of(scratch.data));
        walker.plannedZmp(scratch);
        plannedZmp = fromPlan.apply(Vector3.of(scratch.data));
        peak(Metric.COM_ERROR_MAX, equilibrium.com().minus(plannedCom).norm());
        peak(
                Metric.FOOT_TILT_MAX,
                Math.acos(Math.min(1, sole.rotation().column(2).dot(world.groundNormal(sole.translation())))));
        if (!world.contacts().isEmpty()) {
            double[] zmp = equilibrium.zmp(plannedZmp.z());
            double error = Math.hypot(zmp[0] - plannedZmp.x(), zmp[1] - plannedZmp.y());
            peak(Metric.ZMP_ERROR_MAX, error);
            peak(Metric.FRICTION_MAX, equilibrium.frictionRatio());
            squares += Double.isNaN(error) ? 0 : error * error;
            samples++;
        }
        footfalls.observe(time);
        observeBody();
    }

    private void observeBody() {
        Matrix3 lean = world.slope().times(footfalls.lean());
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
        drag += drags ? Math.hypot(sole.x() - lastSole.x(), sole.y() - lastSole.y()) : 0;
        peak(Metric.FOOT_DRAG, drag);
        dragged = other;
        lastSole = sole;
        grounded = world.contacts().isEmpty() ? grounded : time;
        if (time > grounded && gait.jump().isPresent()) {
            peak(Metric.FLIGHT_TIME, time - grounded);
            peak(Metric.APEX, equilibrium.com().z() - gait.comHeight());
        }
    }

    private void peak(Metric metric, double value) {
        peaks.computeIfAbsent(metric, unseen -> new Peak()).add(time, value);
    }

    public Snapshot snapshot() {
        double weight = world.mass() * Robot.GRAVITY;
        return new Snapshot(
                time,
                equilibrium.com(),
                equilibrium.capturePoint(plannedZmp.z(), gait.omega()),
                equilibrium.zmp(plannedZmp.z()),
                gait.stance().legs().stream()
                        .map(leg -> new Snapshot.Foot(
                                leg.sole().orElseThrow(),
                                world.pose(Stance.soleOf(leg)),
                                world.wrenchOn(leg).force().z() / weight,
                                world.groundNormal(
                                        world.pose(Stance.soleOf(leg)).translation())))
                        .toList(),
                footfalls.lean(),
                IntStream.range(0, gait.robot().coordinates().size())
                        .mapToDouble(world::speed)
                        .toArray(),
                equilibrium.com().minus(plannedCom).norm(),
                touchdowns());
    }

    public boolean hasFallen() {
        return footfalls.hasFallen(equilibrium.com());
    }

    /** The peaks are those up to a time, so that a crash can be left out. */
    public Map<Metric, Double> metrics(double until, double work) {
        Map<Metric, Double> metrics = Outcome.onlyDuration(time);
        peaks.forEach((metric, peak) -> metrics.put(metric, peak.until(until)));
        double distance = footfalls.distance();
        metrics.put(Metric.STEPS, (double) touchdowns());
        metrics.put(Metric.DISTANCE, distance);
        if (until >= time) {
            metrics.put(Metric.ZMP_ERROR_RMS, Math.sqrt(squares / samples));
            metrics.put(
                    Metric.COST_OF_TRANSPORT,
                    distance > 0 ? Balance.costOfTransport(work, world.mass(), distance) : Double.NaN);
        }
        return metrics;
    }

    public Limb stanceLeg() {
        return gait.robot().limbs().get(walker.supportLimb());
    }

    public Vector3 plannedCom() {
        return plannedCom;
    }

    public Vector3 plannedZmp() {
        return plannedZmp;
    }

    public int touchdowns() {
        return footfalls.touchdowns();
    }

    public double distance() {
        return footfalls.distance();
    }

    public List<Footprint> footprints() {
        return footfalls.footprints();
    }

    private static Transform flat(Transform pose) {
        return new Transform(Matrix3.rotationZ(pose.rotation().heading()), pose.translation());
    }
}
