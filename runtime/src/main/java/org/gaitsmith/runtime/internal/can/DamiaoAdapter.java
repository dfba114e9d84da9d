package org.gaitsmith.runtime.internal.can;

import java.nio.ByteBuffer;
import java.util.HexFormat;

/** Damiao's USB adapter, which takes a frame in 30 bytes and gives one in 16. */
public final class DamiaoAdapter implements Framing {
    /** Up to the id: send this standard data frame once. */
    private static final byte[] HEAD = HexFormat.of().parseHex("55AA1E03010000000A00000000");

    private static final int RECEIVED = 0xAA11;
    private static final int LENGTH = 16;

    @Override
    public void encode(CanFrame frame, ByteBuffer out) {
        out.put(HEAD)
                .putInt(Integer.reverseBytes(frame.id()))
                .putInt(Long.BYTES << Short.SIZE)
                .putLong(frame.data())
                .put((byte) 0);
    }

    @Override
    public int decode(byte[] bytes, int at, int end, CanFrame frame) {
        if (bytes[at] != (byte) (RECEIVED >> Byte.SIZE)) {
            return NO_FRAME;
        } else if (end - at < LENGTH) {
            return UNFINISHED;
        } else if (Framing.number(bytes, at, 2) != RECEIVED || bytes[at + LENGTH - 1] != 0x55) {
            return NO_FRAME;
        }
        frame.set(
                Integer.reverseBytes((int) Framing.number(bytes, at + 3, 4)),
                false,
                Framing.number(bytes, at + 7, Long.BYTES));
        return LENGTH;
    }
}
