package org.gaitsmith.runtime.internal.hardware;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.hardware.BusDriver;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.internal.dynamixel.DynamixelDriver;
import org.gaitsmith.runtime.internal.math.Rotations;

/** All of a binding's buses, which exchange at the same time, in SI units. A bus that throws does not keep the others from their job. */
public final class Buses implements Closeable {
    private static final long PATIENT = 1_000_000_000;

    private final BindingConfig config;
    private final List<Lane> lanes = new ArrayList<>();
    private final double[] orientation = new double[4];
    private final long period;
    private final int limbs;

    private Buses(BindingConfig config) {
        this.config = config;
        period = Math.round(config.period() * 1e9);
        limbs = config.robot().limbNames().size();
    }

    /** A null line stands for the serial port. */
    public static Buses open(BindingConfig config, String[] ports, SerialLine[] lines) throws IOException {
        Buses buses = new Buses(config);
        try {
            for (int index = 0; index < ports.length; index++) {
                BusConfig bus = config.buses().get(index);
                BusDriver driver = config.newDriver(index);
                SerialLine line = lines[index] == null ? new SerialPortLine(ports[index], bus.baud()) : lines[index];
                buses.lanes.add(new Lane(
                        ports[index], bus, line, driver, config.timing().watchdog()));
                buses.lanes.get(index).open(index > 0);
            }
            return buses;
        } catch (IOException | RuntimeException failure) {
            buses.close();
            throw failure;
        }
    }

    public List<Lane> lanes() {
        return lanes;
    }

    /** Whether the other end is an emulator whose time passes only with our cycles. */
    boolean isLockStep() {
        return lanes.stream().allMatch(lane -> lane.driver() instanceof DynamixelDriver driver && driver.isLockStep());
    }

    void read(long timeout, Sensors sensors) throws IOException {
        exchange(Lane.Job.READ, timeout);
        decode(sensors);
    }

    void decode(Sensors sensors) {
        for (int limb = 0; limb < limbs; limb++) {
            Arrays.fill(sensors.soleWrench(limb), 0);
        }
        for (int index = 0; index < lanes.size(); index++) {
            Lane lane = lanes.get(index);
            lane.config()
                    .conversion()
                    .read(lane.bus().positions(), lane.bus().sensors(), sensors.jointPositions(), sensors, orientation);
        }
        if (config.hasQuaternion()) {
            Rotations.quaternion(orientation, sensors.imuOrientation());
        } else if (config.isOriented()) {
            Rotations.rollPitchYaw(orientation[0], orientation[1], orientation[2], sensors.imuOrientation());
        }
    }

    void write(double[] goals) throws IOException {
        encode(goals);
        exchange(Lane.Job.WRITE, period);
    }

    void encode(double[] goals) {
        for (int index = 0; index < lanes.size(); index++) {
            lanes.get(index)
                    .config()
                    .conversion()
                    .write(goals, lanes.get(index).bus().goals());
        }
    }

    public void torqueOff() throws IOException {
        exchange(Lane.Job.TORQUE_OFF, PATIENT);
    }

    private void exchange(Lane.Job job, long timeout) throws IOException {
        long deadline = System.nanoTime() + timeout;
        for (int index = lanes.size() - 1; index >= 0; index--) {
            lanes.get(index).begin(job, deadline);
        }
        Throwable first = null;
        for (int index = 0; index < lanes.size(); index++) {
            lanes.get(index).await(deadline + period / 2);
            Throwable thrown = lanes.get(index).takeFailure();
            first = first == null ? thrown : first;
        }
        if (first instanceof IOException broken) {
            throw broken;
        } else if (first != null) {
            throw new IllegalStateException("a driver threw " + first, first);
        }
    }

    /** The first lane on which a reply was missing from the last read, or null. */
    Lane silent() {
        for (int index = 0; index < lanes.size(); index++) {
            if (lanes.get(index).isBusy() || lanes.get(index).health().lost() != BusHealth.NONE) {
                return lanes.get(index);
            }
        }
        return null;
    }

    /** The first lane on which a device reported a fault in the last read, or null. */
    Lane faulty() {
        for (int index = 0; index < lanes.size(); index++) {
            if (!lanes.get(index).isBusy() && lanes.get(index).health().faulty() != BusHealth.NONE) {
                return lanes.get(index);
            }
        }
        return null;
    }

    String describeSilence(Lane lane) {
        return "no reply from " + device(lane, lane.health().lost());
    }

    String describeFault(Lane lane) {
        String device = device(lane, lane.health().faulty());
        try {
            return device + " reports "
                    + lane.driver()
                            .explain(lane.health().faulty(), lane.health().code());
        } catch (IOException | RuntimeException unexplained) {
            return device + " reports fault " + lane.health().code();
        }
    }

    private String device(Lane lane, int id) {
        String joint = lane.config().servos().stream()
                .filter(servo -> servo.id() == id)
                .map(servo -> " (" + config.robot().jointNames().get(servo.joint()) + ")")
                .findFirst()
                .orElse("");
        return (id == BusHealth.NONE ? "the driver" : "id " + id + joint) + " on " + lane.port();
    }

    @Override
    public void close() throws IOException {
        for (Lane lane : lanes) {
            lane.close();
        }
    }
}
