package org.gaitsmith.internal.dsl.resolve.hardware;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.BusDecl;
import org.gaitsmith.internal.dsl.syntax.RegisterWrite;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.ServoType;

/** Reads a bus's 'power' and 'set' statements. */
record RegisterWrites(BusDecl declaration, BusModel.Protocol protocol, Evaluator evaluator) {
    /** An STS servo's registers that the driver looks after, with the end of its table that can be written. */
    private static final Map<Integer, String> STS_OWN = Map.of(
            5,
            "id",
            6,
            "baud",
            33,
            "operating_mode",
            40,
            "torque_enable",
            42,
            "goal_position",
            43,
            "goal_position",
            55,
            "lock");

    private static final int STS_LAST = 54;

    List<BusModel.Write> read(String kind, List<BusModel.Actuator> actuators) {
        List<BusModel.Write> writes = new ArrayList<>();
        for (RegisterWrite write : declaration.getWrites()) {
            if (!write.getKind().equals(kind)) {
                continue;
            }
            if (protocol == BusModel.Protocol.DYNAMIXEL
                    || protocol == BusModel.Protocol.FEETECH && kind.equals("set")) {
                writes.add(read(write, actuators));
            } else {
                evaluator
                        .problems()
                        .error(
                                write,
                                Wording.quote(kind) + " is for a DYNAMIXEL bus; "
                                        + (protocol == BusModel.Protocol.DRIVER ? "do it in the driver" : "remove it"));
            }
        }
        return writes;
    }

    private BusModel.Write read(RegisterWrite write, List<BusModel.Actuator> actuators) {
        Problems problems = evaluator.problems();
        boolean feetech = protocol == BusModel.Protocol.FEETECH;
        Settings own = Settings.of(write.getProperties(), evaluator);
        Stream.of("id", "address", "value")
                .skip(write.getKind().equals("set") ? 1 : 0)
                .filter(key -> own.get(key).isEmpty())
                .forEach(key -> problems.missing(
                        write, Wording.quote(write.getKind()) + " needs " + Wording.quote(key) + "; add it"));
        int bytes = own.whole("bytes", 1, feetech ? 2 : Integer.BYTES).orElse(1);
        long values = 1L << (Byte.SIZE * bytes);
        int id = own.whole("id", 0, protocol.highestId()).orElse(BusModel.ALL);
        int address = own.whole("address", 0, feetech ? STS_LAST : 0xFFFF).orElse(0);
        int value = own.whole("value", feetech ? 0 : (int) (-values / 2), (int) Math.min(values - 1, Integer.MAX_VALUE))
                .orElse(0);
        List<BusModel.Actuator> reached = actuators.stream()
                .filter(servo -> id == BusModel.ALL || id == servo.id())
                .toList();
        if (feetech && reached.isEmpty() && !actuators.isEmpty()) {
            problems.error(write, "no servo on this bus has the id " + id + "; correct it");
        }
        Stream<String> owned = feetech
                ? IntStream.range(address, address + bytes)
                        .mapToObj(STS_OWN::get)
                        .filter(Objects::nonNull)
                : reached.stream()
                        .flatMap(servo -> Stream.of(ServoType.Register.values()).filter(register -> {
                            int first = servo.type().registers().get(register);
                            return first < address + bytes
                                    && address < first + (register.name().endsWith("POSITION") ? Integer.BYTES : 1);
                        }))
                        .map(ServoType.Register::spelling);
        owned.findFirst()
                .ifPresent(register -> problems.error(
                        write,
                        "this writes to " + Wording.quote(register) + ", which the driver looks after; remove it"));
        return new BusModel.Write(id, address, bytes, value, own.notNegative("wait", Dimension.TIME, 0));
    }
}
