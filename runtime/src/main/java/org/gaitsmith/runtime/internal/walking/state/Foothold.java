package org.gaitsmith.runtime.internal.walking.state;

import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.math.Rotations;

/** A place, heading and slope on the ground. The heading is not wrapped, so that it can be interpolated. */
public final class Foothold {
    public double x;
    public double y;
    public double z;
    public double yaw;

    /** The ground's rise for each metre along x and y. */
    public double slopeX;

    public double slopeY;

    /** The slope stays. */
    public void set(double newX, double newY, double newZ, double newYaw) {
        x = newX;
        y = newY;
        z = newZ;
        yaw = newYaw;
    }

    public void set(Foothold other) {
        set(other.x, other.y, other.z, other.yaw);
        slopeX = other.slopeX;
        slopeY = other.slopeY;
    }

    public void setBetween(Foothold from, Foothold to, double share) {
        set(
                from.x + share * (to.x - from.x),
                from.y + share * (to.y - from.y),
                from.z + share * (to.z - from.z),
                from.yaw + share * (to.yaw - from.yaw));
        slopeX = from.slopeX + share * (to.slopeX - from.slopeX);
        slopeY = from.slopeY + share * (to.slopeY - from.slopeY);
    }

    /** Sets the slope from a sole's turns about its own x and y, at the present heading. */
    public void tilt(double roll, double pitch) {
        double ahead = -Math.tan(pitch);
        double left = Math.tan(roll) / Math.cos(pitch);
        slopeX = Math.cos(yaw) * ahead - Math.sin(yaw) * left;
        slopeY = Math.sin(yaw) * ahead + Math.cos(yaw) * left;
    }

    public double pitch() {
        return -Math.atan(Math.cos(yaw) * slopeX + Math.sin(yaw) * slopeY);
    }

    public double roll() {
        return Math.atan((Math.cos(yaw) * slopeY - Math.sin(yaw) * slopeX) * Math.cos(pitch()));
    }

    public boolean isTilted() {
        return slopeX != 0 || slopeY != 0;
    }

    /** Of its plane over a point. */
    public double heightAt(double pointX, double pointY) {
        return z + slopeX * (pointX - x) + slopeY * (pointY - y);
    }

    /** How much of the difference in height to another the slopes of the two do not explain. */
    public double edgeTo(Foothold other) {
        return Math.abs(other.z - heightAt(other.x, other.y) - z + other.heightAt(x, y)) / 2;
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
        if (isTilted()) {
            Rotations.rollPitchYaw(roll(), pitch(), yaw, pose.rotation);
        }
    }
}
