package org.gaitsmith.runtime.internal.dynamixel;

import java.io.IOException;
import java.util.List;
import java.util.OptionalInt;
import org.gaitsmith.runtime.hardware.SerialLine;

/** Requests and their replies on one line. */
final class Transceiver {
    static final long PATIENT = 500_000_000;
    private static final int ATTEMPTS = 3;

    private static final List<String> ERRORS = List.of(
            "no error",
            "a failed instruction",
            "an unknown instruction",
            "a bad CRC",
            "a value out of range",
            "too few bytes",
            "a value beyond its limit",
            "refused access");

    private final SerialLine line;
    private final PacketWriter request = new PacketWriter();
    private final PacketReader reply = new PacketReader();

    Transceiver(SerialLine line) {
        this.line = line;
    }

    PacketWriter request(int id, int code) {
        return request.begin(id, code);
    }

    PacketReader reply() {
        return reply;
    }

    void tell(PacketWriter packet) throws IOException {
        line.write(packet.bytes(), packet.size());
    }

    /** First drops what is left of earlier replies, so that a late one is not taken for this one's. */
    void ask(PacketWriter packet) throws IOException {
        reply.clear();
        reply.fill(line, System.nanoTime());
        reply.clear();
        tell(packet);
    }

    /** Skips other packets, such as an adapter's echo of our own. False once the deadline has passed. */
    boolean awaitStatus(long deadline) throws IOException {
        boolean more = true;
        while (true) {
            while (reply.next()) {
                if (reply.code() == Protocol.STATUS && reply.count() > 0) {
                    return true;
                }
            }
            boolean late = System.nanoTime() - deadline >= 0;
            if (!more || !reply.fill(line, deadline)) {
                return false;
            }
            more = !late;
        }
    }

    /** Repeats a request until a device answers it with so many bytes of data, or with an error. */
    private boolean converse(int id, int bytes) throws IOException {
        request.end();
        for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
            ask(request);
            long deadline = System.nanoTime() + PATIENT;
            while (awaitStatus(deadline)) {
                if (reply.id() == id && (reply.count() == 1 + bytes || errorNumber() != 0)) {
                    return true;
                }
            }
        }
        return false;
    }

    int errorNumber() {
        return reply.unsigned(0, 1) & ~Protocol.ALERT;
    }

    static String describe(int errorNumber) {
        return errorNumber < ERRORS.size() ? ERRORS.get(errorNumber) : "error " + errorNumber;
    }

    /** One try at one byte. */
    OptionalInt tryByte(int id, int address, long nanos) throws IOException {
        ask(request(id, Protocol.READ).put(address, 2).put(1, 2).end());
        long deadline = System.nanoTime() + nanos;
        while (awaitStatus(deadline)) {
            if (reply.id() == id && reply.count() == 2) {
                return OptionalInt.of(reply.unsigned(1, 1));
            }
        }
        return OptionalInt.empty();
    }

    /** The registers from address 0. */
    byte[] readTable(int id, int length) throws IOException {
        fetch(id, 0, length);
        byte[] table = new byte[length];
        for (int address = 0; address < length; address++) {
            table[address] = (byte) reply.unsigned(1 + address, 1);
        }
        return table;
    }

    int read(int id, int address, int bytes) throws IOException {
        fetch(id, address, bytes);
        return reply.number(1, bytes, true);
    }

    private void fetch(int id, int address, int bytes) throws IOException {
        request(id, Protocol.READ).put(address, 2).put(bytes, 2);
        if (!converse(id, bytes)) {
            throw new IOException("id " + id + " does not answer a read of address " + address);
        } else if (errorNumber() != 0) {
            throw new IOException(
                    "id " + id + " answers a read of address " + address + " with " + describe(errorNumber()));
        }
    }

    static boolean same(int one, int other, int bytes) {
        return (one ^ other) << Integer.SIZE - Byte.SIZE * bytes == 0;
    }

    /** Does not insist on a status, which a device may be set not to send. */
    void write(int id, int address, int bytes, int value) throws IOException {
        ask(request(id, Protocol.WRITE).put(address, 2).put(value, bytes).end());
        awaitStatus(System.nanoTime() + PATIENT);
    }

    /** Writes only what differs, which spares the EEPROM, and reads it back. */
    void ensure(int id, int address, int bytes, int value) throws IOException {
        if (!same(read(id, address, bytes), value, bytes)) {
            write(id, address, bytes, value);
            if (!same(read(id, address, bytes), value, bytes)) {
                throw new IOException("id " + id + " does not take the value " + value + " at address " + address
                        + "; if its torque is on, hold the robot and use --torque-off");
            }
        }
    }
}
