package org.gaitsmith.lab.internal.emulator;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntSupplier;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.ServoType.Register;
import org.gaitsmith.runtime.internal.dynamixel.PacketReader;
import org.gaitsmith.runtime.internal.dynamixel.PacketWriter;
import org.gaitsmith.runtime.internal.dynamixel.Protocol;

/** A line with DYNAMIXEL Protocol 2.0. Where the model has a power write, the servos are dead until it comes. */
final class DynamixelBus extends EmulatedBus {
    static final int OPENCR_ID = 200;
    static final int OPENCR_BYTES = 51;

    private static final int OPENCR_MODEL = 0x7400;
    private static final int FIRMWARE = 45;
    private static final int UNKNOWN_INSTRUCTION = 2;
    private static final int DEFERRED_WRITE = 0x04;
    private static final int ACTION = 0x05;
    private static final int FACTORY_RESET = 0x06;
    private static final int CLEAR = 0x10;
    private static final int BULK_WRITE = 0x93;
    private static final int FAST_BULK_READ = 0x9A;
    private static final int LONGEST = 1024;

    private final int firmware;
    private final PacketReader request = new PacketReader();
    private final PacketWriter reply = new PacketWriter();
    private final byte[] data = new byte[2 * LONGEST];
    private final Map<EmulatedDevice, IntSupplier> deferred = new HashMap<>();

    /** A board's table ends with the last register that the model names. */
    DynamixelBus(BusModel model, boolean lockStep, Runnable nextCycle) {
        super(model, nextCycle);
        firmware = lockStep ? Protocol.LOCK_STEP_FIRMWARE : FIRMWARE;
        model.actuators().forEach(servo -> attach(new DynamixelServo(servo, model, firmware)));
        Map<Integer, Integer> sizes = new TreeMap<>();
        Stream.concat(model.power().stream(), model.settings().stream())
                .forEach(write -> sizes.merge(write.id(), write.address() + write.bytes(), Math::max));
        model.blocks().forEach(block -> sizes.merge(block.id(), block.address() + block.length(), Math::max));
        sizes.forEach((id, size) -> {
            if (id != BusModel.ALL && device(id) == null) {
                attach(new EmulatedDevice(id, Math.max(size, id == OPENCR_ID ? OPENCR_BYTES : 2)));
                device(id).put(0, 2, id == OPENCR_ID ? OPENCR_MODEL : 0);
            }
        });
    }

    @Override
    public void write(byte[] buffer, int length) {
        occupyWith(length);
        request.add(buffer, 0, length);
        while (request.next()) {
            if (request.id() == Protocol.BROADCAST) {
                serveAll();
            } else if (alive(request.id()) != null) {
                serve(alive(request.id()), true);
            }
        }
    }

    private EmulatedDevice alive(int id) {
        EmulatedDevice device = listener(id);
        for (int index = 0;
                device instanceof DynamixelServo && index < model().power().size();
                index++) {
            BusModel.Write write = model().power().get(index);
            device = write.id() == id
                            || write.value() == 0
                            || device(write.id()).get(write.address(), write.bytes()) != 0
                    ? device
                    : null;
        }
        return device;
    }

    private void serve(EmulatedDevice device, boolean answers) {
        int id = device.id();
        if (request.code() == Protocol.PING) {
            status(device, id, 0)
                    .put(device.get(0, 2), 2)
                    .put(device instanceof DynamixelServo ? device.get(XSeriesTable.FIRMWARE, 1) : firmware, 1);
            send(device, 0);
        } else if (request.code() == Protocol.READ && request.count() == 4) {
            if (answers) {
                sampleIfPosition(device, request.unsigned(0, 2), request.unsigned(2, 2));
                answerRead(device, request.unsigned(0, 2), request.unsigned(2, 2));
            }
        } else if (request.code() != Protocol.STATUS) {
            status(device, id, act(device));
            if (answers) {
                send(device, 2);
            }
        }
    }

    /** Returns the error number. */
    private int act(EmulatedDevice device) {
        int bytes = request.count() - 2;
        int code = request.code();
        if (code == Protocol.WRITE && bytes > 0) {
            return write(device, request.unsigned(0, 2), 2, bytes);
        } else if (code == DEFERRED_WRITE && bytes > 0) {
            defer(device, request.unsigned(0, 2), Arrays.copyOf(parameters(2, bytes), bytes));
            return 0;
        } else if (code == ACTION && deferred.containsKey(device)) {
            return deferred.remove(device).getAsInt();
        } else if (code == Protocol.REBOOT && device instanceof DynamixelServo servo) {
            servo.reboot();
            return 0;
        } else if (code == FACTORY_RESET && device instanceof DynamixelServo servo && request.count() == 1) {
            servo.resetToFactory(
                    request.unsigned(0, 1) == 0xFF ? 1 : servo.id(),
                    request.unsigned(0, 1) == 2 ? servo.get(XSeriesTable.BAUD, 1) : 1);
            return 0;
        }
        return code == CLEAR ? 0 : UNKNOWN_INSTRUCTION;
    }

    private void defer(EmulatedDevice device, int address, byte[] values) {
        deferred.put(device, () -> store(device, address, values, values.length));
    }

    private byte[] parameters(int at, int bytes) {
        for (int index = 0; index < bytes; index++) {
            data[index] = (byte) request.unsigned(at + index, 1);
        }
        return data;
    }

    private int write(EmulatedDevice device, int address, int at, int bytes) {
        return device == null ? 0 : store(device, address, parameters(at, bytes), bytes);
    }

