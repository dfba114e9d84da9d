package org.gaitsmith.runtime.internal.feetech;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Clock;

/** Checks each servo's registers, and leaves nothing in them that the model does not know of. */
record StsSetUp(StsLink link, BusConfig config) {
    private static final List<String> ERRORS = List.of(
            "input voltage", "angle sensor", "overheating", "overcurrent", "bit 4", "overload", "bit 6", "bit 7");

    /** Servos that have just got their power miss the first request. */
    private static final int ATTEMPTS = 3;

    private static final double BOOT_SECONDS = 0.25;

    static int number(byte[] table, int address, int bytes) {
        return table[address] & 0xFF | (bytes == 1 ? 0 : (table[address + 1] & 0xFF) << Byte.SIZE);
    }

    static String describe(int bits) {
        return IntStream.range(0, Byte.SIZE)
                .filter(bit -> (bits >> bit & 1) != 0)
                .mapToObj(ERRORS::get)
                .collect(Collectors.joining(", ", "an error (", ")"));
    }

    /** By id. */
    Map<Integer, byte[]> tables() throws IOException {
        Map<Integer, byte[]> tables = new TreeMap<>();
        List<Integer> missing = IntStream.of(config.servoIds()).boxed().collect(Collectors.toList());
        for (int attempt = 0; attempt < ATTEMPTS && !missing.isEmpty(); attempt++) {
            Clock.pause(attempt == 0 ? 0 : BOOT_SECONDS);
            long patience = StsLink.PATIENT;
            for (int id : missing) {
                link.table(id, patience).ifPresent(table -> tables.put(id, table));
                patience = tables.containsKey(id) ? patience : StsLink.BRIEF;
            }
            missing.removeAll(tables.keySet());
        }
        if (!missing.isEmpty()) {
            throw new IOException("no answer from the ids " + missing + " at " + config.baud()
                    + " baud; check power, cables and baud rate, and try --scan");
        }
        return tables;
    }

    /** Nothing is changed unless every servo can be used. The lock keeps each change out of the EEPROM. */
    List<String> setUp(Map<Integer, byte[]> tables, boolean dry) throws IOException {
        List<String> faults = new ArrayList<>();
        config.servos()
                .forEach(servo -> inspect(
                        servo, tables.get(servo.id()).clone(), fault -> faults.add("id " + servo.id() + " " + fault)));
        if (!faults.isEmpty()) {
            throw new IOException(String.join("\n", faults));
        }
        List<String> changes = new ArrayList<>();
        for (int id : config.servoIds()) {
            byte[] table = tables.get(id);
            for (BusConfig.Write write : writes(id, table)) {
                int found = number(table, write.address(), write.bytes());
                if (found != write.value()) {
                    changes.add(
                            "id " + id + ": address " + write.address() + " from " + found + " to " + write.value());
                    if (!dry) {
                        link.ensure(id, write.address(), write.bytes(), write.value());
                        Clock.pause(write.pause());
                    }
                }
            }
        }
        return changes;
    }

    private List<BusConfig.Write> writes(int id, byte[] found) {
        byte[] table = found.clone();
        config.applySettings(id, table);
        int[][] defaults = {
            {Sts.LOCK, 1, 1},
            {Sts.MODE, 1, 0},
            {Sts.RETURN_DELAY, 1, 0},
            {Sts.ACCELERATION, 1, 0},
            {Sts.GOAL_TIME, 2, 0},
            {Sts.GOAL_SPEED, 2, 0},
            {Sts.TORQUE_LIMIT, 2, number(table, Sts.MAX_TORQUE, 2)}
        };
        return Stream.concat(
                        Stream.of(defaults)
                                .filter(each -> !config.sets(id, each[0], each[1]))
                                .map(each -> new BusConfig.Write(id, each[0], each[1], each[2], 0)),
                        config.settings().stream().filter(write -> write.reaches(id)))
                .toList();
    }

    private void inspect(BusConfig.Actuator servo, byte[] table, Consumer<String> faults) {
        int model = number(table, Sts.MODEL, 2);
        if (servo.model() != 0 && model != servo.model()) {
            faults.accept("is model " + model + ", not " + servo.model() + "; correct its row");
        }
        if (table[Sts.STATUS] != 0) {
            faults.accept("reports " + describe(table[Sts.STATUS]));
        }
        config.applySettings(servo.id(), table);
        int offset = number(table, Sts.OFFSET, 2);
        if (Sts.decode(offset, Sts.OFFSET_SIGN) != 0 && !config.sets(servo.id(), Sts.OFFSET, 2)) {
            faults.accept("has an offset of " + Sts.decode(offset, Sts.OFFSET_SIGN)
                    + ", which the model does not state; to clear it add 'set { id " + servo.id() + "  address "
                    + Sts.OFFSET + "  bytes 2  value 0 }' to the bus, or to keep it the same with value " + offset);
        }
        int lowest = number(table, Sts.MIN_POSITION, 2);
        int highest = number(table, Sts.MAX_POSITION, 2);
        // Two zeros mean no limits.
        if (lowest + highest > 0 && (lowest > servo.least() || highest < servo.most())) {
            faults.accept("has position limits of " + lowest + " to " + highest + ", and its joint needs "
                    + servo.least() + " to " + servo.most()
                    + "; narrow the joint's 'limits', or widen the servo's with a 'set' of 2 bytes at address "
                    + (lowest > servo.least() ? Sts.MIN_POSITION : Sts.MAX_POSITION));
        }
    }
}
