package org.gaitsmith.internal.generator.pipeline;

import java.util.List;
import org.gaitsmith.internal.model.Motion;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.TaskAxis;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.internal.model.WalkingController;

/** Numbers what a motion can move, as the runtime does: the joints, and then six axes for each led limb, or the ZMP's two. */
final class Channels {
    private Channels() {}

    /** A task controller has six axes for each task. */
    static int of(Motion.Channel channel, TaskController controller) {
        return channel instanceof Motion.OfLimbEnd end
                ? controller.robot().coordinates().size()
                        + TaskAxis.values().length * TaskController.taskOf(end, controller.tasks())
                        + end.axis().ordinal()
                : ((Motion.OfJoint) channel).coordinate();
    }

    static int of(Motion.Channel channel, Robot robot, List<WalkingController.Effector> effectors) {
        if (channel instanceof Motion.OfJoint joint) {
            return joint.coordinate();
        }
        if (channel instanceof Motion.OfZmp zmp) {
            return robot.coordinates().size() + zmp.axis();
        }
        Motion.OfLimbEnd end = (Motion.OfLimbEnd) channel;
        int effector = effectors.stream()
                .map(WalkingController.Effector::limb)
                .toList()
                .indexOf(end.limb());
        return robot.coordinates().size()
                + TaskAxis.values().length * effector
                + end.axis().ordinal();
    }
}
