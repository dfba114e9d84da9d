package org.gaitsmith.lab.internal.physics;

import java.util.List;
import org.gaitsmith.internal.model.Block;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Vector3;

/** A block of the ground, with the directions of its faces. */
final class Prism {
    final Block block;
    final Vector3 top;
    final List<Vector3> sides;
    private final Vector3 centre;
    private final double radius;

    Prism(Block block) {
        this.block = block;
        top = block.normal();
        Matrix3 axes = Matrix3.rotationZ(block.yaw());
        sides = List.of(
                axes.column(0),
                axes.column(0).times(-1),
                axes.column(1),
                axes.column(1).times(-1));
        centre = new Vector3(block.x(), block.y(), block.height());
        radius = Math.hypot(block.length(), block.width()) / 2;
    }

    /** How far a point is behind the top or a side. */
    double depth(Vector3 face, Vector3 point) {
        double half = face == top ? 0 : (sides.indexOf(face) < 2 ? block.length() : block.width()) / 2;
        return half - face.dot(point.minus(centre));
    }

    /** False if a polygon is surely outside it. */
    boolean mayHold(List<Vector3> polygon) {
        Vector3 first = polygon.get(0);
        double size = polygon.get(polygon.size() / 2).minus(first).norm();
        return Math.hypot(first.x() - block.x(), first.y() - block.y()) <= radius + size && depth(top, first) >= -size;
    }
}
