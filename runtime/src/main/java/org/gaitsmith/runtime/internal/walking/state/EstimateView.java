package org.gaitsmith.runtime.internal.walking.state;

import org.gaitsmith.runtime.walking.BodyEstimate;

/** The public face of an estimate. */
public record EstimateView(Estimate estimate, int leftLimb, int rightLimb) implements BodyEstimate {
    @Override
    public double com(int axis) {
        return estimate.comPosition[axis];
    }

    @Override
    public double comVelocity(int axis) {
        return estimate.comVelocity[axis];
    }

    @Override
    public double zmp(int axis) {
        return estimate.hasZmp ? estimate.zmp[axis] : Double.NaN;
    }

    @Override
    public double soleWrench(int limb, int component) {
        if (limb != leftLimb && limb != rightLimb) {
            throw new IllegalArgumentException("limb " + limb + " is not a leg");
        }
        return estimate.wrenches[limb == leftLimb ? 0 : 1][component];
    }
}
