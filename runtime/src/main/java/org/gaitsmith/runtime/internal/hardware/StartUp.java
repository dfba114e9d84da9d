package org.gaitsmith.runtime.internal.hardware;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Clock;

/** All that is checked before the torque goes on. */
public final class StartUp {
    private static final int ROUND_TRIPS = 41;
    private static final double FRESH_SAMPLES = 0.1;
    private static final long PATIENT = 2_000_000_000;

    /** Reading may take this share of the cycle; the rest is for control and goals. */
    private static final double READING_SHARE = 0.8;

    private final BindingConfig config;
    private final Buses buses;
    private final Consumer<String> notes;
    private final Sensors sensors;

    private final FallWatch fall;

    public StartUp(BindingConfig config, Buses buses, Controller controller, Consumer<String> notes) {
        fall = new FallWatch(config, controller instanceof Walker);
        this.config = config;
        this.buses = buses;
        this.notes = notes;
        sensors = new Sensors(config.robot());
    }

    /** A dry check changes no setting, so it lets a bus pass that the settings would make faster. */
    void checkBuses(boolean dry) throws IOException {
        boolean unchanged = false;
        for (Lane lane : buses.lanes()) {
            try {
                List<String> changes = lane.driver().check(dry);
                unchanged |= dry && !changes.isEmpty();
                if (dry) {
                    changes.forEach(change -> notes.accept("A run would change, on " + lane.port() + ", " + change));
                }
            } catch (IOException refusal) {
                throw new IOException(lane.port() + ": " + refusal.getMessage(), refusal);
            }
        }
        buses.startThreads();
        long[] times = new long[ROUND_TRIPS];
        for (int trip = 0; trip < times.length; trip++) {
            long before = System.nanoTime();
            read();
            times[trip] = System.nanoTime() - before;
        }
        Arrays.sort(times);
        double typical = times[times.length / 2] * 1e-9;
        String measured = String.format(
                Locale.ROOT,
                "reading every device takes %.2f ms of the %.2f ms cycle",
                1e3 * typical,
                1e3 * config.period());
        if (!buses.isLockStep() && !unchanged && typical > READING_SHARE * config.period()) {
            throw new IOException(measured + "; "
                    + LatencyTimer.advice(
                            LatencyTimer.DEVICES,
                            buses.lanes().stream().map(Lane::port).toList()));
        }
        notes.accept("All devices answer; " + (buses.isLockStep() ? "they are emulated, in lock step" : measured));
    }

    private void read() throws IOException {
        buses.read(PATIENT, sensors);
        if (buses.silent() != null) {
            throw new IOException(buses.describeSilence(
                            buses.silent(), buses.silent().exchange().lost().id()) + "; check its cable and power");
        }
        Lane faulty = buses.troubled(true);
        if (faulty != null) {
            throw new IOException(buses.describeTrouble(
                    faulty,
                    faulty.exchange().fault().id(),
                    faulty.exchange().fault().code()));
        }
    }

    /** Where the joints are now. It throws if switching the torque on there could make one jump, or if the robot lies. */
    double[] measurePosture() throws IOException {
        read();
        if (buses.lanes().stream().anyMatch(lane -> lane.driver().isStream())) {
            // A stream that nobody has read for a while overflows, and then it is the newest samples that are lost.
            Clock.pause(FRESH_SAMPLES);
            read();
        }
        if (!misplaced().isEmpty()) {
            throw new IOException(String.join("\n", misplaced()));
        }
        if (fall.isDown(sensors)) {
            throw new IOException("the robot is not upright: " + fall.describe(sensors) + "; stand it up first");
        }
        return sensors.jointPositions().clone();
    }

    private List<String> misplaced() {
        List<String> found = new ArrayList<>();
        for (Lane lane : buses.lanes()) {
            for (int index = 0; index < lane.config().servos().size(); index++) {
                BusConfig.Actuator servo = lane.config().servos().get(index);
                BindingConfig.Range range = config.range(servo.joint());
                int count = lane.exchange().positions()[index];
                double position = sensors.jointPositions()[servo.joint()];
                if (count < servo.lowest() || count > servo.highest()) {
                    found.add(reading(servo.joint()) + ", beyond its servo's one turn; turn it back by hand");
                } else if (buses.temperatures()[servo.joint()] > config.strain().celsius()) {
                    found.add(reading(servo.joint()) + ", and at " + Math.round(buses.temperatures()[servo.joint()])
                            + " deg C; let it cool");
                } else if (position < range.lower() - range.tracking() || position > range.upper() + range.tracking()) {
                    found.add(reading(servo.joint())
                            + ", far outside its limits; check its 'id', 'direction' and 'zero'");
                }
            }
        }
        return found;
    }

    private String reading(int joint) {
        return config.robot().jointNames().get(joint) + " is at "
                + Guard.show(config.robot(), joint, sensors.jointPositions()[joint]);
    }

    public void showReadings(Orders orders) throws IOException {
        checkBuses(true);
        while (true) {
            read();
            List<String> lines =
                    new ArrayList<>(IntStream.range(0, config.robot().jointCount())
                            .mapToObj(this::reading)
                            .toList());
            for (int limb = 0; limb < config.robot().limbNames().size(); limb++) {
                if (DoubleStream.of(sensors.soleWrench(limb)).anyMatch(part -> part != 0)) {
                    lines.add(config.robot().limbNames().get(limb) + " carries, in N and N m: "
                            + show(sensors.soleWrench(limb)));
                }
            }
            if (config.isOriented()) {
                lines.add("Up, in the IMU's axes: " + show(Arrays.copyOfRange(sensors.imuOrientation(), 6, 9)));
            }
            lines.addAll(misplaced());
            notes.accept(String.join("\n", lines) + "\n");
            LockSupport.parkNanos(1_000_000_000);
            if (orders.finishes() > 0) {
                return;
            }
        }
    }

    private static String show(double[] values) {
        return DoubleStream.of(values)
                .mapToObj(value -> String.format(Locale.ROOT, "%.3f", value))
                .collect(Collectors.joining(", "));
    }
}
