package org.gaitsmith.lab;

import java.util.List;
import org.gaitsmith.internal.model.ConvexHull;
import org.gaitsmith.internal.model.Vector3;

/** The convex hull of the points where a robot touches the ground: Definition 2.1 of Wollherr's thesis. Immutable. */
public final class SupportPolygon {
    private final List<Vector3> corners;

    private SupportPolygon(List<Vector3> corners) {
        this.corners = corners;
    }

    /** Of points whose first two coordinates are x and y; there may be none. */
    public static SupportPolygon of(List<double[]> points) {
        return new SupportPolygon(ConvexHull.of(
                points.stream().map(point -> new Vector3(point[0], point[1], 0)).toList()));
    }

    /** Anticlockwise, as new arrays of x and y. */
    public List<double[]> corners() {
        return corners.stream()
                .map(corner -> new double[] {corner.x(), corner.y()})
                .toList();
    }

    /** The distance from a point to the edge: positive inside, negative outside, and minus infinity without support. */
    public double margin(double x, double y) {
        Vector3 point = new Vector3(x, y, 0);
        double nearest = Double.POSITIVE_INFINITY;
        boolean inside = corners.size() > 2;
        for (int index = 0; index < corners.size(); index++) {
            Vector3 from = corners.get(index);
            Vector3 to = corners.get((index + 1) % corners.size());
            Vector3 along = to.minus(from);
            double squared = along.dot(along);
            double share =
                    squared == 0 ? 0 : Math.max(0, Math.min(1, point.minus(from).dot(along) / squared));
            nearest = Math.min(
                    nearest, point.minus(from).minus(along.times(share)).norm());
            inside &= ConvexHull.leftOf(from, to, point) >= 0;
        }
        return inside ? nearest : -nearest;
    }
}
