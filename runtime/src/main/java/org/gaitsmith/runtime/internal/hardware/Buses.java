package org.gaitsmith.runtime.internal.hardware;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Driver;
import org.gaitsmith.runtime.internal.bus.Exchange;
import org.gaitsmith.runtime.internal.math.Rotations;

/** All of a binding's buses, which exchange at the same time, in SI units. A bus that throws does not keep the others from their job. */
public final class Buses implements Closeable {
    private static final long PATIENT = 1_000_000_000;

    private final BindingConfig config;
    private final List<Lane> lanes = new ArrayList<>();
    private final double[] orientation = new double[4];
    private final double[] temperatures;
    private final long period;
    private final int limbs;

    private Buses(BindingConfig config) {
        this.config = config;
        period = Math.round(config.period() * 1e9);
        limbs = config.robot().limbNames().size();
        temperatures = new double[config.robot().jointCount()];
    }

    /** A null line stands for the port. */
    public static Buses open(BindingConfig config, String[] ports, SerialLine[] lines) throws IOException {
        Buses buses = new Buses(config);
        try {
            for (int index = 0; index < ports.length; index++) {
                buses.lanes.add(Lane.connect(config, index, config.buses().get(index), ports[index], lines[index]));
                buses.lanes.get(index).open();
            }
            return buses;
        } catch (IOException | RuntimeException failure) {
            buses.close();
            throw failure;
        }
    }

    List<Lane> lanes() {
        return lanes;
    }

    /** Whether the other end is an emulator whose time passes only with our cycles. */
    boolean isLockStep() {
        return lanes.stream()
                .allMatch(lane ->
                        lane.driver().isLockStep() || lane.config().servos().isEmpty());
    }

    /** Every bus that has to wait for replies, but the first, gets a thread. In lock step nothing would be gained. */
    void startThreads() {
        lanes.stream()
                .filter(lane -> !lane.driver().isStream() && !isLockStep())
                .skip(1)
                .forEach(Lane::startThread);
    }

    void read(long timeout, Sensors sensors) throws IOException {
        try {
            exchange(Lane.Job.READ, timeout);
        } finally {
            decode(sensors);
        }
    }

    void decode(Sensors sensors) {
        for (int limb = 0; limb < limbs; limb++) {
            Arrays.fill(sensors.soleWrench(limb), 0);
        }
        for (int index = 0; index < lanes.size(); index++) {
            Exchange values = lanes.get(index).exchange();
            BusConfig bus = values.config();
            bus.conversion().read(values.positions(), values.sensors(), sensors.jointPositions(), sensors, orientation);
            for (int slot = 0; slot < bus.servos().size(); slot++) {
                int joint = bus.servos().get(slot).joint();
                temperatures[joint] = values.temperatures()[slot];
                if (!bus.drives().isEmpty()) {
                    sensors.jointVelocities()[joint] =
                            values.speeds()[slot] / bus.drives().get(slot).ratio();
                    sensors.jointEfforts()[joint] =
                            values.efforts()[slot] * bus.drives().get(slot).ratio();
                }
            }
        }
        if (config.hasQuaternion()) {
            Rotations.quaternion(orientation, sensors.imuOrientation());
        } else if (config.isOriented()) {
            Rotations.rollPitchYaw(orientation[0], orientation[1], orientation[2], sensors.imuOrientation());
        }
    }

    /** By joint, in degrees Celsius; NaN where a servo sends none. */
    double[] temperatures() {
        return temperatures;
    }

    void write(Commands goals) throws IOException {
        encode(goals);
        exchange(Lane.Job.WRITE, period);
    }

    void encode(Commands goals) {
        for (int index = 0; index < lanes.size(); index++) {
            Exchange values = lanes.get(index).exchange();
            BusConfig bus = values.config();
            bus.conversion().write(goals.jointPositions(), values.goals());
            for (int slot = 0; slot < bus.drives().size(); slot++) {
                int joint = bus.servos().get(slot).joint();
                double ratio = bus.drives().get(slot).ratio();
                values.goalSpeeds()[slot] = goals.jointVelocities()[joint] * ratio;
                values.goalEfforts()[slot] = goals.jointEfforts()[joint] / ratio;
                values.stiffnesses()[slot] = goals.jointStiffnesses()[joint] / (ratio * ratio);
                values.dampings()[slot] = goals.jointDampings()[joint] / (ratio * ratio);
            }
        }
    }

