package org.gaitsmith.internal.dsl.resolve.hardware;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.BusModel;

/**
 * What one cycle takes on a bus.
 *
 * @param packets the bytes of each kind of traffic
 * @param latency of the adapter, for each round trip
 */
record BusBudget(Map<String, Integer> packets, int replies, int roundTrips, int baud, double latency) {
    /** ROBOTIS's limit. */
    static final int LARGEST_PACKET = 1024;

    private static final int BITS_PER_BYTE = 10;
    private static final double RETURN_DELAY = 2e-6;

    /** Header, id, length, code and CRC. A status has an error byte too. */
    private static final int FRAME = 10;

    private static final int POSITION = 4;

    static BusBudget dynamixel(BusModel bus, double latency) {
        int servos = bus.actuators().size();
        List<BusModel.Block> blocks = bus.blocks();
        Map<String, Integer> packets = new LinkedHashMap<>();
        if (servos > 0) {
            packets.put("goals", FRAME + 4 + servos * (1 + POSITION));
            packets.put("request", FRAME + 4 + servos);
            packets.put(
                    "positions",
                    bus.fastRead() ? FRAME - 2 + servos * (4 + POSITION) : servos * (FRAME + 1 + POSITION));
        }
        if (!blocks.isEmpty()) {
            packets.put(
                    "sensors",
                    FRAME
                            + blocks.stream()
                                    .mapToInt(block -> 5 + FRAME + 1 + block.length())
                                    .sum());
        }
        return new BusBudget(
                packets,
                (bus.fastRead() ? Math.min(servos, 1) : servos) + blocks.size(),
                Math.min(servos, 1) + Math.min(blocks.size(), 1),
                bus.baud(),
                latency);
    }

    static boolean hasOversizePacket(BusModel bus) {
        Map<String, Integer> packets = dynamixel(bus, 0).packets;
        return packets.getOrDefault(bus.fastRead() ? "positions" : "goals", 0) > LARGEST_PACKET
                || FRAME + 5 * bus.blocks().size() > LARGEST_PACKET
                || bus.blocks().stream().anyMatch(block -> FRAME + 1 + block.length() > LARGEST_PACKET);
    }

    double seconds() {
        return wire() + replies * RETURN_DELAY + roundTrips * latency;
    }

    private double wire() {
        return packets.values().stream().mapToDouble(bytes -> bytes).sum() * BITS_PER_BYTE / baud;
    }

    String arithmetic() {
        return packets.entrySet().stream()
                        .map(packet -> packet.getValue() + " " + packet.getKey())
                        .collect(Collectors.joining(" + ", "(", ")"))
                + " bytes * " + BITS_PER_BYTE + " bit / " + baud + " baud = " + milliseconds(wire())
                + (replies == 0 ? "" : ", + " + replies + " * " + milliseconds(RETURN_DELAY) + " return delay")
                + ", + " + roundTrips + " * " + milliseconds(latency) + " adapter latency, makes "
                + milliseconds(seconds());
    }

    static String milliseconds(double seconds) {
        return Wording.number(1000 * seconds) + " ms";
    }
}
