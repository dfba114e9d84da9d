package org.gaitsmith.runtime.internal.walking.estimate;

import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.walking.config.Footprint;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/**
 * How the centre of a supporting sole moves as the sole rolls onto its toe or its heel. The edge is what stays put. Going
 * down stairs the heel rises at each step, and without this the robot would lose its place by some millimetres each time.
 */
final class SoleRoll {
    private final double halfLength;
    private final double[] last = new double[3];
    private int side = -1;

    SoleRoll(Footprint sole) {
        halfLength = sole.halfLength();
    }

    /** Moves an anchor by what the sole has rolled since the last tick, against the slope that it was planned on. */
    void follow(Plan plan, int anchored, Placement sole, double[] anchor) {
        double[] axes = sole.rotation;
        Foothold foot = plan.feet[anchored];
        double sin = axes[6] - foot.slopeX * axes[0] - foot.slopeY * axes[3];
        double slide = -Math.signum(sin) * halfLength * sin * sin / 2;
        for (int axis = 0; axis < 3; axis++) {
            double offset = axis < 2 ? slide * axes[3 * axis] : halfLength * Math.abs(sin);
            anchor[axis] += plan.onMarks && side == anchored ? offset - last[axis] : 0;
            last[axis] = offset;
        }
        side = plan.onMarks ? anchored : -1;
    }
}
