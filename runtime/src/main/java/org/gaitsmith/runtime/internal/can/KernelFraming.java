package org.gaitsmith.runtime.internal.can;

import java.nio.ByteBuffer;

/** Linux's struct can_frame, on a little-endian machine: the id with its flags, the count, padding and the data. */
public final class KernelFraming implements Framing {
    static final int LENGTH = 16;

    private static final int EXTENDED = 1 << 31;
    private static final int REMOTE_OR_ERROR = 3 << 29;

    @Override
    public void encode(CanFrame frame, ByteBuffer out) {
        out.putInt(Integer.reverseBytes(frame.id() | (frame.isExtended() ? EXTENDED : 0)))
                .putInt(Integer.reverseBytes(Long.BYTES))
                .putLong(frame.data());
    }

    /** A remote or error frame comes out with an id that no drive has. */
    @Override
    public int decode(byte[] bytes, int at, int end, CanFrame frame) {
        if (end - at < LENGTH) {
            return UNFINISHED;
        }
        int id = Integer.reverseBytes((int) Framing.number(bytes, at, Integer.BYTES));
        boolean other = (id & REMOTE_OR_ERROR) != 0;
        frame.set(
                other ? -1 : id & ~EXTENDED,
                other || id < 0,
                Framing.data(bytes, at + 8, Math.min(Long.BYTES, bytes[at + 4] & 0xFF)));
        return LENGTH;
    }
}
