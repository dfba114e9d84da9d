package org.gaitsmith.runtime.internal.walking.plan;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.config.Phased;
import org.gaitsmith.runtime.internal.walking.config.TaskLayout;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** Where the CoM, the ZMP, the trunk and the led limbs should be, from the pattern, the slope, the tasks and the motions. */
final class BodyTargets {
    private final double comHeight;
    private final double period;
    private final int joints;
    private final Stepper stepper;
    private final Phased<List<TaskOffset>> goals;
    private final double[] motion;

    /** The CoM's, and then those of what it carries. */
    private final SmoothOffset[] offsets;

    /** Seen from the CoM. */
    private final Placement[] stancePoses;

    private final Placement carrier = new Placement();
    private final Placement offset = new Placement();
    private final Placement local = new Placement();
    private final double[] comGap = new double[3];
    private final double[] shift = new double[3];
    private final double[] total = new double[6];
    private int phase;

    /** The motion is a live array of the player's channels. The poses are those of the stance, on the left sole. */
    BodyTargets(Biped biped, Stepper stepper, Phased<List<TaskOffset>> goals, double[] motion, double[] poses) {
        this.stepper = stepper;
        this.goals = goals;
        this.motion = motion;
        comHeight = biped.pace().comHeight();
        period = biped.period();
        joints = biped.robot().jointCount();
        List<TaskLayout.Task> carried = biped.tasks().carried();
        offsets = Stream.generate(SmoothOffset::new).limit(1L + carried.size()).toArray(SmoothOffset[]::new);
        stancePoses = new Placement[carried.size()];
        local.read(poses, biped.tasks().com().pose());
        for (int index = 0; index < stancePoses.length; index++) {
            stancePoses[index] = new Placement();
            stancePoses[index].read(poses, carried.get(index).pose());
            for (int axis = 0; axis < 3; axis++) {
                stancePoses[index].position[axis] -= local.position[axis];
            }
        }
    }

    /** The gap at the start closes gently, and takes the tasks' offsets with it. */
    void reset() {
        enterPhase();
        for (SmoothOffset each : offsets) {
            each.jumpToGoal();
        }
    }

    void advance() {
        if (stepper.phase() != phase) {
            enterPhase();
        }
        for (SmoothOffset each : offsets) {
            each.advance(period);
        }
    }

    private void enterPhase() {
        phase = stepper.phase();
        for (SmoothOffset each : offsets) {
            Arrays.fill(each.goal, 0);
        }
        aim(goals.usual());
        aim(goals.at(phase));
    }

    private void aim(List<TaskOffset> tasks) {
        for (int index = 0; index < tasks.size(); index++) {
            TaskOffset task = tasks.get(index);
            offsets[task.slot()].aim(task.rate(), 0, task.x(), task.y(), task.z());
            offsets[task.slot()].aim(task.rate(), 3, task.roll(), task.pitch(), task.yaw());
        }
    }

    /** Notes how far the CoM starts from its target. */
    void begin(Estimate estimate, double[] start, Plan plan) {
        Arrays.fill(comGap, 0);
        update(estimate, 0, plan);
        for (int axis = 0; axis < 3; axis++) {
            comGap[axis] = start[axis] - plan.com[axis];
        }
        update(estimate, 1, plan);
        Arrays.fill(plan.comVelocity, 0);
    }

    /** The share is how much of the gap at the start is still open. */
    void update(Estimate estimate, double share, Plan plan) {
        double[] com = plan.com;
        System.arraycopy(com, 0, plan.lastCom, 0, com.length);
        System.arraycopy(plan.zmp, 0, plan.lastZmp, 0, com.length);
        stepper.com(com);
        stepper.zmp(plan.zmp);
        stepper.orientTrunk(stancePoses[0]);
        stepper.placeOtherFoot(plan.otherSole);
        plan.verticalAcceleration = stepper.verticalAcceleration();
        plan.heading.setLevel(0, 0, 0, stepper.heading());
        plan.heading.toParent(offsets[0].value, shift);
        for (int axis = 0; axis < 2; axis++) {
            double aside = shift[axis] + share * comGap[axis];
            com[axis] += aside + (comHeight + shift[2]) * estimate.lean[axis];
            plan.zmp[axis] += aside;
        }
        com[2] += comHeight + shift[2] + share * comGap[2];
        stepper.comVelocity(estimate, plan);
        carrier.compose(estimate.level, plan.heading);
        System.arraycopy(com, 0, carrier.position, 0, 3);
        for (int index = 0; index < stancePoses.length; index++) {
            carry(index, plan.carried[index]);
        }
    }

    /** A pose travels with the CoM, upright and facing the way of the walk. A motion adds to a limb's. */
    private void carry(int index, Placement pose) {
        for (int axis = 0; axis < total.length; axis++) {
            total[axis] = offsets[1 + index].value[axis]
                    + (index == 0 ? 0 : motion[joints + total.length * (index - 1) + axis]);
        }
        local.set(stancePoses[index]);
        if (total[3] != 0 || total[4] != 0 || total[5] != 0) {
            Rotations.rollPitchYaw(total[3], total[4], total[5], offset.rotation);
            local.compose(offset, stancePoses[index]);
        }
        for (int axis = 0; axis < 3; axis++) {
            local.position[axis] = stancePoses[index].position[axis] + total[axis];
        }
        pose.compose(carrier, local);
    }
}
