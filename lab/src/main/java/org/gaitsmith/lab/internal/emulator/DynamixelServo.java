package org.gaitsmith.lab.internal.emulator;

import java.util.stream.Stream;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.ServoType;
import org.gaitsmith.internal.model.ServoType.Register;
import org.gaitsmith.runtime.internal.dynamixel.Protocol;

/** A servo by the rules of ROBOTIS's X series. Of one whose registers are elsewhere, only the declared ones have rules. */
public final class DynamixelServo extends EmulatedServo {
    static final int OUT_OF_RANGE = 4;
    static final int TOO_FEW_BYTES = 5;
    static final int BEYOND_LIMIT = 6;
    static final int ACCESS_REFUSED = 7;

    private static final double TURNS_PER_SECOND = 0.229 / 60;
    private static final double TURNS_PER_SECOND_SQUARED = 214.577 / 3600;

    private final ServoType type;
    private final boolean xSeries;
    private final int baud;
    private final int[] addresses;
    private final Profile profile = new Profile();

    /** The model's direction and zero hold under its own settings. */
    private final boolean statedReverse;

    private final int statedOffset;
    private double shaft = Double.NaN;
    private long awakeAt = System.nanoTime();

    DynamixelServo(BusModel.Actuator actuator, BusModel bus, int firmware) {
        super(actuator, actuator.type().registers().equals(Register.xSeries()) ? XSeriesTable.SIZE : 0x10004);
        type = actuator.type();
        xSeries = size() == XSeriesTable.SIZE;
        baud = XSeriesTable.BAUDS.indexOf(bus.baud());
        addresses = Stream.of(Register.values()).mapToInt(type.registers()::get).toArray();
        statedReverse =
                xSeries && (bus.setting(actuator.id(), XSeriesTable.DRIVE_MODE).orElse(0) & 1) != 0;
        statedOffset =
                xSeries ? bus.setting(actuator.id(), XSeriesTable.HOMING_OFFSET).orElse(0) : 0;
        put(0, 2, type.model());
        put(XSeriesTable.FIRMWARE, 1, firmware);
        resetToFactory(actuator.id(), baud);
    }

    void resetToFactory(int id, int baudIndex) {
        reset(XSeriesTable.ID, XSeriesTable.SHUTDOWN);
        if (xSeries) {
            put(XSeriesTable.ID, 1, id);
            put(XSeriesTable.BAUD, 1, baudIndex);
            put(XSeriesTable.MIN_POSITION, 4, type.lowestCount());
            put(XSeriesTable.MAX_POSITION, 4, type.highestCount());
        }
        set(Register.RETURN_DELAY, 250);
        set(Register.OPERATING_MODE, 3);
        reboot();
    }

    private void reset(int first, int last) {
        XSeriesTable.ROWS.stream()
                .filter(row -> xSeries && row.address() >= first && row.address() <= last)
                .forEach(row -> put(
                        row.address(),
                        row.bytes(),
                        row.address() == XSeriesTable.P_GAIN && type.gain() > 0 ? type.gain() : row.initial()));
    }

    @Override
    public void reboot() {
        reset(XSeriesTable.SHUTDOWN + 1, XSeriesTable.SIZE);
        set(Register.TORQUE_ENABLE, 0);
        set(Register.HARDWARE_ERROR, 0);
        set(Register.BUS_WATCHDOG, 0);
        set(Register.STATUS_RETURN_LEVEL, 2);
        present();
        set(Register.GOAL_POSITION, get(Register.PRESENT_POSITION));
    }

    /** It hears nothing for so long, as after power-up. */
    public void bootFor(double seconds) {
        awakeAt = System.nanoTime() + Math.round(seconds * 1e9);
    }

    @Override
    int id() {
        return xSeries ? unsigned(XSeriesTable.ID, 1) : super.id();
    }

    @Override
    boolean listens() {
        return super.listens()
                && (!xSeries || get(XSeriesTable.BAUD, 1) == baud)
                && (hasTorque() || System.nanoTime() - awakeAt >= 0);
    }

    boolean isReadable(int address, int bytes) {
        return address + bytes <= size() && (!xSeries || XSeriesTable.at(address) != null);
    }

    /** Takes so many of a packet's parameters, all or none. Returns the error number. */
    int write(int address, byte[] data, int bytes) {
        for (int pass = 0; pass < 2; pass++) {
            int at = 0;
            while (at < bytes) {
                XSeriesTable.Row row = xSeries ? XSeriesTable.at(address + at) : null;
                int size = row == null ? Math.min(bytes - at, Integer.BYTES) : row.bytes();
                if (xSeries
                        ? row == null || row.address() != address + at || !row.isWritable()
                        : address + bytes > size()) {
                    return ACCESS_REFUSED;
                } else if (at + size > bytes) {
                    return TOO_FEW_BYTES;
                }
                int value = Protocol.number(data, at, size, size > 1);
                int error = pass == 0 ? refusal(address + at, row, value) : store(address + at, size, value);
                if (error != 0) {
                    return error;
                }
                at += size;
            }
        }
        return 0;
    }

