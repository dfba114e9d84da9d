package org.gaitsmith.runtime.internal.hardware;

import java.util.List;

/** One bus of a binding. Its lists are filled by {@link BindingConfig}. */
public record BusConfig(
        String port,
        int baud,
        Conversion conversion,
        List<Actuator> servos,
        List<Block> blocks,
        List<Input> sensors,
        List<Write> power,
        List<Write> settings) {
    /** A servo, with the model number that it must have, or 0, and the range of its counts. */
    public record Actuator(int joint, int id, int model, int lowest, int highest) {}

    /** The registers of a sensor device that are read in one piece. */
    public record Block(int id, int address, int length) {}

    /** A sensor's register. */
    public record Input(int id, int address, int bytes, boolean signed) {}

    /** A value for a register at start-up, and the seconds to wait after it. */
    public record Write(int id, int address, int bytes, int value, double pause) {}
}
