package org.gaitsmith.runtime.internal.feetech;

/** The instructions and registers of Feetech's STS servos. Values are little-endian. */
public final class Sts {
    public static final int BROADCAST = 0xFE;
    public static final int PING = 0x01;
    public static final int READ = 0x02;
    public static final int WRITE = 0x03;
    public static final int SYNC_READ = 0x82;
    public static final int SYNC_WRITE = 0x83;

    public static final int FIRMWARE = 0;
    public static final int MODEL = 3;
    public static final int RETURN_DELAY = 7;
    public static final int MIN_POSITION = 9;
    public static final int MAX_POSITION = 11;
    public static final int MAX_TORQUE = 16;
    public static final int OFFSET = 31;
    public static final int MODE = 33;
    public static final int TORQUE_ENABLE = 40;
    public static final int ACCELERATION = 41;
    public static final int GOAL_POSITION = 42;
    public static final int GOAL_TIME = 44;
    public static final int GOAL_SPEED = 46;
    public static final int TORQUE_LIMIT = 48;
    public static final int LOCK = 55;
    public static final int POSITION = 56;
    public static final int TEMPERATURE = 63;
    public static final int STATUS = 65;

    /** The firmware's two bytes, by which our emulator says that it runs in lock step. */
    public static final int LOCK_STEP_FIRMWARE = 0xFFFF;

    public static final int POSITION_SIGN = 15;
    public static final int OFFSET_SIGN = 11;

    private Sts() {}

    /** Negative values are a sign bit and a magnitude. */
    public static int decode(int raw, int signBit) {
        return (raw >> signBit & 1) == 0 ? raw : -(raw & (1 << signBit) - 1);
    }

    public static int encode(int value, int signBit) {
        return value < 0 ? -value | 1 << signBit : value;
    }
}
