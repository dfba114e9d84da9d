package org.gaitsmith.internal.dsl.resolve.hardware;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.robot.ServoResolver;
import org.gaitsmith.internal.dsl.resolve.scope.FileScope;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.resolve.values.Tables;
import org.gaitsmith.internal.dsl.syntax.BusDecl;
import org.gaitsmith.internal.dsl.syntax.Expr;
import org.gaitsmith.internal.dsl.syntax.Reference;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.ServoType;
import org.gaitsmith.internal.model.Signal;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Vector3;

/** Reads the rows of a binding's tables of servos and sensors. */
final class DeviceTables {
    private static final List<String> SERVO_COLUMNS = List.of("joint", "model", "id", "direction", "zero", "gear");
    private static final List<String> SENSOR_COLUMNS =
            List.of("signal", "id", "address", "type", "scale", "zero", "at");
    private static final List<String> PIN_COLUMNS = List.of("signal", "pin", "scale", "zero");
    private static final List<String> TYPES = List.of("i8", "u8", "i16", "u16", "i32");

    private final Robot robot;
    private final List<Servo> gains;
    private final FileScope scope;
    private final Evaluator evaluator;
    private final Problems problems;
    private final Map<Integer, Expr> bound = new HashMap<>();
    private final Map<String, Source> signals = new LinkedHashMap<>();
    private final Set<String> sensed = new HashSet<>();

    private record Source(Signal signal, int limb) {}

    DeviceTables(Robot robot, FileScope scope, Evaluator evaluator) {
        this.robot = robot;
        this.scope = scope;
        gains = Servo.byLink(robot);
        this.evaluator = evaluator;
        problems = evaluator.problems();
        for (Signal signal : Signal.values()) {
            if (signal.isOnSole()) {
                robot.legs()
                        .forEach(leg -> signals.put(
                                leg.name() + "." + signal.spelling(),
                                new Source(signal, robot.limbs().indexOf(leg))));
            } else if (robot.imu().isPresent()) {
                signals.put("imu." + signal.spelling(), new Source(signal, -1));
            }
        }
    }

    List<Tables.Entry> rows(BusDecl bus, String kind, BusModel.Protocol protocol) {
        boolean pins = protocol == BusModel.Protocol.FIRMATA;
        List<String> columns = kind.equals("servos") ? SERVO_COLUMNS : pins ? PIN_COLUMNS : SENSOR_COLUMNS;
        List<String> required = columns.subList(0, kind.equals("servos") ? 3 : pins ? 2 : 5);
        return bus.getTables().stream()
                .filter(table -> table.getKind().equals(kind))
                .flatMap(table -> new Tables(evaluator).read(table.getTable(), columns, required).stream())
                .toList();
    }

    Optional<BusModel.Actuator> actuator(Tables.Entry row, BusModel.Protocol protocol) {
        Settings own = row.settings();
        Optional<Integer> joint = joint(row);
        Optional<ServoType> type =
                needed(row, "model").flatMap(Setting::name).flatMap(name -> ServoResolver.named(name, scope, problems));
        Optional<Integer> id =
                needed(row, "id").flatMap(given -> own.whole("id", protocol.lowestId(), protocol.highestId()));
        if (joint.isEmpty() || type.isEmpty() || id.isEmpty()) {
            return Optional.empty();
        }
        Coordinate coordinate = robot.coordinates().get(joint.get());
        Dimension travel = Dimension.of(coordinate.type());
        if (!coordinate.type().turns()) {
            needed(row, "gear");
        }
        double direction = own.get("direction")
                .flatMap(setting -> setting.scalar(Dimension.NONE)
                        .filter(value -> setting.require(Math.abs(value) == 1, "must be 1 or -1")))
                .orElse(1.0);
        double gear = own.positive("gear", Dimension.ANGLE.per(travel), 1);
        double scale = direction * gear * type.get().countsPerRadian();
        double zero = type.get().centre() - scale * own.scalar("zero", travel, 0);
        double one = (type.get().lowestCount() - zero) / scale;
        double other = (type.get().highestCount() - zero) / scale;
        Limits declared = coordinate.limits();
        Limits limits = new Limits(
                Math.max(declared.lower(), Math.min(one, other)),
                Math.min(declared.upper(), Math.max(one, other)),
                Double.isFinite(declared.speed())
                        ? declared.speed()
                        : type.get().speed() / gear,
                Double.isFinite(declared.effort())
                        ? declared.effort()
                        : type.get()
                                .ranges()
                                .map(ranges -> gear * ranges.effort())
                                .orElse(declared.effort()));
        if (!(limits.lower() <= limits.upper() && Double.isFinite(one - other))) {
            problems.error(
                    row.place(), "the servo's one turn lies outside the joint's limits; check 'zero' and 'gear'");
            return Optional.empty();
        }
        BusModel.Actuator actuator = new BusModel.Actuator(
                joint.get(), id.get(), type.get(), scale, zero, limits, gains.get(coordinate.link()));
        agreement().checkType(actuator, gear, row);
        agreement().checkRanges(actuator, gear, row);
        return Optional.of(actuator);
    }

