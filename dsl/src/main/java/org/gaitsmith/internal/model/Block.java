package org.gaitsmith.internal.model;

/**
 * A solid that stands on the floor. Seen from above it is a rectangle, whose length lies along its yaw, and its top is flat.
 *
 * @param height of its top over x and y, its centre
 * @param roll the top's tilt about its own length, as the pitch is about its width
 * @param piece which flight of stairs, ramp or stone it is a part of
 */
public record Block(
        double x,
        double y,
        double height,
        double length,
        double width,
        double yaw,
        double roll,
        double pitch,
        int piece) {
    public static Block of(Scenario.Bump bump) {
        return new Block(bump.x(), bump.y(), bump.height(), bump.length(), bump.width(), 0, 0, 0, -1);
    }

    /** Of its top. */
    public Vector3 normal() {
        return Matrix3.rollPitchYaw(roll, pitch, yaw).column(2);
    }

    /** Of its top's plane over a point. */
    public double heightAt(Vector3 point) {
        if (roll == 0 && pitch == 0) {
            return height;
        }
        Vector3 normal = normal();
        return height - (normal.x() * (point.x() - x) + normal.y() * (point.y() - y)) / normal.z();
    }

    public boolean covers(Vector3 point) {
        double cos = Math.cos(yaw);
        double sin = Math.sin(yaw);
        return Math.abs(cos * (point.x() - x) + sin * (point.y() - y)) <= length / 2
                && Math.abs(cos * (point.y() - y) - sin * (point.x() - x)) <= width / 2;
    }

    public Block moved(Vector3 shift) {
        return new Block(x + shift.x(), y + shift.y(), height + shift.z(), length, width, yaw, roll, pitch, piece);
    }
}
