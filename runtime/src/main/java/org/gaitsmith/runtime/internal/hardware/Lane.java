package org.gaitsmith.runtime.internal.hardware;

import java.io.IOException;
import java.util.concurrent.locks.LockSupport;
import org.gaitsmith.runtime.hardware.Bus;
import org.gaitsmith.runtime.hardware.BusDriver;
import org.gaitsmith.runtime.hardware.SerialLine;

/** One bus with its driver. Every lane but the first has a thread of its own; the first runs on the loop's. */
public final class Lane {
    /** What a lane can be told to do. */
    enum Job {
        READ,
        WRITE,
        TORQUE_OFF
    }

    private final String port;
    private final BusConfig config;
    private final SerialLine line;
    private final BusDriver driver;
    private final BusHealth health = new BusHealth();
    private final Bus bus;
    private Thread worker;
    private volatile Thread waiter;
    private volatile Job job;
    private volatile long deadline;
    private volatile long begun;
    private volatile long done;
    private volatile Throwable failure;
    private volatile boolean closed;

    Lane(String port, BusConfig config, SerialLine line, BusDriver driver, double watchdog) {
        this.port = port;
        this.config = config;
        this.line = line;
        this.driver = driver;
        bus = new Bus(config, health, watchdog);
    }

    void open(boolean ownThread) throws IOException {
        driver.open(line, bus);
        if (ownThread) {
            worker = new Thread(this::serve, "gaitsmith-bus " + port);
            worker.setDaemon(true);
            worker.start();
        }
    }

    void begin(Job next, long until) {
        waiter = Thread.currentThread();
        deadline = until;
        job = next;
        begun++;
        if (worker == null) {
            work();
        } else {
            LockSupport.unpark(worker);
        }
    }

    /** A lane that is not done by then counts as lost, and takes up the latest job when it is. */
    void await(long until) {
        while (isBusy() && System.nanoTime() - until < 0) {
            LockSupport.parkNanos(until - System.nanoTime());
        }
    }

    boolean isBusy() {
        return done != begun;
    }

    private void serve() {
        while (!closed) {
            if (isBusy()) {
                work();
                LockSupport.unpark(waiter);
            } else {
                LockSupport.park();
            }
        }
    }

    private void work() {
        long taken = begun;
        Job now = job;
        try {
            if (now == Job.READ) {
                health.clear();
                driver.read(deadline);
            } else if (now == Job.WRITE) {
                driver.write();
            } else {
                driver.torqueOff();
            }
        } catch (IOException | RuntimeException | Error thrown) {
            failure = thrown;
        }
        done = taken;
    }

    /** What the driver has thrown since the last call, or null. */
    Throwable takeFailure() {
        Throwable thrown = failure;
        if (thrown != null) {
            failure = null;
        }
        return thrown;
    }

    void close() throws IOException {
        closed = true;
        LockSupport.unpark(worker);
        line.close();
    }

    public String port() {
        return port;
    }

    public BusDriver driver() {
        return driver;
    }

    BusConfig config() {
        return config;
    }

    Bus bus() {
        return bus;
    }

    BusHealth health() {
        return health;
    }
}
