package org.gaitsmith.runtime.internal.dynamixel;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.hardware.Bus;
import org.gaitsmith.runtime.hardware.BusDriver;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.internal.hardware.BusConfig;

/** Servos by sync read and sync write, and sensors by bulk read. The cycle's requests are built once. */
public final class DynamixelDriver implements BusDriver {
    private static final int POSITION_BYTES = 4;

    /** Error, id, position and CRC. */
    private static final int FAST_PART = 4 + POSITION_BYTES;

    /** Our own fault code, beyond any error byte. */
    private static final int WATCHDOG_TRIPPED = 0x100;

    /** A sync write is not acknowledged, so one that matters is repeated. */
    private static final int REPEATS = 3;

    private final BusConfig config;
    private final ControlTable registers;
    private final boolean fastRead;
    private final int[] servoIds;
    private final int[] sensorIds;
    private final boolean[] heard = new boolean[Protocol.BROADCAST + 1];
    private final int[] slots = new int[Protocol.BROADCAST + 1];
    private final PacketWriter positionRequest;
    private final PacketWriter watchdogRequest;
    private final PacketWriter sensorRequest = new PacketWriter().begin(Protocol.BROADCAST, Protocol.BULK_READ);
    private Transceiver transceiver;
    private PacketReader reply;
    private BusScan scan;
    private Bus bus;
    private boolean lockStep;
    private boolean armed;
    private int armings;
    private boolean doubtful;
    private long lastSent;

    public DynamixelDriver(BusConfig config, ControlTable registers, boolean fastRead) {
        this.config = config;
        this.registers = registers;
        this.fastRead = fastRead;
        servoIds = config.servos().stream().mapToInt(BusConfig.Actuator::id).toArray();
        sensorIds = config.blocks().stream().mapToInt(BusConfig.Block::id).toArray();
        IntStream.range(0, servoIds.length).forEach(slot -> slots[servoIds[slot]] = slot);
        IntStream.range(0, sensorIds.length).forEach(slot -> slots[sensorIds[slot]] = slot);
        positionRequest = syncRead(
                fastRead ? Protocol.FAST_SYNC_READ : Protocol.SYNC_READ, registers.presentPosition(), POSITION_BYTES);
        watchdogRequest = syncRead(Protocol.SYNC_READ, registers.busWatchdog(), 1);
        config.blocks()
                .forEach(block ->
                        sensorRequest.put(block.id(), 1).put(block.address(), 2).put(block.length(), 2));
        sensorRequest.end();
    }

    private PacketWriter syncRead(int code, int address, int bytes) {
        PacketWriter packet = new PacketWriter()
                .begin(Protocol.BROADCAST, code)
                .put(address, 2)
                .put(bytes, 2);
        IntStream.of(servoIds).forEach(id -> packet.put(id, 1));
        return packet.end();
    }

    @Override
    public void open(SerialLine line, Bus exchanged) throws IOException {
        bus = exchanged;
        transceiver = new Transceiver(line);
        reply = transceiver.reply();
        scan = new BusScan(transceiver, config, registers);
        for (BusConfig.Write write : config.power()) {
            transceiver.write(write.id(), write.address(), write.bytes(), write.value());
            BusScan.pause(write);
        }
    }

    @Override
    public void check() throws IOException {
        lockStep = scan.check();
    }

    public boolean isLockStep() {
        return lockStep;
    }

    @Override
    public List<String> scan() throws IOException {
        List<String> lines = scan.ping().entrySet().stream()
                .map(found ->
                        "id " + found.getKey() + ", model " + found.getValue().model() + ", firmware "
                                + found.getValue().firmware())
                .toList();
        return lines.isEmpty() ? List.of("nothing answers at " + config.baud() + " baud") : lines;
    }

    @Override
    public void read(long deadline) throws IOException {
        noteSilence();
        doubtful = doubtful && !collect(watchdogRequest, servoIds, deadline);
        // Once the time is up nothing more is asked, or the replies would run into the goals on a half-duplex line.
        if (!doubtful && collect(positionRequest, servoIds, deadline)) {
            collect(sensorRequest, sensorIds, deadline);
        }
    }

    /** A tripped watchdog refuses goals in silence, so it is read back after any gap that could have tripped it. */
    private void noteSilence() {
        long now = System.nanoTime();
        doubtful |= armed && armings > 0 && now - lastSent > bus.watchdog() * 1e9 / 2;
        lastSent = now;
    }

