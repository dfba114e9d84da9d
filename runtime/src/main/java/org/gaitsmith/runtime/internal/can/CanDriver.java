package org.gaitsmith.runtime.internal.can;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Driver;
import org.gaitsmith.runtime.internal.bus.Exchange;

/**
 * Drives in MIT mode, which exert stiffness * (goal - position) + damping * (goal speed - speed) + effort. Each command brings one
 * reply, so a cycle reads what the last cycle's commands brought. A drive's count is a microradian.
 */
public abstract class CanDriver implements Driver {
    public static final double COUNTS_PER_RADIAN = 1e6;

    /** Both vendors' timeouts count in steps of 50 us. */
    public static final double TIMEOUT_UNIT = 50e-6;

    static final long PATIENT = 500_000_000;
    static final long BRIEF = 10_000_000;

    private static final int ATTEMPTS = 3;

    private final Exchange bus;
    private final Framing framing;
    private final int[] ids;
    private final int[] slots = new int[256];
    private final boolean[] heard;
    private final boolean[] enabled;
    private final int[] faults;
    private final double[] turns;
    private CanLink link;
    private boolean asked;
    private boolean running;
    private boolean lockStep;

    CanDriver(Exchange bus, Framing framing) {
        this.bus = bus;
        this.framing = framing;
        ids = bus.config().servoIds();
        heard = new boolean[ids.length];
        enabled = new boolean[ids.length];
        faults = new int[ids.length];
        turns = new double[ids.length];
        Arrays.fill(slots, Exchange.NONE);
        for (int slot = 0; slot < ids.length; slot++) {
            slots[ids[slot]] = slot;
        }
    }

    /** What a drive can be told beside a command. Each brings a reply, and a poll changes nothing. */
    enum Order {
        POLL,
        ENABLE,
        DISABLE,
        CLEAR
    }

    abstract void add(int id, Order order);

    abstract void addCommand(
            int id,
            BusConfig.Drive ranges,
            double position,
            double speed,
            double effort,
            double stiffness,
            double damping);

    /** Passes a drive's reply to {@link #setReading} and {@link #setState}, and ignores other frames. */
    abstract void take(CanFrame frame);

    /** Words for the drive with this id; empty if there is none. */
    abstract Optional<String> identify(int id, long nanos) throws IOException;

    /** Checks a drive, and gives it MIT mode and the timeout. */
    abstract void setUp(int id, BusConfig.Drive ranges, boolean dry, Consumer<String> changes) throws IOException;

    abstract int highestId();

    /** Whether a drive may wake up a whole turn from where it was. */
    abstract boolean losesTurns();

    final CanLink link() {
        return link;
    }

    final Exchange bus() {
        return bus;
    }

    final int timeout() {
        return (int) Math.ceil(bus.watchdog() / TIMEOUT_UNIT - 1e-9);
    }

    /** Null for a drive that is not ours. */
    final BusConfig.Drive ranges(int id) {
        return slots[id] == Exchange.NONE ? null : bus.config().drives().get(slots[id]);
    }

    final void setReading(int id, double position, double speed, double effort, double temperature) {
        int slot = slots[id];
        bus.positions()[slot] = (int) Math.rint((position - turns[slot]) * COUNTS_PER_RADIAN);
        bus.speeds()[slot] = speed;
        bus.efforts()[slot] = effort;
        bus.temperatures()[slot] = temperature;
        heard[slot] = true;
    }

    final void setState(int id, boolean hasTorque, int fault) {
        enabled[slots[id]] = hasTorque;
        faults[slots[id]] = fault;
    }

    final int faultOf(int id) {
        return faults[slots[id]];
    }

    @Override
    public final void open(SerialLine line) throws IOException {
        link = new CanLink(line, framing, bus.config().baud());
    }

    @Override
    public final List<String> check(boolean dry) throws IOException {
        List<Integer> missing = new ArrayList<>();
        lockStep = true;
        for (int id : ids) {
            Optional<String> found = identify(id, missing.isEmpty() ? PATIENT : BRIEF);
            if (found.isEmpty()) {
                missing.add(id);
            }
            lockStep &= found.filter(words -> words.endsWith("in lock step")).isPresent();
        }
        if (!missing.isEmpty()) {
            throw new IOException(
                    "no answer from the ids " + missing + " at " + bus.config().baud()
                            + " baud; check power, cables, the terminating resistors and the adapter, and try --scan");
        }
        List<String> changes = new ArrayList<>();
        for (int id : ids) {
            setUp(id, ranges(id), dry, change -> changes.add("id " + id + ": " + change));
        }
        if (losesTurns() && tellAll(Order.POLL)) {
            findTurns();
        }
        return changes;
    }

