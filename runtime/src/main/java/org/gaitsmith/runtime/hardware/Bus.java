package org.gaitsmith.runtime.hardware;

import org.gaitsmith.runtime.internal.bus.Exchange;

/** What a {@link BusDriver} exchanges, in the devices' own counts and in the order of the model's rows. The arrays are live. */
public final class Bus {
    private final Exchange exchange;

    /**
     * For the runtime only.
     *
     * @hidden
     */
    public Bus(Exchange exchange) {
        this.exchange = exchange;
    }

    public int servoId(int servo) {
        return exchange.config().servos().get(servo).id();
    }

    public int sensorId(int sensor) {
        return exchange.config().sensors().get(sensor).id();
    }

    public int sensorAddress(int sensor) {
        return exchange.config().sensors().get(sensor).address();
    }

    public int[] positions() {
        return exchange.positions();
    }

    public int[] goals() {
        return exchange.goals();
    }

    public int[] sensors() {
        return exchange.sensors();
    }

    /** The seconds of silence after which the devices should stop by themselves. */
    public double watchdog() {
        return exchange.watchdog();
    }

    /** Says that a device has not answered in this cycle. Leave its values as they were. */
    public void reportLost(int id) {
        exchange.lost().add(id, 0);
    }

    public void reportFault(int id, int code) {
        exchange.fault().add(id, code);
    }
}
