package org.gaitsmith.runtime.internal.walking.wholebody;

import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.gaitsmith.runtime.internal.walking.config.TaskLayout;

/**
 * Turns a moving target for a frame into a velocity: the target's own, plus a pull on what the commanded posture has
 * missed. At the start, the gap between robot and target is faded out.
 */
final class PoseTracker {
    private final TaskLayout.Task task;
    private final int axes;
    private final Placement actual = new Placement();
    private final Placement placed = new Placement();
    private final double period;
    private final double gain;
    private final Placement target = new Placement();
    private final Placement previous = new Placement();
    private final Placement scratch = new Placement();
    private final PoseGap gap = new PoseGap();
    private final double[] difference = new double[9];
    private final double[] ahead = new double[6];
    private final double[] behind = new double[6];

    PoseTracker(TaskLayout.Task task, double period, double gain) {
        this.task = task;
        this.axes = task.axes();
        this.period = period;
        this.gain = gain;
    }

    /** The poses are seen from the support. Returns the angle of the gap. */
    double begin(double[] poses, Placement support, Placement nominal) {
        actual.read(poses, task.pose());
        placed.compose(support, actual);
        target.set(placed);
        return gap.measure(placed, nominal);
    }

    /** Moves the target on, with a share of the gap still open. */
    void aim(Placement nominal, double share) {
        previous.set(target);
        gap.fade(nominal, share, target);
    }

    /** For a target that has passed to another frame, which is at rest. */
    void standStill() {
        previous.set(target);
    }

    /** Writes the rows of its axes, in the supporting sole's frame like the poses. That sole is given as it is commanded now, and as it was before this tick's force control moved it. */
    void demand(double[] poses, Placement support, Placement supportBefore, double[] velocity) {
        actual.read(poses, task.pose());
        error(target, support, ahead);
        error(previous, supportBefore, behind);
        int row = task.firstRow();
        for (int axis = 0; axis < ahead.length; axis++) {
            if ((axes >> axis & 1) != 0) {
                velocity[row++] = (ahead[axis] - behind[axis]) / period + gain * behind[axis];
            }
        }
    }

    private void error(Placement goal, Placement support, double[] error) {
        scratch.relate(support, goal);
        for (int axis = 0; axis < 3; axis++) {
            error[axis] = scratch.position[axis] - actual.position[axis];
        }
        if (axes >> 3 != 0) {
            Placement.difference(scratch.rotation, actual.rotation, difference);
            Rotations.error(difference, axes >> 3, error, 3);
        }
    }
}
