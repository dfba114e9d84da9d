package org.gaitsmith.lab.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.JacobiCompensation;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.internal.joints.ClutchDrive;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;

/** Wollherr's knee experiments (5.3.4), on a hanging shank. */
class ClutchTest {
    private static final double PERIOD = 1e-3;
    private static final double GAP = Math.toRadians(10);
    private static final double ACCELERATION = 200 / 0.5;
    private static final Model MODEL = Models.parse("""
            robot Leg { body thigh  body shank on thigh { mass 2.4 kg  com (0, 0, -0.25) m  inertia (0.04, 0.04, 0.002) kg*m^2
                joint knee revolute { axis y  effort 200 N*m  gap 10 deg  rotor 0.5 kg*m^2  stiffness 15000 N*m/rad  damping 180 N*m*s/rad } } }
            controller Knee for Leg every 1 ms { task shank: orientation of shank on ry }""");
    private static final ControllerModel KNEE = MODEL.controllers().get(0);
    private static final LoadedCode CODE = LoadedCode.compile(GaitCompiler.generate(MODEL));

    private final JacobiCompensation generated = CODE.create(KNEE.heading(), JacobiCompensation.class);
    private final Sensors sensors = new Sensors(generated.robot());
    private final Commands commands = new Commands(generated.robot());
    private final ClutchDrive drive = new ClutchDrive(0, GAP, 0.5, 200, 15000, 180, PERIOD);
    private World world = World.bolted(KNEE.robot(), new double[1], Scenario.plain(KNEE));

    private void tick(Runnable controller) {
        sensors.jointPositions()[0] = world.position(0);
        sensors.drivePositions()[0] = world.drivePosition(0);
        controller.run();
        world.step(commands.jointPositions(), joint -> commands.jointEfforts()[joint], PERIOD);
    }

    private void run(int order, int ticks) {
        drive.order(order, 0.1);
        IntStream.range(0, ticks).forEach(count -> tick(() -> drive.drive(sensors, commands)));
    }

    /** Returns the seconds that the crossing takes. */
    private double cross(int side) {
        double peak = 0;
        double speed = 0;
        int ticks = 0;
        do {
            double before = world.drivePosition(0) - world.position(0);
            run(side, 1);
            double apart = world.drivePosition(0) - world.position(0);
            speed = Math.abs(apart - before) / PERIOD;
            peak = Math.max(peak, speed);
            assertThat(side * apart).as("overshoot").isLessThanOrEqualTo(GAP / 2);
            assertThat(++ticks).isLessThan(100);
        } while (drive.isCrossing());
        assertThat(side * (world.drivePosition(0) - world.position(0))).isCloseTo(GAP / 2, within(1e-3));
        assertThat(speed).isLessThan(0.05 * peak);
        return ticks * PERIOD;
    }

    @Test
    void crossesTheGapNearlyAsFastAsPhysicsAllows() {
        run(ClutchDrive.NEGATIVE, 500);
        double least = 2 * Math.sqrt(GAP / ACCELERATION);
        assertThat(cross(ClutchDrive.POSITIVE)).isBetween(0.95 * least, Math.min(0.05, 1.15 * least));
    }

    @Test
    void neverOvershootsFromRandomStates() {
        Random random = new Random(5);
        for (int trial = 0; trial < 200; trial++) {
            world.close();
            world = World.bolted(KNEE.robot(), new double[] {random.nextDouble() - 0.5}, Scenario.plain(KNEE));
            drive.reset();
            run(ClutchDrive.FREE, 1 + random.nextInt(200));
            int side = random.nextBoolean() ? 1 : -1;
            run(-side, random.nextInt(25));
            run(side, random.nextInt(6));
            run(-side, 1);
            cross(side);
        }
    }

    @Test
    void passesNoTorqueWhenFree() {
        world = World.bolted(KNEE.robot(), new double[] {0.8}, Scenario.plain(KNEE));
        double furthest = 0;
        for (int tick = 0; tick < 1500; tick++) {
            run(ClutchDrive.FREE, 1);
            assertThat(world.torque(0)).isZero();
            furthest = Math.min(furthest, world.position(0));
        }
        assertThat(furthest).isCloseTo(-0.8, within(0.02));
    }

    @Test
    void theGeneratedControllerTracksASineSweep() {
        DoubleUnaryOperator sweep =
                time -> Math.toRadians(20) * Math.min(1, time) * Math.sin(2 * Math.PI * time * (0.2 + 0.05 * time));
        generated.follow((time, q) -> q[0] = sweep.applyAsDouble(time));
        double worst = 0;
        for (int tick = 0; tick < 10_000; tick++) {
            tick(() -> generated.step(sensors, commands));
            worst = Math.max(worst, Math.abs(world.position(0) - sweep.applyAsDouble(tick * PERIOD)));
        }
        assertThat(Math.toDegrees(worst)).isLessThan(2);
    }
}
