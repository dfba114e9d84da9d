package org.gaitsmith.internal.dsl.resolve.hardware;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.ServoType;

/** How many servos of a type one bus carries, by the compiler's own arithmetic. */
public final class BusCapacity {
    /** Start-up refuses a bus that needs more of the cycle for its readings. */
    private static final double SHARE = 0.8;

    private BusCapacity() {}

    /** The type is a built-in one, and a CAN bus has an slcan adapter. */
    public static int of(ServoType type, int baud, double period) {
        BusModel.Protocol protocol = type.family().protocol().orElseThrow();
        int most = 0;
        while (most < protocol.highestId() && fits(bus(type, protocol, baud, most + 1), period)) {
            most++;
        }
        return most;
    }

    private static boolean fits(BusModel bus, double period) {
        return !BusBudget.hasOversizePacket(bus)
                && BusBudget.of(bus, BusResolver.DEFAULT_LATENCY, 0, true).seconds() <= SHARE * period;
    }

    private static BusModel bus(ServoType type, BusModel.Protocol protocol, int baud, int servos) {
        return new BusModel(
                "",
                baud,
                protocol,
                Optional.empty(),
                protocol.isCan() ? BusModel.Adapter.SLCAN : BusModel.Adapter.SERIAL,
                OptionalInt.empty(),
                0,
                false,
                List.of(),
                List.of(),
                Collections.nCopies(servos, new BusModel.Actuator(0, 0, type, 1, 0, Limits.NONE, Servo.DEFAULT)),
                List.of());
    }
}