    private static int store(EmulatedDevice device, int address, byte[] values, int bytes) {
        if (device instanceof DynamixelServo servo) {
            return servo.write(address, values, bytes);
        } else if (address + bytes > device.size()) {
            return DynamixelServo.ACCESS_REFUSED;
        }
        for (int index = 0; index < bytes; index++) {
            device.put(address + index, 1, values[index]);
        }
        return 0;
    }

    private void serveAll() {
        switch (request.code()) {
            case Protocol.SYNC_WRITE -> {
                int bytes = request.unsigned(2, 2);
                for (int at = 4; bytes > 0 && at + bytes < request.count(); at += 1 + bytes) {
                    write(alive(request.unsigned(at, 1)), request.unsigned(0, 2), at + 1, bytes);
                }
            }
            case BULK_WRITE -> {
                for (int at = 0;
                        at + 5 < request.count() && at + 5 + request.unsigned(at + 3, 2) <= request.count();
                        at += 5 + request.unsigned(at + 3, 2)) {
                    write(
                            alive(request.unsigned(at, 1)),
                            request.unsigned(at + 1, 2),
                            at + 5,
                            request.unsigned(at + 3, 2));
                }
            }
            case Protocol.SYNC_READ, Protocol.BULK_READ -> readGroup(request.code() == Protocol.BULK_READ, false);
            case Protocol.FAST_SYNC_READ, FAST_BULK_READ -> readGroup(request.code() == FAST_BULK_READ, true);
            default -> {
                for (int id = 0; id <= Protocol.HIGHEST_ID; id++) {
                    if (alive(id) != null) {
                        serve(alive(id), false);
                    }
                }
            }
        }
    }

    /** Each device waits for the one before it, so one that is silent cuts off the rest. In a fast read they share one packet. */
    private void readGroup(boolean bulk, boolean fast) {
        int count = bulk ? request.count() / 5 : request.count() - 4;
        int length = 1;
        for (int index = 0; index < count; index++) {
            length += 4 + request.unsigned(bulk ? 5 * index + 3 : 2, 2);
        }
        boolean answering = !fast || length < LONGEST;
        int answered = 0;
        for (int index = 0; answering && index < count; index++) {
            EmulatedDevice device = alive(request.unsigned(bulk ? 5 * index : 4 + index, 1));
            int address = request.unsigned(bulk ? 5 * index + 1 : 0, 2);
            int bytes = request.unsigned(bulk ? 5 * index + 3 : 2, 2);
            sampleIfPosition(index == 0 ? device(request.unsigned(bulk ? 0 : 4, 1)) : null, address, bytes);
            answering = device != null
                    && (fast
                            ? addPart(device, address, bytes, index == 0, length)
                            : answerRead(device, address, bytes));
            answered += answering ? 1 : 0;
        }
        if (fast && answered > 0) {
            occupyWith(reply.size());
            emit(reply.bytes(), reply.size());
        }
    }

    private boolean addPart(EmulatedDevice device, int address, int bytes, boolean first, int length) {
        if (!(device instanceof DynamixelServo servo)
                || servo.unsigned(XSeriesTable.FIRMWARE, 1) < FIRMWARE
                || !servo.isReadable(address, bytes)
                || !speaks(device, 1)) {
            return false;
        }
        if (first) {
            occupy(returnDelay(device));
            reply.begin(Protocol.BROADCAST, Protocol.STATUS);
        }
        reply.put(alert(device), 1).put(device.id(), 1);
        putData(device, address, bytes);
        reply.endPart(length);
        return true;
    }

    private void sampleIfPosition(EmulatedDevice device, int address, int bytes) {
        if (device instanceof DynamixelServo servo
                && address <= servo.address(Register.PRESENT_POSITION)
                && address + bytes > servo.address(Register.PRESENT_POSITION)) {
            sample(servo.id());
        }
    }

    /** Beyond its table a servo answers with an error, and a board not at all. */
    private boolean answerRead(EmulatedDevice device, int address, int bytes) {
        boolean readable = bytes < LONGEST
                && (device instanceof DynamixelServo servo
                        ? servo.isReadable(address, bytes)
                        : address + bytes <= device.size());
        status(device, device.id(), readable ? 0 : DynamixelServo.ACCESS_REFUSED);
        putData(device, address, readable ? bytes : 0);
        return (readable || device instanceof DynamixelServo) && send(device, 1);
    }

    private PacketWriter status(EmulatedDevice device, int id, int error) {
        return reply.begin(id, Protocol.STATUS).put(alert(device) | error, 1);
    }

    private static int alert(EmulatedDevice device) {
        return device instanceof DynamixelServo servo && servo.get(Register.HARDWARE_ERROR) != 0 ? Protocol.ALERT : 0;
    }

    private static double returnDelay(EmulatedDevice device) {
        return device instanceof DynamixelServo servo ? 2e-6 * (servo.get(Register.RETURN_DELAY) & 0xFF) : 0;
    }

    private void putData(EmulatedDevice device, int address, int bytes) {
        for (int index = 0; index < bytes; index++) {
            reply.put(device.get(address + index, 1), 1);
        }
    }

    /** The level is the status return level from which it answers such a request. */
    private static boolean speaks(EmulatedDevice device, int level) {
        return !device.isMute()
                && !(device instanceof DynamixelServo servo && servo.get(Register.STATUS_RETURN_LEVEL) < level);
    }

    private boolean send(EmulatedDevice device, int level) {
        if (speaks(device, level)) {
            reply.end();
            occupy(returnDelay(device));
            occupyWith(reply.size());
            emit(reply.bytes(), reply.size());
        }
        return speaks(device, level);
    }
}
