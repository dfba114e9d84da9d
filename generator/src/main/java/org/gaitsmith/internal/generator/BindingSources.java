package org.gaitsmith.internal.generator;

import static org.gaitsmith.internal.generator.source.JavaText.comment;
import static org.gaitsmith.internal.generator.source.JavaText.number;
import static org.gaitsmith.internal.generator.source.JavaText.numbers;
import static org.gaitsmith.internal.generator.source.JavaText.string;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.source.BindingTemplate;
import org.gaitsmith.internal.generator.source.ClassFamily;
import org.gaitsmith.internal.generator.source.ConfigTemplate;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.gaitsmith.internal.generator.source.Routine;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.ServoType;
import org.gaitsmith.internal.model.Signal;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.internal.model.WalkingController;

/** Generates the files of a hardware binding: its class, its config and each bus's conversions. */
final class BindingSources {
    private static final String CONFIG = "BindingConfig";

    private final Hardware hardware;
    private final Robot robot;
    private final ClassFamily family;

    BindingSources(Hardware hardware) {
        this.hardware = hardware;
        robot = hardware.robot();
        family = new ClassFamily(hardware.heading());
    }

    List<JavaFile> generate() {
        String config = family.helperName("config");
        List<Routine> routines = new ArrayList<>();
        for (int index = 0; index < hardware.buses().size(); index++) {
            routines.addAll(Routine.split(
                    "addBus" + (index + 1) + "Devices",
                    CONFIG + " config",
                    bus(hardware.buses().get(index), index + 1)));
        }
        routines.addAll(Routine.split("addSafety", CONFIG + " config", safety(hardware.safety())));
        List<String> arguments = List.of(
                string(hardware.heading().name()),
                JavaFile.qualifiedName(hardware.controller().heading()) + "::new");
        family.add(config, ConfigTemplate.print(config, "hardware.", CONFIG, arguments, routines));
        family.add(family.className(), BindingTemplate.print(hardware, family, config));
        return family.files();
    }

    private List<String> bus(BusModel bus, int number) {
        String conversion = family.helperName("bus" + number);
        Conversions conversions = new Conversions(robot, bus);
        family.add(
                conversion,
                BindingTemplate.conversion(conversion, bus.port(), conversions.reading(), conversions.writing()));
        List<String> lines = new ArrayList<>();
        lines.add("config.bus(" + string(bus.port()) + ", " + bus.baud() + ", new " + conversion + "());");
        lines.add(bus.driver()
                .map(name -> "config.driver(" + string(name) + ");")
                .orElseGet(() -> "config.dynamixel(" + bus.fastRead() + ", "
                        + Stream.of(ServoType.Register.values())
                                .map(register -> String.valueOf(bus.address(register)))
                                .collect(Collectors.joining(", "))
                        + "); // fast read, registers"));
        bus.power().forEach(write -> lines.add("config.power" + arguments(write)));
        bus.settings().forEach(write -> lines.add("config.set" + arguments(write)));
        for (BusModel.Actuator servo : bus.actuators()) {
            Coordinate joint = robot.coordinates().get(servo.joint());
            double gear = joint.type().turns()
                    ? 1
                    : Math.abs(servo.scale()) * 2 * Math.PI / servo.type().counts();
            lines.add("config.servo(" + servo.joint() + ", " + servo.id() + ", "
                    + servo.type().model() + ", " + servo.type().lowestCount() + ", "
                    + servo.type().highestCount() + "); // "
                    + comment(joint.name() + ": joint, id, " + servo.type().name() + ", range"));
            lines.add("config.limits(" + servo.joint() + ", "
                    + numbers(
                            servo.limits().lower(),
                            servo.limits().upper(),
                            Math.min(servo.limits().speed(), Float.MAX_VALUE),
                            hardware.safety().tracking() / gear)
                    + ");");
        }
        bus.blocks()
                .forEach(block -> lines.add("config.block(" + block.id() + ", " + block.address() + ", "
                        + block.length() + "); // id, address, bytes"));
        bus.inputs()
                .forEach(input -> lines.add("config.sensor(" + input.id() + ", " + input.address() + ", "
                        + input.bytes() + ", " + input.signed() + "); // " + conversions.name(input)));
        return lines;
    }

    private static String arguments(BusModel.Write write) {
        return "(" + write.id() + ", " + write.address() + ", " + write.bytes() + ", " + write.value() + ", "
                + number(write.pause()) + "); // id, address, bytes, value, wait";
    }

    private List<String> safety(Hardware.Safety safety) {
        List<String> lines = new ArrayList<>();
        lines.add("config.timing(" + numbers(safety.ramp(), safety.watchdog()) + ", " + safety.patience()
                + "); // ramp, watchdog, patience");
        hardware.start()
                .ifPresent(posture -> lines.add(
                        "config.start(" + robot.postures().indexOf(posture) + "); // " + comment(posture.name())));
        safety.rest()
                .ifPresent(posture -> lines.add(
                        "config.rest(" + robot.postures().indexOf(posture) + "); // " + comment(posture.name())));
        Set<Signal> signals = hardware.buses().stream()
                .flatMap(bus -> bus.inputs().stream())
                .map(BusModel.Input::signal)
                .collect(Collectors.toSet());
        if (signals.contains(Signal.QW) || signals.contains(Signal.ROLL)) {
            lines.add("config.orientation(" + signals.contains(Signal.QW) + "); // whether it comes as a quaternion");
            if (robot.floating()) {
                Matrix3 root = hardware.controller() instanceof WalkingController walking
                        ? walking.gait().stance().root().rotation()
                        : Matrix3.IDENTITY;
                Posed posed = new Posed(robot, hardware.startPositions());
                Vector3 up = root.times(posed.frame(robot.imu().orElseThrow()).rotation())
                        .row(2);
                lines.add("config.upright(" + numbers(up.x(), up.y(), up.z(), safety.tilt())
                        + "); // up in the IMU's axes, tilt");
            }
        }
        if (hardware.controller() instanceof WalkingController && !hardware.feelsLoad()) {
            lines.add("config.ignoreLoad(); // a sole senses nothing");
        }
        Hardware.CAUSES.forEach(cause -> lines.add(
                "config.on(" + string(cause) + ", " + string(safety.states().get(cause)) + ");"));
        return lines;
    }
}