    private int refusal(int address, XSeriesTable.Row row, int value) {
        if (address < address(Register.TORQUE_ENABLE) && hasTorque()
                || address == address(Register.TORQUE_ENABLE) && value != 0 && isShutDown()) {
            return ACCESS_REFUSED;
        } else if (address == address(Register.GOAL_POSITION)) {
            boolean beyond = value < (xSeries ? get(XSeriesTable.MIN_POSITION, 4) : type.lowestCount())
                    || value > (xSeries ? get(XSeriesTable.MAX_POSITION, 4) : type.highestCount());
            return isTripped() ? OUT_OF_RANGE : beyond && get(Register.OPERATING_MODE) == 3 ? BEYOND_LIMIT : 0;
        } else if (address == address(Register.OPERATING_MODE)) {
            return XSeriesTable.MODES.contains(value) ? 0 : OUT_OF_RANGE;
        } else if (row != null && (value < row.least() || value > row.most())) {
            return OUT_OF_RANGE;
        }
        return row != null && address == XSeriesTable.GOAL_PWM && Math.abs(value) > get(XSeriesTable.PWM_LIMIT, 2)
                ? BEYOND_LIMIT
                : 0;
    }

    private int store(int address, int bytes, int value) {
        put(address, bytes, value);
        if (address < address(Register.TORQUE_ENABLE)) {
            countStoredWrite();
            present();
        }
        if (address == address(Register.OPERATING_MODE)) {
            reset(XSeriesTable.FIRST_GAIN, XSeriesTable.LAST_GAIN);
            reset(XSeriesTable.GOAL_PWM, XSeriesTable.PROFILE_VELOCITY);
        }
        return 0;
    }

    private boolean isShutDown() {
        return (get(Register.HARDWARE_ERROR) & (xSeries ? get(XSeriesTable.SHUTDOWN, 1) : -1)) != 0;
    }

    /** Only an error in the shutdown mask takes the torque. */
    @Override
    public void breakDown(int bits) {
        set(Register.HARDWARE_ERROR, bits);
        if (isShutDown()) {
            set(Register.TORQUE_ENABLE, 0);
        }
    }

    @Override
    public void hearNothingFor(double seconds) {
        if (isArmed() && seconds >= get(Register.BUS_WATCHDOG) * Protocol.WATCHDOG_UNIT) {
            set(Register.BUS_WATCHDOG, -1);
            set(Register.GOAL_POSITION, get(Register.PRESENT_POSITION));
        }
    }

    @Override
    void measure(double count, double speed, double effort) {
        boolean first = Double.isNaN(shaft);
        shaft = mirrored(count - statedOffset, statedReverse);
        present();
        if (xSeries) {
            put(XSeriesTable.PRESENT_VELOCITY, 4, (int)
                    Math.rint((isReversed() == statedReverse ? speed : -speed) / (2 * Math.PI) / TURNS_PER_SECOND));
        }
        if (first) {
            set(Register.GOAL_POSITION, get(Register.PRESENT_POSITION));
        }
        if (!hasTorque()) {
            profile.restAt(shaft);
        }
    }

    private void present() {
        if (!isJammed()) {
            set(Register.PRESENT_POSITION, (int) Math.rint(mirrored(shaft, isReversed())) + offset());
        }
    }

    @Override
    double aim(double period) {
        int mode = get(Register.OPERATING_MODE);
        if (!hasTorque() || mode < 3 || mode > 5) {
            return Double.NaN;
        }
        double fastest = xSeries ? get(XSeriesTable.PROFILE_VELOCITY, 4) * TURNS_PER_SECOND * type.counts() : 0;
        double acceleration =
                fastest > 0 ? get(XSeriesTable.PROFILE_ACCELERATION, 4) * TURNS_PER_SECOND_SQUARED * type.counts() : 0;
        return mirrored(
                        profile.advance(
                                mirrored(get(Register.GOAL_POSITION) - offset(), isReversed()),
                                fastest,
                                acceleration,
                                period),
                        statedReverse)
                + statedOffset;
    }

    private double mirrored(double count, boolean reverse) {
        return reverse ? 2.0 * type.centre() - count : count;
    }

    private boolean isReversed() {
        return xSeries && (get(XSeriesTable.DRIVE_MODE, 1) & 1) != 0;
    }

    private int offset() {
        return xSeries ? get(XSeriesTable.HOMING_OFFSET, 4) : 0;
    }

    @Override
    public boolean hasTorque() {
        return get(Register.TORQUE_ENABLE) != 0;
    }

    @Override
    public boolean isArmed() {
        return hasTorque() && get(Register.BUS_WATCHDOG) > 0;
    }

    @Override
    public boolean isTripped() {
        return get(Register.BUS_WATCHDOG) < 0;
    }

    public int get(Register register) {
        return get(address(register), size(register));
    }

    public void set(Register register, int value) {
        put(address(register), size(register), value);
    }

    int address(Register register) {
        return addresses[register.ordinal()];
    }

    private static int size(Register register) {
        return register == Register.GOAL_POSITION || register == Register.PRESENT_POSITION ? Integer.BYTES : 1;
    }
}
