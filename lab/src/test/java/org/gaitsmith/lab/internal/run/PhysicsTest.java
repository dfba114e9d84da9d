package org.gaitsmith.lab.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.measure.Equilibrium;
import org.gaitsmith.lab.internal.physics.SimulatedRobot;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** The simulator against mechanics, with no controller. */
class PhysicsTest {
    private static final double STEP = 1e-3;

    private World world;
    private Robot robot;
    private Stance stance;
    private Scenario scenario;
    private SimulatedRobot io;
    private Equilibrium equilibrium;

    private void stand(String conditions, UnaryOperator<String> edit) throws IOException {
        String text = edit.apply(Files.readString(Checkout.file("dsl/src/test/resources/walker.gait")));
        Model model = Models.parse(text + " scenario own for Bow { duration 1 s " + conditions + " }");
        scenario = model.scenarios().get(1);
        robot = model.robots().get(0);
        stance = ((WalkingController) scenario.controller()).gait().stance();
        world = World.standing(robot, stance, scenario);
        io = new SimulatedRobot(world, robot, scenario, STEP, false);
        equilibrium = new Equilibrium(world, stance.legs());
    }

    private void stand(String conditions) throws IOException {
        stand(conditions, UnaryOperator.identity());
    }

    private void run(double seconds) {
        for (int step = 0; step < Math.round(seconds / STEP); step++) {
            io.advance(() -> equilibrium.observe(STEP, io.pushed()));
        }
    }

    private Vector3 groundForce() {
        return world.wrenchOn(stance.left())
                .plus(world.wrenchOn(stance.right()))
                .force();
    }

    private double[] with(int joint, double position) {
        double[] q = robot.positions(stance.posture());
        q[joint] = position;
        return q;
    }

    @AfterEach
    void close() {
        world.close();
    }

    @Test
    void atRestOnASlopeFarAwayTheGroundCarriesTheWeightUnderTheCom() throws IOException {
        stand("slope (2, -1) deg  start at (1, -1) km yaw 135 deg  mass error 10 %  payload 3 kg on chest");
        run(4);
        double mass = 1.1 * robot.tree().mass() + 3;
        assertThat(groundForce().plus(world.gravity().times(mass)).norm()).isLessThan(0.1);
        assertThat(world.gravity().x()).isCloseTo(-9.81 * Math.sin(Math.toRadians(2)), within(1e-12));
        assertThat(world.gravity().y()).isPositive();
        assertThat(equilibrium.cop()).containsExactly(equilibrium.groundProjection(0), within(2e-4));
        assertThat(equilibrium.fri(stance.left(), 0)).containsExactly(equilibrium.cop(), within(2e-4));
    }

    @Test
    void whilePushedTheZmpFromMomentumIsTheCentreOfPressureFromContacts() throws IOException {
        stand("push (30, 20, 0) N for 0.2 s at 0.3 s on arm.end");
        run(0.3);
        double furthest = 0;
        for (int sample = 0; sample < 40; sample++) {
            run(0.01);
            assertThat(equilibrium.zmp(0)).containsExactly(equilibrium.cop(), within(3e-4));
            furthest = Math.max(furthest, equilibrium.cop()[0]);
        }
        assertThat(furthest).isGreaterThan(0.06);
    }

    @Test
    void nothingHoldsARobotThatIsThrownUp() throws IOException {
        stand("push (0, 0, 1200) N for 0.1005 s at 0 s");
        run(0.15);
        double before = world.momentum().force().z();
        run(0.1);
        assertThat(world.contacts()).isEmpty();
        assertThat(world.momentum().force().z() - before).isCloseTo(-9.81 * world.mass() * 0.1, within(1e-6));
    }

    @Test
    void itSlidesOnceTheSlopeIsSteeperThanTheFrictionCone() throws IOException {
        stand("slope 3 deg  friction 0.02");
        run(1.5);
        double before = world.momentum().force().x();
        run(1);
        double slope = Math.toRadians(3);
        assertThat((world.momentum().force().x() - before) / world.mass())
                .isCloseTo(-9.81 * (Math.sin(slope) - 0.02 * Math.cos(slope)), within(0.005));
    }

    @Test
    void theEnginesLinksAreWhereTheEncodersSay() throws IOException {
        stand("", text -> text.replace("joint three revolute", "joint three prismatic"));
        double[] goal =
                new Random(1).doubles(robot.coordinates().size(), -0.05, 0.05).toArray();
        goal[goal.length - 1] = 4;
        IntStream.range(0, 2500).forEach(step -> world.step(goal, STEP));
        double[] q =
                IntStream.range(0, goal.length).mapToDouble(world::position).toArray();
        assertThat(q).containsExactly(goal, within(0.03));
        Posed posed = new Posed(robot, q);
        for (Frame frame : robot.frames()) {
            Transform apart =
                    world.linkPose(0).times(posed.frame(frame)).inverse().times(world.pose(frame));
            assertThat(apart.translation().norm()
                            + apart.rotation().rollPitchYaw().norm())
                    .as(frame.name())
                    .isLessThan(1e-4);
        }
    }

    @Test
    void servosKeepToTheirSpeedTorqueAndRange() throws IOException {
        stand("", text -> text.replace("speed 2 rad/s", "speed 2 rad/s  effort 1 N*m  limits (-1, 0.8) rad"));
        int tail = robot.coordinates().size() - 1;
        world.step(with(tail, 3), STEP);
        assertThat(world.torque(tail)).isCloseTo(1, within(1e-9));
        double fastest = 0;
        for (int step = 0; step < 1000; step++) {
            world.step(with(tail, 3), STEP);
            fastest = Math.max(fastest, world.speed(tail));
        }
        assertThat(fastest).isBetween(1.9, 2.05);
        assertThat(world.position(tail)).isCloseTo(0.8, within(1e-3));
    }

    @Test
    void aServoYieldsByLoadOverStiffnessPlusItsBacklash() throws IOException {
        stand(
                "stiffness 50 %  backlash 0.02 deg  push (0, -2, 0) N for 10 s at 0 s on stinger",
                text -> text.replace("posture stand", "frame stinger on tail.tip at (-0.5, 0, 0) m posture stand"));
        run(3);
        int tail = robot.coordinates().size() - 1;
        assertThat(world.torque(tail)).isCloseTo(-1, within(0.02));
        assertThat(world.position(tail)).isCloseTo(-world.torque(tail) / 100 + Math.toRadians(0.01), within(1e-5));
    }
}
