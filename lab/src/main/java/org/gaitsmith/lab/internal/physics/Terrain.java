package org.gaitsmith.lab.internal.physics;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.gaitsmith.internal.model.Block;
import org.gaitsmith.internal.model.Landscape;
import org.gaitsmith.internal.model.Vector3;

/** A plane with boards, stairs, ramps and stones on it, in the frame of the start. */
final class Terrain {
    /** In m: how far beside a block the ground is probed, and by how much a face has to stand out to be kicked. */
    private static final double BESIDE = 1e-5;

    private final Landscape all;
    private final List<Prism> prisms;

    /** A point of a sole that lies some depth inside the ground. */
    record Touch(Vector3 point, Vector3 normal, double depth) {}

    Terrain(List<Block> blocks) {
        all = new Landscape(blocks, OptionalDouble.empty());
        prisms = blocks.stream().map(Prism::new).toList();
    }

    /** The height of the ground under a point. */
    double heightAt(Vector3 point) {
        return prisms.isEmpty() ? 0 : all.heightAt(point);
    }

    Vector3 normalAt(Vector3 point) {
        return prisms.isEmpty()
                ? Vector3.Z
                : all.blockAt(point).map(Block::normal).orElse(Vector3.Z);
    }

    /** The outline is a sole's corners, in order. */
    List<Touch> touches(List<Vector3> outline) {
        List<Touch> touches = new ArrayList<>();
        for (Vector3 corner : outline) {
            if (corner.z() < 0) {
                touches.add(new Touch(corner, Vector3.Z, -corner.z()));
            }
        }
        for (Prism prism : prisms) {
            if (prism.mayHold(outline)) {
                List<Vector3> inside = outline;
                for (Vector3 side : prism.sides) {
                    inside = clip(inside, point -> prism.depth(side, point));
                }
                inside = clip(inside, point -> prism.depth(prism.top, point));
                if (!inside.isEmpty()) {
                    touch(prism, inside, touches);
                }
            }
        }
        return touches;
    }

    /** A block pushes the sole out the shortest way: upwards if it was stepped on, sideways if it was kicked. */
    private void touch(Prism prism, List<Vector3> inside, List<Touch> touches) {
        Vector3 normal = prism.top;
        double shortest = wayOut(prism, normal, inside);
        for (Vector3 side : prism.sides) {
            double way = wayOut(prism, side, inside);
            if (way < shortest && isBare(prism, side, inside.get(0))) {
                shortest = way;
                normal = side;
            }
        }
        for (Vector3 point : inside) {
            if (prism.depth(normal, point) > 1e-12) {
                touches.add(new Touch(point, normal, prism.depth(normal, point)));
            }
        }
    }

    private static double wayOut(Prism prism, Vector3 face, List<Vector3> inside) {
        double deepest = 0;
        for (Vector3 point : inside) {
            deepest = Math.max(deepest, prism.depth(face, point));
        }
        return deepest;
    }

    /** Where a ramp meets its landing or the floor, there is no face to kick. */
    private boolean isBare(Prism prism, Vector3 side, Vector3 point) {
        Vector3 beside = point.plus(side.times(prism.depth(side, point) + BESIDE));
        return prism.block.heightAt(beside) > heightAt(beside) + 2 * BESIDE;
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
