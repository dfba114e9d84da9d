package org.gaitsmith.runtime.internal.bus;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;

/** Writes to a port on a thread of its own, since the libraries wait for ever on one that has stopped taking bytes. */
public final class Outbox {
    private static final int CAPACITY = 1 << 14;

    /** Where the bytes go. It may block. */
    public interface Sink {
        void write(byte[] bytes, int length) throws IOException;
    }

    private final String name;
    private final Sink sink;
    private final long patience;
    private final ByteQueue queue = new ByteQueue(CAPACITY);
    private final Thread thread;
    private volatile long busySince;
    private volatile boolean busy;
    private volatile boolean closed;
    private volatile IOException failure;

    /** A write that takes more than so many seconds breaks the port for good. */
    public Outbox(String name, double seconds, Sink sink) {
        this.name = name;
        this.sink = sink;
        patience = Math.round(seconds * 1e9);
        thread = new Thread(this::serve, "gaitsmith-write " + name);
        thread.setDaemon(true);
        thread.start();
    }

    public void write(byte[] bytes, int length) throws IOException {
        if (failure == null && (isStuck() || !queue.add(bytes, length))) {
            failure = new IOException(name + " has stopped taking bytes");
        }
        if (failure != null) {
            throw failure;
        }
        LockSupport.unpark(thread);
    }

    private boolean isStuck() {
        return busy && System.nanoTime() - busySince > patience;
    }

    private void serve() {
        byte[] chunk = new byte[CAPACITY];
        try {
            while (!closed && failure == null) {
                if (queue.isEmpty()) {
                    LockSupport.park();
                } else {
                    busySince = System.nanoTime();
                    busy = true;
                    sink.write(chunk, queue.remove(chunk, 0, chunk.length));
                    busy = false;
                }
            }
        } catch (IOException broken) {
            failure = broken;
        }
    }

    /** Waits until all is written. False if the port will not take it. */
    public boolean close() {
        while (failure == null && !isStuck() && (!queue.isEmpty() || busy)) {
            LockSupport.parkNanos(1_000_000);
        }
        closed = true;
        LockSupport.unpark(thread);
        return failure == null && !busy;
    }
}
