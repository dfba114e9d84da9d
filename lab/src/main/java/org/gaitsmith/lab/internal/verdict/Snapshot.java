package org.gaitsmith.lab.internal.verdict;

import java.util.List;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.lab.SupportPolygon;

/**
 * The truth about a biped at one moment, in the frame of the start.
 *
 * @param capturePoint where the ZMP would have to be to bring the CoM to rest
 * @param zmp its x and y are NaN in flight
 * @param feet left, then right
 * @param trunk the root's turn from its stance orientation
 * @param comError the distance from the planned CoM
 */
public record Snapshot(
        double time,
        Vector3 com,
        Vector3 capturePoint,
        double[] zmp,
        List<Foot> feet,
        Matrix3 trunk,
        double[] jointSpeeds,
        double comError,
        int steps) {
    /** The load is the share of the robot's weight that the sole carries. The normal is that of the ground under it. */
    public record Foot(Sole sole, Transform pose, double load, Vector3 normal) {
        /** Against the ground. */
        double tilt() {
            return Math.acos(Math.min(1, pose.rotation().column(2).dot(normal)));
        }
    }

    /** Between the soles, on the ground plane. */
    Vector3 midpoint() {
        Vector3 sum = feet.get(0).pose.translation().plus(feet.get(1).pose.translation());
        return new Vector3(sum.x() / 2, sum.y() / 2, 0);
    }

    /** Midway between the soles' headings, within half a turn of the start's. */
    double heading() {
        Vector3 ahead = feet.get(0)
                .pose
                .rotation()
                .column(0)
                .plus(feet.get(1).pose.rotation().column(0));
        return Math.atan2(ahead.y(), ahead.x());
    }

    /** The outline of the soles that touch the ground, however little of them does. */
    SupportPolygon support() {
        return SupportPolygon.of(feet.stream()
                .filter(foot -> foot.load > 0)
                .flatMap(foot -> foot.sole.corners().stream().map(foot.pose::apply))
                .map(Vector3::toArray)
                .toList());
    }

    /** The tilt of the flattest sole that touches the ground; NaN in flight. */
    double leastTilt() {
        return feet.stream()
                .filter(foot -> foot.load > 0)
                .mapToDouble(Foot::tilt)
                .min()
                .orElse(Double.NaN);
    }
}
