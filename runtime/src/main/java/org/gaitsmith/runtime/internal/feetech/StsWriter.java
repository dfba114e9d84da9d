package org.gaitsmith.runtime.internal.feetech;

/** Builds one packet at a time: FF FF, id, length, a code or error byte, parameters, and the complement of the sum. */
public final class StsWriter {
    private final byte[] bytes = new byte[260];
    private int size;

    public StsWriter begin(int id, int code) {
        size = 0;
        return put(0xFFFF, 2).put(id, 1).put(0, 1).put(code, 1);
    }

    public StsWriter put(int value, int count) {
        for (int index = 0; index < count; index++) {
            bytes[size++] = (byte) (value >> Byte.SIZE * index);
        }
        return this;
    }

    public StsWriter end() {
        bytes[3] = (byte) (size - 3);
        return put(checksum(bytes, 2, size), 1);
    }

    static byte checksum(byte[] packet, int from, int to) {
        int sum = 0;
        for (int index = from; index < to; index++) {
            sum += packet[index];
        }
        return (byte) ~sum;
    }

    public byte[] bytes() {
        return bytes;
    }

    public int size() {
        return size;
    }
}
