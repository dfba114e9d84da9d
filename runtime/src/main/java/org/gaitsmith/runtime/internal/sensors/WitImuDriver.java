package org.gaitsmith.runtime.internal.sensors;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Driver;
import org.gaitsmith.runtime.internal.bus.Exchange;
import org.gaitsmith.runtime.internal.bus.Inbox;

/**
 * An IMU that streams WitMotion's frames, as Hiwonder's IM10A does: 0x55, a kind, four little-endian 16-bit values and a sum. A
 * sensor's id is the kind, and its address the offset of its value.
 */
public final class WitImuDriver implements Driver {
    public static final int HEAD = 0x55;
    public static final int FRAME = 11;
    public static final int ACCELERATION = 0x51;
    public static final int RATES = 0x52;
    public static final int QUATERNION = 0x59;

    private static final List<Integer> KINDS = List.of(ACCELERATION, RATES, QUATERNION);
    private static final double LISTENING = 0.5;
    private static final double LEAST_SHARE = 0.7;

    /** A reading is lost when it is as old as so many samples. */
    private static final double STALE = 3;

    /** Enough reads to empty the system's buffer after a pause. */
    private static final int MOST_READS = 64;

    private final Exchange bus;
    private final double rate;
    private final Inbox inbox = new Inbox();

    /** By kind. */
    private final int[] counts = new int[256];

    private final int[] ages = new int[256];
    private final int oldest;
    private SerialLine line;

    /** The rate is in samples a second. */
    public WitImuDriver(Exchange bus, double rate) {
        this.bus = bus;
        this.rate = rate;
        oldest = (int) Math.ceil(STALE / rate / bus.period());
    }

    @Override
    public void open(SerialLine opened) {
        line = opened;
    }

    @Override
    public boolean isStream() {
        return true;
    }

    private void listen() throws IOException {
        inbox.discard(line);
        Arrays.fill(counts, 0);
        long end = System.nanoTime() + Math.round(LISTENING * 1e9);
        while (System.nanoTime() - end < 0) {
            inbox.fill(line, end);
            takeFrames();
        }
    }

    @Override
    public List<String> check(boolean dry) throws IOException {
        listen();
        if (IntStream.of(counts).sum() == 0) {
            throw new IOException(
                    "no IMU sends at " + bus.config().baud() + " baud; check its cable and its baud rate");
        }
        for (int kind : KINDS) {
            if (counts[kind] < LEAST_SHARE * rate * LISTENING) {
                throw new IOException(String.format(
                        Locale.ROOT,
                        "the IMU sends its %s at %.0f Hz, and the model says %.0f Hz; set its output with its maker's tool",
                        List.of("acceleration", "angular velocity", "quaternion")
                                .get(KINDS.indexOf(kind)),
                        counts[kind] / LISTENING,
                        rate));
            }
        }
        return List.of();
    }

    @Override
    public SortedMap<Integer, String> scan() throws IOException {
        listen();
        SortedMap<Integer, String> found = new TreeMap<>();
        IntStream.range(0, counts.length)
                .filter(kind -> counts[kind] > 0)
                .forEach(kind -> found.put(
                        kind,
                        String.format(
                                Locale.ROOT, "frames of kind 0x%02X at %.0f Hz", kind, counts[kind] / LISTENING)));
        return found;
    }

    /** It waits only for a reading that is overdue. */
    @Override
    public void read(long deadline) throws IOException {
        ages[ACCELERATION]++;
        ages[RATES]++;
        ages[QUATERNION]++;
        for (int reads = 0; reads < MOST_READS && inbox.fill(line, System.nanoTime()); reads++) {
            takeFrames();
        }
        while (isStale() && System.nanoTime() - deadline < 0 && inbox.fill(line, deadline)) {
            takeFrames();
        }
        if (isStale()) {
            Arrays.fill(ages, oldest + 1);
            bus.lost().add(QUATERNION, 0);
        }
    }

    private boolean isStale() {
        return Math.max(ages[QUATERNION], Math.max(ages[ACCELERATION], ages[RATES])) > oldest;
    }

    private void takeFrames() {
        byte[] bytes = inbox.bytes();
        while (inbox.end() - inbox.start() >= FRAME) {
            int at = inbox.start();
            boolean whole =
                    bytes[at] == HEAD && (bytes[at + 1] & 0xF0) == 0x50 && bytes[at + FRAME - 1] == sum(bytes, at);
            if (whole) {
                take(bytes, at);
            }
            inbox.skipTo(at + (whole ? FRAME : 1));
        }
    }

    private void take(byte[] bytes, int at) {
        int kind = bytes[at + 1];
        counts[kind]++;
        ages[kind] = 0;
        for (int index = 0; index < bus.sensors().length; index++) {
            BusConfig.Input input = bus.config().sensors().get(index);
            if (input.id() == kind) {
                bus.sensors()[index] =
                        bytes[at + 3 + input.address()] << Byte.SIZE | bytes[at + 2 + input.address()] & 0xFF;
            }
        }
    }

    public static byte sum(byte[] bytes, int at) {
        int sum = 0;
        for (int index = 0; index < FRAME - 1; index++) {
            sum += bytes[at + index];
        }
        return (byte) sum;
    }
}
