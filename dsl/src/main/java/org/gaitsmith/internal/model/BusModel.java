package org.gaitsmith.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;

/**
 * One port and the devices behind it.
 *
 * @param driver the class of a user's driver
 * @param serial the baud rate between the host and a CAN adapter, if it sets a limit
 * @param rate the samples that a streaming IMU sends in a second
 * @param settings what is written to the servos at start-up
 */
public record BusModel(
        String port,
        int baud,
        Protocol protocol,
        Optional<String> driver,
        Adapter adapter,
        OptionalInt serial,
        double rate,
        boolean fastRead,
        List<Write> power,
        List<Write> settings,
        List<Actuator> actuators,
        List<Input> inputs) {
    /** The id of a write to every servo. */
    public static final int ALL = 254;

    /** What is spoken on a bus. */
    public enum Protocol {
        DYNAMIXEL("DYNAMIXEL", 0, 252),
        FEETECH("Feetech", 0, 253),
        ROBSTRIDE("RobStride", 1, 127),
        /** A reply has four bits for the id. */
        DAMIAO("Damiao", 1, 15),
        WITMOTION("WitMotion", 0, 0),
        FIRMATA("Firmata", 0, 0),
        DRIVER("driver's", 0, 0xFFFF);

        private final String title;
        private final int lowestId;
        private final int highestId;

        Protocol(String title, int lowestId, int highestId) {
            this.title = title;
            this.lowestId = lowestId;
            this.highestId = highestId;
        }

        public String title() {
            return title;
        }

        public int lowestId() {
            return lowestId;
        }

        public int highestId() {
            return highestId;
        }

        public boolean isCan() {
            return this == ROBSTRIDE || this == DAMIAO;
        }

        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** How the host reaches a bus. The runtime's Adapter has the same names. */
    public enum Adapter {
        SERIAL,
        SLCAN,
        VENDOR,
        SOCKETCAN;

        public String spelling() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** A value for a register, and the seconds to wait after it. */
    public record Write(int id, int address, int bytes, int value, double pause) {}

    /** A joint's servo, whose count is {@code zero + scale * position}. The limits respect both joint and servo, and the gains are the joint's. */
    public record Actuator(int joint, int id, ServoType type, double scale, double zero, Limits limits, Servo gains) {
        /** The servo's angle for one unit of the joint's position. */
        public double ratio() {
            return scale / type.countsPerRadian();
        }

        /** The least count that the joint's limits need. */
        public int least() {
            return (int) Math.rint(zero + Math.min(scale * limits.lower(), scale * limits.upper()));
        }

        public int most() {
            return (int) Math.rint(zero + Math.max(scale * limits.lower(), scale * limits.upper()));
        }
    }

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

    /** The value that the model gives a servo's register at start-up. */
    public Optional<Integer> setting(int id, int address) {
        return settings.stream()
                .filter(write -> (write.id == id || write.id == ALL) && write.address == address)
                .map(Write::value)
                .reduce((first, later) -> later);
    }

    /** A USB adapter with slcan ignores its baud rate, so any will do. */
    public int portBaud() {
        return protocol.isCan() ? serial.orElse(2_000_000) : baud;
    }

    public List<Block> blocks() {
        return inputs.stream()
                .filter(input -> protocol == Protocol.DYNAMIXEL || protocol == Protocol.DRIVER)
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
