package org.gaitsmith.runtime.internal.hardware;

import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Driver;
import org.gaitsmith.runtime.internal.bus.Exchange;

/** Every servo that answers on one of a binding's buses, whatever ids the model gives, for calibration with the torque off. */
public final class Survey implements Closeable {
    private static final long PATIENT = 2_000_000_000;

    private final Lane lane;

    private Survey(Lane lane) {
        this.lane = lane;
    }

    /** The ids of sensor boards are left out. All servos are taken for the model of the bus's first row, unless their own row says otherwise. */
    public static Survey open(BindingConfig config, int index, String port, SerialLine line) throws IOException {
        BusConfig bus = config.buses().get(index);
        Lane first = Lane.connect(config, index, bus, port, line);
        try {
            first.open();
            BusConfig found = new BusConfig(bus.port(), bus.baud(), bus.conversion());
            List<Integer> bound = IntStream.of(bus.servoIds()).boxed().toList();
            for (int id : first.driver().scan().keySet()) {
                if (bound.contains(id)
                        || bus.blocks().stream().noneMatch(block -> block.id() == id)
                                && bus.power().stream().noneMatch(write -> write.id() == id)) {
                    add(found, bus, id, Math.max(0, bound.indexOf(id)));
                }
            }
            if (found.servos().isEmpty()) {
                throw new IOException("no servo answers at " + bus.baud() + " baud; check power, cables and baud rate");
            }
            found.settings()
                    .addAll(bus.settings().stream()
                            .filter(write -> write.id() == BusConfig.ALL
                                    || found.servos().stream().anyMatch(servo -> servo.id() == write.id()))
                            .toList());
            Lane lane = Lane.connect(config, index, found, port, first.line());
            lane.open();
            lane.driver().check(true);
            return new Survey(lane);
        } catch (IOException failure) {
            first.close();
            throw new IOException(port + ": " + failure.getMessage(), failure);
        }
    }

    /** Its joint is not known yet, so no count is needed of it, and none is out of range. */
    private static void add(BusConfig found, BusConfig bus, int id, int like) {
        BusConfig.Actuator servo = bus.servos().get(like);
        boolean drive = !bus.drives().isEmpty();
        found.servos()
                .add(new BusConfig.Actuator(
                        0,
                        id,
                        0,
                        servo.lowest(),
                        servo.highest(),
                        drive ? servo.lowest() : servo.highest(),
                        drive ? servo.highest() : servo.lowest()));
        if (drive) {
            found.drives().add(bus.drives().get(like));
        }
    }

    public void torqueOff() throws IOException {
        lane.driver().torqueOff();
        Driver.Unreleased left = lane.driver().confirmTorqueOff();
        if (!left.on().isEmpty() || !left.silent().isEmpty()) {
            throw new IOException(lane.port() + ": the ids "
                    + Stream.concat(left.on().stream(), left.silent().stream()).toList()
                    + " do not confirm that their torque is off");
        }
    }

    /** Each servo's count, by its id. */
    public SortedMap<Integer, Integer> read() throws IOException {
        lane.exchange().clearReports();
        lane.driver().read(System.nanoTime() + PATIENT);
        if (lane.exchange().lost().id() != Exchange.NONE) {
            throw new IOException(lane.port() + ": no reply from id "
                    + lane.exchange().lost().id() + "; two servos may have that id");
        }
        SortedMap<Integer, Integer> counts = new TreeMap<>();
        for (int slot = 0; slot < lane.config().servos().size(); slot++) {
            counts.put(lane.config().servos().get(slot).id(), lane.exchange().positions()[slot]);
        }
        return counts;
    }

    @Override
    public void close() throws IOException {
        lane.close();
    }
}
