package org.gaitsmith.lab.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Noise;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Kinematics;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Sensors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the controller is told, against the truth. */
class InstrumentsTest {
    private static final double PERIOD = 0.008;
    private static RobotDescription description;

    private final Sensors sensors = new Sensors(description);
    private final int tail = description.jointCount() - 1;

    @BeforeAll
    static void describe() throws BadInput {
        Robot robot = scenario("").controller().robot();
        description = LoadedCode.of(Path.of("walker.gait"), Model.of(robot))
                .create(robot.heading(), Kinematics.class)
                .description();
    }

    private static Scenario scenario(String conditions) {
        return Standing.scenario(conditions, UnaryOperator.identity());
    }

    private static Standing edited(String conditions, String old, String added) {
        // Without its law, the controller asks for no sensor.
        return Standing.in(Standing.scenario(
                conditions,
                text -> text.replace(old, old + " " + added)
                        .replaceAll("balance zmp_com \\{.*}", "balance none")
                        .replace("com gain 8 /s", "")));
    }

    private double deviation(SimulatedRobot io, DoubleSupplier error) {
        return Math.sqrt(DoubleStream.generate(() -> {
                    io.read(sensors);
                    return Math.pow(error.getAsDouble(), 2);
                })
                .limit(2000)
                .average()
                .orElseThrow());
    }

    @Test
    void aPositionDriveTellsOnlyWhatItsEncoderCounts() {
        try (Standing standing = edited("", "speed 2 rad/s", "encoder 0.01 rad")) {
            SimulatedRobot io = standing.io(PERIOD, false);
            Commands commands = new Commands(description);
            System.arraycopy(
                    standing.robot().positions(standing.stance().posture()), 0, commands.jointPositions(), 0, tail);
            commands.jointPositions()[tail] = 0.3;
            io.write(commands);
            io.read(sensors);
            for (int tick = 0; tick < 10; tick++) {
                double before = sensors.jointPositions()[tail];
                io.advance(() -> {});
                io.read(sensors);
                double reading = sensors.jointPositions()[tail];
                assertThat(reading).isEqualTo(Math.rint(standing.world().position(tail) / 0.01) * 0.01);
                assertThat(sensors.drivePositions()[tail]).isEqualTo(reading);
                assertThat(sensors.jointVelocities()[tail]).isCloseTo((reading - before) / PERIOD, within(1e-9));
            }
            assertThat(sensors.jointPositions()[tail]).isGreaterThan(0.1);
            assertThat(sensors.jointEfforts()).containsOnly(0);
        }
    }

    @Test
    void aTorqueDriveTellsItsOwnTorqueAndSpeedWithNoise() {
        try (Standing standing = edited("noise typical", "speed 2 rad/s", "effort 10 N*m  friction 0.5 N*m")) {
            SimulatedRobot io = standing.io(PERIOD, true);
            Commands commands = new Commands(description);
            commands.jointEfforts()[tail] = 2;
            io.write(commands);
            io.advance(() -> {});
            World world = standing.world();
            assertThat(deviation(io, () -> sensors.jointEfforts()[tail] - 2)).isCloseTo(0.05, withinPercentage(5));
            assertThat(deviation(io, () -> sensors.jointVelocities()[tail] - world.speed(tail)))
                    .isCloseTo(0.02, withinPercentage(5));
        }
    }

    @Test
    void aSoleTellsNoMoreThanItSenses() {
        for (String senses : new String[] {"wrench", "switch", "none"}) {
            try (Standing standing = edited(
                    "noise { force 1 N  torque 1 N*m }  push (0, 0, 2000) N for 1 s at 0 s",
                    "by 0.12 m at (0, 0, -0.05) m",
                    "senses " + senses)) {
                SimulatedRobot io = standing.io(0.1, false);
                io.settle(0.2);
                io.read(sensors);
                if (senses.equals("wrench")) {
                    assertThat(sensors.soleWrench(1)).doesNotContain(0);
                    continue;
                }
                double load = senses.equals("switch") ? standing.robot().tree().mass() * Robot.GRAVITY : 0;
                assertThat(sensors.soleWrench(0)).containsExactly(0, 0, load, 0, 0, 0);
                assertThat(sensors.soleWrench(1)).containsExactly(0, 0, load, 0, 0, 0);
                io.advance(() -> {});
                io.read(sensors);
                assertThat(sensors.soleWrench(0)).containsOnly(0);
            }
        }
    }

    /** The IMU's reading against its true orientation, as a turn in the level world. */
    private Matrix3 imuError(Standing standing) {
        double[] read = sensors.imuOrientation();
        return new Matrix3(
                        Vector3.of(read),
                        Vector3.of(Arrays.copyOfRange(read, 3, 6)),
                        Vector3.of(Arrays.copyOfRange(read, 6, 9)))
                .times(standing.world()
                        .pose(standing.robot().imu().orElseThrow())
                        .rotation()
                        .transposed());
    }

