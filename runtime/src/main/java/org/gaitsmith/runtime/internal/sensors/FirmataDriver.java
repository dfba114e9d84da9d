package org.gaitsmith.runtime.internal.sensors;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Driver;
import org.gaitsmith.runtime.internal.bus.Exchange;
import org.gaitsmith.runtime.internal.bus.Inbox;

/**
 * Switches between the pins of a board with StandardFirmata and its ground. A sensor's address is the pin, and its count is 1
 * while the switch is closed. The board reports only changes by itself, so it is asked in each cycle: else a dead one would go unnoticed.
 */
public final class FirmataDriver implements Driver {
    public static final int PORT_VALUE = 0x90;
    public static final int REPORT_PORT = 0xD0;
    public static final int PIN_MODE = 0xF4;
    public static final int VERSION = 0xF9;
    public static final int PULL_UP = 0x0B;

    /** Opening the port resets most boards, which then take some seconds. */
    private static final int ATTEMPTS = 12;

    private static final long PATIENT = 500_000_000;

    /** A pull-up needs protocol 2.5. */
    private static final int LEAST_VERSION = 2 << 7 | 5;

    private final Exchange bus;
    private final int ports;
    private final byte[] request;
    private final Inbox inbox = new Inbox();
    private SerialLine line;

    public FirmataDriver(Exchange bus) {
        this.bus = bus;
        int[] used = bus.config().sensors().stream()
                .mapToInt(input -> input.address() / Byte.SIZE)
                .distinct()
                .toArray();
        ports = IntStream.of(used).map(port -> 1 << port).sum();
        request = new byte[2 * used.length];
        for (int index = 0; index < used.length; index++) {
            request[2 * index] = (byte) (REPORT_PORT | used[index]);
            request[2 * index + 1] = 1;
        }
    }

    @Override
    public void open(SerialLine opened) {
        line = opened;
    }

    /** Moves the inbox to the next whole message of three bytes. Only a message's first byte has its top bit set. */
    private boolean await(long deadline) throws IOException {
        byte[] bytes = inbox.bytes();
        boolean late = false;
        while (true) {
            for (int at = inbox.start(); at + 2 < inbox.end(); at++) {
                if (bytes[at] < 0 && bytes[at + 1] >= 0 && bytes[at + 2] >= 0) {
                    inbox.skipTo(at + 3);
                    return true;
                }
                inbox.skipTo(at + 1);
            }
            if (late) {
                return false;
            }
            late = System.nanoTime() - deadline >= 0;
            if (!inbox.fill(line, deadline)) {
                return false;
            }
        }
    }

    private int part(int index) {
        return inbox.bytes()[inbox.start() - 3 + index] & 0xFF;
    }

    private OptionalInt version() throws IOException {
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            line.write(new byte[] {(byte) VERSION}, 1);
            long deadline = System.nanoTime() + PATIENT;
            while (System.nanoTime() - deadline < PATIENT && await(deadline)) {
                if (part(0) == VERSION) {
                    return OptionalInt.of(part(1) << 7 | part(2));
                }
            }
        }
        return OptionalInt.empty();
    }

    @Override
    public List<String> check(boolean dry) throws IOException {
        if (version().orElse(0) < LEAST_VERSION) {
            throw new IOException("no board with Firmata 2.5 or later answers at "
                    + bus.config().baud() + " baud; load StandardFirmata onto it");
        }
        for (BusConfig.Input input : bus.config().sensors()) {
            line.write(new byte[] {(byte) PIN_MODE, (byte) input.address(), PULL_UP}, 3);
        }
        return List.of();
    }

    @Override
    public SortedMap<Integer, String> scan() throws IOException {
        SortedMap<Integer, String> found = new TreeMap<>();
        version().ifPresent(version -> found.put(0, "Firmata " + (version >> 7) + "." + (version & 0x7F)));
        return found;
    }

    @Override
    public void read(long deadline) throws IOException {
        inbox.discard(line);
        line.write(request, request.length);
        int missing = ports;
        while (missing != 0 && await(deadline)) {
            if ((part(0) & 0xF0) == PORT_VALUE) {
                take(part(0) & 0xF, part(1) | part(2) << 7);
                missing &= ~(1 << (part(0) & 0xF));
            }
        }
        if (missing != 0) {
            bus.lost().add(0, 0);
        }
    }

    private void take(int port, int levels) {
        for (int index = 0; index < bus.sensors().length; index++) {
            int pin = bus.config().sensors().get(index).address();
            if (pin / Byte.SIZE == port) {
                bus.sensors()[index] = ~levels >> pin % Byte.SIZE & 1;
            }
        }
    }
}