    ServoAgreement agreement() {
        return new ServoAgreement(robot, problems);
    }

    private Optional<Integer> joint(Tables.Entry row) {
        Optional<List<Integer>> named = new RobotNames(robot, problems).joints(((Reference) row.place()).getPath());
        if (named.filter(joints -> joints.size() != 1).isPresent()) {
            problems.error(row.place(), Wording.quote(row.name()) + " is a limb; give each of its joints a row");
            return Optional.empty();
        }
        return named.map(joints -> joints.get(0)).filter(joint -> {
            Expr first = bound.putIfAbsent(joint, row.place());
            if (first != null) {
                problems.error(
                        row.place(),
                        Wording.quote(row.name()) + " already has a servo on line "
                                + problems.locate(first).line() + "; remove one");
            }
            return first == null;
        });
    }

    Optional<BusModel.Input> input(Tables.Entry row, BusModel.Protocol protocol) {
        Settings own = row.settings();
        Source source = signals.get(row.name());
        new RobotNames(robot, problems).noteLimbOf(((Reference) row.place()).getPath());
        if (source == null
                && (signals.isEmpty()
                        || row.name().startsWith("imu.") && robot.imu().isEmpty())) {
            problems.error(
                    row.place(),
                    "the robot has nothing that measures " + Wording.quote(row.name())
                            + "; give it an 'imu', or the limb a 'sole'");
            return Optional.empty();
        } else if (source == null) {
            problems.unknown(row.place(), "signal", row.name(), signals.keySet());
            return Optional.empty();
        }
        if (source.signal().isOnSole() && !isDeclared(source, row)) {
            return Optional.empty();
        }
        boolean force = source.signal().compareTo(Signal.FZ) <= 0;
        if (!sensed.add(row.name())
                && source.signal() != Signal.SWITCH
                && !(force && own.get("at").isPresent())) {
            problems.error(
                    row.place(),
                    Wording.quote(row.name()) + " is given twice; only forces with a place under 'at' add up");
        }
        if (!force) {
            own.forbid("is for a sole's forces; write - here", "at");
        }
        return protocol == BusModel.Protocol.FIRMATA ? pin(row, source) : register(row, source, protocol.highestId());
    }

    private Optional<BusModel.Input> pin(Tables.Entry row, Source source) {
        Settings own = row.settings();
        problems.require(
                source.signal() == Signal.SWITCH,
                row.place(),
                "a Firmata board reads only switches; give this sensor another bus");
        double scale = own.get("scale")
                .flatMap(setting -> setting.scalar(Dimension.NONE)
                        .filter(value -> setting.require(Math.abs(value) == 1, "must be 1 or -1")))
                .orElse(1.0);
        double zero = own.scalar("zero", Dimension.NONE, 0);
        return needed(row, "pin")
                .flatMap(given -> given.whole(0, 127))
                .map(pin ->
                        new BusModel.Input(Signal.SWITCH, source.limb(), 0, pin, 1, false, scale, zero, Vector3.ZERO));
    }

