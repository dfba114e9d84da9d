package org.gaitsmith.internal.generator;

import static org.gaitsmith.internal.generator.source.JavaText.comment;
import static org.gaitsmith.internal.generator.source.JavaText.number;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.source.Routine;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Signal;

/** The statements between a bus's counts and SI units, with direction, zero, gear and place folded into two numbers each. */
record Conversions(Robot robot, BusModel bus) {
    List<Routine> reading() {
        List<String> joints = new ArrayList<>();
        for (BusModel.Actuator servo : bus.actuators()) {
            joints.add("q[" + servo.joint() + "] = "
                    + scaled("positions[" + joints.size() + "]", 1 / servo.scale(), servo.zero()) + "; // "
                    + name(servo));
        }
        List<String> sensors = IntStream.range(0, bus.inputs().size())
                .boxed()
                .flatMap(this::input)
                .toList();
        return Stream.concat(
                        Routine.split("readJoints", List.of("int[] positions", "double[] q"), joints).stream(),
                        Routine.split(
                                "readSensors",
                                List.of("int[] counts", "Sensors sensors", "double[] orientation"),
                                sensors)
                                .stream())
                .toList();
    }

    List<Routine> writing() {
        List<String> lines = new ArrayList<>();
        for (BusModel.Actuator servo : bus.actuators()) {
            lines.add("goals[" + lines.size() + "] = (int) java.lang.Math.rint(" + number(servo.scale()) + " * q["
                    + servo.joint() + "]" + plus(servo.zero()) + "); // " + name(servo));
        }
        return Routine.split("writeGoals", List.of("double[] q", "int[] goals"), lines);
    }

    private Stream<String> input(int index) {
        BusModel.Input input = bus.inputs().get(index);
        Signal signal = input.signal();
        DoubleFunction<String> value =
                factor -> scaled("counts[" + index + "]", factor * input.scale(), input.zero()) + "; // " + name(input);
        if (!signal.isOnSole()) {
            String target =
                    switch (signal) {
                        case ROLL, PITCH, YAW -> "orientation[" + signal.after(Signal.ROLL);
                        case QW, QX, QY, QZ -> "orientation[" + signal.after(Signal.QW);
                        case WX, WY, WZ -> "sensors.imuAngularVelocity()[" + signal.after(Signal.WX);
                        default -> "sensors.imuAcceleration()[" + signal.after(Signal.AX);
                    };
            return Stream.of(target + "] = " + value.apply(1));
        }
        if (signal == Signal.SWITCH) {
            return Stream.of("if (" + scaled("counts[" + index + "]", input.scale(), input.zero()) + " > "
                    + number(BusModel.Input.CLOSED_ABOVE) + ") sensors.soleWrench(" + input.limb() + ")[2] = "
                    + number(robot.tree().mass() * Robot.GRAVITY) + "; // " + name(input) + ": the weight");
        }
        double[] wrench = input.wrench();
        return IntStream.range(0, 6)
                .filter(part -> wrench[part] != 0)
                .mapToObj(part ->
                        "sensors.soleWrench(" + input.limb() + ")[" + part + "] += " + value.apply(wrench[part]));
    }

    private static String scaled(String count, double scale, double zero) {
        return number(scale) + " * " + (zero == 0 ? count : "(" + count + plus(-zero) + ")");
    }

    private static String plus(double value) {
        return value == 0 ? "" : (value < 0 ? " - " : " + ") + number(Math.abs(value));
    }

    private String name(BusModel.Actuator servo) {
        return comment(robot.coordinates().get(servo.joint()).name());
    }

    String name(BusModel.Input input) {
        return comment(
                        input.limb() < 0
                                ? "imu"
                                : robot.limbs().get(input.limb()).name()) + "."
                + input.signal().spelling();
    }
}
