package org.gaitsmith.runtime.internal.bus;

import java.util.ArrayList;
import java.util.List;

/**
 * One bus of a binding. Generated code fills its lists.
 *
 * @param drives one for each servo on a CAN bus, and else none
 */
public record BusConfig(
        String port,
        int baud,
        Conversion conversion,
        List<Actuator> servos,
        List<Drive> drives,
        List<Block> blocks,
        List<Input> sensors,
        List<Write> power,
        List<Write> settings) {
    /** The id of a write to every servo. */
    public static final int ALL = 254;

    public BusConfig(String port, int baud, Conversion conversion) {
        this(
                port,
                baud,
                conversion,
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>(),
                new ArrayList<>());
    }

    /**
     * A servo, with the model number that it must have, or 0.
     *
     * @param lowest with highest, the counts that the servo can take
     * @param least with most, the counts that its joint's limits need
     */
    public record Actuator(int joint, int id, int model, int lowest, int highest, int least, int most) {}

    /**
     * A drive in MIT mode. Each range is the value of a full field in its frames, in SI units at the drive's shaft.
     *
     * @param ratio the drive's angle for one unit of the joint's position
     */
    public record Drive(double ratio, double position, double speed, double effort, double stiffness, double damping) {}

    /** The registers of a sensor device that are read in one piece. */
    public record Block(int id, int address, int length) {}

    /** A sensor's register. */
    public record Input(int id, int address, int bytes, boolean signed) {}

    /** A value for a register at start-up, and the seconds to wait after it. */
    public record Write(int id, int address, int bytes, int value, double pause) {
        public boolean reaches(int device) {
            return id == device || id == ALL;
        }
    }

    public int[] servoIds() {
        return servos.stream().mapToInt(Actuator::id).toArray();
    }

    /** Whether the model itself sets some of a servo's register. */
    public boolean sets(int id, int address, int bytes) {
        return settings.stream()
                .anyMatch(write ->
                        write.reaches(id) && write.address < address + bytes && address < write.address + write.bytes);
    }

    /** Changes a copy of a servo's registers, from address 0, as the model's settings will. */
    public void applySettings(int id, byte[] table) {
        for (Write write : settings) {
            for (int part = 0; write.reaches(id) && part < write.bytes && write.address + part < table.length; part++) {
                table[write.address + part] = (byte) (write.value >> Byte.SIZE * part);
            }
        }
    }
}
