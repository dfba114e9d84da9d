package org.gaitsmith.runtime.internal.walking.state;

import java.util.Arrays;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.math.Placement;

/** What the balance law asks for beyond the plan. A law writes only what it uses; the rest stays as after a reset. */
public final class Demand {
    /** False if the law has no answer at this tick. */
    public boolean usable = true;

    /** Whether the law moves the CoM by {@link #comVelocity}. Otherwise the commanded posture's CoM keeps to the plan. */
    public boolean steersCom;

    /** To add to the planned CoM's, in m/s and in the supporting sole's axes. */
    public final double[] comVelocity = new double[3];

    /** To add to the planned ZMP, in m and in the walk's frame. It is brought about through the joints' torques. */
    public final double[] zmpShift = new double[3];

    /** The ground's vertical force over the mass, in m/s^2. Only torque drives bring it about directly. */
    public double lift = Gravity.ACCELERATION;

    /** The rate of the step's clock. */
    public double clockRate = 1;

    /** Whether the soles are moved from their planned poses, each by its offset in its own frame. */
    public boolean movesSoles;

    public final Placement[] soleOffsets = {new Placement(), new Placement()};

    public void reset() {
        usable = true;
        steersCom = false;
        movesSoles = false;
        clockRate = 1;
        lift = Gravity.ACCELERATION;
        Arrays.fill(comVelocity, 0);
        Arrays.fill(zmpShift, 0);
    }

    /** Where a sole is to be. */
    public void placeSole(int side, Placement planned, Placement sole) {
        if (movesSoles) {
            sole.compose(planned, soleOffsets[side]);
        } else {
            sole.set(planned);
        }
    }
}
