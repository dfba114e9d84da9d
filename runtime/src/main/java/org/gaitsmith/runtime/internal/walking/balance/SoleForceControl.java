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
 * <p>The contact model (11), springs at the sole's corners, is diagonal about the middle of those that are closed. So the
 * pseudoinverse in (19) is the compliance of each axis, which here includes the leg's servos.
 */
public final class SoleForceControl {
    private static final double LARGEST_LIFT = 0.08;
    private static final double LARGEST_TURN = 0.35;

    /**
     * The gains of (20).
     *
     * @param axes a bit mask of z, rx and ry
     * @param filter the time constant with which the measured wrench corrects the expected one
     */
    public record Gains(int axes, double rate, double integral, double feedForward, double back, double filter) {}

    /** Force along z, and moments about x and y. */
    final double[] desired = new double[3];

    final double[] pressed = new double[3];
    final double[] filtered = new double[3];
    final ContactState contact;

    private final Gains gains;
    private final double[] flat;
    private final double[] onEdge;
    private final double[] largest;
    private final double period;
    private final double[] modification = new double[3];
    private final double[] fed = new double[3];
    private final double[] integral = new double[3];
    private double blend;
    private double plannedHeight;
    private double sagRate;
    private boolean started;

    SoleForceControl(Biped biped, Compliance leg, double soleStiffness, Gains gains) {
        this.gains = gains;
        contact = new ContactState(biped);
        flat = new double[] {leg.vertical(), leg.roll(), leg.pitch()};
        double width = biped.sole().width();
        onEdge = new double[] {leg.vertical() + 1 / soleStiffness, leg.roll() + 4 / (soleStiffness * width * width), 0};
        largest = new double[] {LARGEST_LIFT * biped.pace().comHeight(), LARGEST_TURN, LARGEST_TURN};
        period = biped.period();
    }

    void reset(double load) {
        Arrays.fill(modification, 0);
        Arrays.fill(integral, 0);
        Arrays.fill(fed, 0);
        contact.reset();
        fed[0] = load;
        blend = 1;
        plannedHeight = 0;
        sagRate = 0;
        started = false;
    }

    /** The filter is told what each modification should do to the wrench, so it delays only what was not commanded. */
    void measure(double[] wrench) {
        for (int axis = 0; axis < 3; axis++) {
            filtered[axis] =
                    Lag.approach(filtered[axis], wrench[2 + axis], started ? period / (period + gains.filter()) : 1);
        }
        started = true;
        contact.advance();
    }

    /** A planned descent into the ground is taken back, as in (18). */
    void advance(boolean inContact, double height) {
        double share = Math.min(1, gains.rate() * period);
        blend = Lag.approach(blend, inContact ? 1 : 0, Math.min(1, 4 * share));
        modification[0] -= inContact ? Math.min(0, height - plannedHeight) : 0;
        plannedHeight = height;
        double[] compliance = contact.isTurned() ? onEdge : flat;
        for (int axis = 0; axis < 3; axis++) {
            double alpha = compliance[axis] == 0 ? 0 : (gains.axes() >> axis & 1) * blend;
            double error = desired[axis] + pressed[axis] - filtered[axis];
            double feed = share * (desired[axis] - fed[axis]);
            fed[axis] += feed;
            boolean free = Math.abs(modification[axis]) < largest[axis];
            integral[axis] = inContact && free && alpha > 0 ? integral[axis] + period * error : 0;

            double forceRate = gains.rate() * error + gains.integral() * integral[axis];
            double force = gains.feedForward() * feed + period * forceRate;
            sagRate = axis == 0 ? -alpha * compliance[axis] * forceRate : sagRate;
            double faded = Lag.approach(modification[axis], 0, (1 - alpha) * gains.back() * period);
            modification[axis] = Checks.clamp(faded - alpha * compliance[axis] * force, -largest[axis], largest[axis]);
            filtered[axis] += alpha * force * gains.filter() / (period + gains.filter());
        }
    }

    /** How fast the force error lowers the body, in m/s. */
    double sagRate() {
        return sagRate;
    }

    /** How far the contact state raises the sole's centre. */
    double rise() {
        return contact.edge() * Math.sin(contact.pitch());
    }

    /** Writes the sole's offset from its planned pose, which is also moved some way ahead. */
    void offset(double ahead, Placement change) {
        double roll = modification[1];
        double pitch = Checks.clamp(modification[2] + Math.sin(contact.pitch()), -0.9, 0.9);
        change.setTurn(roll, pitch, 0, Math.sqrt(1 - roll * roll - pitch * pitch));
        change.position[0] = ahead + contact.edge() * (1 - Math.cos(contact.pitch()));
        change.position[2] = modification[0] + rise();
    }
}
