package org.gaitsmith.lab.internal.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.LinkPairs;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;

class ArmClearanceTest {
    private static Gait mahruWithShouldersAt(double side) throws IOException {
        String text = Files.readString(Checkout.file("examples/mahru/mahru.gait"));
        Model model = Models.parse(text.replace("0.16, 0.35) m", side + ", 0.15) m"));
        return ((WalkingController) model.controllers().get(0)).gait();
    }

    private static double handAside(Robot robot, Stance stance, Limb arm) {
        Posed posed = new Posed(robot, robot.positions(stance.posture()));
        return Math.abs(
                stance.root().apply(posed.frame(arm.end()).translation()).y());
    }

    /** In heights of the CoM. */
    private static double gapToTheLegs(Robot robot, Stance stance, Limb arm) {
        LinkPairs pairs = new LinkPairs(robot, robot.positions(stance.posture()));
        return robot.legs().stream()
                        .flatMapToInt(leg -> robot.tree().subtree(leg.firstLink()).stream())
                        .boxed()
                        .flatMapToDouble(one -> robot.tree().subtree(arm.firstLink()).stream()
                                .mapToDouble(other -> pairs.gapAtStart(one, other)))
                        .min()
                        .orElseThrow()
                / stance.comHeight();
    }

    @Test
    void armsBesideTheThighsAreLiftedOutwardsNoFurtherThanNeeded() throws IOException {
        Gait gait = mahruWithShouldersAt(0.1);
        Robot robot = gait.robot();
        Stance cleared = new ArmClearance(robot).clear(gait.stance());
        assertThat(robot.limbs())
                .filteredOn(limb -> limb.name().endsWith("_arm"))
                .hasSize(2)
                .allSatisfy(arm -> {
                    assertThat(handAside(robot, cleared, arm)).isGreaterThan(handAside(robot, gait.stance(), arm));
                    assertThat(gapToTheLegs(robot, gait.stance(), arm)).isLessThan(0.04);
                    // One degree moves the hand by under a hundredth of the CoM's height.
                    assertThat(gapToTheLegs(robot, cleared, arm)).isBetween(0.08, 0.09);
                });
    }

    @Test
    void armsWithRoomStayAsTheyAre() throws IOException {
        Gait gait = mahruWithShouldersAt(0.3);
        assertThat(new ArmClearance(gait.robot()).clear(gait.stance()).posture())
                .isEqualTo(gait.stance().posture());
    }
}
