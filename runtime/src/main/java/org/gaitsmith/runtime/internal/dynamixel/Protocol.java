package org.gaitsmith.runtime.internal.dynamixel;

import java.util.stream.IntStream;

/** The constants and the checksum of ROBOTIS's DYNAMIXEL Protocol 2.0. */
public final class Protocol {
    public static final int BROADCAST = 0xFE;
    public static final int HIGHEST_ID = 252;

    public static final int PING = 0x01;
    public static final int READ = 0x02;
    public static final int WRITE = 0x03;
    public static final int REBOOT = 0x08;
    public static final int STATUS = 0x55;
    public static final int SYNC_READ = 0x82;
    public static final int SYNC_WRITE = 0x83;
    public static final int FAST_SYNC_READ = 0x8A;
    public static final int BULK_READ = 0x92;

    /** In a status's error byte. The other seven bits are a number. */
    public static final int ALERT = 0x80;

    /** The firmware version by which our emulator says that it runs in lock step. */
    public static final int LOCK_STEP_FIRMWARE = 0xFF;

    /** The seconds in one count of the bus watchdog. */
    public static final double WATCHDOG_UNIT = 0.02;

    /** OpenCR keeps its registers below this address in EEPROM. */
    static final int BOARD_RAM = 24;

    static final int HEADER = 0xFFFFFD00;
    static final int ID_AT = 4;
    static final int LENGTH_AT = 5;
    static final int CODE_AT = 7;

    /** ROBOTIS's 1024, and what stuffing can add. */
    static final int LARGEST_PACKET = 1400;

    private static final int POLYNOMIAL = 0x8005;
    private static final int[] CRC_TABLE =
            IntStream.range(0, 256).map(Protocol::crcOfByte).toArray();

    private Protocol() {}

    private static int crcOfByte(int value) {
        int crc = value << 8;
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            crc = (crc << 1 ^ ((crc & 0x8000) == 0 ? 0 : POLYNOMIAL)) & 0xFFFF;
        }
        return crc;
    }

    static int crc(byte[] bytes, int from, int to) {
        int crc = 0;
        for (int index = from; index < to; index++) {
            crc = (crc << 8 ^ CRC_TABLE[(crc >> 8 ^ bytes[index]) & 0xFF]) & 0xFFFF;
        }
        return crc;
    }

    /** Little-endian. */
    public static int number(byte[] bytes, int at, int count, boolean signed) {
        int value = signed ? bytes[at + count - 1] : bytes[at + count - 1] & 0xFF;
        for (int index = count - 2; index >= 0; index--) {
            value = value << 8 | bytes[at + index] & 0xFF;
        }
        return value;
    }

    /** The one reply to a fast read is never stuffed. */
    static boolean isStuffed(int id, int code) {
        return id != BROADCAST || code != STATUS;
    }

    /** Whether the last three of some bytes, as an int, are the header's first three. */
    static boolean endsInHeader(int recent) {
        return recent << 8 == HEADER;
    }
}
