package org.gaitsmith.internal.dsl.resolve.hardware;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.FileScope;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.syntax.BusDecl;
import org.gaitsmith.internal.dsl.syntax.HardwareDecl;
import org.gaitsmith.internal.dsl.text.Wording;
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
        boolean efforts = robot.torqueDrives()
                || controller instanceof TaskController task && task.law().isPresent();
        if (efforts
                && buses.stream()
                        .anyMatch(bus ->
                                !bus.protocol().isCan() && !bus.actuators().isEmpty())) {
            problems.error(
                    declaration.getController(),
                    "this controller commands efforts, and only a 'robstride' or 'damiao' bus takes them; use those, or remove the 'drive'");
        }
        boolean drives = buses.stream().anyMatch(bus -> bus.protocol().isCan());
        Hardware hardware = new Hardware(
                heading, controller, buses, new SafetyReader(declaration, controller, drives, evaluator).read());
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
        if (controller instanceof WalkingController
                && robot.torqueDrives()
                && robot.imu().isPresent()) {
            EnumSet.range(Signal.WX, Signal.AZ).stream()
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
}
