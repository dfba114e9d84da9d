package org.gaitsmith.lab.internal.emulator;

import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.runtime.internal.feetech.Sts;
import org.gaitsmith.runtime.internal.math.Checks;

/** An STS servo. It has no watchdog, cuts a goal to its limits, and forgets what is written to its EEPROM while that is locked. */
public final class FeetechServo extends EmulatedServo {
    private static final int ID = 5;
    private static final int REPLY_LEVEL = 8;
    private static final int SPEED = 58;
    private static final int SIZE = 71;

    /** Counts a second, each second, for one count of the acceleration register. */
    private static final int ACCELERATION_UNIT = 100;

    /** Address, bytes and value: the reply level, limits of position, heat and voltage, the most torque, and the P and D gains. */
    private static final int[][] FACTORY = {
        {REPLY_LEVEL, 1, 1},
        {Sts.MAX_POSITION, 2, 4095},
        {13, 1, 70},
        {14, 1, 140},
        {15, 1, 40},
        {Sts.MAX_TORQUE, 2, 1000},
        {21, 1, 32},
        {22, 1, 32}
    };

    private final byte[] stored = new byte[Sts.TORQUE_ENABLE];
    private final Profile profile = new Profile();
    private final int statedOffset;
    private double shaft = Double.NaN;

    FeetechServo(BusModel.Actuator actuator, BusModel bus, int firmware) {
        super(actuator, SIZE);
        statedOffset = Sts.decode(bus.setting(actuator.id(), Sts.OFFSET).orElse(0), Sts.OFFSET_SIGN);
        put(Sts.FIRMWARE, 2, firmware);
        put(Sts.MODEL, 2, actuator.type().model());
        put(ID, 1, actuator.id());
        Stream.of(FACTORY).forEach(register -> put(register[0], register[1], register[2]));
        IntStream.range(0, stored.length).forEach(address -> stored[address] = (byte) get(address, 1));
        reboot();
    }

    @Override
    public void reboot() {
        IntStream.range(0, SIZE).forEach(address -> put(address, 1, address < stored.length ? stored[address] : 0));
        put(Sts.TORQUE_LIMIT, 2, unsigned(Sts.MAX_TORQUE, 2));
        put(Sts.LOCK, 1, 1);
        put(Sts.TEMPERATURE - 1, 1, 120);
        put(Sts.TEMPERATURE, 1, 30);
        present();
        put(Sts.GOAL_POSITION, 2, unsigned(Sts.POSITION, 2));
    }

    @Override
    int id() {
        return unsigned(ID, 1);
    }

    boolean acknowledges() {
        return get(REPLY_LEVEL, 1) != 0;
    }

    /** What cannot be written is passed over, since the protocol has no error for it. */
    void write(int address, int value) {
        if (address >= ID && address <= Sts.LOCK) {
            put(address, 1, value);
        }
        if (address >= ID && address < stored.length && get(Sts.LOCK, 1) == 0) {
            stored[address] = (byte) value;
            countStoredWrite();
        }
        present();
    }

    @Override
    public boolean hasTorque() {
        return get(Sts.TORQUE_ENABLE, 1) == 1;
    }

    @Override
    public void breakDown(int bits) {
        put(Sts.STATUS, 1, bits);
    }

    private int offset() {
        return Sts.decode(unsigned(Sts.OFFSET, 2), Sts.OFFSET_SIGN);
    }

    @Override
    void measure(double count, double speed, double effort) {
        boolean first = Double.isNaN(shaft);
        shaft = count + statedOffset;
        present();
        put(SPEED, 2, Sts.encode((int) Math.rint(speed * actuator().type().countsPerRadian()), Sts.POSITION_SIGN));
        if (first) {
            put(Sts.GOAL_POSITION, 2, unsigned(Sts.POSITION, 2));
        }
        if (!hasTorque()) {
            profile.restAt(shaft);
        }
    }

    private void present() {
        if (!isJammed()) {
            put(Sts.POSITION, 2, Sts.encode((int) Math.rint(shaft) - offset(), Sts.POSITION_SIGN));
        }
    }

    @Override
    double aim(double period) {
        if (!hasTorque() || get(Sts.MODE, 1) != 0) {
            return Double.NaN;
        }
        double goal = Sts.decode(unsigned(Sts.GOAL_POSITION, 2), Sts.POSITION_SIGN);
        double allowed = get(Sts.MIN_POSITION, 4) == 0
                ? goal
                : Checks.clamp(goal, unsigned(Sts.MIN_POSITION, 2), unsigned(Sts.MAX_POSITION, 2));
        return profile.advance(
                        allowed + offset(),
                        unsigned(Sts.GOAL_SPEED, 2),
                        ACCELERATION_UNIT * unsigned(Sts.ACCELERATION, 1),
                        period)
                - statedOffset;
    }
}
