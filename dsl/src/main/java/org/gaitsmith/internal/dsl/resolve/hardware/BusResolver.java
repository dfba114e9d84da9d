package org.gaitsmith.internal.dsl.resolve.hardware;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import javax.lang.model.SourceVersion;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.resolve.values.Tables;
import org.gaitsmith.internal.dsl.syntax.BusDecl;
import org.gaitsmith.internal.dsl.syntax.Expr;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.BusModel.Adapter;
import org.gaitsmith.internal.model.BusModel.Protocol;
import org.gaitsmith.internal.model.ServoType;

/** Turns a bus's declaration into the resolved bus, and checks that it can carry the cycle. */
final class BusResolver {
    /** A USB adapter at its best. */
    static final double DEFAULT_LATENCY = 1e-3;

    private static final int VENDORS_SERIAL = 921_600;
    private static final int VENDORS_BIT_RATE = 1_000_000;
    private static final List<Integer> SLCAN_BIT_RATES =
            List.of(10_000, 20_000, 50_000, 100_000, 125_000, 250_000, 500_000, 800_000, 1_000_000);
    private static final int HIGHEST_BAUD = 100_000_000;
    private static final double DEFAULT_IMU_RATE = 200;

    /** Acceleration, rates and quaternion. */
    private static final int IMU_SAMPLE_BYTES = 33;

    private final BusDecl declaration;
    private final DeviceTables devices;
    private final Evaluator evaluator;
    private final Problems problems;
    private final Settings settings;
    private final Protocol protocol;
    private final Map<Integer, Tables.Entry> servoIds = new HashMap<>();

    BusResolver(BusDecl declaration, DeviceTables devices, Evaluator evaluator) {
        this.declaration = declaration;
        this.devices = devices;
        this.evaluator = evaluator;
        problems = evaluator.problems();
        settings = Settings.of(declaration.getProperties(), evaluator);
        protocol = declaration.getProtocol() == null
                ? Protocol.DRIVER
                : Protocol.valueOf(declaration.getProtocol().toUpperCase(Locale.ROOT));
    }

    BusModel resolve(double period) {
        int errorsBefore = problems.errorCount();
        checkKind();
        List<BusModel.Actuator> actuators = actuators();
        List<BusModel.Input> inputs = inputs();
        RegisterWrites writes = new RegisterWrites(declaration, protocol, evaluator);
        int baud = new Setting("baud", declaration.getBaud(), evaluator)
                .whole(50, HIGHEST_BAUD)
                .orElse(VENDORS_BIT_RATE);
        Adapter adapter = adapter(baud);
        BusModel bus = new BusModel(
                declaration.getPort(),
                baud,
                protocol,
                Optional.ofNullable(declaration.getDriver()),
                adapter,
                settings.whole("serial", 50, HIGHEST_BAUD)
                        .map(OptionalInt::of)
                        .orElse(adapter == Adapter.VENDOR ? OptionalInt.of(VENDORS_SERIAL) : OptionalInt.empty()),
                settings.positive("rate", Dimension.RATE, DEFAULT_IMU_RATE),
                settings.get("read")
                        .flatMap(setting -> setting.choice(List.of("sync", "fast_sync")))
                        .equals(Optional.of("fast_sync")),
                writes.read("power", actuators),
                withGains(writes.read("set", actuators), actuators),
                actuators,
                inputs);
        double latency = settings.notNegative("latency", Dimension.TIME, DEFAULT_LATENCY);
        int bytes = settings.whole("bytes", 1, 1 << 20).orElse(0);
        if (problems.errorCount() == errorsBefore) {
            checkLoad(bus, latency, bytes, period);
        }
        return bus;
    }

