package org.gaitsmith.runtime.internal.bus;

import java.util.function.LongConsumer;
import java.util.function.LongSupplier;

/**
 * Sleeps as far as the scheduler can be trusted, and spins the rest away.
 *
 * @param lateness how much later than asked a sleeping thread may wake
 */
record SystemClock(long lateness, LongSupplier time, LongConsumer sleep) implements Clock {
    /** Windows wakes threads on a tick of up to 15.6 ms, so there a cycle never sleeps and keeps one core busy. */
    static final boolean COARSE = System.getProperty("os.name", "").startsWith("Windows");

    static final long COARSE_LATENESS = 17_000_000;
    static final long LATENESS = COARSE ? COARSE_LATENESS : 200_000;

    @Override
    public long now() {
        return time.getAsLong();
    }

    @Override
    public void waitUntil(long end) {
        for (long left = end - now(); left > 0; left = end - now()) {
            if (left > lateness) {
                sleep.accept(left - lateness);
            } else {
                Thread.onSpinWait();
            }
        }
    }
}
