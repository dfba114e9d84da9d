package org.gaitsmith.runtime.hardware;

import org.gaitsmith.runtime.internal.hardware.BusConfig;
import org.gaitsmith.runtime.internal.hardware.BusHealth;

/** What a {@link BusDriver} exchanges, in the devices' own counts and in the order of the model's rows. The arrays are live. */
public final class Bus {
    private final BusConfig config;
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
    public Bus(BusConfig config, BusHealth health, double watchdog) {
        this.config = config;
        this.health = health;
        this.watchdog = watchdog;
        positions = new int[config.servos().size()];
        goals = new int[positions.length];
        sensors = new int[config.sensors().size()];
    }

    public int servoId(int servo) {
        return config.servos().get(servo).id();
    }

    public int sensorId(int sensor) {
        return config.sensors().get(sensor).id();
    }

    public int sensorAddress(int sensor) {
        return config.sensors().get(sensor).address();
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
