package org.gaitsmith.runtime.internal.dynamixel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Clock;

/** Finds out what is on a bus, and leaves nothing in a servo that the model does not know of. */
record ServoSetUp(Transceiver transceiver, BusConfig config, ControlTable registers) {
    private static final int POSITION_MODE = 3;
    private static final int ANSWER_EVERYTHING = 2;

    /** 2 us. The factory's 500 us would fill a cycle. */
    private static final int RETURN_DELAY = 1;

    /** After a broadcast ping each id waits 3 ms for each one below it. */
    private static final long SCAN_NANOS = 1_000_000_000;

    /** Servos that have just got their power miss the first ping. */
    private static final int PINGS = 3;

    private static final double BOOT_SECONDS = 0.25;
    private static final int FAST_FIRMWARE = 45;

    /** The 2XL430 and the 2XC430. */
    private static final List<Integer> NEVER_FAST = List.of(1090, 1160);

    private static final int DRIVE_MODE = 10;
    private static final int SECONDARY_ID = 12;
    private static final int HOMING_OFFSET = 20;
    private static final int PWM_LIMIT = 36;
    private static final int MAX_POSITION = 48;
    private static final int MIN_POSITION = 52;
    private static final int GOAL_PWM = 100;

    /** In RAM, and zero after power-up: the I gain, the two feed-forward gains, and the profile's acceleration and velocity. */
    private static final int[][] ZEROED = {{82, 2}, {88, 2}, {90, 2}, {108, 4}, {112, 4}};

    private static final List<String> HARDWARE_ERRORS = List.of(
            "input voltage", "bit 1", "overheating", "encoder", "electrical shock", "overload", "bit 6", "bit 7");

    record Device(int model, int firmware) {}

    /** Listens to the end, since a device that is not bound would otherwise answer into the next request. */
    SortedMap<Integer, Device> ping() throws IOException {
        SortedMap<Integer, Device> found = new TreeMap<>();
        PacketReader reply = transceiver.reply();
        for (int attempt = 0; attempt == 0 || attempt < PINGS && !found.keySet().containsAll(wanted()); attempt++) {
            Clock.pause(attempt == 0 ? 0 : BOOT_SECONDS);
            transceiver.ask(
                    transceiver.request(Protocol.BROADCAST, Protocol.PING).end());
            long deadline = System.nanoTime() + SCAN_NANOS;
            while (transceiver.awaitStatus(deadline)) {
                if (reply.count() == 4) {
                    found.put(reply.id(), new Device(reply.unsigned(1, 2), reply.unsigned(3, 1)));
                }
            }
        }
        return found;
    }

    private List<Integer> wanted() {
        return Stream.concat(
                        config.servos().stream().map(BusConfig.Actuator::id),
                        config.blocks().stream().map(BusConfig.Block::id))
                .toList();
    }

    void checkDevices(Map<Integer, Device> found, boolean fastRead) throws IOException {
        List<Integer> missing =
                wanted().stream().filter(id -> !found.containsKey(id)).toList();
        if (!missing.isEmpty()) {
            throw new IOException("no answer from the ids " + missing + " at " + config.baud()
                    + " baud; check power, cables and baud rate, and try --scan");
        }
        for (BusConfig.Actuator servo : config.servos()) {
            Device device = found.get(servo.id());
            if (servo.model() != 0 && device.model() != servo.model()) {
                throw new IOException("id " + servo.id() + " is model " + device.model() + ", not " + servo.model()
                        + "; correct its row");
            } else if (fastRead && NEVER_FAST.contains(device.model())) {
                throw new IOException("id " + servo.id() + " is a model without fast reads; use 'read sync'");
            } else if (fastRead && device.firmware() < FAST_FIRMWARE) {
                throw new IOException("id " + servo.id() + " has firmware " + device.firmware()
                        + ", and 'read fast_sync' needs " + FAST_FIRMWARE + "; update it, or use 'read sync'");
            }
        }
    }

    /** Nothing is changed unless every servo can be used. The mode comes first, since changing it resets the gains. */
    List<String> setUp(boolean dry) throws IOException {
        List<String> faults = new ArrayList<>();
        for (BusConfig.Actuator servo : config.servos()) {
            inspect(servo, fault -> faults.add("id " + servo.id() + " " + fault));
        }
        if (!faults.isEmpty()) {
            throw new IOException(String.join("\n", faults));
        }
        List<String> changes = new ArrayList<>();
        for (int id : config.servoIds()) {
            for (BusConfig.Write write : defaults(id)) {
                apply(id, write, dry, changes);
            }
        }
        for (BusConfig.Write write : config.settings()) {
            for (int id : write.id() == BusConfig.ALL ? config.servoIds() : new int[] {write.id()}) {
                apply(id, write, dry, changes);
            }
            Clock.pause(write.pause());
        }
        return changes;
    }

