package org.gaitsmith.runtime.internal.hardware;

import java.io.IOException;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.gaitsmith.runtime.hardware.Bus;
import org.gaitsmith.runtime.hardware.BusDriver;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.internal.bus.Driver;
import org.gaitsmith.runtime.internal.bus.Exchange;

/** A user's {@link BusDriver} as one of ours. */
record UserDriver(BusDriver driver, Exchange exchange) implements Driver {
    static UserDriver load(String className, Exchange exchange) throws IOException {
        try {
            ClassLoader loader = exchange.config().conversion().getClass().getClassLoader();
            return new UserDriver(
                    Class.forName(className, true, loader)
                            .asSubclass(BusDriver.class)
                            .getConstructor()
                            .newInstance(),
                    exchange);
        } catch (ReflectiveOperationException | RuntimeException failure) {
            throw new IOException(
                    "cannot create the driver of " + exchange.config().port() + ": " + failure, failure);
        }
    }

    @Override
    public void open(SerialLine line) throws IOException {
        driver.open(line, new Bus(exchange));
    }

    @Override
    public List<String> check(boolean dry) throws IOException {
        driver.check();
        return List.of();
    }

    @Override
    public void read(long deadline) throws IOException {
        driver.read(deadline);
    }

    /** Its scan is only words, so these are the model's own ids. */
    @Override
    public SortedMap<Integer, String> scan() {
        SortedMap<Integer, String> found = new TreeMap<>();
        exchange.config().servos().forEach(servo -> found.put(servo.id(), "as in the model"));
        return found;
    }

    @Override
    public void write() throws IOException {
        driver.write();
    }

    @Override
    public void torqueOn() throws IOException {
        driver.torqueOn();
    }

    @Override
    public void torqueOff() throws IOException {
        driver.torqueOff();
    }

    @Override
    public String explain(int id, int code) throws IOException {
        return driver.explain(id, code);
    }
}
