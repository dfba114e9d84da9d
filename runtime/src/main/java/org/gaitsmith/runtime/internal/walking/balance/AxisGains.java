package org.gaitsmith.runtime.internal.walking.balance;

/** A gain along the feet, across them and upwards. A program may change it while the robot walks. */
public final class AxisGains {
    double along;
    double across;
    double up;

    public AxisGains(double along, double across, double up) {
        this.along = along;
        this.across = across;
        this.up = up;
    }

    double on(int axis) {
        return axis == 0 ? along : axis == 1 ? across : up;
    }
}