    /** Drives in MIT mode come last, since their timeouts run from then on. If a bus refuses, those before it go on holding. */
    void torqueOn(Commands goals) throws IOException {
        encode(goals);
        for (Lane lane : lanes.stream()
                .sorted(Comparator.comparing(each -> !each.config().drives().isEmpty()))
                .toList()) {
            try {
                lane.driver().torqueOn();
            } catch (IOException refusal) {
                throw new IOException(
                        lane.port() + ": " + refusal.getMessage() + "; some servos may have their torque on", refusal);
            }
        }
    }

    void sendTorqueOff() throws IOException {
        exchange(Lane.Job.TORQUE_OFF, PATIENT);
    }

    /** Lets go, and throws unless every servo says that it has. */
    public void torqueOff() throws IOException {
        sendTorqueOff();
        confirmTorqueOff();
    }

    void confirmTorqueOff() throws IOException {
        List<String> faults = new ArrayList<>();
        for (Lane lane : lanes) {
            try {
                Driver.Unreleased left = idle(lane).driver().confirmTorqueOff();
                if (!left.on().isEmpty()) {
                    faults.add("the torque is still on at " + devices(lane, left.on()));
                }
                if (!left.silent().isEmpty()) {
                    faults.add("the torque may still be on at " + devices(lane, left.silent())
                            + ", from which no reply comes");
                }
            } catch (IOException failure) {
                faults.add(failure.getMessage());
            }
        }
        if (!faults.isEmpty()) {
            throw new IOException(String.join("; ", faults));
        }
    }

    void leaveHolding() throws IOException {
        for (Lane lane : lanes) {
            idle(lane).driver().leaveHolding();
        }
    }

    private static Lane idle(Lane lane) throws IOException {
        lane.await(System.nanoTime() + PATIENT);
        if (lane.isBusy()) {
            throw new IOException("the driver of " + lane.port() + " is stuck");
        }
        return lane;
    }

    /** A line for each device that answers. */
    public List<String> scan() throws IOException {
        List<String> found = new ArrayList<>();
        for (Lane lane : lanes) {
            lane.scan().forEach(device -> found.add(lane.port() + ": " + device));
        }
        return found;
    }

    /** A line for each servo whose error was cleared. */
    public List<String> reboot() throws IOException {
        List<String> done = new ArrayList<>();
        for (Lane lane : lanes) {
            lane.driver().reboot().forEach(id -> done.add(devices(lane, List.of(id))));
        }
        return done;
    }

    /** Streams are read last, for their newest values. */
    private void exchange(Lane.Job job, long timeout) throws IOException {
        long deadline = System.nanoTime() + timeout;
        for (int pass = 0; pass < 3; pass++) {
            for (int index = 0; index < lanes.size(); index++) {
                Lane lane = lanes.get(index);
                if (pass == (lane.hasThread() ? 0 : lane.driver().isStream() ? 2 : 1)) {
                    lane.begin(job, deadline);
                }
            }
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
            if (lanes.get(index).isBusy() || lanes.get(index).exchange().lost().id() != Exchange.NONE) {
                return lanes.get(index);
            }
        }
        return null;
    }

    /** The first lane on which a device reported a fault, or else an alert, in the last read; or null. */
    Lane troubled(boolean byFault) {
        for (int index = 0; index < lanes.size(); index++) {
            if (!lanes.get(index).isBusy() && trouble(lanes.get(index), byFault).id() != Exchange.NONE) {
                return lanes.get(index);
            }
        }
        return null;
    }

    static Exchange.Report trouble(Lane lane, boolean byFault) {
        return byFault ? lane.exchange().fault() : lane.exchange().alert();
    }

    String describeSilence(Lane lane, int id) {
        return "no reply from "
                + (id == Exchange.NONE
                        ? "the driver on " + lane.port()
                        : lane.config().servos().isEmpty()
                                        && lane.config().blocks().isEmpty()
                                ? "the sensors on " + lane.port()
                                : devices(lane, List.of(id)));
    }

    String describeTrouble(Lane lane, int id, int code) {
        String device = devices(lane, List.of(id));
        try {
            return device
                    + (code == Exchange.TORQUE_LOST
                            ? " has lost its torque"
                            : " reports " + idle(lane).driver().explain(id, code));
        } catch (IOException | RuntimeException unexplained) {
            return device + " reports fault " + code;
        }
    }

    private String devices(Lane lane, List<Integer> ids) {
        return ids.stream()
                .map(id -> "id " + id
                        + lane.config().servos().stream()
                                .filter(servo -> servo.id() == id)
                                .map(servo -> " (" + config.robot().jointNames().get(servo.joint()) + ")")
                                .findFirst()
                                .orElse(""))
                .collect(Collectors.joining(", ", "", " on " + lane.port()));
    }

    @Override
    public void close() throws IOException {
        for (Lane lane : lanes) {
            lane.close();
        }
    }
}
