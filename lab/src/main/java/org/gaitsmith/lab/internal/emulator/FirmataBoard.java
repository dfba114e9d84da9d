package org.gaitsmith.lab.internal.emulator;

import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.runtime.internal.sensors.FirmataDriver;

/** A board with StandardFirmata. A pin reads high only with its pull-up on and its switch open. */
final class FirmataBoard extends EmulatedBus {
    private static final int PINS = 128;

    private final boolean[] pulledUp = new boolean[PINS];
    private final byte[] reply = new byte[3];
    private final int[] message = new int[3];
    private int have;

    FirmataBoard(BusModel model) {
        super(model, () -> {});
        attach(new EmulatedDevice(0, PINS));
    }

    @Override
    public void write(byte[] buffer, int length) {
        occupyWith(length);
        for (int index = 0; index < length; index++) {
            have = buffer[index] < 0 ? 0 : have;
            if (have < message.length) {
                message[have++] = buffer[index] & 0xFF;
                serve();
            }
        }
    }

    private void serve() {
        if (have == 1 && message[0] == FirmataDriver.VERSION) {
            answer(FirmataDriver.VERSION, 2, 5);
        } else if (have == 3 && message[0] == FirmataDriver.PIN_MODE) {
            pulledUp[message[1]] = message[2] == FirmataDriver.PULL_UP;
        } else if (have == 2 && (message[0] & 0xF0) == FirmataDriver.REPORT_PORT && message[1] != 0) {
            int port = message[0] & 0xF;
            int levels = 0;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                levels |= pulledUp[Byte.SIZE * port + bit] && device(0).get(Byte.SIZE * port + bit, 1) == 0
                        ? 1 << bit
                        : 0;
            }
            answer(FirmataDriver.PORT_VALUE | port, levels & 0x7F, levels >> 7);
        }
    }

    private void answer(int code, int first, int second) {
        reply[0] = (byte) code;
        reply[1] = (byte) first;
        reply[2] = (byte) second;
        occupyWith(reply.length);
        emit(reply, device(0).isMute() ? 0 : reply.length);
    }
}
