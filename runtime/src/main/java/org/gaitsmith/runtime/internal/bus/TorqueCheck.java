package org.gaitsmith.runtime.internal.bus;

/**
 * Asks one servo in each cycle whether its torque is still on: first any that has raised an alert, and else each in turn. The
 * question follows the goals and its answer is taken in the next cycle, so it costs no round trip.
 */
public final class TorqueCheck {
    /** For the adapter. */
    private static final long LATENCY = 2_000_000;

    private final Exchange exchange;
    private final int[] ids;
    private final long wireNanos;
    private final int[] alerts;
    private final boolean[] vouched;
    private final boolean[] limp;
    private boolean running;
    private int turn;
    private int asked = Exchange.NONE;
    private long due;

    /** The bytes are those of the goals, the question and its answer. */
    public TorqueCheck(Exchange exchange, int bytes) {
        this.exchange = exchange;
        ids = exchange.config().servoIds();
        wireNanos = Math.round(1e10 * bytes / exchange.config().baud());
        alerts = new int[ids.length];
        vouched = new boolean[ids.length];
        limp = new boolean[ids.length];
    }

    public void setRunning(boolean torqueOn) {
        running = torqueOn && ids.length > 0;
        asked = Exchange.NONE;
    }

    public boolean isRunning() {
        return running;
    }

    /** The id to ask now. */
    public int ask() {
        turn = (turn + 1) % ids.length;
        asked = turn;
        for (int slot = 0; slot < ids.length; slot++) {
            asked = alerts[slot] != 0 && !vouched[slot] && !limp[slot] ? slot : asked;
        }
        due = System.nanoTime() + wireNanos + LATENCY;
        return ids[asked];
    }

    /** The id whose answer is open, or {@link Exchange#NONE}. */
    public int awaited() {
        return asked == Exchange.NONE ? Exchange.NONE : ids[asked];
    }

    /** When that answer has come, if it comes at all. */
    public long due() {
        return due;
    }

    public void answer(boolean torqueOn) {
        limp[asked] |= !torqueOn;
        vouched[asked] = torqueOn && alerts[asked] != 0;
        asked = Exchange.NONE;
    }

    /** A servo that raises an alert and then says nothing is taken to have shut down. */
    public void miss() {
        limp[asked] |= alerts[asked] != 0 && !vouched[asked];
        asked = Exchange.NONE;
    }

    /** An alert is a fault unless the servo turns out to have kept its torque. */
    public void raise(int slot, int code) {
        alerts[slot] = code;
        if (!running) {
            exchange.fault().add(ids[slot], code);
        }
    }

    public void report() {
        for (int slot = 0; running && slot < ids.length; slot++) {
            if (limp[slot]) {
                exchange.fault().add(ids[slot], alerts[slot] == 0 ? Exchange.TORQUE_LOST : alerts[slot]);
            } else if (vouched[slot]) {
                exchange.alert().add(ids[slot], alerts[slot]);
            }
        }
    }
}
