package org.gaitsmith.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;

class BallisticTest {
    /** In single support the planned ZMP is the sole's centre, and (5.18) holds at each landing. */
    @Test
    void thePendulumIsPassiveAndEndsHeadingForItsTarget() {
        KinematicWalk walk = new KinematicWalk(
                Built.from(Model.of(Models.read("examples/mahru/ballistic.gait")
                        .controllers(WalkingController.class)
                        .get(1)
                        .withoutFeedback())),
                "Ballistic");
        Walker walker = walk.walker;
        walker.walk(walker.fullSpeed(), 0, 0);
        for (int step = 1; step <= 5; step++) {
            walk.runUntil(walker::isSwinging);
            walk.runFor(0.3);
            Vector3 sole = KinematicWalk.read(walker::supportPose).translation();
            assertThat(KinematicWalk.point(walker::plannedZmp).minus(sole).norm())
                    .isZero();
            walk.runFor(Math.log(1.85 / 0.15) / Math.sqrt(9.81 / 0.688) - 0.303);
            Vector3 before = KinematicWalk.point(walker::plannedCom);
            walk.step();
            Vector3 com = KinematicWalk.point(walker::plannedCom);
            Vector3 heading = com.minus(before);
            double reached = com.x() + heading.x() / heading.y() * (-sole.y() - com.y());
            assertThat(reached).isCloseTo(0.12 * step, within(0.002));
            walk.runUntil(() -> !walker.isSwinging());
        }
    }
}
