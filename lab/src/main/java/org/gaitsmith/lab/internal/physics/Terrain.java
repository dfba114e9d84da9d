package org.gaitsmith.lab.internal.physics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Vector3;

/** A plane with boards on it, in the frame of the start. */
final class Terrain {
    private final List<Scenario.Bump> bumps;

    /** A point of a sole that lies some depth inside the ground. */
    record Touch(Vector3 point, Vector3 normal, double depth) {}

    Terrain(List<Scenario.Bump> bumps) {
        this.bumps = bumps;
    }

    /** The height of the ground under a point. */
    double heightAt(Vector3 point) {
        double height = 0;
        for (Scenario.Bump bump : bumps) {
            height = inset(bump, point) >= 0 ? Math.max(height, bump.height()) : height;
        }
        return height;
    }

    /** The outline is a sole's corners, in order. */
    List<Touch> touches(List<Vector3> outline) {
        List<Touch> touches = new ArrayList<>();
        for (Vector3 corner : outline) {
            if (corner.z() < 0) {
                touches.add(new Touch(corner, Vector3.Z, -corner.z()));
            }
        }
        for (Scenario.Bump bump : bumps) {
            List<Vector3> overlap = outline;
            for (Vector3 side : sides()) {
                overlap = clip(overlap, point -> inset(bump, side, point));
            }
            if (!overlap.isEmpty()) {
                touch(bump, overlap, touches);
            }
        }
        return touches;
    }

    /** The board pushes the sole out the shortest way: upwards if it was stepped on, sideways if it was kicked. */
    private static void touch(Scenario.Bump bump, List<Vector3> overlap, List<Touch> touches) {
        List<Vector3> inside = clip(overlap, point -> bump.height() - point.z());
        ToDoubleFunction<Vector3> wayOut = side -> inside.stream()
                .mapToDouble(point -> depth(bump, side, point))
                .max()
                .orElse(0);
        Vector3 normal = Stream.concat(Stream.of(Vector3.Z), sides().stream())
                .min(Comparator.comparingDouble(wayOut))
                .orElseThrow();
        inside.stream()
                .filter(point -> depth(bump, normal, point) > 1e-12)
                .forEach(point -> touches.add(new Touch(point, normal, depth(bump, normal, point))));
    }

    private static double depth(Scenario.Bump bump, Vector3 normal, Vector3 point) {
        return normal.z() > 0 ? bump.height() - point.z() : inset(bump, normal, point);
    }

    private static List<Vector3> sides() {
        return List.of(Vector3.X, Vector3.X.times(-1), Vector3.Y, Vector3.Y.times(-1));
    }

    private static double inset(Scenario.Bump bump, Vector3 point) {
        return sides().stream()
                .mapToDouble(side -> inset(bump, side, point))
                .min()
                .orElseThrow();
    }

    /** How far a point is behind the side that faces one way. */
    private static double inset(Scenario.Bump bump, Vector3 side, Vector3 point) {
        return (side.x() != 0 ? bump.length() : bump.width()) / 2
                - side.dot(point.minus(new Vector3(bump.x(), bump.y(), 0)));
    }

    /** The part of a convex polygon where a linear function is not negative. */
    private static List<Vector3> clip(List<Vector3> polygon, ToDoubleFunction<Vector3> inside) {
        List<Vector3> kept = new ArrayList<>();
        for (int index = 0; index < polygon.size(); index++) {
            Vector3 from = polygon.get(index);
            Vector3 to = polygon.get((index + 1) % polygon.size());
            double here = inside.applyAsDouble(from);
            double there = inside.applyAsDouble(to);
            if (here >= 0) {
                kept.add(from);
            }
            if (here < 0 != there < 0) {
                kept.add(from.plus(to.minus(from).times(here / (here - there))));
            }
        }
        return kept;
    }
}
