package org.gaitsmith.runtime.internal.feetech;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.internal.bus.Driver;
import org.gaitsmith.runtime.internal.bus.Exchange;
import org.gaitsmith.runtime.internal.bus.TorqueCheck;

/** STS servos by sync read and sync write. They have no watchdog, so they hold their last goals if the host falls silent. */
public final class FeetechDriver implements Driver {
    /** Position, speed, load, voltage and temperature. */
    private static final int READING = 8;

    /** The errors with which a servo may keep its torque: voltage and heat. */
    private static final int WARNINGS = 0b101;

    /** A sync write is not acknowledged, so one that matters is repeated. */
    private static final int REPEATS = 3;

    private final Exchange bus;
    private final int[] ids;
    private final int[] slots = new int[Sts.BROADCAST];
    private final boolean[] heard;
    private final StsWriter positionRequest = new StsWriter()
            .begin(Sts.BROADCAST, Sts.SYNC_READ)
            .put(Sts.POSITION, 1)
            .put(READING, 1);
    private final TorqueCheck torque;
    private StsLink link;
    private StsReader reply;
    private boolean lockStep;

    public FeetechDriver(Exchange bus) {
        this.bus = bus;
        ids = bus.config().servoIds();
        heard = new boolean[ids.length];
        Arrays.fill(slots, Exchange.NONE);
        for (int slot = 0; slot < ids.length; slot++) {
            slots[ids[slot]] = slot;
            positionRequest.put(ids[slot], 1);
        }
        positionRequest.end();
        torque = new TorqueCheck(bus, 23 + 3 * ids.length);
    }

    @Override
    public void open(SerialLine line) {
        link = new StsLink(line);
        reply = link.reply();
    }

    @Override
    public List<String> check(boolean dry) throws IOException {
        StsSetUp setUp = new StsSetUp(link, bus.config());
        Map<Integer, byte[]> tables = setUp.tables();
        lockStep = tables.values().stream()
                .allMatch(table -> StsSetUp.number(table, Sts.FIRMWARE, 2) == Sts.LOCK_STEP_FIRMWARE);
        return setUp.setUp(tables, dry);
    }

    @Override
    public boolean isLockStep() {
        return lockStep;
    }

    /** Id by id, since the answers to a broadcast would collide. */
    @Override
    public SortedMap<Integer, String> scan() throws IOException {
        SortedMap<Integer, String> found = new TreeMap<>();
        for (int id = 0; id < Sts.BROADCAST; id++) {
            if (link.tryRead(id, 0, Sts.MODEL + 2, slots[id] == Exchange.NONE ? StsLink.BRIEF : StsLink.PATIENT / 2)) {
                found.put(
                        id,
                        "model " + reply.unsigned(Sts.MODEL, 2) + ", firmware " + reply.unsigned(0, 1) + "."
                                + reply.unsigned(1, 1));
            }
        }
        return found;
    }

    @Override
    public void read(long deadline) throws IOException {
        takeTorque(deadline);
        Arrays.fill(heard, false);
        link.ask(positionRequest);
        int missing = ids.length;
        while (missing > 0 && link.await(Sts.BROADCAST, READING, deadline)) {
            int slot = slots[reply.id()];
            if (slot != Exchange.NONE && !heard[slot]) {
                heard[slot] = true;
                missing--;
                bus.positions()[slot] = Sts.decode(reply.unsigned(0, 2), Sts.POSITION_SIGN);
                bus.temperatures()[slot] = reply.unsigned(Sts.TEMPERATURE - Sts.POSITION, 1);
                takeError(slot);
            }
        }
        for (int slot = 0; slot < ids.length; slot++) {
            if (!heard[slot]) {
                bus.lost().add(ids[slot], 0);
            }
        }
        torque.report();
    }

    private void takeError(int slot) {
        if ((reply.code() & ~WARNINGS) != 0) {
            bus.fault().add(ids[slot], reply.code());
        } else if (reply.code() != 0) {
            torque.raise(slot, reply.code());
        }
    }

    private void takeTorque(long deadline) throws IOException {
        int id = torque.awaited();
        if (id == Exchange.NONE) {
            return;
        }
        if (link.await(id, 1, lockStep || deadline - torque.due() < 0 ? deadline : torque.due())) {
            takeError(slots[id]);
            torque.answer(reply.unsigned(0, 1) != 0);
        } else {
            torque.miss();
        }
    }

    @Override
    public void write() throws IOException {
        StsWriter packet = link.request(Sts.BROADCAST, Sts.SYNC_WRITE)
                .put(Sts.GOAL_POSITION, 1)
                .put(2, 1);
        for (int slot = 0; slot < ids.length; slot++) {
            packet.put(ids[slot], 1).put(Sts.encode(bus.goals()[slot], Sts.POSITION_SIGN), 2);
        }
        link.ask(packet.end());
        if (torque.isRunning()) {
            link.ask(link.request(torque.ask(), Sts.READ)
                    .put(Sts.TORQUE_ENABLE, 1)
                    .put(1, 1)
                    .end());
        }
    }

    private void switchTorque(int on) throws IOException {
        StsWriter packet = link.request(Sts.BROADCAST, Sts.SYNC_WRITE)
                .put(Sts.TORQUE_ENABLE, 1)
                .put(1, 1);
        for (int id : ids) {
            packet.put(id, 1).put(on, 1);
        }
        link.ask(packet.end());
    }

    @Override
    public void torqueOn() throws IOException {
        for (int slot = 0; slot < ids.length; slot++) {
            link.ensure(ids[slot], Sts.GOAL_POSITION, 2, Sts.encode(bus.goals()[slot], Sts.POSITION_SIGN));
        }
        switchTorque(1);
        for (int id : ids) {
            link.ensure(id, Sts.TORQUE_ENABLE, 1, 1);
        }
        torque.setRunning(true);
    }

    @Override
    public void torqueOff() throws IOException {
        leaveHolding();
        for (int repeat = 0; repeat < REPEATS; repeat++) {
            switchTorque(0);
        }
    }

    @Override
    public void leaveHolding() throws IOException {
        takeTorque(System.nanoTime() + StsLink.BRIEF);
        torque.setRunning(false);
    }

    @Override
    public Unreleased confirmTorqueOff() throws IOException {
        Unreleased left = new Unreleased(new ArrayList<>(), new ArrayList<>());
        for (int id : ids) {
            long patience = left.silent().isEmpty() ? StsLink.PATIENT : StsLink.BRIEF;
            if (!link.tryRead(id, Sts.TORQUE_ENABLE, 1, patience) || reply.unsigned(0, 1) != 0) {
                torqueOff();
                if (!link.tryRead(id, Sts.TORQUE_ENABLE, 1, patience)) {
                    left.silent().add(id);
                } else if (reply.unsigned(0, 1) != 0) {
                    left.on().add(id);
                }
            }
        }
        return left;
    }

    @Override
    public String explain(int id, int code) {
        return StsSetUp.describe(code);
    }
}
