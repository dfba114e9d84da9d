package org.gaitsmith.runtime.internal.walking.balance;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.config.Phased;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/**
 * Choi et al.'s (44): u = desired CoM velocity - k_p * ZMP error + k_c * CoM error, with errors as desired minus measured.
 *
 * <p>The ZMP error is filtered, because on a stiff robot the measured ZMP contains the acceleration just commanded.
 * Filtering the error, and not the ZMP, adds no lag to the pattern. The gains apply along and across the supporting sole.
 */
public final class ZmpComLaw implements BalanceLaw {
    private final double omega;
    private final double period;
    private final double filter;
    private final Phased<AxisGains> zmpGains;
    private final Phased<AxisGains> comGains;
    private final double[] zmpError = new double[2];
    private final double[] desiredCom = new double[3];
    private final double[] measuredCom = new double[3];

    public ZmpComLaw(Biped biped, Phased<AxisGains> zmpGains, Phased<AxisGains> comGains, double filter) {
        this.zmpGains = zmpGains;
        this.comGains = comGains;
        this.filter = filter;
        omega = biped.omega();
        period = biped.period();
    }

    @Override
    public void reset() {
        Arrays.fill(zmpError, 0);
    }

    @Override
    public void update(Estimate estimate, Plan plan, Demand demand) {
        for (int axis = 0; axis < 2; axis++) {
            double error = estimate.hasZmp ? plan.lastZmp[axis] - estimate.zmp[axis] : 0;
            zmpError[axis] = Lag.approach(zmpError[axis], error, period / (filter + period));
        }
        Placement sole = plan.support;
        sole.toLocal(plan.lastCom, desiredCom);
        sole.toLocal(estimate.com, measuredCom);
        AxisGains zmpGain = zmpGains.at(plan.phase);
        AxisGains comGain = comGains.at(plan.phase);
        for (int axis = 0; axis < 3; axis++) {
            double zmp = sole.rotation[axis] * zmpError[0] + sole.rotation[3 + axis] * zmpError[1];
            demand.comVelocity[axis] =
                    -zmpGain.on(axis) * zmp + comGain.on(axis) * (desiredCom[axis] - measuredCom[axis]);
        }
        demand.steersCom = true;
    }

    @Override
    public void setZmpGain(double along, double across) {
        double largest = Math.min(omega, omega * omega * filter);
        if (!(Math.min(along, across) > 0 && Math.max(along, across) < largest)) {
            throw new IllegalArgumentException(
                    "a ZMP gain must be above 0 and under " + largest + ", not " + along + ", " + across);
        }
        zmpGains.usual().along = along;
        zmpGains.usual().across = across;
    }

    @Override
    public void setComGain(double along, double across, double up) {
        if (!(Math.min(along, across) > omega && up > 0 && Math.max(Math.max(along, across), up) * period < 1)) {
            throw new IllegalArgumentException("CoM gains must be under " + 1 / period + ", x and y above " + omega
                    + " and z above 0, not " + along + ", " + across + ", " + up);
        }
        comGains.usual().along = along;
        comGains.usual().across = across;
        comGains.usual().up = up;
    }
}
