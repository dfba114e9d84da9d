package org.gaitsmith.runtime.internal.walking.estimate;

import java.util.Arrays;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Contact;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/**
 * Contact for soles without sensors. A foot has met something if its servos yield and it stops short of its command. The
 * IMU tells whether that is above the floor: a robot that has only tipped onto the foot does better to finish its step.
 */
public final class DeflectionContact implements ContactDetector {
    /** A reading results from the command of about this many ticks before. */
    private static final int DELAY = 3;

    /** The time over which a foot is seen to stop, as a share of the swing. */
    private static final double WINDOW = 0.06;

    private final Biped.Pace pace;
    private final int window;

    /** The sole's heights over the supporting one, as rings. */
    private final double[] commanded;

    private final double[] measured;
    private int latest;

    public DeflectionContact(Biped biped) {
        pace = biped.pace();
        window = (int) Math.ceil(WINDOW * biped.timing().swing() / biped.period());
        commanded = new double[DELAY + window + 1];
        measured = new double[commanded.length];
    }

    @Override
    public void reset() {
        Arrays.fill(commanded, 0);
        Arrays.fill(measured, 0);
    }

    @Override
    public Contact detect(Sensors sensors, Plan plan, Estimate estimate) {
        latest = (latest + 1) % commanded.length;
        commanded[latest] = plan.otherFoot().z - plan.supportFoot().z;
        measured[latest] = estimate.otherFoot().z - plan.supportFoot().z;
        double deflection = measured[latest] - before(commanded, DELAY);
        double orderedDrop = before(commanded, DELAY + window) - before(commanded, DELAY);
        boolean stopped = orderedDrop > 0 && before(measured, window) - measured[latest] < orderedDrop / 2;
        // Near the top of its swing a foot is slow anyway.
        boolean low = before(commanded, DELAY) < pace.height() / 2;
        double doubt = pace.heightDoubt();
        return low && deflection > doubt && stopped && estimate.otherHeight() > doubt
                ? Contact.LOADED
                : Contact.UNKNOWN;
    }

    private double before(double[] ring, int ticks) {
        return ring[(latest + ring.length - ticks) % ring.length];
    }
}
