package org.gaitsmith.runtime.internal.feetech;

import org.gaitsmith.runtime.internal.bus.Inbox;

/** Finds whole, checked packets in a stream that may have noise and broken packets in it. */
public final class StsReader {
    private static final int PARAMETERS_AT = 5;

    private final Inbox inbox = new Inbox();
    private final byte[] packet = new byte[260];

    public Inbox inbox() {
        return inbox;
    }

    /** An unfinished packet is waited for, unless a whole one follows: then it was cut off. */
    public boolean next() {
        byte[] bytes = inbox.bytes();
        int keepFrom = inbox.end();
        for (int at = inbox.start(); at < inbox.end(); at++) {
            int left = inbox.end() - at;
            if (bytes[at] != -1 || left > 1 && bytes[at + 1] != -1 || left > 2 && bytes[at + 2] == -1) {
                continue;
            }
            int size = left < 4 ? Integer.MAX_VALUE : 4 + (bytes[at + 3] & 0xFF);
            if (size > left) {
                keepFrom = Math.min(keepFrom, at);
            } else if (size > PARAMETERS_AT
                    && bytes[at + size - 1] == StsWriter.checksum(bytes, at + 2, at + size - 1)) {
                System.arraycopy(bytes, at, packet, 0, size);
                inbox.skipTo(at + size);
                return true;
            }
        }
        inbox.skipTo(keepFrom);
        return false;
    }

    public int id() {
        return packet[2] & 0xFF;
    }

    /** A request's instruction, or a reply's error bits. */
    public int code() {
        return packet[4] & 0xFF;
    }

    public int count() {
        return (packet[3] & 0xFF) - 2;
    }

    /** One or two bytes of the parameters. */
    public int unsigned(int at, int count) {
        return packet[PARAMETERS_AT + at] & 0xFF
                | (count == 1 ? 0 : (packet[PARAMETERS_AT + at + 1] & 0xFF) << Byte.SIZE);
    }
}
