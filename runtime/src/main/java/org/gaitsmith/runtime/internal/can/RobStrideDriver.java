package org.gaitsmith.runtime.internal.can;

import java.io.IOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Exchange;

/** RobStride's own protocol. The 29-bit id is a frame's type, 16 bits of data and the receiver. */
public final class RobStrideDriver extends CanDriver {
    public static final int IDENTIFY = 0;
    public static final int COMMAND = 1;
    public static final int STATUS = 2;
    public static final int ENABLE = 3;
    public static final int STOP = 4;
    public static final int READ = 17;
    public static final int WRITE = 18;
    public static final int FAULT = 21;

    public static final int RUN_MODE = 0x7005;
    public static final int TIMEOUT = 0x7028;
    public static final int RUNNING = 2;

    /** The serial number by which our emulator says that it runs in lock step: "LOCKSTEP". */
    public static final long LOCK_STEP = 0x4C4F434B53544550L;

    private static final int HOST = 0xFD;

    /** Marks the bits of a fault report, as against those of a status. */
    private static final int REPORTED = 1 << 24;

    private static final List<String> FAULTS = List.of(
            "undervoltage", "overcurrent", "overheating", "an encoder fault", "a stall", "that it is not calibrated");

    private final int[] timeouts = new int[256];

    public RobStrideDriver(Exchange bus, Framing framing) {
        super(bus, framing);
    }

    public static int frameId(int type, int data, int receiver) {
        return type << 24 | data << Byte.SIZE | receiver;
    }

    private static long parameter(int index, int value) {
        return CanFrame.withValue(Integer.reverseBytes(index), value);
    }

    /** The protocol has no plain request for a status, but a write brings one; so a poll writes the timeout that the drive has. */
    @Override
    void add(int id, Order order) {
        int type = order == Order.POLL ? WRITE : order == Order.ENABLE ? ENABLE : STOP;
        link().add(
                        frameId(type, HOST, id),
                        true,
                        order == Order.POLL ? parameter(TIMEOUT, timeouts[id]) : order == Order.CLEAR ? 1L << 56 : 0);
    }

    @Override
    void addCommand(
            int id,
            BusConfig.Drive ranges,
            double position,
            double speed,
            double effort,
            double stiffness,
            double damping) {
        link().add(
                        frameId(COMMAND, (int) CanFrame.field(effort, -ranges.effort(), ranges.effort(), 16), id),
                        true,
                        CanFrame.field(position, -ranges.position(), ranges.position(), 16) << 48
                                | CanFrame.field(speed, -ranges.speed(), ranges.speed(), 16) << 32
                                | CanFrame.field(stiffness, 0, ranges.stiffness(), 16) << 16
                                | CanFrame.field(damping, 0, ranges.damping(), 16));
    }

    private static boolean isFrom(CanFrame frame, int type, int id) {
        return frame.isExtended() && frame.id() >> 24 == type && (frame.id() >> Byte.SIZE & 0xFF) == id;
    }

    @Override
    void take(CanFrame frame) {
        int id = frame.id() >> Byte.SIZE & 0xFF;
        BusConfig.Drive ranges = ranges(id);
        if (ranges != null && isFrom(frame, STATUS, id)) {
            setReading(
                    id,
                    CanFrame.valueOf(frame.bits(0, 16), -ranges.position(), ranges.position(), 16),
                    CanFrame.valueOf(frame.bits(16, 16), -ranges.speed(), ranges.speed(), 16),
                    CanFrame.valueOf(frame.bits(32, 16), -ranges.effort(), ranges.effort(), 16),
                    (short) frame.bits(48, 16) / 10.0);
            int bits = frame.id() >> 16 & 0x3F;
            setState(id, (frame.id() >> 22 & 3) == RUNNING, bits == 0 && faultOf(id) >= REPORTED ? faultOf(id) : bits);
        } else if (ranges != null && isFrom(frame, FAULT, id) && frame.bits(0, 32) != 0) {
            setState(id, false, REPORTED | Integer.reverseBytes(frame.bits(0, 32)) & REPORTED - 1);
        } else if (ranges != null && isFrom(frame, FAULT, id) && frame.value() != 0) {
            bus().alert().add(id, 0);
        }
    }

    @Override
    Optional<String> identify(int id, long nanos) throws IOException {
        return link().converse(frameId(IDENTIFY, HOST, id), true, 0, frame -> isFrom(frame, IDENTIFY, id), nanos)
                ? Optional.of(
                        link().frame().data() == LOCK_STEP
                                ? "emulated in lock step"
                                : "serial number "
                                        + HexFormat.of()
                                                .toHexDigits(link().frame().data()))
                : Optional.empty();
    }

    @Override
    void setUp(int id, BusConfig.Drive ranges, boolean dry, Consumer<String> changes) throws IOException {
        int mode = read(id, RUN_MODE) & 0xFF;
        timeouts[id] = read(id, TIMEOUT);
        if (mode != 0) {
            changes.accept("run mode from " + mode + " to 0, which is MIT mode");
        }
        if (timeouts[id] != timeout()) {
            changes.accept("timeout from " + timeouts[id] + " to " + timeout());
        }
        if (!dry && mode != 0) {
            // The manual allows a change of mode only while the drive is stopped.
            link().converse(frameId(STOP, HOST, id), true, 0, frame -> isFrom(frame, STATUS, id), PATIENT);
            write(id, RUN_MODE, 0, 0xFF);
        }
        if (!dry) {
            write(id, TIMEOUT, timeout(), -1);
            timeouts[id] = timeout();
        }
    }

    private int read(int id, int index) throws IOException {
        if (!link().converse(
                                frameId(READ, HOST, id),
                                true,
                                parameter(index, 0),
                                frame -> isFrom(frame, READ, id)
                                        && frame.bits(0, 16) == Character.reverseBytes((char) index),
                                PATIENT)
                || (link().frame().id() >> 16 & 0xFF) != 0) {
            throw new IOException("id " + id + " does not give its parameter 0x" + Integer.toHexString(index)
                    + "; update its firmware");
        }
        return link().frame().value();
    }

    private void write(int id, int index, int value, int mask) throws IOException {
        link().converse(
                        frameId(WRITE, HOST, id),
                        true,
                        parameter(index, value),
                        frame -> isFrom(frame, STATUS, id),
                        PATIENT);
        if ((read(id, index) & mask) != value) {
            throw new IOException("id " + id + " does not take the value " + value + " for its parameter 0x"
                    + Integer.toHexString(index));
        }
    }

    @Override
    int highestId() {
        return 127;
    }

    @Override
    boolean losesTurns() {
        return true;
    }

    @Override
    public String explain(int id, int code) {
        if (code == 0) {
            return "a warning, such as of heat";
        }
        return (code >= REPORTED
                        ? "the fault bits 0x" + Integer.toHexString(code - REPORTED)
                        : IntStream.range(0, FAULTS.size())
                                .filter(bit -> (code >> bit & 1) != 0)
                                .mapToObj(FAULTS::get)
                                .collect(Collectors.joining(", ")))
                + "; --reboot clears a fault";
    }
}
