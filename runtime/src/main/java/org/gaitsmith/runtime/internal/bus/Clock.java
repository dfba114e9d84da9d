package org.gaitsmith.runtime.internal.bus;

import java.util.concurrent.locks.LockSupport;

/** Time in nanoseconds, so that a test can run the loop faster or slower than life. */
public interface Clock {
    Clock REAL = new SystemClock(SystemClock.LATENESS, System::nanoTime, LockSupport::parkNanos);

    long now();

    void waitUntil(long time);

    static void pause(double seconds) {
        REAL.waitUntil(System.nanoTime() + Math.round(seconds * 1e9));
    }

    /** Between two looks at something that is due within the cycle. */
    static void nap() {
        if (SystemClock.COARSE) {
            Thread.yield();
        } else {
            LockSupport.parkNanos(20_000);
        }
    }
}
