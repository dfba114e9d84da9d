package org.gaitsmith.internal.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** Andrew's monotone chain, on the x and y of points. */
public final class ConvexHull {
    private ConvexHull() {}

    /** The corners, anticlockwise. */
    public static List<Vector3> of(List<Vector3> points) {
        List<Vector3> sorted = new ArrayList<>(points);
        sorted.sort(Comparator.comparingDouble(Vector3::x).thenComparingDouble(Vector3::y));
        if (sorted.size() < 2) {
            return sorted;
        }
        List<Vector3> corners = half(sorted);
        Collections.reverse(sorted);
        corners.addAll(half(sorted));
        return corners;
    }

    private static List<Vector3> half(List<Vector3> sorted) {
        List<Vector3> chain = new ArrayList<>();
        for (Vector3 point : sorted) {
            while (chain.size() > 1 && leftOf(chain.get(chain.size() - 2), chain.get(chain.size() - 1), point) <= 0) {
                chain.remove(chain.size() - 1);
            }
            chain.add(point);
        }
        chain.remove(chain.size() - 1);
        return chain;
    }

    /** Positive if a point is to the left of the line from one place to another. */
    public static double leftOf(Vector3 from, Vector3 to, Vector3 point) {
        return to.minus(from).cross(point.minus(from)).z();
    }
}
