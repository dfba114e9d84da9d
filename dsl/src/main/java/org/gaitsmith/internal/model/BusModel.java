package org.gaitsmith.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * One serial line and the devices on it.
 *
 * @param driver the class of a user's driver; empty for DYNAMIXEL
 * @param settings what is written to the servos at start-up
 */
public record BusModel(
        String port,
        int baud,
        Optional<String> driver,
        boolean fastRead,
        List<Write> power,
        List<Write> settings,
        List<Actuator> actuators,
        List<Input> inputs) {
    /** The id of a write to every servo. */
    public static final int ALL = 254;

    /** A value for a register, and the seconds to wait after it. */
    public record Write(int id, int address, int bytes, int value, double pause) {}

    /** A joint's servo, whose count is {@code zero + scale * position}. The limits respect both joint and servo. */
    public record Actuator(int joint, int id, ServoType type, double scale, double zero, Limits limits) {}

    /** A sensor's register, whose value is {@code scale * (count - zero)}. A sole's forces act at a place on it. */
    public record Input(
            Signal signal,
            int limb,
            int id,
            int address,
            int bytes,
            boolean signed,
            double scale,
            double zero,
            Vector3 place) {
        /** A switch is closed while its value is above this. */
        public static final double CLOSED_ABOVE = 0.5;

        public String name(Robot robot) {
            return (limb < 0 ? "imu" : robot.limbs().get(limb).name()) + "." + signal.spelling();
        }

        /** For a force or a moment on a sole: the wrench that a value of one stands for. */
        public double[] wrench() {
            double[] wrench = new double[6];
            if (signal.ordinal() < 3) {
                System.arraycopy(
                        place.cross(Matrix3.IDENTITY.row(signal.ordinal())).toArray(), 0, wrench, 3, 3);
            }
            wrench[signal.ordinal()] = 1;
            return wrench;
        }
    }

    /** The registers of one sensor device, which are read in one piece. */
    public record Block(int id, int address, int length) {}

    public List<Block> blocks() {
        return inputs.stream()
                .collect(Collectors.groupingBy(Input::id, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .map(device -> {
                    int first = device.stream().mapToInt(Input::address).min().orElseThrow();
                    int end = device.stream()
                            .mapToInt(input -> input.address + input.bytes)
                            .max()
                            .orElseThrow();
                    return new Block(device.get(0).id, first, end - first);
                })
                .toList();
    }

    /** All servos on a DYNAMIXEL bus have it at one address. */
    public int address(ServoType.Register register) {
        return (actuators.isEmpty()
                        ? ServoType.Register.xSeries()
                        : actuators.get(0).type.registers())
                .get(register);
    }
}
