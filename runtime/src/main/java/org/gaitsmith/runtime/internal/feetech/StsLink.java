package org.gaitsmith.runtime.internal.feetech;

import java.io.IOException;
import java.util.Optional;
import org.gaitsmith.runtime.hardware.SerialLine;

/** Requests and their replies on one line. An adapter's echo looks like a reply, so replies are known by their length. */
final class StsLink {
    static final long PATIENT = 500_000_000;
    static final long BRIEF = 30_000_000;

    /** Up to the status. An echo has two parameters, so no read asks for that many. */
    private static final int TABLE_BYTES = Sts.STATUS + 1;

    private final SerialLine line;
    private final StsWriter request = new StsWriter();
    private final StsReader reply = new StsReader();

    StsLink(SerialLine line) {
        this.line = line;
    }

    StsWriter request(int id, int code) {
        return request.begin(id, code);
    }

    StsReader reply() {
        return reply;
    }

    /** First drops what is left of earlier replies, so that a late one is not taken for this one's. */
    void ask(StsWriter packet) throws IOException {
        reply.inbox().discard(line);
        line.write(packet.bytes(), packet.size());
    }

    /** A reply with so many bytes of data, from one id or from any. False once the deadline has passed. */
    boolean await(int id, int count, long deadline) throws IOException {
        boolean more = true;
        while (true) {
            while (reply.next()) {
                if (reply.count() == count
                        && reply.id() != Sts.BROADCAST
                        && (id == reply.id() || id == Sts.BROADCAST)) {
                    return true;
                }
            }
            boolean late = System.nanoTime() - deadline >= 0;
            if (!more || !reply.inbox().fill(line, deadline)) {
                return false;
            }
            more = !late;
        }
    }

    boolean tryRead(int id, int address, int count, long nanos) throws IOException {
        ask(request(id, Sts.READ).put(address, 1).put(count, 1).end());
        return await(id, count, System.nanoTime() + nanos);
    }

    /** All of a servo's registers; empty if it does not answer. */
    Optional<byte[]> table(int id, long nanos) throws IOException {
        if (!tryRead(id, 0, TABLE_BYTES, nanos)) {
            return Optional.empty();
        }
        byte[] table = new byte[TABLE_BYTES];
        for (int address = 0; address < table.length; address++) {
            table[address] = (byte) reply.unsigned(address, 1);
        }
        return Optional.of(table);
    }

    /** Writes a register and reads it back. A servo may be set not to acknowledge. */
    void ensure(int id, int address, int bytes, int value) throws IOException {
        for (int attempt = 0; attempt < 3; attempt++) {
            ask(request(id, Sts.WRITE).put(address, 1).put(value, bytes).end());
            await(id, 0, System.nanoTime() + BRIEF);
            if (tryRead(id, address, bytes == 1 ? 1 : 3, PATIENT)
                    && reply.unsigned(0, bytes) == (value & (1 << Byte.SIZE * bytes) - 1)) {
                return;
            }
        }
        throw new IOException("id " + id + " does not take the value " + value + " at address " + address);
    }
}
