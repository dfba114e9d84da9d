package org.gaitsmith.runtime.internal.walking;

import org.gaitsmith.runtime.internal.math.Rotations;

/** Where the CoM, the ZMP, the trunk and the led limbs should be, from the pattern, the slope, the tasks and the motions. */
public final class BodyTargets {
    private static final int FIRST_EFFECTOR_POSE = 3;

    private final double comHeight;
    private final Tuning tuning;
    private final Placement[] stancePoses;
    private final Placement heading = new Placement();
    private final Placement carrier = new Placement();
    private final Placement offset = new Placement();
    private final Placement local = new Placement();
    private final double[] com = new double[3];
    private final double[] zmp = new double[3];
    private final double[] comGap = new double[3];
    private final double[] shift = new double[3];
    private final double[] total = new double[6];

    private StepAdjustment adjustment;

    /** The poses are those of the stance, on the left sole. */
    BodyTargets(WalkingTables config, Tuning tuning, double[] poses) {
        this.comHeight = config.pace().comHeight();
        this.tuning = tuning;
        stancePoses = new Placement[tuning.offsets.length];
        local.read(poses, 0);
        for (int slot = 1; slot < stancePoses.length; slot++) {
            stancePoses[slot] = new Placement();
            stancePoses[slot].read(poses, poseOf(slot));
            for (int axis = 0; axis < 3; axis++) {
                stancePoses[slot].position[axis] -= local.position[axis];
            }
        }
    }

    /** Which of the Jacobian kernel's poses belongs to the trunk's or a limb's slot. */
    static int poseOf(int slot) {
        return slot == 1 ? 1 : FIRST_EFFECTOR_POSE + slot - 2;
    }

    /** Null leaves the pattern as it is. */
    void steerBy(StepAdjustment chosen) {
        adjustment = chosen;
    }

    /** Notes how far the CoM starts from its target. */
    void begin(Stepper stepper, BodyEstimator estimator, double[] start) {
        update(stepper, estimator, 0);
        for (int axis = 0; axis < 3; axis++) {
            comGap[axis] = start[axis] - com[axis];
        }
    }

    /** The share is how much of the gap at the start is still open. */
    void update(Stepper stepper, BodyEstimator estimator, double share) {
        stepper.com(com);
        stepper.zmp(zmp);
        if (adjustment != null) {
            adjustment.replace(com, zmp);
        }
        stepper.orientTrunk(stancePoses[1]);
        heading.setLevel(0, 0, 0, stepper.heading());
        heading.toParent(tuning.offsets[0].value, shift);
        for (int axis = 0; axis < 2; axis++) {
            double aside = shift[axis] + share * comGap[axis];
            com[axis] += aside + (comHeight + shift[2]) * estimator.lean(axis);
            zmp[axis] += aside;
        }
        com[2] += comHeight + shift[2] + share * comGap[2];
        carrier.compose(estimator.level(), heading);
        System.arraycopy(com, 0, carrier.position, 0, 3);
    }

    /** A slot's pose travels with the CoM, upright and facing the way of the walk. A motion adds to it from an index on. */
    void place(int slot, double[] motion, int first, Placement pose) {
        for (int axis = 0; axis < total.length; axis++) {
            total[axis] = tuning.offsets[slot].value[axis] + (first < 0 ? 0 : motion[first + axis]);
        }
        local.set(stancePoses[slot]);
        if (total[3] != 0 || total[4] != 0 || total[5] != 0) {
            Rotations.rollPitchYaw(total[3], total[4], total[5], offset.rotation);
            local.compose(offset, stancePoses[slot]);
        }
        for (int axis = 0; axis < 3; axis++) {
            local.position[axis] = stancePoses[slot].position[axis] + total[axis];
        }
        pose.compose(carrier, local);
    }

    public double[] com() {
        return com;
    }

    public double[] zmp() {
        return zmp;
    }
}
