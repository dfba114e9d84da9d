package org.gaitsmith.internal.dsl.resolve.hardware;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.resolve.values.Tables;
import org.gaitsmith.internal.dsl.syntax.BusDecl;
import org.gaitsmith.internal.dsl.syntax.RegisterWrite;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.ServoType;

/** Turns a bus's declaration into the resolved bus, and checks that it can carry the cycle. */
final class BusResolver {
    private static final int HIGHEST_DYNAMIXEL_ID = 252;

    /** A USB adapter at its best. */
    private static final double DEFAULT_LATENCY = 1e-3;

    private final BusDecl declaration;
    private final DeviceTables devices;
    private final Evaluator evaluator;
    private final Problems problems;
    private final Settings settings;
    private final boolean dynamixel;
    private final Map<Integer, Tables.Entry> servoIds = new HashMap<>();

    BusResolver(BusDecl declaration, DeviceTables devices, Evaluator evaluator) {
        this.declaration = declaration;
        this.devices = devices;
        this.evaluator = evaluator;
        problems = evaluator.problems();
        settings = Settings.of(declaration.getProperties(), evaluator);
        dynamixel = declaration.getDriver() == null;
    }

    BusModel resolve(double period) {
        int errorsBefore = problems.errorCount();
        checkKind();
        int highestId = dynamixel ? HIGHEST_DYNAMIXEL_ID : 0xFFFF;
        List<BusModel.Actuator> actuators = new ArrayList<>();
        for (Tables.Entry row : devices.rows(declaration, "servos")) {
            devices.actuator(row, highestId).ifPresent(actuator -> {
                checkFree(actuator.id(), row);
                servoIds.putIfAbsent(actuator.id(), row);
                actuators.add(actuator);
                if (dynamixel) {
                    checkDrivable(actuator.type(), actuators.get(0).type(), row);
                }
            });
        }
        List<BusModel.Input> inputs = new ArrayList<>();
        for (Tables.Entry row : devices.rows(declaration, "sensors")) {
            devices.input(row, highestId).ifPresent(input -> {
                checkFree(input.id(), row);
                inputs.add(input);
            });
        }
        BusModel bus = new BusModel(
                declaration.getPort(),
                new Setting("baud", declaration.getBaud(), evaluator)
                        .whole(50, 100_000_000)
                        .orElse(1),
                Optional.ofNullable(declaration.getDriver()),
                settings.get("read")
                        .flatMap(setting -> setting.choice(List.of("sync", "fast_sync")))
                        .equals(Optional.of("fast_sync")),
                writes("power", actuators),
                withGains(writes("set", actuators), actuators),
                actuators,
                inputs);
        double latency = settings.notNegative("latency", Dimension.TIME, DEFAULT_LATENCY);
        int bytes = settings.whole("bytes", 1, 1 << 20).orElse(0);
        if (problems.errorCount() == errorsBefore) {
            checkLoad(
                    bus,
                    dynamixel
                            ? BusBudget.dynamixel(bus, latency)
                            : new BusBudget(Map.of("declared", bytes), 0, 1, bus.baud(), latency),
                    period);
        }
        return bus;
    }

    private void checkKind() {
        if (declaration.getPort().isBlank()) {
            problems.error(declaration, "the port is blank; name it, as in \"/dev/ttyUSB0\" or \"COM3\"");
        }
        if (dynamixel) {
            settings.forbid("is worked out for a DYNAMIXEL bus; remove it", "bytes");
            return;
        }
        settings.forbid("is for a DYNAMIXEL bus; remove it", "read");
        declaration
                .getWrites()
                .forEach(write -> problems.error(
                        write, Wording.quote(write.getKind()) + " is for a DYNAMIXEL bus; do it in the driver"));
        if (!SourceVersion.isName(declaration.getDriver())) {
            problems.error(
                    declaration,
                    Wording.quote(declaration.getDriver())
                            + " is not a Java class name; write it as in org.example.MyDriver");
        }
        if (settings.get("bytes").isEmpty()) {
            problems.missing(declaration, "say how many 'bytes' the driver sends and receives in a cycle");
        }
    }

