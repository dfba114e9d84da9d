package org.gaitsmith.lab.internal.physics;

import java.util.List;

/** A joint that is integrated by itself, outside the engine: one inertia under a load. */
final class LightAxle implements Axle {
    private final double inertia;
    private double load;
    private double step;
    private double before;
    private double speed;

    LightAxle(double inertia) {
        this.inertia = inertia;
    }

    /** For the next step. */
    void bear(double effort, double seconds) {
        load = effort;
        step = seconds;
    }

    @Override
    public void aim() {}

    /** The efforts fall with the speed, and are linear between the ramps' corners. The solution lies between two of those. */
    @Override
    public void exert(List<Ramp> ramps) {
        Ramp own = Ramp.line(load + inertia * before / step, inertia / step);
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (Ramp ramp : ramps) {
            for (int side = 0; side < 2 && ramp.slope() > 0 && Double.isFinite(ramp.most()); side++) {
                double corner = (ramp.bias() - (side == 0 ? ramp.least() : ramp.most())) / ramp.slope();
                double surplus = own.at(corner);
                for (Ramp each : ramps) {
                    surplus += each.at(corner);
                }
                low = surplus >= 0 ? Math.max(low, corner) : low;
                high = surplus < 0 ? Math.min(high, corner) : high;
            }
        }
        double between = Double.isFinite(low)
                ? Double.isFinite(high) ? (low + high) / 2 : low + 1
                : Double.isFinite(high) ? high - 1 : 0;
        for (Ramp ramp : ramps) {
            own = own.plus(ramp.tangentAt(between));
        }
        speed = own.bias() / own.slope();
    }

    @Override
    public double speed() {
        return speed;
    }

    @Override
    public double travel() {
        before = speed;
        return speed * step;
    }
}
