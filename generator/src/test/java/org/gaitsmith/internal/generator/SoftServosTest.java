package org.gaitsmith.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What a walker commands of soft servos, and what it makes of their readings, without physics. */
class SoftServosTest {
    private static final double LIFT = 0.012;
    private static Built soft;

    @BeforeAll
    static void build() throws IOException {
        soft = Built.from(
                Files.readString(Checkout.file("examples/soft/soft.gait")).replace("0.03 |", "0 |") + """
                gait creep for Soft {
                    step length 64 mm  height 12 mm  zmp ramp
                    phase a 0.4 s { support both }  phase b 2.9 s { support stance }  phase c 0.4 s { support both }
                }
                controller Creep for Soft every 8 ms { follow creep  balance none  compensate { lead 0  inertia 0 } }""");
    }

    @Test
    void onOneFootTheCommandsLeadByTheSlopeOfThePotentialEnergy() {
        KinematicWalk walk = new KinematicWalk(soft, "Creep");
        Random random = new Random(5);
        for (int step = 1; step <= 4; step++) {
            int wanted = step;
            walk.walker.walk(0.015 * random.nextDouble(), 0.003 * random.nextGaussian(), 0.04 * random.nextGaussian());
            walk.runUntil(() -> walk.walker.stepsBegun() == wanted && walk.walker.isSwinging());
            walk.runFor(0.5 + 2 * random.nextDouble());
            double[] posture = walk.q.clone();
            walk.step();
            for (int joint = 0; joint < posture.length; joint++) {
                Servo servo = Servo.byLink(walk.robot)
                        .get(walk.robot.coordinates().get(joint).link());
                double torque = servo.stiffness() * (walk.commands.jointPositions()[joint] - posture[joint]);
                double slope = (energy(walk, posture, joint, 1e-6) - energy(walk, posture, joint, -1e-6)) / 2e-6;
                assertThat(torque).isCloseTo(slope, within(0.01));
            }
        }
    }

    private static double energy(KinematicWalk walk, double[] posture, int joint, double change) {
        double[] q = posture.clone();
        q[joint] += change;
        Posed posed = new Posed(walk.robot, q);
        double height = posed.frame(Stance.soleOf(walk.support()))
                .inverse()
                .apply(posed.com())
                .z();
        return walk.robot.tree().mass() * Robot.GRAVITY * height;
    }

    /** The joints stand still from when the first step's foot is on its way down and at some height. */
    private static KinematicWalk stoppedAt(double height, Matrix3 ground) {
        KinematicWalk walk = new KinematicWalk(soft, "Walk");
        walk.walker.walk(0.1, 0, 0);
        walk.runUntil(() -> swingHeight(walk) > 0.95 * LIFT);
        walk.runUntil(() -> swingHeight(walk) < height || !walk.walker.isSwinging());
        double[] stopped = walk.q.clone();
        walk.ground = ground;
        while (walk.walker.stepsBegun() == 1) {
            System.arraycopy(stopped, 0, walk.q, 0, stopped.length);
            walk.step();
        }
        return walk;
    }

    private static double swingHeight(KinematicWalk walk) {
        return walk.pose(Stance.soleOf(walk.other())).translation().z();
    }

    private static double groundHeight(KinematicWalk walk) {
        return KinematicWalk.read(walk.walker::supportPose).translation().z();
    }

    @Test
    void aFootThatIsStoppedAboveTheFloorHasLandedThere() {
        assertThat(groundHeight(stoppedAt(0.7 * LIFT, Matrix3.IDENTITY))).isCloseTo(0.66 * LIFT, within(0.05 * LIFT));
    }

    @Test
    void aFootThatNothingStopsLandsOnTheFloor() {
        assertThat(groundHeight(stoppedAt(-1, Matrix3.IDENTITY))).isZero();
    }

    @Test
    void theImuTellsTippingOntoTheFootFromAnObstacle() {
        assertThat(groundHeight(stoppedAt(0.7 * LIFT, Matrix3.rotationX(0.09)))).isZero();
    }
}
