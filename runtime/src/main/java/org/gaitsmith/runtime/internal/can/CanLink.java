package org.gaitsmith.runtime.internal.can;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.function.Predicate;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.internal.bus.Inbox;

/** Frames to and from one adapter. Those of a cycle leave in one write. */
final class CanLink {
    private final SerialLine line;
    private final Framing framing;
    private final ByteBuffer out = ByteBuffer.allocate(1 << 13);
    private final Inbox inbox = new Inbox();
    private final CanFrame sent = new CanFrame();
    private final CanFrame received = new CanFrame();

    CanLink(SerialLine line, Framing framing, int bitRate) throws IOException {
        this.line = line;
        this.framing = framing;
        out.put(framing.greeting(bitRate));
        flush();
    }

    void add(int id, boolean extended, long data) {
        framing.encode(sent.set(id, extended, data), out);
    }

    void flush() throws IOException {
        int length = out.position();
        out.clear();
        if (length > 0) {
            line.write(out.array(), length);
        }
    }

    CanFrame frame() {
        return received;
    }

    /** The next frame that has come already. */
    boolean poll() throws IOException {
        return framing.next(inbox, received) || inbox.fill(line, System.nanoTime()) && framing.next(inbox, received);
    }

    /** False once the deadline has passed. */
    boolean await(long deadline) throws IOException {
        boolean more = true;
        while (!framing.next(inbox, received)) {
            boolean late = System.nanoTime() - deadline >= 0;
            if (!more || !inbox.fill(line, deadline)) {
                return false;
            }
            more = !late;
        }
        return true;
    }

    /** Sends one frame, again if need be, until one comes that fits. */
    boolean converse(int id, boolean extended, long data, Predicate<CanFrame> fits, long nanos) throws IOException {
        for (int attempt = 0; attempt < 2; attempt++) {
            add(id, extended, data);
            flush();
            long deadline = System.nanoTime() + nanos;
            while (System.nanoTime() - deadline < nanos && await(deadline)) {
                if (fits.test(received)) {
                    return true;
                }
            }
        }
        return false;
    }
}
