package org.gaitsmith.runtime.internal.walking;

import org.gaitsmith.runtime.internal.math.Rotations;

/**
 * Turns a moving target for a frame into a velocity: the target's own, plus a pull on what the commanded posture has
 * missed. At the start, the gap between robot and target is faded out.
 */
final class PoseTracker {
    private final int axes;
    private final double period;
    private final double gain;
    private final Placement target = new Placement();
    private final Placement previous = new Placement();
    private final Placement scratch = new Placement();
    private final double[] gap = new double[6];
    private final double[] difference = new double[9];
    private final double[] ahead = new double[6];
    private final double[] behind = new double[6];

    /** The axes are a bit mask in the order of {@link Axis}. */
    PoseTracker(int axes, double period, double gain) {
        this.axes = axes;
        this.period = period;
        this.gain = gain;
    }

    /** Returns the angle of the gap. */
    double begin(Placement actual, Placement nominal) {
        for (int axis = 0; axis < 3; axis++) {
            gap[axis] = actual.position[axis] - nominal.position[axis];
        }
        Placement.difference(actual.rotation, nominal.rotation, difference);
        Rotations.rotationVector(difference, gap, 3);
        target.set(actual);
        return gapAngle();
    }

    /** Moves the target on, with a share of the gap still open. */
    void aim(Placement nominal, double share) {
        previous.set(target);
        target.set(nominal);
        if (share > 0) {
            double angle = gapAngle();
            double turn = Math.min(share * angle, Math.PI - 1e-3);
            double scale = angle > 0 ? Math.sin(turn) / angle : 0;
            scratch.setTurn(scale * gap[3], scale * gap[4], scale * gap[5], Math.cos(turn));
            target.compose(scratch, nominal);
            for (int axis = 0; axis < 3; axis++) {
                target.position[axis] = nominal.position[axis] + share * gap[axis];
            }
        }
    }

    /** For a target that has passed to another frame, which is at rest. */
    void standStill() {
        previous.set(target);
    }

    /** Writes the rows of its axes, in the supporting sole's frame like the actual pose, and returns the next row. */
    int demand(Placement actual, Balancer balancer, double[] velocity, int firstRow) {
        error(target, actual, balancer.base(), ahead);
        error(previous, actual, balancer.baseBefore(), behind);
        int row = firstRow;
        for (int axis = 0; axis < ahead.length; axis++) {
            if ((axes >> axis & 1) != 0) {
                velocity[row++] = (ahead[axis] - behind[axis]) / period + gain * behind[axis];
            }
        }
        return row;
    }

    private void error(Placement goal, Placement actual, Placement support, double[] error) {
        scratch.relate(support, goal);
        for (int axis = 0; axis < 3; axis++) {
            error[axis] = scratch.position[axis] - actual.position[axis];
        }
        if (axes >> 3 != 0) {
            Placement.difference(scratch.rotation, actual.rotation, difference);
            Rotations.error(difference, axes >> 3, error, 3);
        }
    }

    private double gapAngle() {
        return Math.sqrt(gap[3] * gap[3] + gap[4] * gap[4] + gap[5] * gap[5]);
    }
}
