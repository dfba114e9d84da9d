package org.gaitsmith.runtime.internal.joints;

import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.internal.math.Checks;

/**
 * The objective H of Buschmann et al.'s (21): quadratic costs for leaving a comfortable position and for entering the
 * outer part of a joint's range. The gains are rates.
 */
public final class JointObjectives {
    /** The share of a range, at each end, in which the limit repels. */
    private static final double EDGE = 0.15;

    private final double comfort;
    private final double avoidance;
    private final double[] lowEdge;
    private final double[] highEdge;

    public JointObjectives(RobotDescription robot, double comfort, double avoidance) {
        this.comfort = comfort;
        this.avoidance = avoidance;
        lowEdge = new double[robot.jointCount()];
        highEdge = new double[lowEdge.length];
        for (int joint = 0; joint < lowEdge.length; joint++) {
            double range = robot.upperLimit(joint) - robot.lowerLimit(joint);
            double edge = Double.isFinite(range) ? EDGE * range : 0;
            lowEdge[joint] = robot.lowerLimit(joint) + edge;
            highEdge[joint] = robot.upperLimit(joint) - edge;
        }
    }

    /** Down the gradient. A limit does not repel a joint from where it is meant to be. */
    public double speed(int joint, double position, double comfortable) {
        double low = Math.min(lowEdge[joint], comfortable);
        double high = Math.max(highEdge[joint], comfortable);
        return comfort * (comfortable - position) + avoidance * (Checks.clamp(position, low, high) - position);
    }
}
