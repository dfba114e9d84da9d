package org.gaitsmith.runtime.walking;

import org.gaitsmith.runtime.internal.math.Checks;

/**
 * Where the centre of a sole is to land, in the walk's frame and in SI units. A walker copies it, so one instance serves
 * for any number of steps. It starts as a level step of the left foot, at the origin, in the gait's own time.
 */
public final class Footstep {
    private boolean left = true;
    private double x;
    private double y;
    private double z;
    private double yaw;
    private double roll;
    private double pitch;
    private double duration;

    public Footstep left(boolean isLeft) {
        left = isLeft;
        return this;
    }

    public Footstep at(double newX, double newY, double newZ) {
        Checks.finite(newX, newY, newZ);
        x = newX;
        y = newY;
        z = newZ;
        return this;
    }

    /** The heading, to the left of x. */
    public Footstep yaw(double angle) {
        Checks.finite(roll, pitch, angle);
        yaw = angle;
        return this;
    }

    /** About the sole's own x and y. A positive roll raises its left edge, and a positive pitch lowers its toe. */
    public Footstep tilt(double newRoll, double newPitch) {
        Checks.finite(newRoll, newPitch, yaw);
        roll = newRoll;
        pitch = newPitch;
        return this;
    }

    /** The seconds that the step takes, with its double support. Zero leaves that to the walker. */
    public Footstep duration(double seconds) {
        duration = Checks.notNegative(seconds, "a step's duration");
        return this;
    }

    public boolean isLeft() {
        return left;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double z() {
        return z;
    }

    public double yaw() {
        return yaw;
    }

    public double roll() {
        return roll;
    }

    public double pitch() {
        return pitch;
    }

    public double duration() {
        return duration;
    }
}
