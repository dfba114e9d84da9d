package org.gaitsmith.lab.internal.emulator;

import java.util.List;
import java.util.stream.IntStream;

/** The registers of ROBOTIS's X series, from the e-Manual of the XM430-W350, without the indirect addresses. */
final class XSeriesTable {
    static final int FIRMWARE = 6;
    static final int ID = 7;
    static final int BAUD = 8;
    static final int DRIVE_MODE = 10;
    static final int SECONDARY_ID = 12;
    static final int HOMING_OFFSET = 20;
    static final int PWM_LIMIT = 36;
    static final int MAX_POSITION = 48;
    static final int MIN_POSITION = 52;
    static final int SHUTDOWN = 63;
    static final int REGISTERED = 69;
    static final int FIRST_GAIN = 76;
    static final int P_GAIN = 84;
    static final int LAST_GAIN = 90;
    static final int GOAL_PWM = 100;
    static final int PROFILE_ACCELERATION = 108;
    static final int PROFILE_VELOCITY = 112;
    static final int PRESENT_VELOCITY = 128;
    static final int SIZE = 148;

    static final List<Integer> BAUDS =
            List.of(9600, 57_600, 115_200, 1_000_000, 2_000_000, 3_000_000, 4_000_000, 4_500_000);
    static final List<Integer> MODES = List.of(0, 1, 3, 4, 5, 16);

    static final List<Row> ROWS = List.of(
            fixed(0, 2, 0),
            fixed(2, 4, 0),
            fixed(FIRMWARE, 1, 0),
            new Row(ID, 1, 1, 0, 252),
            new Row(BAUD, 1, 1, 0, 7),
            new Row(9, 1, 250, 0, 254),
            new Row(DRIVE_MODE, 1, 0, 0, 13),
            new Row(11, 1, 3, 0, 16),
            new Row(SECONDARY_ID, 1, 255, 0, 255),
            new Row(13, 1, 2, 1, 2),
            new Row(HOMING_OFFSET, 4, 0, -1_044_479, 1_044_479),
            new Row(24, 4, 10, 0, 1023),
            new Row(31, 1, 80, 0, 100),
            new Row(32, 2, 160, 95, 160),
            new Row(34, 2, 95, 95, 160),
            new Row(PWM_LIMIT, 2, 885, 0, 885),
            new Row(38, 2, 1193, 0, 1193),
            new Row(44, 4, 200, 0, 1023),
            new Row(MAX_POSITION, 4, 4095, 0, 4095),
            new Row(MIN_POSITION, 4, 0, 0, 4095),
            new Row(60, 1, 0, 0, 3),
            new Row(SHUTDOWN, 1, 52, 0, 63),
            new Row(64, 1, 0, 0, 1),
            new Row(65, 1, 0, 0, 1),
            new Row(68, 1, 2, 0, 2),
            fixed(REGISTERED, 1, 0),
            fixed(70, 1, 0),
            gain(FIRST_GAIN, 1920),
            gain(78, 100),
            gain(80, 0),
            gain(82, 0),
            gain(P_GAIN, 800),
            gain(88, 0),
            gain(LAST_GAIN, 0),
            new Row(98, 1, 0, 0, 127),
            new Row(GOAL_PWM, 2, 885, -885, 885),
            new Row(102, 2, 1193, -1193, 1193),
            new Row(104, 4, 0, -1023, 1023),
            new Row(PROFILE_ACCELERATION, 4, 0, 0, 32_767),
            new Row(PROFILE_VELOCITY, 4, 0, 0, 32_767),
            new Row(116, 4, 0, -1_048_575, 1_048_575),
            fixed(120, 2, 0),
            fixed(122, 1, 0),
            fixed(123, 1, 0),
            fixed(124, 2, 0),
            fixed(126, 2, 0),
            fixed(PRESENT_VELOCITY, 4, 0),
            fixed(132, 4, 0),
            fixed(136, 4, 0),
            fixed(140, 4, 0),
            fixed(144, 2, 120),
            fixed(146, 1, 35),
            fixed(147, 1, 0));

    private static final Row[] BY_ADDRESS = IntStream.range(0, SIZE)
            .mapToObj(address -> ROWS.stream()
                    .filter(row -> address >= row.address && address < row.address + row.bytes)
                    .findFirst()
                    .orElse(null))
            .toArray(Row[]::new);

    private XSeriesTable() {}

    /** A register that has no range cannot be written. */
    record Row(int address, int bytes, int initial, int least, int most) {
        boolean isWritable() {
            return least <= most;
        }
    }

    private static Row fixed(int address, int bytes, int initial) {
        return new Row(address, bytes, initial, 1, 0);
    }

    private static Row gain(int address, int initial) {
        return new Row(address, 2, initial, 0, 16_383);
    }

    /** The register that has a byte at this address, or null. */
    static Row at(int address) {
        return address < SIZE ? BY_ADDRESS[address] : null;
    }
}
