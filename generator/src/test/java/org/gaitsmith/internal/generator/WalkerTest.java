package org.gaitsmith.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gaitsmith.internal.generator.KinematicWalk.point;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.IdealServos;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.testkit.Allocation;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WalkerTest {
    private static Built mahru;
    private static Built strider;

    @BeforeAll
    static void build() throws IOException {
        mahru = Built.from(Files.readString(Checkout.file("examples/mahru/mahru.gait")) + """
                gait timed for Mahru {
                    step length 0.2 m  width 0.18 m  height 40 mm  com height 0.687 m
                    phase a 0.1 s { support both }  phase b 0.8 s { support stance }  phase c 0.1 s { support both }
                }
                controller Timed for Mahru every 1 ms { follow timed  balance none }""");
        strider = Built.from(Models.read("dsl/src/test/resources/walker.gait"));
    }

    private static KinematicWalk walking(Built built, String controller) {
        KinematicWalk walk = new KinematicWalk(built, controller);
        walk.walker.walk(walk.walker.fullSpeed(), 0, 0);
        return walk;
    }

    /** Choi et al.'s (5) to (18) and (49), with their figures for omega, K_x and K_y. */
    @Test
    void steadyWalkingIsThePapersPattern() {
        double omega = 3.77882;
        double kx = 0.0294051;
        double ky = 0.0229768;
        KinematicWalk walk = walking(mahru, "Timed");
        walk.runUntil(() -> walk.walker.stepsBegun() == 7);
        Vector3 foot = KinematicWalk.read(walk.walker::supportPose).translation();
        assertThat(foot.toArray()).containsExactly(new double[] {1.2, 0.09, 0}, within(1e-9));
        // The step began within this tick; in double support the CoM's even speed tells when.
        double begun = walk.time - (point(walk.walker::plannedCom).x() - 1.1) / (kx / 0.1);
        assertThat(walk.time - begun).isBetween(-0.001, 0.001);
        while (walk.time - begun < 0.89) {
            walk.step();
            double t = walk.time - begun - 0.1;
            double cosh = Math.cosh(omega * t);
            double sinh = Math.sinh(omega * t);
            if (t > 0.002) {
                double x = 1.1 + (kx - 0.1) * cosh + kx / (0.1 * omega) * sinh + 0.1;
                double y = (ky - 0.09) * cosh + ky / (0.1 * omega) * sinh + 0.09;
                assertThat(walk.com().toArray()).containsExactly(new double[] {x, y, 0.687}, within(3e-5));
                assertThat(point(walk.walker::plannedZmp).toArray()).containsExactly(foot.toArray(), within(1e-5));
                double[] swing = {
                    1 + 0.2 * (1 - Math.cos(Math.PI * t / 0.8)), -0.09, 0.02 * (1 - Math.cos(2 * Math.PI * t / 0.8))
                };
                assertThat(walk.pose(Stance.soleOf(walk.other())).translation().toArray())
                        .containsExactly(swing, within(5e-5));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void underAnyCommandsTheComIsSmoothTheZmpOnTheFootAndTheFeetApart(int seed) {
        Random random = new Random(seed);
        KinematicWalk walk = new KinematicWalk(mahru, "Timed");
        walk.runFor(0.002);
        Vector3 com = point(walk.walker::plannedCom);
        Vector3 speed = Vector3.ZERO;
        for (int tick = 0; tick < 30_000; tick++) {
            if (random.nextInt(900) == 0) {
                walk.walker.walk(random.nextGaussian() / 5, random.nextGaussian() / 20, random.nextGaussian() / 5);
                walk.walker.stopAfter(random.nextInt(12));
            }
            walk.step();
            Vector3 next = point(walk.walker::plannedCom);
            assertThat(next.minus(com).times(1000).minus(speed).norm() * 1000)
                    .as("acceleration")
                    .isLessThan(2.5);
            speed = next.minus(com).times(1000);
            com = next;
            if (tick % 20 == 0 && walk.walker.isSwinging()) {
                Transform fromSole =
                        KinematicWalk.read(walk.walker::supportPose).inverse();
                assertThat(fromSole.apply(point(walk.walker::plannedZmp)).norm())
                        .isLessThan(0.03);
                assertThat(Math.abs(fromSole.apply(
                                        walk.pose(Stance.soleOf(walk.other())).translation())
                                .y()))
                        .isGreaterThan(0.12);
                assertThat(walk.com().minus(com).norm()).isLessThan(1e-4);
            }
        }
        assertThat(walk.walker.stepsBegun()).isGreaterThan(10);
        walk.walker.stop();
        walk.runUntil(() -> walk.step() == Status.REACHED);
        Vector3 end = KinematicWalk.read(walk.walker::commandedPose).translation();
        assertThat(walk.com().minus(end).toArray()).containsExactly(new double[] {0, 0, 0.687}, within(2e-3));
    }

    @Test
    void embeddedMotionMeetsEveryTaskWithSpareJointsAndAMovingWaist() {
        KinematicWalk walk = walking(strider, "Carry");
        Frame hand = walk.robot.limbs().get(2).end();
        Posed stance = new Posed(walk.robot, walk.q);
        Vector3 handFromCom = stance.frame(hand).translation().minus(stance.com());
        walk.runFor(6);
        double highest = 0;
        double wag = 0;
        while (walk.time < 12) {
            walk.step();
            assertThat(walk.com().minus(point(walk.walker::plannedCom)).norm()).isLessThan(1e-4);
            assertThat(walk.pose(walk.robot.rootFrame())
                            .rotation()
                            .rollPitchYaw()
                            .norm())
                    .isLessThan(3e-4);
            assertThat(walk.pose(Stance.soleOf(walk.other()))
                            .rotation()
                            .rollPitchYaw()
                            .norm())
                    .isLessThan(3e-4);
            Vector3 offset = walk.pose(hand).translation().minus(walk.com()).minus(handFromCom);
            assertThat(Math.hypot(offset.x() + 0.02, offset.y())).isLessThan(2e-4);
            highest = Math.max(highest, offset.z());
            wag = Math.max(wag, walk.q[walk.q.length - 1]);
        }
        assertThat(highest).isCloseTo(0.05, within(0.003));
        assertThat(Math.toDegrees(wag)).isCloseTo(40, within(2.0));
        assertThat(walk.walker.stepsBegun()).isGreaterThan(10);
    }

    @Test
    void aPhaseHasItsOwnTasksAndGains() {
        KinematicWalk walk = walking(strider, "Bow");
        double height = walk.com().z();
        double[] rate = new double[4];
        double[] pitch = new double[4];
        for (int phase : new int[] {1, 2}) {
            walk.runUntil(() -> walk.walker.stepsBegun() == 3 && walk.walker.phase() == phase);
            // For one tick the encoders claim a bent knee. The CoM answers with that error times the gain.
            int knee = walk.support().coordinates().get(3);
            double before = walk.com().z();
            walk.q[knee] += 0.1;
            double error = before - walk.com().z();
            walk.step();
            walk.q[knee] -= 0.1;
            rate[phase] = (walk.com().z() - before) / walk.walker.period() / error;
            walk.runFor(0.28);
            pitch[phase] = Math.toDegrees(
                    walk.pose(walk.robot.rootFrame()).rotation().rollPitchYaw().y());
        }
        assertThat(point(walk.walker::plannedCom).z()).isCloseTo(height - 0.02, within(1e-6));
        assertThat(pitch[2] - pitch[1]).isCloseTo(3, within(0.3));
        assertThat(rate[1]).isCloseTo(5, within(0.3));
        assertThat(rate[2]).isCloseTo(8, within(0.3));
    }

    @Test
    void theComYieldsTowardsAZmpErrorAsEquation44Says() {
        KinematicWalk walk = new KinematicWalk(mahru, "Walk");
        walk.walker.setZmpGain(2, 1);
        walk.walker.setComGain(8, 5, 3);
        for (Limb leg : walk.robot.legs()) {
            double[] wrench = walk.sensors.soleWrench(walk.robot.limbs().indexOf(leg));
            wrench[2] = 300;
            wrench[3] = 300 * -0.02;
            wrench[4] = -300 * 0.04;
        }
        walk.runFor(10);
        assertThat(walk.com().toArray()).containsExactly(new double[] {0.04 * 2 / 8, -0.02 / 5, 0.687}, within(1e-6));
        assertThatThrownBy(() -> walk.walker.setZmpGain(4, 1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> walk.walker.setComGain(3, 5, 1)).isInstanceOf(IllegalArgumentException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, -0.008})
    void anEarlyOrLateTouchdownEndsTheSwingThereAndCostsNoTime(double ground) {
        KinematicWalk walk = walking(mahru, "Walk");
        walk.runUntil(() -> walk.walker.phase() == 1);
        double liftOff = walk.time;
        Limb swinging = walk.other();
        walk.runFor(0.41);
        walk.runUntil(() -> walk.pose(Stance.soleOf(swinging)).translation().z() <= ground);
        assertThat(walk.walker.phase()).isEqualTo(1);
        walk.sensors.soleWrench(walk.robot.limbs().indexOf(swinging))[2] = 50;
        walk.step();
        assertThat(walk.walker.phase()).isEqualTo(2);
        walk.runUntil(() -> walk.support() == swinging);
        assertThat(walk.time - liftOff).isCloseTo(0.9, within(0.0015));
        assertThat(KinematicWalk.read(walk.walker::supportPose).translation().z())
                .isCloseTo(ground, within(4e-4));
    }

    @Test
    void theImuLevelsTheBodyOnASlopeWhateverItsHeading() {
        KinematicWalk walk = new KinematicWalk(strider, "Bow");
        Matrix3 ground = Matrix3.rollPitchYaw(0.03, -0.05, 2);
        walk.ground = ground;
        walk.runFor(8);
        assertThat(ground.times(walk.pose(walk.robot.rootFrame()).rotation()).get(2, 2))
                .isCloseTo(1, within(1e-10));
        assertThat(ground.times(walk.com()).normalized().z()).isCloseTo(1, within(1e-10));
        assertThat(KinematicWalk.read(walk.walker::estimatedPose).rotation().get(2, 2))
                .isCloseTo(1, within(1e-10));
    }

    @Test
    void withoutBalanceNothingThatTheImuSaysReachesACommand() {
        KinematicWalk level = walking(mahru, "Timed");
        KinematicWalk shaken = walking(mahru, "Timed");
        Random random = new Random(3);
        while (level.time < 4) {
            shaken.ground = Matrix3.rollPitchYaw(0.2 * random.nextDouble(), 0.2 * random.nextDouble(), level.time / 5);
            level.step();
            shaken.step();
            assertThat(shaken.commands.jointPositions()).isEqualTo(level.commands.jointPositions());
        }
    }

    @Test
    void badSensorsNeverReachACommandAndLimitsHold() {
        KinematicWalk walk = walking(mahru, "Walk");
        RobotDescription robot = walk.walker.robot();
        walk.runFor(2.5);
        walk.ground = null;
        for (double[] sensor :
                List.of(walk.sensors.soleWrench(0), walk.sensors.soleWrench(1), walk.sensors.imuOrientation())) {
            double[] before = walk.commands.jointPositions().clone();
            double reading = sensor[2];
            sensor[2] = Double.NaN;
            assertThat(walk.step()).isEqualTo(Status.INVALID_INPUT);
            assertThat(walk.commands.jointPositions()).isEqualTo(before);
            sensor[2] = reading;
            assertThat(walk.step()).isEqualTo(Status.MOVING);
        }
        Random random = new Random(1);
        for (int tick = 0; tick < 3000; tick++) {
            double[] before = walk.commands.jointPositions().clone();
            Arrays.setAll(walk.sensors.soleWrench(0), part -> 1e4 * random.nextDouble());
            walk.step();
            for (int joint = 0; joint < before.length; joint++) {
                double command = walk.commands.jointPositions()[joint];
                assertThat(command).isBetween(robot.lowerLimit(joint), robot.upperLimit(joint));
                assertThat(Math.abs(command - before[joint]))
                        .isLessThanOrEqualTo(robot.speedLimit(joint) * 0.001 + 1e-15);
            }
        }
    }

    @Test
    void aMillionWalkingTicksAllocateNothing() {
        for (KinematicWalk walk : List.of(walking(mahru, "Walk"), walking(strider, "Carry"))) {
            Walker walker = walk.walker;
            ControlLoop loop = new ControlLoop(walker, new IdealServos(walk.q));
            walk.step();
            System.arraycopy(walk.sensors.imuOrientation(), 0, loop.sensors().imuOrientation(), 0, 9);
            loop.sensors().soleWrench(0)[2] = 300;
            loop.sensors().soleWrench(1)[2] = 300;
            assertThat(Allocation.bytesIn(1_000_000, tick -> {
                        if (tick % 20_000 == 0) {
                            walker.reset();
                            walker.walk(0.1, 0.02, -0.1);
                            walker.stopAfter(5);
                        }
                        loop.step();
                    }))
                    .isZero();
            assertThat(walker.stepsBegun()).isEqualTo(5);
        }
    }
}
