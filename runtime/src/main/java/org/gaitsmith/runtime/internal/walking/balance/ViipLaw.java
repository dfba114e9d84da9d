package org.gaitsmith.runtime.internal.walking.balance;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.config.Phased;
import org.gaitsmith.runtime.internal.walking.state.Demand;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/**
 * Sugihara and Nakamura's variable impedant inverted pendulum (VIIP), section 4. It needs no pattern: the ZMP is put
 * where the measured CoM will take on a reference velocity, and the vertical force is an impedance on the measured
 * height, (24). That velocity is the program's; until there is one, it is the velocity that leads back to the plan.
 */
public final class ViipLaw implements BalanceLaw {
    /** A commanded velocity fades as the CoM comes this many time constants of it near the feet's edge. */
    private static final double LOOKAHEAD = 3;

    /** How far a commanded velocity may lower and raise the CoM, as shares of its height. */
    private static final double LOWEST = -0.15;

    private static final double HIGHEST = 0.02;

    private static final double LEAST_LOAD = 0.05;

    /** How long that integral is trusted, in time constants of the pendulum. */
    private static final double LANDING = 0.5;

    private final Phased<AxisGains> comGains;
    private final Phased<AxisGains> speedGains;
    private final ZmpManipulation manipulation;
    private final SupportRegion feet;
    private final double omega;
    private final double period;
    private final double height;
    private final double mass;
    private final double yielding;
    private final double[] commanded = new double[3];
    private final double[] reference = new double[2];
    private final double[] zmp = new double[2];
    private boolean steered;

    /** The seconds left of a landing, and the vertical speed in it. */
    private double landing;

    private double dropSpeed;
    private double referenceHeight;

    /** Upwards, the two gains are the impedance's stiffness and damping for each kilogram. */
    public ViipLaw(
            Biped biped, Phased<AxisGains> comGains, Phased<AxisGains> speedGains, Compliance leg, double absorption) {
        this.comGains = comGains;
        this.speedGains = speedGains;
        manipulation = new ZmpManipulation(biped, leg, absorption);
        feet = new SupportRegion(biped.sole());
        omega = biped.omega();
        period = biped.period();
        height = biped.pace().comHeight();
        mass = biped.robot().mass();
        yielding = absorption * leg.vertical() / 2;
    }

    @Override
    public void reset() {
        manipulation.reset();
        steered = false;
        landing = 0;
        referenceHeight = 0;
    }

    @Override
    public void update(Estimate estimate, Plan plan, Demand demand) {
        AxisGains speedGain = speedGains.at(plan.phase);
        double[] error = estimate.comError;
        double[] rate = estimate.comErrorRate;
        steered &= plan.atRest;
        feet.set(plan);
        findReference(error, plan);
        // The pendulum accelerates by omega^2 times the CoM's distance from the ZMP.
        double missX = (reference[0] - rate[0]) / (omega * omega);
        double missY = (reference[1] - rate[1]) / (omega * omega);
        zmp[0] = plan.zmp[0] + error[0];
        zmp[1] = plan.zmp[1] + error[1];
        feet.add(zmp, -speedGain.along * feet.along(missX, missY), -speedGain.across * feet.across(missX, missY));
        feet.clamp(zmp);

        followDrop(estimate, plan);
        double before = referenceHeight;
        referenceHeight = steered
                ? Checks.clamp(before + period * commanded[2], LOWEST * height, HIGHEST * height)
                : Lag.approach(before, 0, omega * period);
        double lift = Math.max(
                LEAST_LOAD * Gravity.ACCELERATION,
                Gravity.ACCELERATION
                        + plan.verticalAcceleration
                        + comGains.at(plan.phase).up * (referenceHeight - error[2])
                        + speedGain.up * ((referenceHeight - before) / period - (landing > 0 ? dropSpeed : rate[2])));
        manipulation.actuate(estimate, plan, feet, zmp, lift, demand);
        if (!estimate.airborne) {
            // Stiff servos do not give way by themselves, so the legs yield to the force that is beyond the
            // impedance's.
            demand.comVelocity[2] += yielding * (mass * lift - estimate.wrenches[0][2] - estimate.wrenches[1][2]);
        }
    }

    /** In the walk's frame, and beyond the plan's own velocity. */
    private void findReference(double[] error, Plan plan) {
        Arrays.fill(reference, 0);
        if (!steered) {
            AxisGains gain = comGains.at(plan.phase);
            feet.add(
                    reference,
                    -gain.along * feet.along(error[0], error[1]),
                    -gain.across * feet.across(error[0], error[1]));
            return;
        }
        double ahead = LOOKAHEAD / omega;
        zmp[0] = plan.com[0] + error[0];
        zmp[1] = plan.com[1] + error[1];
        feet.add(zmp, ahead * commanded[0], ahead * commanded[1]);
        feet.clamp(zmp);
        for (int axis = 0; axis < 2; axis++) {
            reference[axis] = (zmp[axis] - plan.com[axis] - error[axis]) / ahead;
        }
    }

    /** After a fall that no plan foresaw, the legs keep pace with the body, whose speed is the integral of the measured force. */
    private void followDrop(Estimate estimate, Plan plan) {
        if (estimate.airborne && !plan.flying && plan.verticalAcceleration == 0) {
            dropSpeed = estimate.flightSpeed;
            landing = LANDING / omega;
            manipulation.sinkAt(0);
        } else if (landing > 0) {
            landing -= period;
            dropSpeed += period * ((estimate.wrenches[0][2] + estimate.wrenches[1][2]) / mass - Gravity.ACCELERATION);
            manipulation.sinkAt(dropSpeed);
        }
    }

    @Override
    public void moveCom(double forward, double sideways, double up) {
        steered = true;
        commanded[0] = forward;
        commanded[1] = sideways;
        commanded[2] = up;
    }

    /** Following a plan, this law is DTAD's with p = 1 + com gain * speed gain / omega^2 and d = speed gain / omega^2. */
    @Override
    public void setBalanceGains(double pAlong, double pAcross, double dAlong, double dAcross) {
        PendulumFeedback.check(pAlong, pAcross, dAlong, dAcross);
        speedGains.usual().along = dAlong * omega * omega;
        speedGains.usual().across = dAcross * omega * omega;
        comGains.usual().along = (pAlong - 1) / dAlong;
        comGains.usual().across = (pAcross - 1) / dAcross;
    }
}
