package org.gaitsmith.lab.internal.emulator;

import org.gaitsmith.runtime.internal.dynamixel.Protocol;

/** A device on an emulated bus: a table of little-endian registers, and the faults of its cable. */
public class EmulatedDevice {
    private final int id;
    private final byte[] table;
    private boolean mute;
    private boolean deaf;

    EmulatedDevice(int id, int size) {
        this.id = id;
        table = new byte[size];
    }

    /** It still listens, but no longer answers. */
    public final void setMute(boolean silent) {
        mute = silent;
    }

    /** Nothing reaches it. */
    public final void setUnplugged(boolean unplugged) {
        deaf = unplugged;
    }

    /** Signed. */
    public final int get(int address, int bytes) {
        return Protocol.number(table, address, bytes, true);
    }

    public final int unsigned(int address, int bytes) {
        return Protocol.number(table, address, bytes, false);
    }

    /** Past all rules, as if another program had left it there. */
    public final void put(int address, int bytes, int value) {
        for (int index = 0; index < bytes; index++) {
            table[address + index] = (byte) (value >> Byte.SIZE * index);
        }
    }

    final int size() {
        return table.length;
    }

    int id() {
        return id;
    }

    boolean listens() {
        return !deaf;
    }

    final boolean isMute() {
        return mute;
    }
}
