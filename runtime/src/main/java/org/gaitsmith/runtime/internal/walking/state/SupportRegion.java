package org.gaitsmith.runtime.internal.walking.state;

import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.walking.config.Footprint;

/** Where the ZMP can be: a sole, swept from the supporting foot to the other if that is down too. */
public final class SupportRegion {
    /** The share of a sole that is used, so that a ZMP at the region's edge does not yet tip the foot. */
    private static final double USED = 0.9;

    private static final int BISECTIONS = 16;

    private final double halfLength;
    private final double halfWidth;
    private final double ahead;
    private final double[] nearest = new double[2];
    private double originX;
    private double originY;
    private double heading = Double.NaN;
    private double cos;
    private double sin;
    private double spanX;
    private double spanY;

    public SupportRegion(Footprint sole) {
        halfLength = USED * sole.halfLength();
        halfWidth = USED * sole.halfWidth();
        ahead = sole.ahead();
    }

    /** For one foot, give it twice. */
    public void set(Foothold support, Foothold other) {
        double yaw = (support.yaw + other.yaw) / 2;
        originX = support.x;
        originY = support.y;
        if (yaw != heading) {
            heading = yaw;
            cos = Math.cos(yaw);
            sin = Math.sin(yaw);
        }
        spanX = along(other.x - originX, other.y - originY);
        spanY = across(other.x - originX, other.y - originY);
    }

    public void set(Plan plan) {
        set(plan.supportFoot(), plan.swinging ? plan.supportFoot() : plan.otherFoot());
    }

    public double along(double x, double y) {
        return cos * x + sin * y;
    }

    public double across(double x, double y) {
        return cos * y - sin * x;
    }

    /** Adds a vector that is given along and across the feet. */
    public void add(double[] point, double ahead, double aside) {
        point[0] += cos * ahead - sin * aside;
        point[1] += sin * ahead + cos * aside;
    }

    /** Moves a point to the nearest one in the region, and returns the other foot's share of the load there. */
    public double clamp(double[] point) {
        double x = along(point[0] - originX, point[1] - originY) - ahead;
        double y = across(point[0] - originX, point[1] - originY);
        double squared = spanX * spanX + spanY * spanY;
        double share = squared == 0 ? 0 : Checks.clamp((x * spanX + y * spanY) / squared, 0, 1);
        double low = 0;
        double high = 1;
        for (int round = 0; round < BISECTIONS; round++) {
            double slope = Checks.beyond(x - share * spanX, halfLength) * spanX
                    + Checks.beyond(y - share * spanY, halfWidth) * spanY;
            if (slope == 0) {
                break;
            }
            low = slope > 0 ? share : low;
            high = slope > 0 ? high : share;
            share = (low + high) / 2;
        }
        add(point, -Checks.beyond(x - share * spanX, halfLength), -Checks.beyond(y - share * spanY, halfWidth));
        return share;
    }

    /** How far a point is outside the region. */
    public double distance(double x, double y) {
        nearest[0] = x;
        nearest[1] = y;
        clamp(nearest);
        return Math.abs(nearest[0] - x) + Math.abs(nearest[1] - y);
    }

    public double halfSize(int axis) {
        return axis == 0 ? halfLength : halfWidth;
    }
}