    /** True if all the devices answered. */
    private boolean collect(PacketWriter request, int[] ids, long deadline) throws IOException {
        if (ids.length == 0) {
            return true;
        }
        Arrays.fill(heard, true);
        for (int id : ids) {
            heard[id] = false;
        }
        transceiver.ask(request);
        int missing = ids.length;
        while (missing > 0 && transceiver.awaitStatus(deadline)) {
            if (request == positionRequest && fastRead) {
                missing -= takeCombined();
            } else if (!heard[reply.id()] && take(request, reply.id())) {
                heard[reply.id()] = true;
                missing--;
            }
        }
        for (int id : ids) {
            if (!heard[id]) {
                bus.reportLost(id);
            }
        }
        return missing == 0;
    }

    private boolean take(PacketWriter request, int id) {
        int bytes = request == sensorRequest
                ? config.blocks().get(slots[id]).length()
                : request == positionRequest ? POSITION_BYTES : 1;
        if (!isSound(id, reply.unsigned(0, 1))) {
            return true;
        } else if (reply.count() != 1 + bytes) {
            return false;
        } else if (request == positionRequest) {
            bus.positions()[slots[id]] = reply.number(1, POSITION_BYTES, true);
        } else if (request == sensorRequest) {
            takeSensors(config.blocks().get(slots[id]));
        } else if (reply.number(1, 1, true) < 0) {
            bus.reportFault(id, WATCHDOG_TRIPPED);
        }
        return true;
    }

    private void takeSensors(BusConfig.Block block) {
        for (int index = 0; index < bus.sensors().length; index++) {
            BusConfig.Input input = config.sensors().get(index);
            if (input.id() == block.id()) {
                bus.sensors()[index] =
                        reply.number(1 + input.address() - block.address(), input.bytes(), input.signed());
            }
        }
    }

    private int takeCombined() {
        int taken = 0;
        boolean whole = reply.id() == Protocol.BROADCAST && reply.count() == FAST_PART * servoIds.length - 2;
        for (int slot = 0; whole && slot < servoIds.length; slot++) {
            int id = servoIds[slot];
            if (!heard[id] && reply.unsigned(FAST_PART * slot + 1, 1) == id) {
                heard[id] = true;
                taken++;
                if (isSound(id, reply.unsigned(FAST_PART * slot, 1))) {
                    bus.positions()[slot] = reply.number(FAST_PART * slot + 2, POSITION_BYTES, true);
                }
            }
        }
        return taken;
    }

    /** An alert is a fault, but the data beside it are good. With an error number they are not. */
    private boolean isSound(int id, int error) {
        if (error != 0) {
            bus.reportFault(id, error);
        }
        return (error & ~Protocol.ALERT) == 0;
    }

    @Override
    public void write() throws IOException {
        noteSilence();
        syncWrite(registers.goalPosition(), POSITION_BYTES, bus.goals(), 0);
        if (armed && armings < REPEATS) {
            armings++;
            syncWrite(
                    registers.busWatchdog(), 1, null, (int) Math.ceil(bus.watchdog() / Protocol.WATCHDOG_UNIT - 1e-9));
        }
    }

    /** The values, or if they are null one value for all. */
    private void syncWrite(int address, int bytes, int[] values, int value) throws IOException {
        PacketWriter packet = transceiver
                .request(Protocol.BROADCAST, Protocol.SYNC_WRITE)
                .put(address, 2)
                .put(bytes, 2);
        for (int slot = 0; slot < servoIds.length; slot++) {
            packet.put(servoIds[slot], 1).put(values == null ? value : values[slot], bytes);
        }
        if (servoIds.length > 0) {
            transceiver.tell(packet.end());
        }
    }

    /** No torque goes on until every goal has been read back. The watchdog waits for the loop, as other buses may take a while. */
    @Override
    public void torqueOn() throws IOException {
        for (int slot = 0; slot < servoIds.length; slot++) {
            transceiver.ensure(servoIds[slot], registers.busWatchdog(), 1, 0);
            transceiver.ensure(servoIds[slot], registers.goalPosition(), POSITION_BYTES, bus.goals()[slot]);
        }
        syncWrite(registers.torqueEnable(), 1, null, 1);

        for (int id : servoIds) {
            transceiver.ensure(id, registers.torqueEnable(), 1, 1);
        }
        armings = 0;
        armed = true;
    }

    @Override
    public void torqueOff() throws IOException {
        armed = false;
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            syncWrite(registers.torqueEnable(), 1, null, 0);
        }
    }

    @Override
    public String explain(int id, int code) throws IOException {
        if (code == WATCHDOG_TRIPPED) {
            return "that its watchdog has tripped";
        }
        boolean isServo = IntStream.of(servoIds).anyMatch(each -> each == id);
        return (code & Protocol.ALERT) == 0
                ? Transceiver.describe(code)
                : isServo ? scan.hardwareError(id) : "an alert";
    }
}
