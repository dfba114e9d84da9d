package org.gaitsmith.runtime.internal.trajectory;

import org.gaitsmith.runtime.JointTrajectory;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Easing;

/**
 * The reference that a controller follows: a trajectory, kept within the joint limits, plus a gap that closes gently.
 * The gap covers a start away from the trajectory, a start outside the limits, and a change of trajectory.
 */
public final class ReferenceBlend {
    private static final double GENTLE_TURN = 0.5;
    private static final double GENTLE_SLIDE = 0.1;

    /** A smoothstep peaks at this multiple of its mean speed. */
    private static final double PEAK_PER_MEAN = 1.5;

    private final RobotDescription robot;
    private final double period;
    private final double[] posture;
    private final boolean followsStart;
    private final double[] sample;
    private final double[] gap;
    private final double[] positions;
    private JointTrajectory trajectory;
    private long ticks;
    private boolean reblend;
    private double remaining;
    private double closingPerTick;
    private boolean moved;

    /** With a null posture, the reference is wherever the robot starts. */
    public ReferenceBlend(RobotDescription robot, double period, double[] posture) {
        this.robot = robot;
        this.period = period;
        this.followsStart = posture == null;
        this.posture = followsStart ? new double[robot.jointCount()] : posture.clone();
        sample = new double[robot.jointCount()];
        gap = new double[sample.length];
        positions = new double[sample.length];
    }

    public void startFrom(double[] measured) {
        System.arraycopy(measured, 0, positions, 0, positions.length);
        if (followsStart) {
            System.arraycopy(measured, 0, posture, 0, posture.length);
        }
        ticks = 0;
        reblend = true;
    }

    public void follow(JointTrajectory next) {
        trajectory = next;
        ticks = 0;
        reblend = true;
    }

    /** False, with the positions unchanged, if the trajectory is not finite. */
    public boolean advance() {
        moved = false;
        if (trajectory == null && !reblend && remaining == 0) {
            return true;
        }
        if (trajectory == null) {
            System.arraycopy(posture, 0, sample, 0, sample.length);
        } else {
            trajectory.sample(ticks++ * period, sample);
        }
        if (!Checks.finite(sample)) {
            reblend = true;
            return false;
        }
        for (int joint = 0; joint < sample.length; joint++) {
            sample[joint] = Math.max(robot.lowerLimit(joint), Math.min(robot.upperLimit(joint), sample[joint]));
        }
        if (reblend) {
            openGap();
        }
        remaining = Math.max(0, remaining - closingPerTick);
        double share = Easing.smooth(remaining);
        for (int joint = 0; joint < sample.length; joint++) {
            double position = sample[joint] + share * gap[joint];
            moved |= position != positions[joint];
            positions[joint] = position;
        }
        return true;
    }

    private void openGap() {
        double seconds = period;
        for (int joint = 0; joint < gap.length; joint++) {
            gap[joint] = positions[joint] - sample[joint];
            double speed = Math.min(robot.speedLimit(joint), robot.isPrismatic(joint) ? GENTLE_SLIDE : GENTLE_TURN);
            seconds = Math.max(seconds, PEAK_PER_MEAN * Math.abs(gap[joint]) / speed);
        }
        remaining = 1;
        closingPerTick = period / seconds;
        reblend = false;
    }

    public double[] positions() {
        return positions;
    }

    /** Whether the last advance changed the positions. */
    public boolean moved() {
        return moved;
    }
}
