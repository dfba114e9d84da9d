package org.gaitsmith.runtime;

import java.util.List;
import org.gaitsmith.runtime.internal.kernel.RobotConfig;

/**
 * A robot's names, limits and postures. Joints, frames, limbs and postures are numbered as by the constants in the
 * generated class. A limit that the model does not state is infinite. Immutable.
 */
public final class RobotDescription {
    private final String name;
    private final double mass;
    private final List<RobotConfig.JointRow> joints;
    private final List<RobotConfig.LimbRow> limbs;
    private final List<RobotConfig.PostureRow> postures;
    private final List<String> jointNames;
    private final List<String> frameNames;

    RobotDescription(RobotConfig config) {
        name = config.name();
        mass = config.mass();
        joints = List.copyOf(config.joints());
        limbs = List.copyOf(config.limbs());
        postures = List.copyOf(config.postures());
        jointNames = joints.stream().map(RobotConfig.JointRow::name).toList();
        frameNames = config.frames().stream().map(RobotConfig.FrameRow::name).toList();
    }

    public String name() {
        return name;
    }

    /** In kg. */
    public double mass() {
        return mass;
    }

    /** Counts independent joints: fixed and mimic joints have no place in a position vector. */
    public int jointCount() {
        return joints.size();
    }

    public List<String> jointNames() {
        return jointNames;
    }

    public List<String> frameNames() {
        return frameNames;
    }

    public List<String> limbNames() {
        return limbs.stream().map(RobotConfig.LimbRow::name).toList();
    }

    public List<String> postureNames() {
        return postures.stream().map(RobotConfig.PostureRow::name).toList();
    }

    /** Whether the joint is measured in m, and not in rad. */
    public boolean isPrismatic(int joint) {
        return joints.get(joint).prismatic();
    }

    public double lowerLimit(int joint) {
        return joints.get(joint).lower();
    }

    public double upperLimit(int joint) {
        return joints.get(joint).upper();
    }

    public double speedLimit(int joint) {
        return joints.get(joint).speed();
    }

    public double effortLimit(int joint) {
        return joints.get(joint).effort();
    }

    /** The joints that move a limb's end, from its base outwards. A new array. */
    public int[] limbJoints(int limb) {
        return limbs.get(limb).joints().stream().mapToInt(Integer::intValue).toArray();
    }

    /** Each joint as near to zero as its limits allow. A new array. */
    public double[] zeroPosture() {
        return joints.stream()
                .mapToDouble(joint -> Math.max(joint.lower(), Math.min(joint.upper(), 0)))
                .toArray();
    }

    /** The positions of a named posture, in joint order. A new array. */
    public double[] posture(int posture) {
        double[] positions = zeroPosture();
        postures.get(posture).positions().forEach((joint, position) -> positions[joint] = position);
        return positions;
    }
}
