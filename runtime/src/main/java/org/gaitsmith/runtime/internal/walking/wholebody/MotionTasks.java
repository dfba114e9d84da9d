package org.gaitsmith.runtime.internal.walking.wholebody;

import java.util.Arrays;
import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.math.Lag;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.gaitsmith.runtime.internal.qp.DynamicsTerms;
import org.gaitsmith.runtime.internal.qp.InverseDynamicsQp;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.config.BodyLayout;
import org.gaitsmith.runtime.internal.walking.config.Phased;
import org.gaitsmith.runtime.internal.walking.config.TaskLayout;
import org.gaitsmith.runtime.internal.walking.state.Estimate;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/** The accelerations that are wanted of the soles, the trunk, the led limbs and the joints, each from a PD law. */
final class MotionTasks {
    private static final int SIX = DynamicsTerms.SIX;

    /** The factors on a task's errors, linear and angular, and its stiffness and damping in powers of omega. */
    private record Usual(double linear, double angular, double stiffness, double damping) {}

    private static final Usual STANCE = new Usual(30, 9, 0, 5);
    private static final Usual SWING = new Usual(4.5, 0.45, 20, 8);
    private static final Usual TRUNK = new Usual(0, 3.5, 14, 8.5);
    private static final Usual LIMB = new Usual(1.5, 1.5, 12, 7);
    private static final Usual POSTURE = new Usual(0, 2.4, 8, 4.5);

    /** A supporting sole pitches readily, so that its heel rises when the ankle or the knee is at its limit. */
    private static final double HEEL_RISE = 0.1;

    /** The share of that weight which goes where the plan wants the heel to rise. */
    private static final double HEEL_OFF = 0.97;

    /** The most that is asked of a swinging foot, so that a late one does not outweigh the balance. */
    private static final double HARDEST = 8 * Gravity.ACCELERATION;

    /** Clearing the ground weighs more than being on time. */
    private static final double CLEAR = 4;

    /** Likewise it rolls onto its edge. */
    private static final double ROLL = 0.03;

    /** The error in a swinging sole's pitch from which it is lifted higher, in rad. */
    private static final double TOE = 0.1;

    /** The trunk may turn more readily than it tilts. */
    private static final double TRUNK_YAW = 0.22;

    /** The time constant of the filter on a moving target's velocity, in periods. */
    private static final double SMOOTHING = 3;

    private final InverseDynamicsQp qp;
    private final DynamicsTerms terms;
    private final TaskLayout.Task[] carried;
    private final Phased<double[]> priorities;
    private final int served;
    private final double omega;
    private final double height;
    private final double halfLength;
    private final double period;
    private final Placement[] lastTargets;
    private final double[][] targetTwists;
    private final double[] jointGap;
    private final double[] lastJoints;
    private final PoseGap[] gaps;
    private final Placement actual = new Placement();
    private final Placement target = new Placement();
    private final double[] turn = new double[9];
    private final double[] error = new double[SIX];
    private final double[] linear = new double[3];
    private final double[] angular = new double[3];

    /** The priorities are by slot, and the posture's weights by joint. */
    MotionTasks(
            Biped biped,
            BodyLayout layout,
            DynamicsTerms terms,
            InverseDynamicsQp qp,
            Phased<double[]> priorities,
            double[] postureWeights) {
        this.terms = terms;
        this.qp = qp;
        this.priorities = priorities;
        carried = layout.carried().toArray(TaskLayout.Task[]::new);
        served = layout.served();
        omega = biped.omega();
        height = biped.pace().comHeight();
        period = biped.period();
        halfLength = biped.sole().halfLength();
        lastTargets = Stream.generate(Placement::new).limit(carried.length).toArray(Placement[]::new);
        gaps = Stream.generate(PoseGap::new).limit(carried.length).toArray(PoseGap[]::new);
        targetTwists = new double[carried.length][SIX];
        jointGap = new double[postureWeights.length];
        lastJoints = new double[postureWeights.length];
        Arrays.fill(qp.weights, terms.rows, terms.rows + SIX, 1e-6);
        for (int joint = 0; joint < postureWeights.length; joint++) {
            qp.weights[terms.rows + SIX + joint] = postureWeights[joint] * Math.pow(POSTURE.angular() * height, 2);
        }
    }

    void reset(Estimate estimate, Plan plan) {
        for (int index = 0; index < carried.length; index++) {
            read(carried[index].pose(), estimate);
            plan.start.allowFor(gaps[index].measure(actual, plan.carried[index]));
            lastTargets[index].set(actual);
            Arrays.fill(targetTwists[index], 0);
        }
        for (int joint = 0; joint < jointGap.length; joint++) {
            lastJoints[joint] = terms.positions[joint];
            jointGap[joint] = terms.positions[joint] - plan.joints[joint];
            plan.start.allowFor(jointGap[joint]);
        }
    }

    private void read(int pose, Estimate estimate) {
        actual.read(terms.poses, pose);
        for (int axis = 0; axis < 3; axis++) {
            actual.position[axis] += estimate.root.position[axis];
        }
    }

