package org.gaitsmith.runtime.internal.hardware;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Driver;
import org.gaitsmith.runtime.internal.bus.Exchange;
import org.gaitsmith.runtime.internal.can.SocketCanLine;

/** One bus with its driver. A lane that has no thread of its own runs on the loop's. */
final class Lane {
    /** What a lane can be told to do. */
    enum Job {
        READ,
        WRITE,
        TORQUE_OFF
    }

    private final String port;
    private final SerialLine line;
    private final Exchange exchange;
    private final Driver driver;
    private Thread worker;
    private volatile Thread waiter;
    private volatile Job job;
    private volatile long deadline;
    private volatile long begun;
    private volatile long done;
    private volatile Throwable failure;
    private volatile boolean closed;

    private Lane(String port, SerialLine line, Exchange exchange, Driver driver) {
        this.port = port;
        this.line = line;
        this.exchange = exchange;
        this.driver = driver;
    }

    /** A null line stands for the port. The devices are not spoken to yet. */
    static Lane connect(BindingConfig config, int index, BusConfig bus, String port, SerialLine line)
            throws IOException {
        BindingConfig.Wiring wiring = config.wiring(index);
        Adapter adapter = wiring.adapter().on(port);
        Exchange exchange = new Exchange(bus, config.period(), config.timing().watchdog());
        Driver driver = wiring.drivers().apply(adapter).create(exchange);
        return new Lane(
                port,
                line != null
                        ? line
                        : adapter == Adapter.SOCKETCAN
                                ? SocketCanLine.open(port)
                                : new SerialPortLine(port, wiring.serialBaud()),
                exchange,
                driver);
    }

    void open() throws IOException {
        driver.open(line);
    }

    void startThread() {
        worker = new Thread(this::serve, "gaitsmith-bus " + port);
        worker.setDaemon(true);
        worker.start();
    }

    boolean hasThread() {
        return worker != null;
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
                exchange.clearReports();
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

    List<String> scan() throws IOException {
        if (driver instanceof UserDriver own) {
            return own.driver().scan();
        }
        List<String> lines = driver.scan().entrySet().stream()
                .map(found -> "id " + found.getKey() + ", " + found.getValue())
                .toList();
        return lines.isEmpty() ? List.of("nothing answers at " + config().baud() + " baud") : lines;
    }

    void close() throws IOException {
        closed = true;
        LockSupport.unpark(worker);
        line.close();
    }

    SerialLine line() {
        return line;
    }

    String port() {
        return port;
    }

    Driver driver() {
        return driver;
    }

    BusConfig config() {
        return exchange.config();
    }

    Exchange exchange() {
        return exchange;
    }
}
