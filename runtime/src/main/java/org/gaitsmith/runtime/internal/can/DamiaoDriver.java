package org.gaitsmith.runtime.internal.can;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Exchange;

/** Damiao's protocol. A command goes to the drive's own 11-bit id, and a reply names its drive in four bits. */
public final class DamiaoDriver extends CanDriver {
    /** The id of requests about parameters. */
    public static final int SERVICE = 0x7FF;

    public static final int READ = 0x33;
    public static final int WRITE = 0x55;
    public static final int REFRESH = 0xCC;

    /** Seven bytes of FF, and one of these. */
    public static final long CLEAR = 0xFFFF_FFFF_FFFF_FFFBL;

    public static final long ENABLE = CLEAR + 1;
    public static final long DISABLE = CLEAR + 2;

    public static final int MASTER_ID = 7;
    public static final int TIMEOUT = 9;
    public static final int MODE = 10;
    public static final int FIRMWARE = 14;

    /** The ranges of speed and torque follow it. */
    public static final int POSITION_RANGE = 21;

    public static final int MIT_MODE = 1;
    public static final int LINK_LOST = 0xD;

    /** The firmware version by which our emulator says that it runs in lock step: "LOCK". */
    public static final int LOCK_STEP = 0x4B434F4C;

    private static final int FIRST_FAULT = 8;
    private static final List<String> FAULTS = List.of(
            "overvoltage",
            "undervoltage",
            "overcurrent",
            "overheated transistors",
            "an overheated coil",
            "that its timeout has run out",
            "overload");

    /** The id that each drive sends its replies to. */
    private final int[] masters = new int[16];

    public DamiaoDriver(Exchange bus, Framing framing) {
        super(bus, framing);
    }

    public static long service(int id, int code, int register, int value) {
        return CanFrame.withValue(id << 24 | code << Byte.SIZE | register, value);
    }

    @Override
    void add(int id, Order order) {
        if (order == Order.POLL) {
            link().add(SERVICE, false, service(id, REFRESH, 0, 0));
        } else {
            link().add(id, false, order == Order.ENABLE ? ENABLE : order == Order.DISABLE ? DISABLE : CLEAR);
        }
    }

    /** The greatest position is left out, since with the other fields full it would read as an order. */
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
                        id,
                        false,
                        Math.min(0xFFFE, CanFrame.field(position, -ranges.position(), ranges.position(), 16)) << 48
                                | CanFrame.field(speed, -ranges.speed(), ranges.speed(), 12) << 36
                                | CanFrame.field(stiffness, 0, ranges.stiffness(), 12) << 24
                                | CanFrame.field(damping, 0, ranges.damping(), 12) << 12
                                | CanFrame.field(effort, -ranges.effort(), ranges.effort(), 12));
    }

    @Override
    void take(CanFrame frame) {
        int id = frame.bits(4, 4);
        BusConfig.Drive ranges = ranges(id);
        // Without a check, as for --torque-off, the master ids are not known.
        if (ranges != null
                && !frame.isExtended()
                && frame.id() != SERVICE
                && (masters[id] == 0 || frame.id() == masters[id])) {
            setReading(
                    id,
                    CanFrame.valueOf(frame.bits(8, 16), -ranges.position(), ranges.position(), 16),
                    CanFrame.valueOf(frame.bits(24, 12), -ranges.speed(), ranges.speed(), 12),
                    CanFrame.valueOf(frame.bits(36, 12), -ranges.effort(), ranges.effort(), 12),
                    Math.max(frame.bits(48, 8), frame.bits(56, 8)));
            int state = frame.bits(0, 4);
            setState(id, state == 1, state > 1 ? state : 0);
        }
    }

    private boolean ask(int id, int code, int register, int value, long nanos) throws IOException {
        long request = service(id, code, register, value);
        return link().converse(
                        SERVICE,
                        false,
                        request,
                        frame -> !frame.isExtended() && frame.id() != SERVICE && frame.data() >> 32 == request >> 32,
                        nanos);
    }

    private int read(int id, int register) throws IOException {
        if (!ask(id, READ, register, 0, PATIENT)) {
            throw new IOException("id " + id + " does not give its register " + register + "; update its firmware");
        }
        return link().frame().value();
    }

    @Override
    Optional<String> identify(int id, long nanos) throws IOException {
        return ask(id, READ, FIRMWARE, 0, nanos)
                ? Optional.of(
                        link().frame().value() == LOCK_STEP
                                ? "emulated in lock step"
                                : "firmware 0x"
                                        + Integer.toHexString(link().frame().value()))
                : Optional.empty();
    }

    @Override
    void setUp(int id, BusConfig.Drive ranges, boolean dry, Consumer<String> changes) throws IOException {
        masters[id] = read(id, MASTER_ID);
        double[] stated = {ranges.position(), ranges.speed(), ranges.effort()};
        for (int field = 0; field < stated.length; field++) {
            float found = Float.intBitsToFloat(read(id, POSITION_RANGE + field));
            if (!(Math.abs(found - stated[field]) <= 1e-3 * stated[field])) {
                throw new IOException("id " + id + " has a "
                        + List.of("position", "speed", "effort").get(field) + " range of " + found
                        + ", and the model says " + stated[field] + "; declare a 'servo' with the drive's 'ranges'");
            }
        }
        ensure(id, MODE, MIT_MODE, dry, change -> changes.accept("mode" + change));
        ensure(id, TIMEOUT, timeout(), dry, change -> changes.accept("timeout" + change));
        // A run that was killed leaves this error behind.
        Predicate<CanFrame> status =
                frame -> !frame.isExtended() && frame.id() == masters[id] && frame.bits(4, 4) == id;
        if (link().converse(SERVICE, false, service(id, REFRESH, 0, 0), status, PATIENT)
                && link().frame().bits(0, 4) == LINK_LOST) {
            link().converse(id, false, CLEAR, status, PATIENT);
        }
    }

    private void ensure(int id, int register, int value, boolean dry, Consumer<String> changes) throws IOException {
        int found = read(id, register);
        if (found != value) {
            changes.accept(" from " + found + " to " + value);
            if (!dry && (!ask(id, WRITE, register, value, PATIENT) || read(id, register) != value)) {
                throw new IOException(
                        "id " + id + " does not take the value " + value + " in its register " + register);
            }
        }
    }

    @Override
    int highestId() {
        return masters.length - 1;
    }

    @Override
    boolean losesTurns() {
        return false;
    }

    @Override
    public String explain(int id, int code) {
        return (code >= FIRST_FAULT && code < FIRST_FAULT + FAULTS.size()
                        ? FAULTS.get(code - FIRST_FAULT)
                        : "state " + code)
                + "; --reboot clears a fault";
    }
}
