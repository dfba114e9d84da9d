package org.gaitsmith.runtime.internal.bus;

import java.io.IOException;
import org.gaitsmith.runtime.hardware.SerialLine;

/** The bytes that have come from a line and are not yet understood: those from its start to its end. */
public final class Inbox {
    private final byte[] bytes = new byte[1 << 13];
    private int start;
    private int end;

    /** Takes what the line has, waiting for it until a deadline. False if nothing came. */
    public boolean fill(SerialLine line, long deadline) throws IOException {
        compact();
        int taken = line.read(bytes, end, bytes.length - end, deadline);
        end += taken;
        return taken > 0;
    }

    /** At most 4096 bytes, once the earlier ones have been looked at. */
    public void add(byte[] source, int length) {
        compact();
        System.arraycopy(source, 0, bytes, end, length);
        end += length;
    }

    /** Also drops what the line has. */
    public void discard(SerialLine line) throws IOException {
        int taken = bytes.length;
        for (int round = 0; taken > 0 && round < 64; round++) {
            taken = line.read(bytes, 0, bytes.length);
        }
        start = 0;
        end = 0;
    }

    private void compact() {
        System.arraycopy(bytes, start, bytes, 0, end - start);
        end -= start;
        start = 0;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int start() {
        return start;
    }

    public int end() {
        return end;
    }

    public void skipTo(int index) {
        start = index;
    }
}