    @Test
    void eachSeedDrawsTheImusErrorsWithinTheirBounds() {
        Scenario base = scenario("noise { mounting 0.01 rad  bias 0.02 rad/s  heading 3 rad  drift 0.1 rad/s }");
        DoubleSummaryStatistics[] drawn = new DoubleSummaryStatistics[4];
        Arrays.setAll(drawn, index -> new DoubleSummaryStatistics());
        for (int seed = 1; seed <= 30; seed++) {
            try (Standing standing = Standing.in(base.withNoise(base.noise(), seed))) {
                Instruments instruments =
                        new Instruments(standing.world(), standing.robot(), standing.scenario(), 1, false);
                double[] none = new double[tail + 1];
                instruments.read(sensors, 0, none);
                Matrix3 first = imuError(standing);
                instruments.read(sensors, 2, none);
                drawn[0].accept(Math.acos(first.get(2, 2)) / 0.01);
                drawn[1].accept(sensors.imuAngularVelocity()[1] / 0.02);
                drawn[2].accept(first.heading() / 3);
                drawn[3].accept(imuError(standing).times(first.transposed()).heading() / 0.2);
                Vector3 up = Vector3.of(Arrays.copyOfRange(sensors.imuOrientation(), 6, 9));
                assertThat(Vector3.of(sensors.imuAcceleration())
                                .minus(up.times(Robot.GRAVITY))
                                .norm())
                        .as("the accelerometer is as askew as the orientation")
                        .isLessThan(1e-9);
            }
        }
        assertThat(drawn).allSatisfy(each -> {
            assertThat(each.getMax()).isBetween(0.7, 1.0);
            assertThat(each.getMin()).isBetween(-1.0, each == drawn[0] ? 0.3 : -0.7);
        });
    }

    @Test
    void theGyroAndAccelerometerAreNoisy() {
        try (Standing standing = Standing.under("noise { gyro 0.005 rad/s  accelerometer 0.05 m/s^2 }")) {
            SimulatedRobot io = standing.io(PERIOD, false);
            assertThat(deviation(io, () -> sensors.imuAngularVelocity()[2])).isCloseTo(0.005, withinPercentage(5));
            assertThat(deviation(io, () -> Vector3.of(sensors.imuAcceleration()).norm() - Robot.GRAVITY))
                    .isCloseTo(0.05, withinPercentage(5));
        }
    }

    @Test
    void encoderNoiseKeepsItsSequenceWhateverElseIsDrawn() {
        try (Standing standing = Standing.under("seed 3  noise typical { encoder 0.01 rad }")) {
            SimulatedRobot io = standing.io(PERIOD, false);
            Random sequence = new Random(3);
            for (int tick = 0; tick < 3; tick++) {
                io.read(sensors);
                for (int joint = 0; joint <= tail; joint++) {
                    assertThat(sensors.jointPositions()[joint])
                            .isEqualTo(standing.world().position(joint) + 0.01 * sequence.nextGaussian());
                }
                // Six for each sole, and three for the IMU's orientation.
                DoubleStream.generate(sequence::nextGaussian).limit(15).sum();
            }
        }
    }

    @Test
    void eachSeedBuildsAnotherRobotWithinTheSpread() {
        Scenario base = Standing.scenario("", text -> text.replace("speed 2 rad/s", "friction 1 N*m"));
        Robot robot = base.controller().robot();
        DoubleSummaryStatistics masses = new DoubleSummaryStatistics();
        DoubleSummaryStatistics shifts = new DoubleSummaryStatistics();
        DoubleSummaryStatistics frictions = new DoubleSummaryStatistics();
        for (int seed = 1; seed <= 100; seed++) {
            Specimen specimen = new Specimen(robot, base.withNoise(Noise.TYPICAL, seed), 2);
            var chest = robot.tree().get(0).inertial();
            masses.accept(specimen.inertial(0, chest).mass() / chest.mass());
            shifts.accept(specimen.inertial(0, chest).com().minus(chest.com()).norm());
            frictions.accept(
                    specimen.servo(robot.coordinates().get(tail).link()).friction());
        }
        assertThat(masses.getMin()).isBetween(0.95, 0.96);
        assertThat(masses.getMax()).isBetween(1.04, 1.05);
        assertThat(shifts.getMax()).isBetween(0.019, 0.02);
        assertThat(frictions.getMin()).isBetween(1 / 1.5, 0.7);
        assertThat(frictions.getMax()).isBetween(1.4, 1.5);
    }

    @Test
    void aRehearsalWeldsWhatIsNotBetweenRootAndSolesInTheStance() {
        Scenario bent = Standing.scenario("", text -> text.replace("stand {}", "stand { tail.wag = 1 rad }"));
        try (Standing whole = Standing.in(bent);
                Standing welded = Standing.in(bent.rehearsed())) {
            assertThat(welded.world().com().minus(whole.world().com()).norm()).isLessThan(1e-12);
            assertThat(whole.world().position(tail)).isEqualTo(1);
            assertThat(welded.world().position(tail)).isEqualTo(1);
            assertThat(welded.world().simulates(tail)).isFalse();
            assertThat(welded.world().simulates(0)).as("the waist").isTrue();
            assertThat(welded.io(PERIOD, false).step()).isEqualTo(0.002);
        }
    }
}
