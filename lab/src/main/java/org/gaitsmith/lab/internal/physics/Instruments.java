package org.gaitsmith.lab.internal.physics;

import java.util.List;
import java.util.Random;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Noise;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.runtime.Sensors;

/** The sensors that the model declares, as imperfect as the scenario makes them. */
final class Instruments {
    /** The share of the robot's weight that closes a sole's switch. */
    private static final double SWITCH_LOAD = 0.05;

    private final World world;
    private final Robot robot;
    private final Noise.White noise;
    private final double period;
    private final boolean takesEfforts;
    private final List<Servo> servos;
    private final double weight;

    /** For encoders, soles and the IMU's orientation. A draw more or less would change every seeded scenario. */
    private final Random random;

    private final Random rates;
    private final Matrix3 mounting;
    private final Vector3 gyroBias;
    private final double heading;
    private final double drift;
    private final double[] readings;
    private final double[] differences;
    private double lastTime = Double.NaN;
    private Vector3 imuVelocity = Vector3.ZERO;

    Instruments(World world, Robot robot, Scenario scenario, double period, boolean takesEfforts) {
        this.world = world;
        this.robot = robot;
        this.period = period;
        this.takesEfforts = takesEfforts;
        noise = scenario.noise().white();
        servos = robot.coordinates().stream()
                .map(coordinate -> robot.tree().get(coordinate.link()).joint().servo())
                .toList();
        weight = robot.tree().mass() * Robot.GRAVITY;
        readings = new double[servos.size()];
        differences = new double[servos.size()];
        random = new Random(scenario.seed());
        rates = Draws.RATES.of(scenario);
        Random once = Draws.IMU.of(scenario);
        Noise.ImuErrors imu = scenario.noise().imu();
        Vector3 level = Matrix3.rotationZ(Draws.within(once, Math.PI)).column(0);
        Matrix3 back = robot.imu()
                .map(frame -> world.pose(frame).rotation().transposed())
                .orElse(Matrix3.IDENTITY);
        double askew = once.nextDouble() * imu.mounting();
        mounting = askew == 0 ? Matrix3.IDENTITY : Matrix3.about(back.times(level), askew);
        gyroBias = new Vector3(Draws.within(once, 1), Draws.within(once, 1), Draws.within(once, 1)).times(imu.bias());
        heading = Draws.within(once, imu.heading());
        drift = Draws.within(once, imu.drift());
    }

    /** The efforts are the drives' means over the last period. */
    void read(Sensors sensors, double time, double[] efforts) {
        for (int joint = 0; joint < readings.length; joint++) {
            readJoint(joint, sensors, time - lastTime, efforts[joint]);
        }
        lastTime = time;
        for (int limb = 0; limb < robot.limbs().size(); limb++) {
            if (robot.limbs().get(limb).sole().isPresent()) {
                readSole(robot.limbs().get(limb), sensors.soleWrench(limb));
            }
        }
        robot.imu().ifPresent(imu -> readImu(imu, sensors, time));
    }

    private void readJoint(int joint, Sensors sensors, double elapsed, double effort) {
        Coordinate coordinate = robot.coordinates().get(joint);
        Servo servo = servos.get(joint);
        boolean turns = coordinate.type().turns();
        double reading =
                quantised(world.position(joint) + (turns ? noise.encoder() * random.nextGaussian() : 0), servo);
        if (elapsed > 0) {
            differences[joint] = (reading - readings[joint]) / elapsed;
        }
        readings[joint] = reading;
        double speed = world.speed(joint) + (turns ? noise.speed() : 0) * rates.nextGaussian();
        double limit = coordinate.limits().effort();
        double effortError = (Double.isFinite(limit) ? noise.effort() * limit : 0) * rates.nextGaussian();
        boolean clutch = servo.gap() > 0;
        sensors.jointPositions()[joint] = reading;
        sensors.drivePositions()[joint] = clutch ? quantised(world.drivePosition(joint), servo) : reading;
        sensors.jointVelocities()[joint] =
                takesEfforts || clutch || servo.encoderStep() == 0 ? speed : differences[joint];
        sensors.jointEfforts()[joint] = takesEfforts ? effort + effortError : 0;
    }

    private static double quantised(double position, Servo servo) {
        double step = servo.encoderStep();
        return step > 0 ? Math.rint(position / step) * step : position;
    }

    private void readSole(Limb leg, double[] target) {
        Wrench wrench =
                world.wrenchOn(leg).movedBy(world.pose(Stance.soleOf(leg)).inverse());
        Wrench error = new Wrench(scatter(random, noise.force()), scatter(random, noise.torque()));
        Sole.Sensing sensing = leg.sole().orElseThrow().sensing();
        boolean closed = sensing == Sole.Sensing.SWITCH && wrench.force().z() > SWITCH_LOAD * weight;
        Wrench sensed = sensing == Sole.Sensing.WRENCH
                ? wrench.plus(error)
                : new Wrench(Vector3.Z.times(closed ? weight : 0), Vector3.ZERO);
        write(sensed.force(), target, 0);
        write(sensed.moment(), target, 3);
    }

    private void readImu(Frame imu, Sensors sensors, double time) {
        Matrix3 rotation = world.pose(imu).rotation().times(mounting);
        Vector3 error = scatter(random, noise.orientation());
        Matrix3 sensed = Matrix3.rotationZ(heading + drift * time)
                .times(world.startInLevelWorld())
                .times(rotation)
                .times(Matrix3.rollPitchYaw(error.x(), error.y(), error.z()));
        for (int row = 0; row < 3; row++) {
            write(sensed.row(row), sensors.imuOrientation(), 3 * row);
        }
        Vector3 velocity = world.velocity(imu);
        Vector3 acceleration = velocity.minus(imuVelocity).times(1 / period);
        imuVelocity = velocity;
        Matrix3 toImu = rotation.transposed();
        write(
                toImu.times(world.angularVelocity(imu)).plus(gyroBias).plus(scatter(rates, noise.gyro())),
                sensors.imuAngularVelocity(),
                0);
        write(
                toImu.times(acceleration.minus(world.gravity())).plus(scatter(rates, noise.accelerometer())),
                sensors.imuAcceleration(),
                0);
    }

    private static Vector3 scatter(Random source, double deviation) {
        return Draws.gaussian(source).times(deviation);
    }

    private static void write(Vector3 vector, double[] target, int offset) {
        System.arraycopy(vector.toArray(), 0, target, offset, 3);
    }
}
