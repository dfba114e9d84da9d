package org.gaitsmith.runtime.internal.bus;

import java.util.Arrays;

/**
 * What passes between the loop and one driver, in the order of the model's rows. Positions and sensors are in the devices'
 * counts, and all else in SI units at the servo's shaft. The arrays are live.
 */
public final class Exchange {
    /** In place of an id. */
    public static final int NONE = -1;

    /** The fault code, beyond any protocol's own, of a servo whose torque has gone off by itself. */
    public static final int TORQUE_LOST = 1 << 30;

    private final BusConfig config;
    private final double period;
    private final double watchdog;
    private final int[] positions;
    private final int[] goals;
    private final int[] sensors;
    private final double[] speeds;
    private final double[] efforts;
    private final double[] temperatures;
    private final double[] goalSpeeds;
    private final double[] goalEfforts;
    private final double[] stiffnesses;
    private final double[] dampings;
    private final Report lost = new Report();
    private final Report fault = new Report();
    private final Report alert = new Report();

    /** The first device of which a driver has said something in this cycle. */
    public static final class Report {
        private int id = NONE;
        private int code;

        public void add(int device, int detail) {
            if (id == NONE) {
                id = device;
                code = detail;
            }
        }

        public int id() {
            return id;
        }

        public int code() {
            return code;
        }
    }

    public Exchange(BusConfig config, double period, double watchdog) {
        this.config = config;
        this.period = period;
        this.watchdog = watchdog;
        int servos = config.servos().size();
        positions = new int[servos];
        goals = new int[servos];
        sensors = new int[config.sensors().size()];
        speeds = new double[servos];
        efforts = new double[servos];
        temperatures = new double[servos];
        goalSpeeds = new double[servos];
        goalEfforts = new double[servos];
        stiffnesses = new double[servos];
        dampings = new double[servos];
        Arrays.fill(temperatures, Double.NaN);
    }

    public BusConfig config() {
        return config;
    }

    public double period() {
        return period;
    }

    /** The seconds of silence after which the devices should stop by themselves. */
    public double watchdog() {
        return watchdog;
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

    public double[] speeds() {
        return speeds;
    }

    public double[] efforts() {
        return efforts;
    }

    /** In degrees Celsius; NaN where a servo does not send one. */
    public double[] temperatures() {
        return temperatures;
    }

    public double[] goalSpeeds() {
        return goalSpeeds;
    }

    public double[] goalEfforts() {
        return goalEfforts;
    }

    public double[] stiffnesses() {
        return stiffnesses;
    }

    public double[] dampings() {
        return dampings;
    }

    /** A device that has not answered. */
    public Report lost() {
        return lost;
    }

    /** One that no longer does its job. */
    public Report fault() {
        return fault;
    }

    /** One that warns, but still has its torque. */
    public Report alert() {
        return alert;
    }

    public void clearReports() {
        lost.id = NONE;
        fault.id = NONE;
        alert.id = NONE;
    }
}
