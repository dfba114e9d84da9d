package org.gaitsmith.runtime.internal.can;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/** RobStride's USB adapter: "AT", the id shifted left by three with 4 for an extended one, the count, the data, CR and LF. */
public final class RobStrideAdapter implements Framing {
    private static final short HEAD = 0x4154;
    private static final short TAIL = 0x0D0A;
    private static final int DATA_AT = 7;

    @Override
    public byte[] greeting(int bitRate) {
        return "AT+AT\r\n".getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    public void encode(CanFrame frame, ByteBuffer out) {
        out.putShort(HEAD)
                .putInt(frame.id() << 3 | 4)
                .put((byte) Long.BYTES)
                .putLong(frame.data())
                .putShort(TAIL);
    }

    @Override
    public int decode(byte[] bytes, int at, int end, CanFrame frame) {
        if (bytes[at] != HEAD >> Byte.SIZE) {
            return NO_FRAME;
        } else if (end - at < DATA_AT) {
            return UNFINISHED;
        }
        int count = bytes[at + DATA_AT - 1] & 0xFF;
        if (Framing.number(bytes, at, 2) != HEAD || count > Long.BYTES || (bytes[at + 5] & 7) != 4) {
            return NO_FRAME;
        } else if (end - at < DATA_AT + count + 2) {
            return UNFINISHED;
        } else if (Framing.number(bytes, at + DATA_AT + count, 2) != TAIL) {
            return NO_FRAME;
        }
        frame.set((int) (Framing.number(bytes, at + 2, 4) >> 3), true, Framing.data(bytes, at + DATA_AT, count));
        return DATA_AT + count + 2;
    }
}
