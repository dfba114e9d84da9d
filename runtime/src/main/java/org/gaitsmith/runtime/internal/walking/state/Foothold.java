package org.gaitsmith.runtime.internal.walking.state;

import org.gaitsmith.runtime.internal.math.Placement;

/** A place and heading on the ground. The heading is not wrapped, so that it can be interpolated. */
public final class Foothold {
    public double x;
    public double y;
    public double z;
    public double yaw;

    public void set(double newX, double newY, double newZ, double newYaw) {
        x = newX;
        y = newY;
        z = newZ;
        yaw = newYaw;
    }

    public void set(Foothold other) {
        set(other.x, other.y, other.z, other.yaw);
    }

    public void setBetween(Foothold from, Foothold to, double share) {
        set(
                from.x + share * (to.x - from.x),
                from.y + share * (to.y - from.y),
                from.z + share * (to.z - from.z),
                from.yaw + share * (to.yaw - from.yaw));
    }

    /** Moves along the heading halfway through the turn, so that equal steps lie on a circle. */
    public void advance(double forward, double sideways, double turn) {
        double sin = Math.sin(yaw + turn / 2);
        double cos = Math.cos(yaw + turn / 2);
        set(x + cos * forward - sin * sideways, y + sin * forward + cos * sideways, z, yaw + turn);
    }

    public double along(int axis) {
        return axis == 0 ? x : y;
    }

    public void place(Placement pose) {
        pose.setLevel(x, y, z, yaw);
    }
}
