package org.gaitsmith.runtime.internal.dynamixel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Clock;
import org.gaitsmith.runtime.internal.bus.Driver;
import org.gaitsmith.runtime.internal.bus.Exchange;
import org.gaitsmith.runtime.internal.bus.TorqueCheck;

/** Servos by sync read and sync write, and sensors by bulk read. The cycle's requests are built once. */
public final class DynamixelDriver implements Driver {
    private static final int POSITION_BYTES = 4;

    /** Error, id, position and CRC. */
    private static final int FAST_PART = 4 + POSITION_BYTES;

    /** Our own fault code, beyond any error byte. */
    private static final int WATCHDOG_TRIPPED = 0x100;

    /** A sync write is not acknowledged, so one that matters is repeated. */
    private static final int REPEATS = 3;

    /** For an answer that must not hold up a ramp, or an end. */
    private static final long BRIEF = 30_000_000;

    private final Exchange bus;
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
    private final TorqueCheck torque;
    private Transceiver transceiver;
    private PacketReader reply;
    private ServoSetUp setUp;
    private boolean lockStep;
    private int armings;
    private boolean tripped;
    private boolean doubtful;
    private boolean sensorsFirst;
    private long lastSent;

    public DynamixelDriver(Exchange bus, ControlTable registers, boolean fastRead) {
        this.bus = bus;
        this.registers = registers;
        this.fastRead = fastRead;
        config = bus.config();
        servoIds = config.servoIds();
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
        torque = new TorqueCheck(bus, 54 + 7 * servoIds.length);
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
    public void open(SerialLine line) throws IOException {
        transceiver = new Transceiver(line);
        reply = transceiver.reply();
        setUp = new ServoSetUp(transceiver, config, registers);
        for (BusConfig.Write write : config.power()) {
            transceiver.write(write.id(), write.address(), write.bytes(), write.value());
            Clock.pause(write.pause());
        }
    }

    @Override
    public List<String> check(boolean dry) throws IOException {
        Map<Integer, ServoSetUp.Device> found = setUp.ping();
        setUp.checkDevices(found, fastRead);
        lockStep = found.values().stream().allMatch(device -> device.firmware() == Protocol.LOCK_STEP_FIRMWARE);
        return setUp.setUp(dry);
    }

    @Override
    public boolean isLockStep() {
        return lockStep;
    }

    @Override
    public SortedMap<Integer, String> scan() throws IOException {
        SortedMap<Integer, String> found = new TreeMap<>();
        setUp.ping()
                .forEach((id, device) -> found.put(id, "model " + device.model() + ", firmware " + device.firmware()));
        return found;
    }

    /**
     * Once the time is up nothing more is asked, or the replies would run into the goals on a half-duplex line. So servos and
     * sensors take turns to go first while one is silent, and a dead servo does not hide the IMU.
     */
    @Override
    public void read(long deadline) throws IOException {
        noteSilence();
        takeTorque(deadline);
        boolean whole = sensorsFirst
                ? collect(sensorRequest, sensorIds, deadline) && readServos(deadline)
                : readServos(deadline) && collect(sensorRequest, sensorIds, deadline);
        sensorsFirst = !whole && !sensorsFirst;
        torque.report();
    }

    private boolean readServos(long deadline) throws IOException {
        if (!collect(positionRequest, servoIds, deadline)) {
            // A servo that we did not hear may not have heard us either.
            doubtful = torque.isRunning();
            return false;
        }
        doubtful = doubtful && !collect(watchdogRequest, servoIds, deadline);
        return !doubtful;
    }

    /** A tripped watchdog refuses goals in silence, so it is read back after any gap that could have tripped it. */
    private void noteSilence() {
        long now = System.nanoTime();
        doubtful |= torque.isRunning() && armings > 0 && now - lastSent > bus.watchdog() * 1e9 / 2;
        lastSent = now;
    }

    private void takeTorque(long deadline) throws IOException {
        int id = torque.awaited();
        if (id == Exchange.NONE) {
            return;
        }
        while (transceiver.awaitStatus(lockStep || deadline - torque.due() < 0 ? deadline : torque.due())) {
            if (reply.id() == id && reply.count() == 2 && isSound(id, reply.unsigned(0, 1), true)) {
                torque.answer(reply.unsigned(1, 1) != 0);
                return;
            }
        }
        torque.miss();
    }

    /** True if all the devices answered. Each waits for the one before it, so the first that is silent is to blame. */
    private boolean collect(PacketWriter request, int[] ids, long deadline) throws IOException {
        if (ids.length == 0) {
            return true;
        }
        Arrays.fill(heard, true);
        for (int id : ids) {
            heard[id] = false;
        }
        transceiver.ask(request);
        boolean combined = request == positionRequest && fastRead;
        int missing = ids.length;
        while (missing > 0 && transceiver.awaitStatus(deadline)) {
            if (combined) {
                missing -= takeCombined(
                        reply.id() == Protocol.BROADCAST && reply.count() == FAST_PART * ids.length - 2
                                ? ids.length
                                : 0);
            } else if (!heard[reply.id()] && take(request, reply.id())) {
                heard[reply.id()] = true;
                missing--;
            }
        }
        if (combined && missing > 0) {
            takeCombined(Math.min(ids.length - 1, reply.salvageParts(FAST_PART)));
        }
        for (int id : ids) {
            if (!heard[id]) {
                bus.lost().add(id, 0);
            }
        }
        return missing == 0;
    }

    private boolean take(PacketWriter request, int id) {
        int bytes = request == sensorRequest
                ? config.blocks().get(slots[id]).length()
                : request == positionRequest ? POSITION_BYTES : 1;
        if (!isSound(id, reply.unsigned(0, 1), request != sensorRequest)) {
            return true;
        } else if (reply.count() != 1 + bytes) {
            return false;
        } else if (request == positionRequest) {
            bus.positions()[slots[id]] = reply.number(1, POSITION_BYTES, true);
        } else if (request == sensorRequest) {
            takeSensors(config.blocks().get(slots[id]));
        } else if (reply.number(1, 1, true) < 0) {
            tripped = true;
            bus.fault().add(id, WATCHDOG_TRIPPED);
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

    private int takeCombined(int parts) {
        int taken = 0;
        for (int slot = 0; slot < parts; slot++) {
            int id = servoIds[slot];
            if (!heard[id] && reply.unsigned(FAST_PART * slot + 1, 1) == id) {
                heard[id] = true;
                taken++;
                if (isSound(id, reply.unsigned(FAST_PART * slot, 1), true)) {
                    bus.positions()[slot] = reply.number(FAST_PART * slot + 2, POSITION_BYTES, true);
                }
            }
        }
        return taken;
    }

    /** The data beside an alert are good. With an error number they are not. */
    private boolean isSound(int id, int error, boolean isServo) {
        if (error == Protocol.ALERT && isServo) {
            torque.raise(slots[id], error);
        } else if (error != 0) {
            bus.fault().add(id, error);
        }
        return (error & ~Protocol.ALERT) == 0;
    }

    @Override
    public void write() throws IOException {
        noteSilence();
        if (tripped) {
            disarm();
            tripped = false;
            armings = 0;
        }
        syncWrite(registers.goalPosition(), POSITION_BYTES, bus.goals(), 0);
        if (torque.isRunning() && armings < REPEATS) {
            armings++;
            syncWrite(
                    registers.busWatchdog(), 1, null, (int) Math.ceil(bus.watchdog() / Protocol.WATCHDOG_UNIT - 1e-9));
        }
        if (torque.isRunning()) {
            transceiver.ask(transceiver
                    .request(torque.ask(), Protocol.READ)
                    .put(registers.torqueEnable(), 2)
                    .put(1, 2)
                    .end());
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
        torque.setRunning(true);
    }

    @Override
    public void torqueOff() throws IOException {
        takeTorque(System.nanoTime() + BRIEF);
        torque.setRunning(false);
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            syncWrite(registers.torqueEnable(), 1, null, 0);
        }
        disarm();
    }

    private void disarm() throws IOException {
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            syncWrite(registers.busWatchdog(), 1, null, 0);
        }
    }

    /** The next program's goals would be refused if the watchdog were left to trip. */
    @Override
    public void leaveHolding() throws IOException {
        takeTorque(System.nanoTime() + BRIEF);
        torque.setRunning(false);
        disarm();
    }

    @Override
    public Unreleased confirmTorqueOff() throws IOException {
        Unreleased left = new Unreleased(new ArrayList<>(), new ArrayList<>());
        for (int id : servoIds) {
            // Once one servo has been waited for in vain, the adapter is not what is slow.
            long patience = left.silent().isEmpty() ? Transceiver.PATIENT : BRIEF;
            OptionalInt on = transceiver.tryByte(id, registers.torqueEnable(), patience);
            if (on.orElse(1) != 0) {
                torqueOff();
                on = transceiver.tryByte(id, registers.torqueEnable(), patience);
            }
            if (on.orElse(1) != 0) {
                (on.isEmpty() ? left.silent() : left.on()).add(id);
            }
        }
        return left;
    }

    @Override
    public List<Integer> reboot() throws IOException {
        return setUp.reboot();
    }

    @Override
    public String explain(int id, int code) throws IOException {
        if (code == WATCHDOG_TRIPPED) {
            return "that its watchdog has tripped";
        } else if ((code & Protocol.ALERT) == 0) {
            return Transceiver.describe(code);
        } else if (IntStream.of(servoIds).noneMatch(each -> each == id)) {
            return "an alert";
        }
        takeTorque(System.nanoTime() + BRIEF);
        OptionalInt bits = transceiver.tryByte(id, registers.hardwareError(), lockStep ? Transceiver.PATIENT : BRIEF);
        return bits.isEmpty() ? "a hardware error" : ServoSetUp.hardwareError(bits.getAsInt());
    }
}
