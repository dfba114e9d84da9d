package org.gaitsmith.runtime.internal.walking.config;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.internal.math.Gravity;

/**
 * A robot and its gait.
 *
 * @param stance the index of the posture that it stands in
 */
public record Biped(
        RobotDescription robot,
        double period,
        int stance,
        int leftLimb,
        int rightLimb,
        Footprint sole,
        Pace pace,
        Timing timing,
        List<String> phaseNames,
        PhaseMachine phases,
        TaskLayout tasks) {
    public static final int LEFT = 0;
    public static final int RIGHT = 1;

    /** Seconds of double support, swing and double support in a step, and whether the ZMP ramps between the feet. */
    public record Timing(double lead, double swing, double trail, boolean ramp) {
        public double step() {
            return lead + swing + trail;
        }
    }

    /** The most that a step covers, the distance between the feet, their lift, and the CoM's height. */
    public record Pace(double length, double sideways, double turn, double width, double height, double comHeight) {
        private static final double DOUBT = 0.3;

        /** Within this, a swinging foot's measured height is not sure. */
        public double heightDoubt() {
            return DOUBT * height;
        }
    }

    public int limb(int side) {
        return side == LEFT ? leftLimb : rightLimb;
    }

    /** The natural frequency of the linear inverted pendulum, in 1/s. */
    public double omega() {
        return Math.sqrt(Gravity.ACCELERATION / pace.comHeight());
    }

    public double weight() {
        return Gravity.ACCELERATION * robot.mass();
    }

    public double[] stancePosture() {
        return robot.posture(stance);
    }

    /** A leg's joints, as degrees of freedom after the six of the root. */
    public int[] freedomsOfLeg(int side) {
        return IntStream.of(robot.limbJoints(limb(side)))
                .map(joint -> 6 + joint)
                .toArray();
    }

    /** By joint, whether its limb is placed by its end. */
    public boolean[] placedJoints() {
        boolean[] placed = new boolean[robot.jointCount()];
        IntStream.concat(
                        IntStream.of(leftLimb, rightLimb),
                        tasks.effectors().stream().mapToInt(TaskLayout.Effector::limb))
                .flatMap(limb -> IntStream.of(robot.limbJoints(limb)))
                .forEach(joint -> placed[joint] = true);
        return placed;
    }
}
