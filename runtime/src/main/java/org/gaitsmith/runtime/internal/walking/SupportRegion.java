package org.gaitsmith.runtime.internal.walking;

import org.gaitsmith.runtime.internal.math.Checks;

/** Where the ZMP can be: a sole, swept from the supporting foot to the other if that is down too. */
final class SupportRegion {
    /** The share of a sole that is used, so that a ZMP at the region's edge does not yet tip the foot. */
    private static final double USED = 0.9;

    private static final int BISECTIONS = 16;

    private final double halfLength;
    private final double halfWidth;
    private double originX;
    private double originY;
    private double cos;
    private double sin;
    private double spanX;
    private double spanY;
    private double share;

    SupportRegion(StabiliserTables config) {
        halfLength = USED * config.halfSole[0];
        halfWidth = USED * config.halfSole[1];
    }

    /** For one foot, give it twice. */
    void set(Foothold support, Foothold other) {
        double yaw = (support.yaw + other.yaw) / 2;
        originX = support.x;
        originY = support.y;
        cos = Math.cos(yaw);
        sin = Math.sin(yaw);
        spanX = along(other.x - originX, other.y - originY);
        spanY = across(other.x - originX, other.y - originY);
    }

    void set(Stepper stepper) {
        set(stepper.supportFoot(), stepper.isSwinging() ? stepper.supportFoot() : stepper.otherFoot());
    }

    double along(double x, double y) {
        return cos * x + sin * y;
    }

    double across(double x, double y) {
        return cos * y - sin * x;
    }

    /** Adds a vector that is given along and across the feet. */
    void add(double[] point, double ahead, double aside) {
        point[0] += cos * ahead - sin * aside;
        point[1] += sin * ahead + cos * aside;
    }

    /** Moves a point to the nearest one in the region. */
    void clamp(double[] point) {
        double x = along(point[0] - originX, point[1] - originY);
        double y = across(point[0] - originX, point[1] - originY);
        double squared = spanX * spanX + spanY * spanY;
        share = squared == 0 ? 0 : Checks.clamp((x * spanX + y * spanY) / squared, 0, 1);
        double low = 0;
        double high = 1;
        for (int round = 0; round < BISECTIONS; round++) {
            double slope = beyond(x - share * spanX, halfLength) * spanX + beyond(y - share * spanY, halfWidth) * spanY;
            if (slope == 0) {
                break;
            }
            low = slope > 0 ? share : low;
            high = slope > 0 ? high : share;
            share = (low + high) / 2;
        }
        add(point, -beyond(x - share * spanX, halfLength), -beyond(y - share * spanY, halfWidth));
    }

    /** The other foot's share of the load, for the point that was clamped last. */
    double otherShare() {
        return share;
    }

    double halfSize(int axis) {
        return axis == 0 ? halfLength : halfWidth;
    }

    static double beyond(double value, double half) {
        return value - Checks.clamp(value, -half, half);
    }
}
