package org.gaitsmith.lab.internal.logs;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.Balance;
import org.gaitsmith.lab.SupportPolygon;
import org.gaitsmith.lab.internal.measure.Footfalls;
import org.gaitsmith.lab.internal.physics.Wrench;
import org.gaitsmith.lab.internal.report.Footprint;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.internal.log.LogReader;

/** A walk as its log tells it: the body is placed from the encoders on the supporting sole, and the ZMP is the soles' centre of pressure. */
final class LoggedWalk {
    /** A sole touches the ground while it carries this share of the weight. */
    private static final double TOUCH = 0.02;

    private final Stance stance;
    private final Robot robot;
    private final Deque<Footprint> footprints = new ArrayDeque<>();
    private final Map<Metric, Double> metrics = new EnumMap<>(Metric.class);
    private Limb support;
    private Transform supportPose;
    private Transform root;
    private Vector3 lastMidpoint = Vector3.ZERO;
    private double zmpSquares;
    private long zmpSamples;
    private boolean swinging;

    LoggedWalk(WalkingController controller) {
        stance = controller.gait().stance();
        robot = controller.robot();
        support = stance.left();
        Posed posed = new Posed(robot, robot.positions(stance.posture()));
        root = stance.root();
        supportPose = sole(posed, support);
        stance.legs().forEach(leg -> footprints.add(Footprint.of(0, leg == stance.left(), sole(posed, leg))));
        metrics.put(Metric.STEPS, 0.0);
        metrics.put(Metric.DISTANCE, 0.0);
    }

    private Transform sole(Posed posed, Limb leg) {
        return root.times(posed.frame(Stance.soleOf(leg)));
    }

    /** The columns of {@link WalkingRun#COLUMNS} that follow the body's. */
    double[] observe(LogReader log, Posed posed, double time) throws IOException {
        boolean controlled = log.value("controlled") == 1;
        Limb before = support;
        if (controlled) {
            support = robot.limbs().get((int) log.value("support_limb"));
            supportPose = Transform.ofRows(log.vector("support_pose", 0, 12));
        }
        root = supportPose.times(posed.frame(Stance.soleOf(support)).inverse());
        double[] loads = new double[2];
        Wrench ground = Wrench.ZERO;
        List<double[]> corners = new ArrayList<>();
        for (Limb leg : stance.legs()) {
            double[] parts = log.vector("sole_wrench", 6 * robot.limbs().indexOf(leg), 6);
            Transform sole = sole(posed, leg);
            ground = ground.plus(
                    new Wrench(Vector3.of(parts), Vector3.of(Arrays.copyOfRange(parts, 3, 6))).movedBy(sole));
            if (parts[2] > TOUCH * robot.tree().mass() * Robot.GRAVITY) {
                loads[stance.legs().indexOf(leg)] = parts[2];
                leg.sole()
                        .orElseThrow()
                        .corners()
                        .forEach(corner -> corners.add(sole.apply(corner).toArray()));
            }
        }
        watchSteps(log.value("swinging") == 1, before, posed, time);
        ground = ground.movedBy(new Transform(
                Matrix3.IDENTITY, Vector3.Z.times(-supportPose.translation().z())));
        // A switch reads as a force through the sole's centre, wherever the ZMP is.
        double[] zmp = stance.sensesWrenches()
                ? Balance.zeroMomentPoint(
                        ground.force().toArray(), ground.moment().toArray())
                : new double[] {Double.NaN, Double.NaN};
        Vector3 com = root.apply(posed.com());
        double[] plannedCom = log.vector("planned_com", 0, 3);
        double[] plannedZmp = log.vector("planned_zmp", 0, 2);
        score(com.minus(Vector3.of(plannedCom)).norm(), Math.hypot(zmp[0] - plannedZmp[0], zmp[1] - plannedZmp[1]));
        SupportPolygon polygon = SupportPolygon.of(corners);
        double[] projection = {com.x(), com.y()};
        double friction =
                measuresShear(log) ? Balance.frictionRatio(ground.force().toArray()) : Double.NaN;
        return Stream.of(
                        new double[] {
                            controlled ? log.value("phase") : Walker.STANDING, support == stance.left() ? 0 : 1
                        },
                        plannedCom,
                        zmp,
                        plannedZmp,
                        zmp,
                        new double[] {Double.NaN, Double.NaN},
                        projection,
                        new double[] {
                            polygon.margin(zmp[0], zmp[1]),
                            Balance.state(polygon, projection, zmp).ordinal(),
                            friction
                        },
                        loads)
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }

    private boolean measuresShear(LogReader log) throws IOException {
        return DoubleStream.of(log.vector("sole_wrench", 6 * robot.limbs().indexOf(support), 2))
                .anyMatch(force -> force != 0);
    }

    private void watchSteps(boolean swings, Limb stood, Posed posed, double time) {
        if (swinging && !swings) {
            Limb landed = stood == stance.left() ? stance.right() : stance.left();
            footprints.add(Footprint.of(time, landed == stance.left(), sole(posed, landed)));
            if (footprints.size() > Footfalls.MOST_FOOTPRINTS) {
                footprints.remove();
            }
            Vector3 midpoint = sole(posed, landed)
                    .translation()
                    .plus(sole(posed, stood).translation())
                    .times(0.5);
            metrics.merge(Metric.STEPS, 1.0, Double::sum);
            metrics.merge(
                    Metric.DISTANCE,
                    Math.hypot(midpoint.x() - lastMidpoint.x(), midpoint.y() - lastMidpoint.y()),
                    Double::sum);
            lastMidpoint = midpoint;
        }
        swinging = swings;
    }

    private void score(double comError, double zmpError) {
        if (!Double.isNaN(comError)) {
            metrics.merge(Metric.COM_ERROR_MAX, comError, Math::max);
        }
        if (!Double.isNaN(zmpError)) {
            zmpSquares += zmpError * zmpError;
            metrics.merge(Metric.ZMP_ERROR_MAX, zmpError, Math::max);
            metrics.put(Metric.ZMP_ERROR_RMS, Math.sqrt(zmpSquares / ++zmpSamples));
        }
    }

    Transform root() {
        return root;
    }

    Map<Metric, Double> metrics() {
        return metrics;
    }

    List<Footprint> footprints() {
        return List.copyOf(footprints);
    }
}
