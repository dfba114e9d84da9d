package org.gaitsmith.runtime.internal.dynamixel;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.hardware.BusConfig;
import org.gaitsmith.runtime.internal.hardware.Clock;

/** Finds out what is on a bus, and sets the servos up. */
record BusScan(Transceiver transceiver, BusConfig config, ControlTable registers) {
    private static final int POSITION_MODE = 3;
    private static final int ANSWER_EVERYTHING = 2;

    /** 2 us. The factory's 500 us would fill a cycle. */
    private static final int RETURN_DELAY = 1;

    /** After a broadcast ping each id waits 3 ms for each one below it. */
    private static final long SCAN_NANOS = 1_000_000_000;

    private static final List<String> HARDWARE_ERRORS = List.of(
            "input voltage", "bit 1", "overheating", "encoder", "electrical shock", "overload", "bit 6", "bit 7");

    record Device(int model, int firmware) {}

    /** Listens to the end, since a device that is not bound would otherwise answer into the next request. */
    SortedMap<Integer, Device> ping() throws IOException {
        SortedMap<Integer, Device> found = new TreeMap<>();
        PacketReader reply = transceiver.reply();
        transceiver.ask(transceiver.request(Protocol.BROADCAST, Protocol.PING).end());
        long deadline = System.nanoTime() + SCAN_NANOS;
        while (transceiver.awaitStatus(deadline)) {
            if (reply.count() == 4) {
                found.put(reply.id(), new Device(reply.unsigned(1, 2), reply.unsigned(3, 1)));
            }
        }
        return found;
    }

    /** Returns whether all devices are emulated in lock step. */
    boolean check() throws IOException {
        List<Integer> wanted = Stream.concat(
                        config.servos().stream().map(BusConfig.Actuator::id),
                        config.blocks().stream().map(BusConfig.Block::id))
                .toList();
        Map<Integer, Device> found = ping();
        List<Integer> missing =
                wanted.stream().filter(id -> !found.containsKey(id)).toList();
        if (!missing.isEmpty()) {
            throw new IOException("no answer from the ids " + missing + " at " + config.baud()
                    + " baud; check power, cables and baud rate, and try --scan");
        }
        for (BusConfig.Actuator servo : config.servos()) {
            if (servo.model() != 0 && found.get(servo.id()).model() != servo.model()) {
                throw new IOException("id " + servo.id() + " is model "
                        + found.get(servo.id()).model() + ", not " + servo.model() + "; correct its row");
            }
        }
        for (BusConfig.Actuator servo : config.servos()) {
            setUp(servo.id());
        }
        for (BusConfig.Write write : config.settings()) {
            for (int id : write.id() == Protocol.BROADCAST
                    ? wanted.subList(0, config.servos().size())
                    : List.of(write.id())) {
                transceiver.ensure(id, write.address(), write.bytes(), write.value());
            }
            pause(write);
        }
        return found.values().stream().allMatch(device -> device.firmware() == Protocol.LOCK_STEP_FIRMWARE);
    }

    /** The mode comes before the model's settings, since changing it resets the gains. */
    private void setUp(int id) throws IOException {
        transceiver.write(id, registers.statusReturnLevel(), 1, ANSWER_EVERYTHING);
        if (transceiver.read(id, registers.hardwareError(), 1) != 0) {
            throw new IOException("id " + id + " reports " + hardwareError(id));
        }
        transceiver.ensure(id, registers.operatingMode(), 1, POSITION_MODE);
        transceiver.ensure(id, registers.returnDelay(), 1, RETURN_DELAY);
    }

    String hardwareError(int id) throws IOException {
        int bits = transceiver.read(id, registers.hardwareError(), 1);
        return IntStream.range(0, Byte.SIZE)
                .filter(bit -> (bits >> bit & 1) != 0)
                .mapToObj(HARDWARE_ERRORS::get)
                .collect(Collectors.joining(", ", "a hardware error (", "), which only a power cycle clears"));
    }

    static void pause(BusConfig.Write write) {
        Clock.REAL.waitUntil(System.nanoTime() + Math.round(write.pause() * 1e9));
    }
}