    void update(Estimate estimate, Plan plan) {
        holdSole(plan.side, estimate.soles[plan.side], plan);
        if (plan.swinging) {
            swingSole(1 - plan.side, estimate.soles[1 - plan.side], plan);
        } else {
            holdSole(1 - plan.side, estimate.soles[1 - plan.side], plan);
        }
        double open = plan.start.openShare();
        for (int index = 0; index < carried.length; index++) {
            gaps[index].fade(plan.carried[index], open, target);
            carry(index, estimate, plan);
        }
        for (int joint = 0; joint < jointGap.length; joint++) {
            double goal = plan.joints[joint] + open * jointGap[joint];
            double speedError = (goal - lastJoints[joint]) / period - terms.velocity[SIX + joint];
            lastJoints[joint] = goal;
            qp.targets[terms.rows + SIX + joint] = pull(POSTURE, goal - terms.positions[joint], speedError);
        }
    }

    private double pull(Usual task, double distance, double speedError) {
        return omega * (task.stiffness() * omega * distance + task.damping() * speedError);
    }

    /** Of a subject in the world, along an axis from 0 to 2 or about one from 3 to 5. */
    private double speed(int pose, int axis) {
        return terms.twists[SIX * pose + axis] + (axis < 3 ? terms.velocity[axis] : 0);
    }

    private void holdSole(int side, Placement sole, Plan plan) {
        for (int axis = 0; axis < 3; axis++) {
            linear[axis] = pull(STANCE, 0, -speed(side, axis));
            angular[axis] = pull(STANCE, 0, -speed(side, 3 + axis));
        }
        // Friction holds a sole's heading, whether or not the leg can turn it.
        writeRows(SIX * side, 0b111111, served | 0b100000, sole, STANCE, 1);
        qp.weights[SIX * side + 3] *= ROLL * ROLL;
        qp.weights[SIX * side + 4] *= HEEL_RISE * HEEL_RISE * (1 - HEEL_OFF * plan.heelOff[side]);
    }

    private void swingSole(int side, Placement sole, Plan plan) {
        findError(plan.otherSole, sole, 0b111);
        // A sole that its ankle cannot level has its toe or heel lower than its centre.
        error[2] += Math.max(0, halfLength * (Math.abs(sole.rotation[6] - plan.otherSole.rotation[6]) - TOE));
        for (int axis = 0; axis < 3; axis++) {
            linear[axis] = Checks.clamp(
                    plan.swingAcceleration[axis]
                            + pull(SWING, error[axis], plan.swingVelocity[axis] - speed(side, axis)),
                    -HARDEST,
                    HARDEST);
            angular[axis] = (axis == 2 ? plan.swingAcceleration[3] : 0)
                    + pull(SWING, error[3 + axis], (axis == 2 ? plan.swingVelocity[3] : 0) - speed(side, 3 + axis));
        }
        writeRows(SIX * side, 0b111111, served, sole, SWING, 1);
        qp.weights[SIX * side + 2] *= CLEAR;
    }

    private void carry(int index, Estimate estimate, Plan plan) {
        TaskLayout.Task task = carried[index];
        double[] twist = targetTwists[index];
        findError(target, lastTargets[index], 0b111);
        lastTargets[index].set(target);
        for (int axis = 0; axis < SIX; axis++) {
            twist[axis] = Lag.approach(twist[axis], error[axis] / period, 1 / (1 + SMOOTHING));
        }
        read(task.pose(), estimate);
        findError(target, actual, task.axes() >> 3 == 0b011 ? 0b011 : 0b111);
        Usual usual = index == 0 ? TRUNK : LIMB;
        for (int axis = 0; axis < 3; axis++) {
            linear[axis] = pull(usual, error[axis], twist[axis] - speed(task.pose(), axis));
            angular[axis] = pull(usual, error[3 + axis], twist[3 + axis] - speed(task.pose(), 3 + axis));
        }
        double priority = priorities.at(plan.phase)[1 + index];
        writeRows(
                task.firstRow(),
                task.axes(),
                task.axes(),
                index == 0 ? Placement.IDENTITY : plan.heading,
                usual,
                priority);
        if (index == 0) {
            qp.weights[task.firstRow() + 2] *= (served & 0b100000) == 0 ? 0 : TRUNK_YAW * TRUNK_YAW;
        }
    }

    private void findError(Placement goal, Placement pose, int turnAxes) {
        for (int axis = 0; axis < 3; axis++) {
            error[axis] = goal.position[axis] - pose.position[axis];
        }
        Placement.difference(goal.rotation, pose.rotation, turn);
        Rotations.error(turn, turnAxes, error, 3);
    }

    /** Turns the wanted accelerations into a frame's axes. A row that is not used gets no weight. */
    private void writeRows(int firstRow, int rows, int used, Placement frame, Usual task, double priority) {
        frame.turnBack(linear, error, 0);
        frame.turnBack(angular, error, 3);
        int row = firstRow;
        for (int axis = 0; axis < SIX; axis++) {
            if ((rows >> axis & 1) != 0) {
                double factor = (used >> axis & 1) * (axis < 3 ? task.linear() : task.angular() * height);
                qp.weights[row] = priority * factor * factor;
                qp.targets[row] = error[axis] - terms.drift[row];
                row++;
            }
        }
    }
}