    /** Takes the turn that brings each joint nearest to the middle of its limits. If they are a turn apart or more, a reading that cannot be a fresh one stands. */
    private void findTurns() {
        for (int slot = 0; slot < ids.length; slot++) {
            BusConfig.Actuator servo = bus.config().servos().get(slot);
            double turn = 2 * Math.PI * COUNTS_PER_RADIAN;
            boolean mayHaveWoken = bus.positions()[slot] >= 0 && bus.positions()[slot] < turn;
            if (mayHaveWoken || servo.most() - servo.least() < turn) {
                turns[slot] +=
                        2 * Math.PI * Math.rint((bus.positions()[slot] - (servo.least() + servo.most()) / 2.0) / turn);
            }
        }
    }

    @Override
    public final boolean isLockStep() {
        return lockStep;
    }

    @Override
    public final SortedMap<Integer, String> scan() throws IOException {
        SortedMap<Integer, String> found = new TreeMap<>();
        for (int id = 1; id <= highestId(); id++) {
            Optional<String> words = identify(id, slots[id] == Exchange.NONE ? BRIEF : PATIENT / 4);
            if (words.isPresent()) {
                found.put(id, words.get());
            }
        }
        return found;
    }

    @Override
    public final void read(long deadline) throws IOException {
        if (!asked) {
            send(Order.POLL);
        }
        collect(deadline);
        for (int slot = 0; slot < ids.length; slot++) {
            if (!heard[slot]) {
                bus.lost().add(ids[slot], 0);
            }
            if (faults[slot] != 0 || running && !enabled[slot]) {
                bus.fault().add(ids[slot], faults[slot] == 0 ? Exchange.TORQUE_LOST : faults[slot]);
            }
        }
    }

    /** A late reply must not pass for the next one. */
    private void beginAsking() throws IOException {
        for (int frames = 0; frames < 1024 && link.poll(); frames++) {
            take(link.frame());
        }
        Arrays.fill(heard, false);
        asked = true;
    }

    private void send(Order order) throws IOException {
        beginAsking();
        for (int id : ids) {
            add(id, order);
        }
        link.flush();
    }

    private boolean collect(long deadline) throws IOException {
        asked = false;
        int slot = 0;
        int overtime = 0;
        while (slot < ids.length) {
            if (heard[slot]) {
                slot++;
            } else if (overtime < 1024 && link.await(deadline)) {
                take(link.frame());
                overtime += System.nanoTime() - deadline > 0 ? 1 : 0;
            } else {
                return false;
            }
        }
        return true;
    }

    /** True if every drive has answered. */
    final boolean tellAll(Order order) throws IOException {
        send(order);
        return collect(System.nanoTime() + PATIENT);
    }

    @Override
    public final void write() throws IOException {
        beginAsking();
        for (int slot = 0; slot < ids.length; slot++) {
            addCommand(
                    ids[slot],
                    ranges(ids[slot]),
                    bus.goals()[slot] / COUNTS_PER_RADIAN + turns[slot],
                    bus.goalSpeeds()[slot],
                    bus.goalEfforts()[slot],
                    bus.stiffnesses()[slot],
                    bus.dampings()[slot]);
        }
        link.flush();
    }

    /** A command comes first, so that no drive wakes up with an old one. */
    @Override
    public final void torqueOn() throws IOException {
        write();
        if (!collect(System.nanoTime() + PATIENT)) {
            throw new IOException("a drive has stopped answering");
        }
        for (int attempt = 0; !running && attempt < ATTEMPTS; attempt++) {
            running = tellAll(Order.ENABLE) && select(slot -> !enabled[slot]).isEmpty();
        }
        if (!running) {
            throw new IOException(
                    "the ids " + select(slot -> !heard[slot] || !enabled[slot]) + " do not switch their torque on");
        }
        write();
    }

    private List<Integer> select(IntPredicate test) {
        return IntStream.range(0, ids.length)
                .filter(test)
                .mapToObj(slot -> ids[slot])
                .toList();
    }

    @Override
    public final void torqueOff() throws IOException {
        running = false;
        send(Order.DISABLE);
    }

    @Override
    public final Unreleased confirmTorqueOff() throws IOException {
        boolean whole = collect(System.nanoTime() + PATIENT);
        for (int attempt = 1;
                attempt < ATTEMPTS && (!whole || !select(slot -> enabled[slot]).isEmpty());
                attempt++) {
            whole = tellAll(Order.DISABLE);
        }
        return new Unreleased(select(slot -> heard[slot] && enabled[slot]), select(slot -> !heard[slot]));
    }

    @Override
    public final List<Integer> reboot() throws IOException {
        for (int id : ids) {
            if (identify(id, PATIENT / 4).isPresent()) {
                setUp(id, ranges(id), true, change -> {});
            }
        }
        tellAll(Order.POLL);
        List<Integer> faulty = select(slot -> faults[slot] != 0);
        faulty.forEach(id -> add(id, Order.CLEAR));
        link.flush();
        return faulty;
    }
}