    /** The values in WitMotion's frames, whose kinds stand for ids. Full scale is 16 g, 2000 deg/s and 1. */
    List<BusModel.Input> streamedImu(BusDecl bus) {
        if (robot.imu().isEmpty()) {
            problems.error(bus, "the robot does not say where its IMU is; give it an 'imu'");
            return List.of();
        }
        List<BusModel.Input> inputs = new ArrayList<>();
        for (Signal signal : EnumSet.range(Signal.QW, Signal.AZ)) {
            Signal first =
                    signal.after(Signal.AX) >= 0 ? Signal.AX : signal.after(Signal.WX) >= 0 ? Signal.WX : Signal.QW;
            int kind = first == Signal.AX ? 0x51 : first == Signal.WX ? 0x52 : 0x59;
            double full = first == Signal.AX ? 16 * Robot.GRAVITY : first == Signal.WX ? Math.toRadians(2000) : 1;
            inputs.add(new BusModel.Input(
                    signal, -1, kind, 2 * signal.after(first), 2, true, full / (1 << 15), 0, Vector3.ZERO));
        }
        List<String> names = inputs.stream().map(input -> input.name(robot)).toList();
        if (!Collections.disjoint(sensed, names)) {
            problems.error(bus, "another bus gives the IMU's signals already; remove one");
        }
        sensed.addAll(names);
        return inputs;
    }

    private Optional<BusModel.Input> register(Tables.Entry row, Source source, int highestId) {
        Settings own = row.settings();
        Optional<Integer> id = needed(row, "id").flatMap(given -> own.whole("id", 0, highestId));
        Optional<Integer> address = needed(row, "address").flatMap(given -> own.whole("address", 0, 0xFFFB));
        Optional<String> type = needed(row, "type").flatMap(setting -> setting.choice(TYPES));
        Optional<Double> scale = needed(row, "scale")
                .flatMap(setting -> setting.scalar(dimension(source.signal()))
                        .filter(value -> setting.require(value != 0, "cannot be zero")));
        double[] place = own.get("at")
                .flatMap(setting -> setting.vector(Dimension.LENGTH, 2, 3))
                .orElse(new double[3]);
        double zero = own.scalar("zero", Dimension.NONE, 0);
        return Stream.of(id, address, type, scale).anyMatch(Optional::isEmpty)
                ? Optional.empty()
                : Optional.of(new BusModel.Input(
                        source.signal(),
                        source.limb(),
                        id.get(),
                        address.get(),
                        Integer.parseInt(type.get().substring(1)) / Byte.SIZE,
                        type.get().startsWith("i"),
                        scale.get(),
                        zero,
                        Vector3.of(Arrays.copyOf(place, 3))));
    }

    /** The controller gets no more than the model says that a sole senses. */
    private boolean isDeclared(Source source, Tables.Entry row) {
        Sole sole = robot.limbs().get(source.limb()).sole().orElseThrow();
        if (sole.sensing() != source.signal().sensing()) {
            problems.error(
                    row.place(),
                    "this sole "
                            + switch (sole.sensing()) {
                                case WRENCH -> "senses a wrench";
                                case SWITCH -> "has only a switch";
                                case NONE -> "senses nothing";
                            }
                            + ", so it has no " + Wording.quote(row.name()) + "; remove the row, or write 'senses "
                            + source.signal().sensing().name().toLowerCase(Locale.ROOT) + "' after the sole");
        }
        return sole.sensing() == source.signal().sensing();
    }

    private static Dimension dimension(Signal signal) {
        return switch (signal) {
            case FX, FY, FZ -> Dimension.FORCE;
            case MX, MY, MZ -> Dimension.TORQUE;
            case ROLL, PITCH, YAW -> Dimension.ANGLE;
            case SWITCH, QW, QX, QY, QZ -> Dimension.NONE;
            case WX, WY, WZ -> Dimension.ANGULAR_SPEED;
            case AX, AY, AZ -> Dimension.ACCELERATION;
        };
    }

    private Optional<Setting> needed(Tables.Entry row, String key) {
        if (row.settings().get(key).isEmpty() && !row.settings().all().isEmpty()) {
            problems.error(row.place(), "this row needs a value under " + Wording.quote(key) + "; add it");
        }
        return row.settings().get(key);
    }

    /** The joints that no row has named so far. */
    List<String> unbound() {
        return IntStream.range(0, robot.coordinates().size())
                .filter(joint -> !bound.containsKey(joint))
                .mapToObj(joint -> robot.coordinates().get(joint).name())
                .toList();
    }
}