    private void checkDrivable(ServoType type, ServoType first, Tables.Entry row) {
        if (type.family() == ServoType.Family.FEETECH) {
            problems.error(
                    row.settings().get("model").orElseThrow().expression(),
                    Wording.quote(type.name())
                            + " speaks Feetech's protocol, not DYNAMIXEL Protocol 2.0; put it on a 'bus driver' of your own");
        } else if (!type.registers().equals(first.registers())) {
            problems.error(
                    row.place(),
                    "this servo's registers are not where the first one's are, so one packet cannot serve both; give it another bus");
        }
    }

    private List<BusModel.Write> withGains(List<BusModel.Write> declared, List<BusModel.Actuator> actuators) {
        List<BusModel.Write> all = new ArrayList<>(declared);
        if (dynamixel) {
            actuators.forEach(
                    servo -> all.addAll(devices.agreement().gainWrites(servo, declared, servoIds.get(servo.id()))));
        }
        return all;
    }

    private void checkFree(int id, Tables.Entry row) {
        Tables.Entry first = servoIds.get(id);
        if (first != null) {
            problems.error(
                    row.settings().get("id").orElseThrow().expression(),
                    "id " + id + " is already that of " + Wording.quote(first.name()) + " on line "
                            + problems.locate(first.place()).line() + "; give each device its own");
        }
    }

    private List<BusModel.Write> writes(String kind, List<BusModel.Actuator> actuators) {
        List<BusModel.Write> writes = new ArrayList<>();
        for (RegisterWrite write : declaration.getWrites().stream()
                .filter(each -> each.getKind().equals(kind))
                .toList()) {
            Settings own = Settings.of(write.getProperties(), evaluator);
            Stream.of("id", "address", "value")
                    .skip(kind.equals("set") ? 1 : 0)
                    .filter(key -> own.get(key).isEmpty())
                    .forEach(key ->
                            problems.missing(write, Wording.quote(kind) + " needs " + Wording.quote(key) + "; add it"));
            int bytes = own.whole("bytes", 1, Integer.BYTES).orElse(1);
            long values = 1L << (Byte.SIZE * bytes);
            int id = own.whole("id", 0, HIGHEST_DYNAMIXEL_ID).orElse(BusModel.ALL);
            int address = own.whole("address", 0, 0xFFFF).orElse(0);
            int value = own.whole("value", (int) (-values / 2), (int) Math.min(values - 1, Integer.MAX_VALUE))
                    .orElse(0);
            actuators.stream()
                    .filter(servo -> id == BusModel.ALL || id == servo.id())
                    .flatMap(servo -> Stream.of(ServoType.Register.values()).filter(register -> {
                        int first = servo.type().registers().get(register);
                        return first < address + bytes
                                && address < first + (register.name().endsWith("POSITION") ? Integer.BYTES : 1);
                    }))
                    .findFirst()
                    .ifPresent(register -> problems.error(
                            write,
                            "this writes to " + Wording.quote(register.spelling())
                                    + ", which the driver looks after; remove it"));
            writes.add(new BusModel.Write(id, address, bytes, value, own.notNegative("wait", Dimension.TIME, 0)));
        }
        return writes;
    }

    private void checkLoad(BusModel bus, BusBudget budget, double period) {
        if (bus.actuators().isEmpty() && bus.inputs().isEmpty()) {
            problems.missing(declaration, "the bus has no devices; add 'servos' or 'sensors'");
        } else if (dynamixel && BusBudget.hasOversizePacket(bus)) {
            problems.error(
                    declaration,
                    "a packet would be over " + BusBudget.LARGEST_PACKET
                            + " bytes; use fewer devices on this bus, or registers nearer to each other");
        } else if (budget.seconds() > period) {
            problems.error(
                    declaration,
                    "the bus cannot carry a cycle of " + BusBudget.milliseconds(period) + ": " + budget.arithmetic()
                            + "; raise the baud rate, " + (dynamixel && !bus.fastRead() ? "use 'read fast_sync', " : "")
                            + "add a bus or slow the controller");
        }
    }
}
