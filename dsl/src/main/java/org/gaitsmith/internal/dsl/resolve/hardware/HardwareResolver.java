package org.gaitsmith.internal.dsl.resolve.hardware;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.FileScope;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.BusDecl;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.HardwareDecl;
import org.gaitsmith.internal.dsl.syntax.Property;
import org.gaitsmith.internal.dsl.syntax.Reaction;
import org.gaitsmith.internal.dsl.syntax.SafetyDecl;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Heading;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Posture;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Signal;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.internal.model.WalkingController;

/** Turns a binding's declaration into the resolved one, and checks that it gives the controller all that it needs. */
public final class HardwareResolver {
    private static final double DEFAULT_TRACKING = Math.toRadians(20);
    private static final double DEFAULT_TILT = Math.toRadians(30);
    private static final double DEFAULT_RAMP = 2;
    private static final int DEFAULT_PATIENCE = 3;

    /** DYNAMIXEL counts its watchdog in 127 steps of 20 ms. */
    private static final double LONGEST_WATCHDOG = 2.54;

    private final HardwareDecl declaration;
    private final ControllerModel controller;
    private final Robot robot;
    private final DeviceTables devices;
    private final Evaluator evaluator;
    private final Problems problems;

    public HardwareResolver(
            HardwareDecl declaration, ControllerModel controller, FileScope scope, Evaluator evaluator) {
        this.declaration = declaration;
        this.controller = controller;
        this.evaluator = evaluator;
        robot = controller.robot();
        problems = evaluator.problems();
        devices = new DeviceTables(robot, scope, evaluator);
    }

    public Hardware resolve(Heading heading) {
        int errorsBefore = problems.errorCount();
        if (controller instanceof TaskController task && task.law().isPresent()) {
            problems.error(
                    declaration.getController(),
                    "this controller commands efforts, and a bus takes positions; remove its 'drive'");
        }
        if (!robot.clutches().isEmpty()) {
            problems.error(
                    declaration.getController(),
                    "a clutch is driven by torque, and a bus takes positions; implement RobotIo for this robot");
        }
        Set<String> ports = new HashSet<>();
        List<BusModel> buses = new ArrayList<>();
        for (BusDecl bus : declaration.getBuses()) {
            if (!ports.add(bus.getPort())) {
                problems.error(bus, "another bus has the port " + Wording.quote(bus.getPort()) + "; give each its own");
            }
            buses.add(new BusResolver(bus, devices, evaluator).resolve(controller.period()));
        }
        if (!devices.unbound().isEmpty()) {
            problems.missing(
                    declaration,
                    "no servo is bound to "
                            + devices.unbound().stream()
                                    .limit(8)
                                    .map(Wording::quote)
                                    .collect(Collectors.joining(", "))
                            + (devices.unbound().size() > 8 ? " and others" : "")
                            + "; give every joint a row under 'servos'");
        }
        Hardware hardware = new Hardware(heading, controller, buses, safety());
        if (problems.errorCount() == errorsBefore) {
            checkSensors(hardware);
            Stream.of(hardware.start(), hardware.safety().rest())
                    .flatMap(Optional::stream)
                    .forEach(posture -> checkReach(buses, posture));
            checkSpeeds(buses);
        }
        return hardware;
    }

    private void checkSensors(Hardware hardware) {
        List<BusModel.Input> inputs =
                hardware.buses().stream().flatMap(bus -> bus.inputs().stream()).toList();
        Set<Signal> given = inputs.stream().map(BusModel.Input::signal).collect(Collectors.toSet());
        boolean angles = !Collections.disjoint(given, Signal.ANGLES);
        boolean quaternion = !Collections.disjoint(given, Signal.QUATERNION);
        if (angles && quaternion) {
            problems.error(
                    declaration, "the IMU's orientation is given both as angles and as a quaternion; remove one");
        }
        List<String> lacking = new ArrayList<>();
        if (angles
                || quaternion
                || controller instanceof WalkingController walker
                        && !walker.gait().ballistic()
                        && robot.imu().isPresent()) {
            (quaternion ? Signal.QUATERNION : Signal.ANGLES)
                    .stream()
                            .sorted()
                            .filter(signal -> !given.contains(signal))
                            .forEach(signal -> lacking.add("imu." + signal.spelling()));
        }
        if (controller instanceof WalkingController walking) {
            for (Limb leg : walking.gait().stance().legs()) {
                List<BusModel.Input> own = inputs.stream()
                        .filter(input -> input.limb() == robot.limbs().indexOf(leg))
                        .toList();
                needs(leg.sole().orElseThrow(), walking).stream()
                        .filter(signal -> !measures(own, signal))
                        .forEach(signal -> lacking.add(leg.name() + "." + signal.spelling()));
            }
            if (lacking.isEmpty() && !angles && !quaternion && !hardware.feelsLoad()) {
                problems.warning(
                        declaration,
                        "with no IMU, and a sole that senses nothing, a fall goes unnoticed; bind an 'imu'");
            }
        }
        if (!lacking.isEmpty()) {
            problems.missing(
                    declaration,
                    Wording.quote(controller.name()) + " needs " + String.join(", ", lacking)
                            + "; add what is lacking under 'sensors'");
        }
    }