    private List<BusConfig.Write> defaults(int id) throws IOException {
        List<BusConfig.Write> writes = new ArrayList<>(List.of(
                new BusConfig.Write(id, registers.operatingMode(), 1, POSITION_MODE, 0),
                new BusConfig.Write(id, registers.returnDelay(), 1, RETURN_DELAY, 0)));
        if (registers.isXSeries()) {
            Stream.of(ZEROED).forEach(register -> writes.add(new BusConfig.Write(id, register[0], register[1], 0, 0)));
            if (!config.sets(id, PWM_LIMIT, 2)) {
                writes.add(new BusConfig.Write(id, GOAL_PWM, 2, transceiver.read(id, PWM_LIMIT, 2), 0));
            }
        }
        writes.removeIf(write -> config.sets(id, write.address(), write.bytes()));
        return writes;
    }

    /** A sensor board's settings are made in a dry run too, as its readings may depend on them. */
    private void apply(int id, BusConfig.Write write, boolean dry, List<String> changes) throws IOException {
        boolean isServo = IntStream.of(config.servoIds()).anyMatch(each -> each == id);
        int found = transceiver.read(id, write.address(), write.bytes());
        if (!Transceiver.same(found, write.value(), write.bytes())) {
            if (!dry || !isServo && write.address() >= Protocol.BOARD_RAM) {
                transceiver.ensure(id, write.address(), write.bytes(), write.value());
            }
            changes.add("id " + id + ": address " + write.address() + " from "
                    + (write.bytes() == 1 ? found & 0xFF : found) + " to " + write.value());
        }
    }

    private void inspect(BusConfig.Actuator servo, Consumer<String> faults) throws IOException {
        int id = servo.id();
        transceiver.write(id, registers.statusReturnLevel(), 1, ANSWER_EVERYTHING);
        int bits = transceiver.read(id, registers.hardwareError(), 1);
        if (bits != 0) {
            faults.accept("reports " + hardwareError(bits));
        }
        if (!registers.isXSeries()) {
            return;
        }
        byte[] table = transceiver.readTable(id, MIN_POSITION + Integer.BYTES);
        config.applySettings(id, table);
        if ((table[DRIVE_MODE] & 3) != 0 && !config.sets(id, DRIVE_MODE, 1)) {
            faults.accept("is in " + ((table[DRIVE_MODE] & 1) != 0 ? "reverse" : "slave") + " mode"
                    + advice(id, DRIVE_MODE, 1, table[DRIVE_MODE]));
        }
        int offset = Protocol.number(table, HOMING_OFFSET, Integer.BYTES, true);
        if (offset != 0 && !config.sets(id, HOMING_OFFSET, Integer.BYTES)) {
            faults.accept("has a homing offset of " + offset + advice(id, HOMING_OFFSET, Integer.BYTES, offset));
        }
        int lowest = Protocol.number(table, MIN_POSITION, Integer.BYTES, true);
        int highest = Protocol.number(table, MAX_POSITION, Integer.BYTES, true);
        if (lowest > servo.least() || highest < servo.most()) {
            faults.accept("has position limits of " + lowest + " to " + highest + ", and its joint needs "
                    + servo.least() + " to " + servo.most()
                    + "; narrow the joint's 'limits', or widen the servo's with a 'set' of 4 bytes at address "
                    + (lowest > servo.least() ? MIN_POSITION : MAX_POSITION));
        }
        int second = table[SECONDARY_ID] & 0xFF;
        if (second != id && wanted().contains(second)) {
            faults.accept("also obeys the goals of id " + second + "; add 'set { id " + id + "  address " + SECONDARY_ID
                    + "  value 255 }' to the bus");
        }
    }

    private static String advice(int id, int address, int bytes, int found) {
        return ", which the model does not state; to clear it add 'set { id " + id + "  address " + address + "  bytes "
                + bytes + "  value 0 }' to the bus, or to keep it the same with value " + found;
    }

    static String hardwareError(int bits) {
        return IntStream.range(0, Byte.SIZE)
                .filter(bit -> (bits >> bit & 1) != 0)
                .mapToObj(HARDWARE_ERRORS::get)
                .collect(Collectors.joining(", ", "a hardware error (", "), which --reboot or a power cycle clears"));
    }

    /** Only the servos with an error, since a reboot lets go of the joint. */
    List<Integer> reboot() throws IOException {
        List<Integer> rebooted = new ArrayList<>();
        Set<Integer> found = ping().keySet();
        for (int id : config.servoIds()) {
            if (found.contains(id) && transceiver.read(id, registers.hardwareError(), 1) != 0) {
                transceiver.ask(transceiver.request(id, Protocol.REBOOT).end());
                transceiver.awaitStatus(System.nanoTime() + SCAN_NANOS);
                rebooted.add(id);
            }
        }
        return rebooted;
    }
}
