package org.gaitsmith.lab.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One joint against closed forms. Its link is far lighter than its armature, as in a geared servo. */
class JointLawTest {
    private static final double STEP = 1e-3;
    private static final double LINK = 1e-5;
    private static final String HINGE = "revolute { axis z  stiffness 20 N*m/rad  damping 0.2 N*m*s/rad ";
    private static final String LIGHT = "mass 0.1 kg  inertia (1e-5, 1e-5, 1e-5) kg*m^2";

    private World world;

    private void build(String joint, String link) {
        ControllerModel controller = Models.parse("robot Rig { body base { mass 1 kg } body link on base { joint only "
                        + joint + " } " + link + " } frame tip on link at (0.1, 0.1, 0.1) m }"
                        + " controller Hold for Rig every 1 ms { task tip: position of tip }")
                .controllers()
                .get(0);
        close();
        world = World.bolted(controller.robot(), new double[1], Scenario.plain(controller));
    }

    private void hold(double command, int steps) {
        for (int step = 0; step < steps; step++) {
            world.step(new double[] {command}, STEP);
        }
    }

    private void exert(double effort, int steps) {
        for (int step = 0; step < steps; step++) {
            world.step(List.of(new DriveCommand(0, 0, effort, 0, 0)), STEP);
        }
    }

    @AfterEach
    void close() {
        if (world != null) {
            world.close();
        }
    }

    @Test
    void aLightlyDampedServoReachesItsStatedTorque() {
        build(
                "revolute { axis y  speed 20 rad/s  effort 139 N*m  stiffness 500 N*m/rad  damping 1 N*m*s/rad",
                "mass 5 kg  com (0.5, 0, 0) m");
        double most = 0;
        for (int step = 0; step < 400; step++) {
            hold(-0.15, 1);
            assertThat(world.torque(0)).isCloseTo(500 * (-0.15 - world.position(0)) - world.speed(0), within(1e-3));
            most = Math.max(most, -world.torque(0));
        }
        assertThat(most).isGreaterThan(70);
    }

    @Test
    void anArmatureSetsThePeriodOfRinging() {
        build(HINGE + "armature 0.045 kg*m^2", LIGHT);
        double decay = 0.2 / (2 * 0.045);
        double omega = Math.sqrt(20 / 0.045 - decay * decay);
        for (int sample = 1; sample <= 10; sample++) {
            hold(0.1, 30);
            double time = 0.03 * sample;
            double left = Math.exp(-decay * time) * (Math.cos(omega * time) + decay / omega * Math.sin(omega * time));
            assertThat(world.position(0)).isCloseTo(0.1 * (1 - left), within(0.004));
        }
    }

    @Test
    void aSaturatedServoAcceleratesItsArmatureAgainstFrictionUpToItsCurve() {
        build(HINGE + "armature 0.045 kg*m^2  friction 0.5 N*m  effort 2 N*m  speed 5 rad/s", LIGHT);
        hold(-100, 100);
        assertThat(world.torque(0)).isEqualTo(-2);
        assertThat(world.speed(0)).isCloseTo(-0.1 * 1.5 / (0.045 + LINK), withinPercentage(0.01));
        hold(-100, 500);
        assertThat(world.torque(0)).isCloseTo(-0.5, within(1e-6));
        assertThat(world.speed(0)).isCloseTo(-5 * (1 - 0.2 * 0.5 / 2), within(1e-5));
        hold(100, 1);
        assertThat(world.torque(0)).as("braking does not fade").isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "armature 0.045 kg*m^2"})
    void frictionHoldsASmallerTorqueWithoutCreep(String armature) {
        build(HINGE + "friction 0.5 N*m " + armature, LIGHT);
        exert(0.49, 1000);
        assertThat(world.position(0)).isCloseTo(0, within(1e-6));
        assertThat(world.torque(0)).isEqualTo(0.49);
        exert(0.51, 10);
        assertThat(world.speed(0))
                .isCloseTo(0.01 * 0.01 / (LINK + (armature.isEmpty() ? 0 : 0.045)), withinPercentage(0.1));
        exert(0, 100);
        assertThat(world.speed(0)).isCloseTo(0, within(1e-9));
    }

    @Test
    void aSlideHasThemToo() {
        build(
                "prismatic { axis x  armature 3 kg  friction 2 N  effort 10 N  speed 1 m/s",
                "mass 1 kg  com (0, 0.2, 0.1) m");
        exert(1.9, 100);
        assertThat(world.position(0)).isCloseTo(0, within(1e-7));
        exert(50, 200);
        assertThat(world.speed(0)).isCloseTo(0.2 * 8 / 4, withinPercentage(0.01));
        exert(50, 1500);
        assertThat(world.speed(0)).isCloseTo(1 - 0.2 * 2 / 10, within(1e-4));
    }

    @Test
    void anEndStopTakesTheDrivesTorqueAndLetsGoAtOnce() {
        build(HINGE + "armature 0.045 kg*m^2  friction 0.1 N*m  effort 2 N*m  limits (-1, 0.2) rad", LIGHT);
        exert(5, 1000);
        assertThat(world.torque(0)).isEqualTo(2);
        assertThat(world.position(0)).isBetween(0.2, 0.2025);
        assertThat(world.speed(0)).isCloseTo(0, within(1e-6));
        exert(-2, 100);
        assertThat(world.speed(0)).isCloseTo(-0.1 * 1.9 / 0.045, withinPercentage(5));
    }

    /** Whatever the joint guessed about saturation and sticking, each step obeys the law and Newton's. */
    @Test
    void anyServoObeysItsLawUnderJumpingCommands() {
        Random random = new Random(14);
        for (int trial = 0; trial < 12; trial++) {
            double stiffness = Math.pow(10, 1 + 3 * random.nextDouble());
            double damping = stiffness * 0.05 * random.nextDouble();
            double armature = trial % 3 == 0 ? 0 : 0.05 * random.nextDouble();
            double friction = trial % 4 == 0 ? 0 : random.nextDouble();
            build(
                    "revolute { axis z  effort 4 N*m  speed 5 rad/s  stiffness " + stiffness + " N*m/rad  damping "
                            + damping + " N*m*s/rad  armature " + armature + " kg*m^2  friction " + friction + " N*m",
                    LIGHT);
            double command = 0;
            for (int step = 0; step < 1000; step++) {
                command = step % 100 == 0 ? world.position(0) + Math.pow(random.nextGaussian(), 3) : command;
                double before = world.speed(0);
                double from = world.position(0);
                hold(command, 1);
                double speed = world.speed(0);
                double asked = stiffness * (command - from - STEP * speed) - damping * speed;
                double limit = asked * speed > 0 ? 4 * Math.max(0, Math.min(1, (1 - Math.abs(speed) / 5) / 0.2)) : 4;
                assertThat(world.torque(0)).isCloseTo(Math.max(-limit, Math.min(limit, asked)), within(1e-6));
                double rubbing = world.torque(0) - (armature + LINK) * (speed - before) / STEP;
                assertThat(rubbing)
                        .isCloseTo(
                                Math.abs(speed) > 1e-6 ? Math.copySign(friction, speed) : 0,
                                within(1e-4 + (Math.abs(speed) > 1e-6 ? 0 : friction)));
            }
        }
    }
}
