package org.gaitsmith.runtime.hardware;

import org.gaitsmith.runtime.internal.hardware.BusHealth;
import org.gaitsmith.runtime.internal.hardware.BusTables;

/** What a {@link BusDriver} exchanges, in the devices' own counts and in the order of the model's rows. The arrays are live. */
public final class Bus {
    private final BusTables tables;
    private final BusHealth health;
    private final double watchdog;
    private final int[] positions;
    private final int[] goals;
    private final int[] sensors;

    /**
     * For the runtime only.
     *
     * @hidden
     */
    public Bus(BusTables tables, BusHealth health, double watchdog) {
        this.tables = tables;
        this.health = health;
        this.watchdog = watchdog;
        positions = new int[tables.servos().size()];
        goals = new int[positions.length];
        sensors = new int[tables.sensors().size()];
    }

    public int servoId(int servo) {
        return tables.servos().get(servo).id();
    }

    public int sensorId(int sensor) {
        return tables.sensors().get(sensor).id();
    }

    public int sensorAddress(int sensor) {
        return tables.sensors().get(sensor).address();
    }

    public int[] positions() {
        return positions;
    }

    public int[] goals() {
        return goals;
    }

    public int[] sensors() {
        return sensors;
    }

    /** The seconds of silence after which the devices should stop by themselves. */
    public double watchdog() {
        return watchdog;
    }

    /** Says that a device has not answered in this cycle. Leave its values as they were. */
    public void reportLost(int id) {
        health.lose(id);
    }

    public void reportFault(int id, int code) {
        health.fail(id, code);
    }
}
