package org.gaitsmith.runtime.internal.can;

import java.nio.ByteBuffer;
import org.gaitsmith.runtime.internal.bus.Inbox;

/** How an adapter wraps CAN frames in a stream of bytes. */
public interface Framing {
    /** From {@link #decode}: no frame begins at this byte. */
    int NO_FRAME = -1;

    /** From {@link #decode}: more bytes are needed. */
    int UNFINISHED = 0;

    /** What makes the adapter join the bus at a bit rate. */
    default byte[] greeting(int bitRate) {
        return new byte[0];
    }

    void encode(CanFrame frame, ByteBuffer out);

    /** Returns the frame's length in bytes, or one of the two constants. */
    int decode(byte[] bytes, int at, int end, CanFrame frame);

    /** Takes the next frame out of an inbox, and skips what is none. */
    default boolean next(Inbox inbox, CanFrame frame) {
        while (inbox.start() < inbox.end()) {
            int length = decode(inbox.bytes(), inbox.start(), inbox.end(), frame);
            if (length == UNFINISHED) {
                return false;
            }
            inbox.skipTo(inbox.start() + Math.max(1, length));
            if (length > 0) {
                return true;
            }
        }
        return false;
    }

    /** Big-endian. */
    static long number(byte[] bytes, int at, int count) {
        long value = 0;
        for (int index = 0; index < count; index++) {
            value = value << Byte.SIZE | bytes[at + index] & 0xFF;
        }
        return value;
    }

    /** A frame's data from so many bytes. */
    static long data(byte[] bytes, int at, int count) {
        return number(bytes, at, count) << Byte.SIZE * (Long.BYTES - count);
    }
}
