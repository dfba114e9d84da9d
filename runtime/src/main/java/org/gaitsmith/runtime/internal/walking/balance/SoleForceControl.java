package org.gaitsmith.runtime.internal.walking.balance;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.walking.config.Biped;

/**
 * One foot's part of Buschmann et al.'s (20): the modification of its place along z and about x and y, which controls
 * the contact force while it has one and fades out while it has none.
 *
 * <p>The contact model (11), four springs at the sole's corners, is diagonal about the sole's centre. So the
 * pseudoinverse in (19) is the compliance of each axis, which here includes the leg's servos.
 */
public final class SoleForceControl {
    private static final double LARGEST_LIFT = 0.08;
    private static final double LARGEST_TURN = 0.35;

    /** The gains of (20). The axes are a bit mask of z, rx and ry. */
    public record Gains(int axes, double rate, double integral, double feedForward, double back) {}

    /** Force along z, and moments about x and y. */
    final double[] desired = new double[3];

    final double[] ideal = new double[3];
    final double[] pressed = new double[3];
    final double[] modification = new double[3];

    private final Gains gains;
    private final double[] compliance;
    private final double[] largest;
    private final double period;
    private final double[] fed = new double[3];
    private final double[] integral = new double[3];

    private double blend;
    private double plannedHeight;
    private double sagRate;

    SoleForceControl(Biped biped, Compliance leg, Gains gains) {
        this.gains = gains;
        compliance = new double[] {leg.vertical(), leg.roll(), leg.pitch()};
        largest = new double[] {LARGEST_LIFT * biped.pace().comHeight(), LARGEST_TURN, LARGEST_TURN};
        period = biped.period();
    }

    void reset(double load) {
        Arrays.fill(modification, 0);
        Arrays.fill(integral, 0);
        Arrays.fill(fed, 0);
        fed[0] = load;
        blend = 1;
        plannedHeight = 0;
        sagRate = 0;
    }

    /** The wrench is the sensor's. A planned descent into the ground is taken back, as in (18). */
    void advance(boolean inContact, double[] wrench, double height) {
        double share = Math.min(1, gains.rate() * period);
        blend = Lag.approach(blend, inContact ? 1 : 0, Math.min(1, 4 * share));
        modification[0] -= inContact ? Math.min(0, height - plannedHeight) : 0;
        plannedHeight = height;
        for (int axis = 0; axis < 3; axis++) {
            double alpha = (gains.axes() >> axis & 1) * blend;
            double error = desired[axis] + pressed[axis] - wrench[2 + axis];
            double feed = share * (ideal[axis] - fed[axis]);
            fed[axis] += feed;
            boolean free = Math.abs(modification[axis]) < largest[axis];
            integral[axis] = inContact && free ? integral[axis] + period * error : 0;
            double forceRate = gains.rate() * error + gains.integral() * integral[axis];
            double force = gains.feedForward() * feed + period * forceRate;
            sagRate = axis == 0 ? -alpha * compliance[axis] * forceRate : sagRate;
            double faded = Lag.approach(modification[axis], 0, (1 - alpha) * gains.back() * period);
            modification[axis] = Checks.clamp(faded - alpha * compliance[axis] * force, -largest[axis], largest[axis]);
        }
    }

    /** How far the body is below its plan if this foot carries it. */
    double sag() {
        return modification[0] + gains.feedForward() * compliance[0] * fed[0];
    }

    /** How fast the force error lowers the body, in m/s. */
    double sagRate() {
        return sagRate;
    }

    void offset(Placement change) {
        double roll = modification[1];
        double pitch = modification[2];
        change.setTurn(roll, pitch, 0, Math.sqrt(1 - roll * roll - pitch * pitch));
        change.position[2] = modification[0];
    }
}
