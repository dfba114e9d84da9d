package org.gaitsmith.internal.model;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A rotation as other tools' files give it. */
public record Quaternion(double w, double x, double y, double z) {
    /** From the largest of its four squares, so that no rotation loses digits. */
    public static Quaternion of(Matrix3 turn) {
        double[] sums = {
            turn.get(1, 0) + turn.get(0, 1), turn.get(2, 0) + turn.get(0, 2), turn.get(2, 1) + turn.get(1, 2)
        };
        Vector3 skew = new Vector3(
                turn.get(2, 1) - turn.get(1, 2), turn.get(0, 2) - turn.get(2, 0), turn.get(1, 0) - turn.get(0, 1));
        double rest = 1 - turn.trace();
        Quaternion largest = Collections.max(
                List.of(
                        new Quaternion(1 + turn.trace(), skew.x(), skew.y(), skew.z()),
                        new Quaternion(skew.x(), rest + 2 * turn.get(0, 0), sums[0], sums[1]),
                        new Quaternion(skew.y(), sums[0], rest + 2 * turn.get(1, 1), sums[2]),
                        new Quaternion(skew.z(), sums[1], sums[2], rest + 2 * turn.get(2, 2))),
                Comparator.comparingDouble(Quaternion::norm));
        double norm = Math.copySign(largest.norm(), largest.w);
        return new Quaternion(
                largest.w / norm + 0.0, largest.x / norm + 0.0, largest.y / norm + 0.0, largest.z / norm + 0.0);
    }

    public double norm() {
        return Math.sqrt(w * w + x * x + y * y + z * z);
    }

    /** Whatever its norm, if that is not zero. */
    public Matrix3 rotation() {
        double square = w * w + x * x + y * y + z * z;
        return new Matrix3(
                new Vector3(
                        (w * w + x * x - y * y - z * z) / square,
                        2 * (x * y - w * z) / square,
                        2 * (x * z + w * y) / square),
                new Vector3(
                        2 * (x * y + w * z) / square,
                        (w * w - x * x + y * y - z * z) / square,
                        2 * (y * z - w * x) / square),
                new Vector3(
                        2 * (x * z - w * y) / square,
                        2 * (y * z + w * x) / square,
                        (w * w - x * x - y * y + z * z) / square));
    }

    /** The scalar part first. */
    public double[] toArray() {
        return new double[] {w, x, y, z};
    }
}
