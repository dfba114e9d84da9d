package org.gaitsmith.runtime.internal.hardware;

import com.fazecast.jSerialComm.SerialPort;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;

/** Turns SIGINT, SIGTERM and SIGHUP into an order, and keeps the JVM up until the run has reached its safe state. */
public final class ShutdownHook {
    /** Longer than any sensible ramp, but a stuck driver must not make the process immortal. */
    private static final long LONGEST_SECONDS = 120;

    private static final Set<ShutdownHook> ACTIVE = ConcurrentHashMap.newKeySet();

    private final CountDownLatch released = new CountDownLatch(1);
    private final Orders orders;
    private final Thread thread = new Thread(this::signal, "gaitsmith-shutdown");

    public ShutdownHook(Orders orders) {
        this.orders = orders;
        Runtime.getRuntime().addShutdownHook(thread);
        ACTIVE.add(this);
    }

    /** The serial library closes its ports when the JVM shuts down, but runs its own hooks first. */
    static void precedePorts() {
        SerialPort.addShutdownHook(new Thread(() -> ACTIVE.forEach(ShutdownHook::signal)));
    }

    private void signal() {
        orders.signal();
        try {
            released.await(LONGEST_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    public void release() {
        ACTIVE.remove(this);
        released.countDown();
        try {
            Runtime.getRuntime().removeShutdownHook(thread);
        } catch (IllegalStateException shuttingDown) {
            orders.signal();
        }
    }
}
