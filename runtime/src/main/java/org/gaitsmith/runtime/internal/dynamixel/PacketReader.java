package org.gaitsmith.runtime.internal.dynamixel;

import java.io.IOException;
import org.gaitsmith.runtime.hardware.SerialLine;

/** Finds whole, checked packets in a stream of bytes that may have noise, gaps and broken packets in it. */
public final class PacketReader {
    private static final int BROKEN = -1;
    private static final int UNFINISHED = 0;

    private final byte[] input = new byte[4 * Protocol.LARGEST_PACKET];
    private final byte[] parameters = new byte[Protocol.LARGEST_PACKET];
    private int start;
    private int end;
    private int id;
    private int code;
    private int count;

    /** Takes what the line has, waiting for it until a deadline. False if nothing came. */
    public boolean fill(SerialLine line, long deadline) throws IOException {
        compact();
        int taken = line.read(input, end, input.length - end, deadline);
        end += taken;
        return taken > 0;
    }

    /** At most a packet's worth between calls of {@link #next}. */
    public void add(byte[] bytes, int offset, int length) {
        compact();
        System.arraycopy(bytes, offset, input, end, length);
        end += length;
    }

    private void compact() {
        System.arraycopy(input, start, input, 0, end - start);
        end -= start;
        start = 0;
    }

    void clear() {
        start = end;
    }

    /** An unfinished packet is waited for, unless a whole one follows: then it was cut off. */
    public boolean next() {
        int keepFrom = -1;
        for (int at = start; at < end; at++) {
            int size = sizeAt(at);
            if (size > 0 && unpack(at, size)) {
                start = at + size;
                return true;
            }
            keepFrom = size == UNFINISHED && keepFrom < 0 ? at : keepFrom;
        }
        start = keepFrom < 0 ? end : keepFrom;
        return false;
    }

    /** Takes the sound parts of a fast read's reply that was cut off, and returns their count. Each part ends in a CRC of all before it. */
    int salvageParts(int partBytes) {
        int first = start + Protocol.CODE_AT + 1;
        int parts = 0;
        for (int stop = first + partBytes;
                stop <= end
                        && sizeAt(start) == UNFINISHED
                        && Protocol.crc(input, start, stop - 2) == Protocol.number(input, stop - 2, 2, false);
                stop += partBytes) {
            parts++;
        }
        System.arraycopy(input, Math.min(first, end), parameters, 0, parts * partBytes);
        return parts;
    }

    private int sizeAt(int at) {
        for (int index = 0; index < Protocol.ID_AT && at + index < end; index++) {
            if (input[at + index] != (byte) (Protocol.HEADER >> 24 - 8 * index)) {
                return BROKEN;
            }
        }
        if (at + Protocol.CODE_AT > end) {
            return UNFINISHED;
        }
        int sender = input[at + Protocol.ID_AT] & 0xFF;
        int size = Protocol.CODE_AT + Protocol.number(input, at + Protocol.LENGTH_AT, 2, false);
        if (sender > Protocol.HIGHEST_ID && sender != Protocol.BROADCAST
                || size < Protocol.CODE_AT + 3
                || size > Protocol.LARGEST_PACKET) {
            return BROKEN;
        } else if (at + size > end) {
            return UNFINISHED;
        }
        return Protocol.crc(input, at, at + size - 2) == Protocol.number(input, at + size - 2, 2, false)
                ? size
                : BROKEN;
    }

    /** False if the stuffing is wrong, as where one packet ran into the next and the CRC fits by chance. */
    private boolean unpack(int at, int size) {
        id = input[at + Protocol.ID_AT] & 0xFF;
        code = input[at + Protocol.CODE_AT] & 0xFF;
        count = 0;
        int recent = code;
        int last = at + size - 2;
        int index = at + Protocol.CODE_AT + 1;
        while (index < last) {
            parameters[count++] = input[index];
            recent = recent << 8 | input[index++] & 0xFF;
            if (Protocol.isStuffed(id, code)
                    && Protocol.endsInHeader(recent)
                    && (index == last || input[index++] != (byte) 0xFD)) {
                return false;
            }
        }
        return true;
    }

    public int id() {
        return id;
    }

    public int code() {
        return code;
    }

    /** The bytes after the code. A status's first is its error. */
    public int count() {
        return count;
    }

    public int number(int at, int bytes, boolean signed) {
        return Protocol.number(parameters, at, bytes, signed);
    }

    public int unsigned(int at, int bytes) {
        return number(at, bytes, false);
    }
}
