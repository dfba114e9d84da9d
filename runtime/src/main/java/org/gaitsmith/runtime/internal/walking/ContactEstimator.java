package org.gaitsmith.runtime.internal.walking;

import java.util.Arrays;
import org.gaitsmith.runtime.Sensors;

/**
 * Whether the foot that may be landing has touched down. A sole with a sensor says so itself. One without has met
 * something if its servos yield and it stops short of its command. The IMU tells whether that is above the floor: a robot
 * that has only tipped onto the foot does better to finish its step.
 */
final class ContactEstimator {
    /** The share of the step height within which a foot's measured height is not sure. */
    static final double DOUBT = 0.3;

    /** The share of the weight that counts as a touchdown. */
    private static final double TOUCH = 0.05;

    /** A reading results from the command of about this many ticks before. */
    private static final int DELAY = 3;

    /** The time over which a foot is seen to stop, as a share of the swing. */
    private static final double WINDOW = 0.06;

    private final WalkingTables config;
    private final BodyEstimator estimator;
    private final double doubt;
    private final int window;

    /** The sole's heights over the supporting one, as rings. */
    private final double[] commanded;

    private final double[] measured;
    private int latest;

    ContactEstimator(WalkingTables config, BodyEstimator estimator) {
        this.config = config;
        this.estimator = estimator;
        doubt = DOUBT * config.pace().height();
        window = (int) Math.ceil(WINDOW * config.timing().swing() / config.period());
        commanded = new double[DELAY + window + 1];
        measured = new double[commanded.length];
    }

    void reset() {
        Arrays.fill(commanded, 0);
        Arrays.fill(measured, 0);
    }

    /** Call this once a tick, before the stepper advances. */
    Contact update(Sensors sensors, Stepper stepper) {
        int side = stepper.side();
        if (config.sensesSoles()) {
            double load = sensors.soleWrench(config.leg(1 - side).limb())[2];
            load += stepper.isFlying() ? sensors.soleWrench(config.leg(side).limb())[2] : 0;
            return load > TOUCH * config.weight() ? Contact.LOADED : Contact.FREE;
        }
        latest = (latest + 1) % commanded.length;
        commanded[latest] = stepper.otherFoot().z - stepper.supportFoot().z;
        measured[latest] = estimator.otherFoot().z - stepper.supportFoot().z;
        double deflection = measured[latest] - before(commanded, DELAY);
        double orderedDrop = before(commanded, DELAY + window) - before(commanded, DELAY);
        boolean stopped = orderedDrop > 0 && before(measured, window) - measured[latest] < orderedDrop / 2;
        // Near the top of its swing a foot is slow anyway.
        boolean low = before(commanded, DELAY) < config.pace().height() / 2;
        return low && deflection > doubt && stopped && estimator.otherHeight() > doubt
                ? Contact.LOADED
                : Contact.UNKNOWN;
    }

    private double before(double[] ring, int ticks) {
        return ring[(latest + ring.length - ticks) % ring.length];
    }
}
