package org.gaitsmith.runtime.internal.bus;

/** Bytes from one thread to another, without locks or allocation. */
public final class ByteQueue {
    private final byte[] ring;
    private volatile long added;
    private volatile long removed;

    public ByteQueue(int capacity) {
        ring = new byte[capacity];
    }

    /** Takes all or nothing. */
    public boolean add(byte[] bytes, int length) {
        long end = added;
        if (end - removed + length > ring.length) {
            return false;
        }
        for (int index = 0; index < length; index++) {
            ring[(int) ((end + index) % ring.length)] = bytes[index];
        }
        added = end + length;
        return true;
    }

    /** Returns the count, which may be zero. */
    public int remove(byte[] bytes, int offset, int most) {
        long start = removed;
        int count = (int) Math.min(most, added - start);
        for (int index = 0; index < count; index++) {
            bytes[offset + index] = ring[(int) ((start + index) % ring.length)];
        }
        removed = start + count;
        return count;
    }

    public boolean isEmpty() {
        return added == removed;
    }
}
