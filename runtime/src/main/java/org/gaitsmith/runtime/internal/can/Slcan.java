package org.gaitsmith.runtime.internal.can;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.List;

/** The serial-line CAN protocol of CANable and like adapters: a line of hexadecimal digits for each frame. */
public final class Slcan implements Framing {
    private static final List<Integer> BIT_RATES =
            List.of(10_000, 20_000, 50_000, 100_000, 125_000, 250_000, 500_000, 800_000, 1_000_000);
    private static final byte[] DIGITS = "0123456789ABCDEF".getBytes(StandardCharsets.US_ASCII);
    private static final int TIME_STAMP = 4;

    @Override
    public byte[] greeting(int bitRate) {
        return ("C\rS" + BIT_RATES.indexOf(bitRate) + "\rO\r").getBytes(StandardCharsets.US_ASCII);
    }

    @Override
    public void encode(CanFrame frame, ByteBuffer out) {
        out.put((byte) (frame.isExtended() ? 'T' : 't'));
        put(frame.id(), frame.isExtended() ? 8 : 3, out);
        put(Long.BYTES, 1, out);
        put(frame.data(), 2 * Long.BYTES, out);
        out.put((byte) '\r');
    }

    private static void put(long value, int digits, ByteBuffer out) {
        for (int digit = digits - 1; digit >= 0; digit--) {
            out.put(DIGITS[(int) (value >> 4 * digit) & 0xF]);
        }
    }

    @Override
    public int decode(byte[] bytes, int at, int end, CanFrame frame) {
        if (bytes[at] != 'T' && bytes[at] != 't') {
            return NO_FRAME;
        }
        int idDigits = bytes[at] == 'T' ? 8 : 3;
        int longest = idDigits + 1 + 2 * Long.BYTES + TIME_STAMP;
        int digits = 0;
        while (at + 1 + digits < end && digits <= longest && Character.digit(bytes[at + 1 + digits], 16) >= 0) {
            digits++;
        }
        if (at + 1 + digits == end) {
            return UNFINISHED;
        }
        int count = digits > idDigits ? (int) hex(bytes, at + 1 + idDigits, 1) : -1;
        int extra = digits - idDigits - 1 - 2 * count;
        if (bytes[at + 1 + digits] != '\r' || count < 0 || count > Long.BYTES || extra != 0 && extra != TIME_STAMP) {
            return NO_FRAME;
        }
        frame.set(
                (int) hex(bytes, at + 1, idDigits),
                bytes[at] == 'T',
                hex(bytes, at + 2 + idDigits, 2 * count) << Byte.SIZE * (Long.BYTES - count));
        return digits + 2;
    }

    private static long hex(byte[] bytes, int at, int digits) {
        long value = 0;
        for (int index = 0; index < digits; index++) {
            value = value << 4 | Character.digit(bytes[at + index], 16);
        }
        return value;
    }
}
