package org.gaitsmith.runtime.internal.walking.wholebody;

import java.util.stream.IntStream;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.qp.JointLimits;
import org.gaitsmith.runtime.internal.walking.config.Biped;

/**
 * Keeps the legs' joints off their end stops on a route, where stairs take them to the ends of their ranges. The QP alone cannot
 * do that for an ankle that bears weight: the heel rises only under more torque than keeps the centre of pressure inside
 * the sole. So the QP gets a narrower range, and a joint that leaves it meets a spring in its drive.
 */
final class SoftStops {
    /** The margin is so many rad, and at most a share of the range. */
    private static final double MARGIN = 0.07;

    private static final double SHARE = 0.05;

    private final RobotDescription robot;
    private final JointLimits limits;
    private final int[] joints;
    private final double[] margins;
    private final double[] stiffnesses;
    private boolean on;

    SoftStops(Biped biped, Servos servos, JointLimits limits) {
        this.limits = limits;
        robot = biped.robot();
        joints = IntStream.of(Biped.LEFT, Biped.RIGHT)
                .flatMap(side -> IntStream.of(robot.limbJoints(biped.limb(side))))
                .toArray();
        margins = IntStream.of(joints)
                .mapToDouble(joint -> Math.min(MARGIN, SHARE * (robot.upperLimit(joint) - robot.lowerLimit(joint))))
                .toArray();
        // Over the margin, the spring moves the centre of pressure by the length of a sole.
        double wanted = biped.weight() * 2 * biped.sole().halfLength() / MARGIN;
        stiffnesses = IntStream.of(joints)
                .mapToDouble(joint -> Math.min(wanted, servos.byJoint()[joint].stiffness()))
                .toArray();
    }

    /** Call this before the QP is solved. */
    void use(boolean wanted) {
        for (int index = 0; wanted != on && index < joints.length; index++) {
            limits.keepOffStops(joints[index], wanted ? margins[index] : 0);
        }
        on = wanted;
    }

    /** Changes the commands of the joints that are within their margins. */
    void cushion(double[] positions, Commands commands) {
        for (int index = 0; on && index < joints.length; index++) {
            int joint = joints[index];
            double allowed = Checks.clamp(
                    positions[joint],
                    robot.lowerLimit(joint) + margins[index],
                    robot.upperLimit(joint) - margins[index]);
            if (allowed != positions[joint]) {
                commands.jointPositions()[joint] = allowed;
                commands.jointStiffnesses()[joint] = Math.max(commands.jointStiffnesses()[joint], stiffnesses[index]);
            }
        }
    }
}
