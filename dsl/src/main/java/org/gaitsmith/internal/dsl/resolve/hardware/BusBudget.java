package org.gaitsmith.internal.dsl.resolve.hardware;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.BusModel;

/** What one cycle takes on a bus, and the sum that says so. */
record BusBudget(double seconds, String arithmetic) {
    /** ROBOTIS's limit. */
    static final int LARGEST_PACKET = 1024;

    /** Feetech's. */
    static final int LARGEST_STS_PACKET = 250;

    static final int BITS_PER_BYTE = 10;

    private static final double RETURN_DELAY = 2e-6;

    /** DYNAMIXEL's header, id, length, code and CRC. A status has an error byte too. */
    private static final int FRAME = 10;

    private static final int POSITION = 4;

    /** Feetech's header, id, length, code and sum. */
    private static final int STS_FRAME = 6;

    /** Position, speed, load, voltage and temperature. */
    private static final int STS_READING = 8;

    /** With eight bytes, the most stuffing, and the gap that follows. */
    private static final int EXTENDED_FRAME_BITS = 160;

    private static final int STANDARD_FRAME_BITS = 135;

    /**
     * The latency is the adapter's, for each round trip.
     *
     * @param checked whether to count the question to one servo about its torque
     */
    static BusBudget of(BusModel bus, double latency, int declaredBytes, boolean checked) {
        return switch (bus.protocol()) {
            case DYNAMIXEL -> dynamixel(bus, latency, checked);
            case FEETECH -> serial(feetechPackets(bus, checked), 0, 1, bus.baud(), latency);
            case ROBSTRIDE, DAMIAO -> can(bus, latency);
            case FIRMATA ->
                serial(
                        Map.of(
                                "pins",
                                5
                                        * (int) bus.inputs().stream()
                                                .map(input -> input.address() / Byte.SIZE)
                                                .distinct()
                                                .count()),
                        0,
                        1,
                        bus.baud(),
                        latency);
            case WITMOTION -> new BusBudget(0, "");
            case DRIVER -> serial(Map.of("declared", declaredBytes), 0, 1, bus.baud(), latency);
        };
    }

    private static BusBudget dynamixel(BusModel bus, double latency, boolean checked) {
        int servos = bus.actuators().size();
        int blocks = bus.blocks().size();
        return serial(
                dynamixelPackets(bus, checked),
                (bus.fastRead() ? Math.min(servos, 1) : servos) + blocks,
                Math.min(servos, 1) + Math.min(blocks, 1),
                bus.baud(),
                latency);
    }

    private static Map<String, Integer> dynamixelPackets(BusModel bus, boolean checked) {
        int servos = bus.actuators().size();
        Map<String, Integer> packets = new LinkedHashMap<>();
        if (servos > 0) {
            packets.put("goals", FRAME + 4 + servos * (1 + POSITION));
            packets.put("request", FRAME + 4 + servos);
            packets.put(
                    "positions",
                    bus.fastRead() ? FRAME - 2 + servos * (4 + POSITION) : servos * (FRAME + 1 + POSITION));
        }
        if (!bus.blocks().isEmpty()) {
            packets.put(
                    "sensors",
                    FRAME
                            + bus.blocks().stream()
                                    .mapToInt(block -> 5 + FRAME + 1 + block.length())
                                    .sum());
        }
        if (servos > 0 && checked) {
            packets.put("torque check", 2 * FRAME + 6);
        }
        return packets;
    }

    private static Map<String, Integer> feetechPackets(BusModel bus, boolean checked) {
        int servos = bus.actuators().size();
        Map<String, Integer> packets = new LinkedHashMap<>();
        packets.put("goals", STS_FRAME + 2 + 3 * servos);
        packets.put("request", STS_FRAME + 2 + servos);
        packets.put("readings", servos * (STS_FRAME + STS_READING));
        if (checked) {
            packets.put("torque check", 2 * STS_FRAME + 3);
        }
        return packets;
    }

    static boolean hasOversizePacket(BusModel bus) {
        if (bus.protocol() != BusModel.Protocol.DYNAMIXEL) {
            return bus.protocol() == BusModel.Protocol.FEETECH
                    && feetechPackets(bus, false).get("goals") > LARGEST_STS_PACKET;
        }
        return dynamixelPackets(bus, false).getOrDefault(bus.fastRead() ? "positions" : "goals", 0) > LARGEST_PACKET
                || FRAME + 5 * bus.blocks().size() > LARGEST_PACKET
                || bus.blocks().stream().anyMatch(block -> FRAME + 1 + block.length() > LARGEST_PACKET);
    }

    private static BusBudget serial(
            Map<String, Integer> packets, int replies, int roundTrips, int baud, double latency) {
        double wire = packets.values().stream().mapToDouble(bytes -> bytes).sum() * BITS_PER_BYTE / baud;
        return total(
                wire + replies * RETURN_DELAY,
                packets.entrySet().stream()
                                .map(packet -> packet.getValue() + " " + packet.getKey())
                                .collect(Collectors.joining(" + ", "(", ")"))
                        + " bytes * " + BITS_PER_BYTE + " bit / " + baud + " baud = " + milliseconds(wire)
                        + (replies == 0 ? "" : ", + " + replies + " * " + milliseconds(RETURN_DELAY) + " return delay"),
                roundTrips,
                latency);
    }

    /** Each drive takes a command and a reply. An adapter's serial line works beside the CAN bus, so the slower of the two counts. */
    private static BusBudget can(BusModel bus, double latency) {
        boolean extended = bus.protocol() == BusModel.Protocol.ROBSTRIDE;
        int drives = bus.actuators().size();
        int bits = extended ? EXTENDED_FRAME_BITS : STANDARD_FRAME_BITS;
        int bytes = bus.adapter() == BusModel.Adapter.VENDOR ? (extended ? 17 : 30) : (extended ? 27 : 22);
        double wire = 2.0 * drives * bits / bus.baud();
        double line = bus.serial().isPresent()
                ? (double) drives * bytes * BITS_PER_BYTE / bus.serial().getAsInt()
                : 0;
        return total(
                Math.max(wire, line),
                wire >= line
                        ? drives + " drives * 2 frames * " + bits + " bit / " + bus.baud() + " baud = "
                                + milliseconds(wire)
                        : drives + " drives * " + bytes + " bytes * " + BITS_PER_BYTE + " bit / "
                                + bus.serial().getAsInt() + " baud to the adapter = " + milliseconds(line),
                1,
                latency);
    }

    private static BusBudget total(double traffic, String sum, int roundTrips, double latency) {
        double seconds = traffic + roundTrips * latency;
        return new BusBudget(
                seconds,
                sum + ", + " + roundTrips + " * " + milliseconds(latency) + " adapter latency, makes "
                        + milliseconds(seconds));
    }

    static String milliseconds(double seconds) {
        return Wording.number(1000 * seconds) + " ms";
    }
}