    private static List<Signal> needs(Sole sole, WalkingController walking) {
        return switch (sole.sensing()) {
            case WRENCH -> walking.hasFeedback() ? List.of(Signal.FZ, Signal.MX, Signal.MY) : List.of(Signal.FZ);
            case SWITCH -> List.of(Signal.SWITCH);
            case NONE -> List.of();
        };
    }

    /** Load cells at two places give the moment across them. */
    private static boolean measures(List<BusModel.Input> sole, Signal signal) {
        return sole.stream().anyMatch(input -> input.signal() == signal)
                || sole.stream()
                                .filter(input -> input.signal() == Signal.FZ)
                                .map(input -> input.place().get(signal == Signal.MX ? 1 : 0))
                                .distinct()
                                .count()
                        > 1;
    }

    private void checkReach(List<BusModel> buses, Posture posture) {
        double[] q = robot.positions(posture);
        buses.stream()
                .flatMap(bus -> bus.actuators().stream())
                .filter(servo -> servo.limits().clamp(q[servo.joint()]) != q[servo.joint()])
                .forEach(servo -> problems.error(
                        declaration,
                        "the posture " + Wording.quote(posture.name()) + " takes "
                                + Wording.quote(
                                        robot.coordinates().get(servo.joint()).name())
                                + " beyond its servo's one turn; check 'zero' and 'gear'"));
    }

    private void checkSpeeds(List<BusModel> buses) {
        buses.stream()
                .flatMap(bus -> bus.actuators().stream())
                .filter(servo -> servo.limits().speed()
                        < robot.coordinates().get(servo.joint()).limits().speed())
                .findFirst()
                .ifPresent(
                        servo -> problems.warning(
                                declaration,
                                Wording.quote(robot.coordinates()
                                                .get(servo.joint())
                                                .name())
                                        + " has no 'speed', so the controller may outrun its servo and be stopped; give each joint one"));
    }

    private Hardware.Safety safety() {
        Optional<SafetyDecl> written = problems.single(declaration.getSafeties(), "'safety'");
        Settings settings = Settings.of(
                written.<List<Property>>map(SafetyDecl::getProperties).orElse(List.of()), evaluator);
        Map<String, String> states = new LinkedHashMap<>();
        written.ifPresent(block -> block.getReactions()
                .forEach(reaction -> react(reaction, settings.get("rest").isPresent(), states)));
        Hardware.CAUSES.forEach(cause -> states.putIfAbsent(cause, cause.equals("fall") ? "torque_off" : "hold"));
        double shortest = 3 * controller.period();
        double watchdog = settings.get("watchdog")
                .flatMap(setting -> setting.scalar(Dimension.TIME)
                        .filter(time -> setting.require(
                                time >= shortest && time <= LONGEST_WATCHDOG,
                                "must be from three cycles, " + BusBudget.milliseconds(shortest) + ", to "
                                        + LONGEST_WATCHDOG + " s")))
                .orElse(Math.max(0.1, shortest));
        if (watchdog > LONGEST_WATCHDOG) {
            problems.error(
                    declaration.getController(), "the cycle is too long for the servos' watchdog; keep it under 0.8 s");
        }
        return new Hardware.Safety(
                settings.positive("tracking", Dimension.ANGLE, DEFAULT_TRACKING),
                settings.get("tilt")
                        .flatMap(setting -> setting.positive(Dimension.ANGLE)
                                .filter(angle -> setting.require(angle < Math.PI, "must be under 180 deg")))
                        .orElse(DEFAULT_TILT),
                settings.positive("ramp", Dimension.TIME, DEFAULT_RAMP),
                settings.get("rest").flatMap(Setting::name).flatMap(new RobotNames(robot, problems)::posture),
                watchdog,
                settings.whole("patience", 1, 1000).orElse(DEFAULT_PATIENCE),
                states);
    }

    private void react(Reaction reaction, boolean canRest, Map<String, String> states) {
        String state = Syntax.text(reaction.getState());
        if (!Hardware.STATES.contains(state)) {
            problems.unknown(reaction.getState(), "safe state", state, Hardware.STATES);
        } else if (state.equals("ramp_down") && !canRest) {
            problems.error(reaction.getState(), "ramping down needs a posture to end in; add 'rest POSTURE'");
        }
        for (DottedName name : reaction.getCauses()) {
            String cause = Syntax.text(name);
            if (!Hardware.CAUSES.contains(cause)) {
                problems.unknown(name, "cause", cause, Hardware.CAUSES);
            } else if (states.putIfAbsent(cause, state) != null) {
                problems.error(name, Wording.quote(cause) + " is given twice; remove one");
            }
        }
    }
}
