package org.gaitsmith.runtime.internal.bus;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class SystemClockTest {
    private static final long TICK = 15_625_000;

    private long now;

    /** On a system that wakes threads only on its tick, as Windows does. */
    private long latestOf100Cycles(long lateness) {
        Clock clock = new SystemClock(lateness, () -> now += 1000, nanos -> now = ((now + nanos) / TICK + 1) * TICK);
        long latest = 0;
        for (int cycle = 0; cycle < 100; cycle++) {
            long due = now + 8_000_000;
            clock.waitUntil(due);
            latest = Math.max(latest, now - due);
        }
        return latest;
    }

    @Test
    void aCoarseSchedulerIsNotTrustedWithACycle() {
        assertThat(latestOf100Cycles(200_000)).isGreaterThan(5_000_000);
        assertThat(latestOf100Cycles(SystemClock.COARSE_LATENESS)).isLessThan(10_000);
    }
}
