package org.gaitsmith.examples.own;

import org.gaitsmith.runtime.walking.BodyEstimate;
import org.gaitsmith.runtime.walking.ZmpLaw;

/**
 * A balance law of one's own. The capture point is where the robot would have to step to stop: the centre of mass plus
 * its velocity over omega. It runs away from the ZMP, so a ZMP that is put beyond it drives it back.
 */
public final class CaptureLaw implements ZmpLaw {
    /** Above 1, the error decays at (GAIN - 1) times omega. */
    private static final double GAIN = 2.5;

    @Override
    public void update(BodyEstimate body, Reference planned, double[] zmp) {
        for (int axis = 0; axis < 2; axis++) {
            double place = body.com(axis) - planned.com(axis);
            double speed = body.comVelocity(axis) - planned.comVelocity(axis);
            zmp[axis] += GAIN * (place + speed / planned.omega());
        }
    }
}
