package org.gaitsmith.lab.internal.emulator;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.runtime.hardware.SerialLine;

/** The far end of a port. It answers at once, and adds up the time that the same traffic would take on the wire. */
public abstract class EmulatedBus implements SerialLine {
    private static final int BITS_PER_BYTE = 10;

    private final BusModel model;
    private final Runnable nextCycle;
    private final EmulatedDevice[] devices = new EmulatedDevice[256];
    private final List<EmulatedServo> servos = new ArrayList<>();
    private final boolean[] sampled = new boolean[256];
    private final ByteBuffer output = ByteBuffer.allocate(1 << 14);
    private double wireSeconds;

    EmulatedBus(BusModel model, Runnable nextCycle) {
        this.model = model;
        this.nextCycle = nextCycle;
    }

    static EmulatedBus of(BusModel model, boolean lockStep, Runnable nextCycle) {
        return switch (model.protocol()) {
            case DYNAMIXEL -> new DynamixelBus(model, lockStep, nextCycle);
            case FEETECH -> new FeetechBus(model, lockStep, nextCycle);
            case ROBSTRIDE, DAMIAO -> new CanBus(model, lockStep, nextCycle);
            case WITMOTION -> new ImuStream(model);
            case FIRMATA -> new FirmataBoard(model);
            case DRIVER -> throw new IllegalArgumentException("a driver's own protocol cannot be emulated");
        };
    }

    final void attach(EmulatedDevice device) {
        devices[device.id()] = device;
        if (device instanceof EmulatedServo servo) {
            servos.add(servo);
        }
    }

    /** By its id in the model. */
    public final EmulatedDevice device(int id) {
        return devices[id];
    }

    public final List<EmulatedServo> servos() {
        return servos;
    }

    /** The device that now answers to an id, or null. */
    final EmulatedDevice listener(int id) {
        EmulatedDevice found = devices[id] != null && devices[id].id() == id ? devices[id] : null;
        for (int index = 0; found == null && index < servos.size(); index++) {
            found = servos.get(index).id() == id ? servos.get(index) : null;
        }
        return found != null && found.listens() ? found : null;
    }

    /** The robot moves on by a cycle when a servo is asked for a position that it has already given. */
    final void sample(int id) {
        if (sampled[id]) {
            nextCycle.run();
        }
        sampled[id] = true;
    }

    /** The robot has moved on by so many seconds, and the registers are new. */
    void refresh(double seconds, boolean running) {
        Arrays.fill(sampled, false);
    }

    final void emit(byte[] bytes, int length) {
        if (length <= output.remaining()) {
            output.put(bytes, 0, length);
        }
    }

    final void occupy(double seconds) {
        wireSeconds += seconds;
    }

    final void occupyWith(int bytes) {
        occupy((double) bytes * BITS_PER_BYTE / model.baud());
    }

    /** For all traffic so far. */
    public final double wireSeconds() {
        return wireSeconds;
    }

    @Override
    public int read(byte[] buffer, int offset, int most) {
        int count = Math.min(most, output.position());
        output.flip().get(buffer, offset, count).compact();
        return count;
    }

    /** What has not come with the request never will. */
    @Override
    public int read(byte[] buffer, int offset, int most, long deadline) {
        return read(buffer, offset, most);
    }

    @Override
    public abstract void write(byte[] buffer, int length);

    public final void hearNothingFor(double seconds) {
        servos.forEach(servo -> servo.hearNothingFor(seconds));
    }

    final BusModel model() {
        return model;
    }

    @Override
    public final void close() {
        output.clear();
    }
}
