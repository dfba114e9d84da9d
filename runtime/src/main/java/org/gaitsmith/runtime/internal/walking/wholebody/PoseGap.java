package org.gaitsmith.runtime.internal.walking.wholebody;

import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.math.Rotations;

/** The gap between a frame's first pose and its first target, which is faded out at the start. */
final class PoseGap {
    private final double[] gap = new double[6];
    private final double[] difference = new double[9];
    private final Placement turn = new Placement();

    /** Returns the gap's angle. */
    double measure(Placement actual, Placement nominal) {
        for (int axis = 0; axis < 3; axis++) {
            gap[axis] = actual.position[axis] - nominal.position[axis];
        }
        Placement.difference(actual.rotation, nominal.rotation, difference);
        Rotations.rotationVector(difference, gap, 3);
        return angle();
    }

    /** Writes the target with a share of the gap still open. */
    void fade(Placement nominal, double share, Placement target) {
        target.set(nominal);
        if (share > 0) {
            double angle = angle();
            double open = Math.min(share * angle, Math.PI - 1e-3);
            double scale = angle > 0 ? Math.sin(open) / angle : 0;
            turn.setTurn(scale * gap[3], scale * gap[4], scale * gap[5], Math.cos(open));
            target.compose(turn, nominal);
            for (int axis = 0; axis < 3; axis++) {
                target.position[axis] = nominal.position[axis] + share * gap[axis];
            }
        }
    }

    private double angle() {
        return Math.sqrt(gap[3] * gap[3] + gap[4] * gap[4] + gap[5] * gap[5]);
    }
}