    private void checkKind() {
        if (declaration.getPort().isBlank()) {
            problems.error(declaration, "the port is blank; name it, as in \"/dev/ttyUSB0\" or \"COM3\"");
        }
        if (protocol != Protocol.DYNAMIXEL) {
            settings.forbid("is for a DYNAMIXEL bus; remove it", "read");
        }
        if (!protocol.isCan()) {
            settings.forbid("is for a CAN bus; remove it", "adapter", "serial");
        }
        if (protocol != Protocol.WITMOTION) {
            settings.forbid("is for a streaming IMU; remove it", "rate");
        } else {
            settings.forbid("is for a bus whose devices are asked; remove it", "latency");
        }
        if (protocol != Protocol.DRIVER) {
            settings.forbid("is worked out for a " + protocol.title() + " bus; remove it", "bytes");
            return;
        }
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

    private Adapter adapter(int baud) {
        if (!protocol.isCan()) {
            return Adapter.SERIAL;
        }
        if (settings.get("adapter").isEmpty()) {
            problems.missing(
                    declaration,
                    "say how the host reaches this CAN bus: 'adapter slcan', 'adapter vendor' or 'adapter socketcan'");
        }
        Adapter adapter = settings.get("adapter")
                .flatMap(setting -> setting.choice(List.of("slcan", "vendor", "socketcan")))
                .map(word -> Adapter.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElse(Adapter.SERIAL);
        if (adapter == Adapter.SOCKETCAN) {
            settings.forbid("is for an adapter on a serial port; remove it", "serial");
        } else if (adapter == Adapter.VENDOR
                ? baud != VENDORS_BIT_RATE
                : adapter == Adapter.SLCAN && !SLCAN_BIT_RATES.contains(baud)) {
            problems.error(
                    declaration.getBaud(),
                    "this is the bit rate on the CAN bus, and the adapter has no such one; write 1000000, and the port's own rate after 'serial'");
        }
        return adapter;
    }

    /** None if this kind of bus has no such table. */
    private List<Tables.Entry> rows(String kind, boolean allowed) {
        declaration.getTables().stream()
                .filter(table -> !allowed && table.getKind().equals(kind))
                .forEach(table -> problems.error(
                        table,
                        "a " + protocol.title() + " bus takes no table of " + kind + "; "
                                + (protocol == Protocol.WITMOTION
                                        ? "it gives all of the IMU's signals"
                                        : "give them a bus of their own")));
        return allowed ? devices.rows(declaration, kind, protocol) : List.of();
    }

    private List<BusModel.Actuator> actuators() {
        List<BusModel.Actuator> actuators = new ArrayList<>();
        for (Tables.Entry row : rows("servos", protocol != Protocol.WITMOTION && protocol != Protocol.FIRMATA)) {
            devices.actuator(row, protocol).ifPresent(actuator -> {
                checkFree(actuator.id(), row);
                servoIds.putIfAbsent(actuator.id(), row);
                actuators.add(actuator);
                if (protocol == Protocol.ROBSTRIDE
                        && actuator.most() - actuator.least()
                                >= 2 * Math.PI * actuator.type().countsPerRadian()) {
                    problems.warning(
                            row.place(),
                            "this drive forgets its whole turns, and the joint's limits span more than one; narrow them, or always start within half a turn of the drive from their middle");
                }
                checkDrivable(actuator.type(), actuators.get(0).type(), row);
            });
        }
        return actuators;
    }

    private List<BusModel.Input> inputs() {
        List<BusModel.Input> inputs = new ArrayList<>();
        for (Tables.Entry row : rows(
                "sensors",
                protocol == Protocol.DYNAMIXEL || protocol == Protocol.DRIVER || protocol == Protocol.FIRMATA)) {
            devices.input(row, protocol).ifPresent(input -> {
                if (protocol != Protocol.FIRMATA) {
                    checkFree(input.id(), row);
                } else if (inputs.stream().anyMatch(other -> other.address() == input.address())) {
                    problems.error(row.place(), "pin " + input.address() + " has a switch already; give each its own");
                }
                inputs.add(input);
            });
        }
        return protocol == Protocol.WITMOTION ? devices.streamedImu(declaration) : inputs;
    }

    private void checkDrivable(ServoType type, ServoType first, Tables.Entry row) {
        Expr model = row.settings().get("model").orElseThrow().expression();
        Optional<Protocol> own = type.family().protocol();
        if (protocol != Protocol.DRIVER && own.isPresent() && own.get() != protocol) {
            problems.error(
                    model,
                    Wording.quote(type.name()) + " speaks " + own.get().title() + "'s protocol, not " + protocol.title()
                            + "'s; put it on a 'bus " + own.get().spelling() + "'");
        } else if (protocol.isCan() != type.ranges().isPresent()) {
            problems.error(
                    model,
                    Wording.quote(type.name())
                            + (protocol.isCan()
                                    ? " has no 'ranges', so its frames cannot be read; declare them"
                                    : " is a drive in MIT mode; put it on a 'bus robstride' or 'bus damiao'"));
        } else if (protocol == Protocol.DYNAMIXEL && !type.registers().equals(first.registers())) {
            problems.error(
                    row.place(),
                    "this servo's registers are not where the first one's are, so one packet cannot serve both; give it another bus");
        }
    }

    private List<BusModel.Write> withGains(List<BusModel.Write> declared, List<BusModel.Actuator> actuators) {
        List<BusModel.Write> all = new ArrayList<>(declared);
        if (protocol == Protocol.DYNAMIXEL || protocol == Protocol.FEETECH) {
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

    private void checkLoad(BusModel bus, double latency, int bytes, double period) {
        BusBudget budget = BusBudget.of(bus, latency, bytes, true);
        double streamed = bus.rate() * IMU_SAMPLE_BYTES * BusBudget.BITS_PER_BYTE;
        if (bus.actuators().isEmpty() && bus.inputs().isEmpty()) {
            problems.missing(declaration, "the bus has no devices; add 'servos' or 'sensors'");
        } else if (BusBudget.hasOversizePacket(bus)) {
            problems.error(
                    declaration,
                    protocol == Protocol.FEETECH
                            ? "a packet would be over " + BusBudget.LARGEST_STS_PACKET
                                    + " bytes; use fewer servos on this bus"
                            : "a packet would be over " + BusBudget.LARGEST_PACKET
                                    + " bytes; use fewer devices on this bus, or registers nearer to each other");
        } else if (protocol == Protocol.WITMOTION && streamed > bus.baud()) {
            problems.error(
                    declaration,
                    "the line cannot carry the IMU's stream: " + IMU_SAMPLE_BYTES + " bytes * "
                            + BusBudget.BITS_PER_BYTE + " bit * " + Wording.number(bus.rate()) + " Hz = "
                            + Math.round(streamed) + " baud; raise the baud rate");
        } else if (budget.seconds() > period) {
            String cycle = " a cycle of " + BusBudget.milliseconds(period) + ": " + budget.arithmetic() + "; "
                    + (protocol.isCan() ? "" : "raise the baud rate, ")
                    + (protocol == Protocol.DYNAMIXEL && !bus.fastRead() ? "use 'read fast_sync', " : "")
                    + "add a bus or slow the controller";
            // A model that fitted before the torque was checked stays valid.
            if (BusBudget.of(bus, latency, bytes, false).seconds() > period) {
                problems.error(declaration, "the bus cannot carry" + cycle);
            } else {
                problems.warning(declaration, "the bus may not keep" + cycle);
            }
        }
    }
}
