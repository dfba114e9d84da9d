package org.gaitsmith.lab.internal.setup;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gaitsmith.internal.dsl.csv.ActuatorSheet;
import org.gaitsmith.internal.dsl.resolve.hardware.BusCapacity;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.BuiltInServos;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.ServoFigure;
import org.gaitsmith.internal.model.ServoType;
import org.gaitsmith.internal.model.Sole;

/** What {@code import --servo} adds: the servo's figures, a cycle that its bus can carry, and a hardware block. */
public record ServoBinding(ServoType type) {
    /** On a serial bus the first that one bus carries is taken, and else the last. */
    private static final List<Double> PERIODS = List.of(0.008, 0.01, 0.02);

    private static final double CAN_PERIOD = 0.004;

    /** By a built-in name, in either case and with - or _. */
    public static Optional<ServoBinding> named(String name) {
        return BuiltInServos.names().stream()
                .filter(known -> known.equalsIgnoreCase(name.replace('-', '_')))
                .findFirst()
                .flatMap(BuiltInServos::named)
                .map(ServoBinding::new);
    }

    public boolean takesTorques() {
        return type.ranges().isPresent();
    }

    private BusModel.Protocol protocol() {
        return type.family().protocol().orElseThrow();
    }

    private int baud() {
        return protocol() == BusModel.Protocol.DYNAMIXEL ? 2_000_000 : 1_000_000;
    }

    /** The user's own cycle is kept, and gets as many buses as it needs. */
    double period(Robot robot, Optional<Double> stated) throws BadInput {
        Location start = Location.startOf(robot.heading().location().file());
        Optional<Coordinate> slide = robot.coordinates().stream()
                .filter(joint -> !joint.type().turns())
                .findFirst();
        double period = stated.orElseGet(() -> takesTorques()
                ? CAN_PERIOD
                : PERIODS.stream()
                        .filter(each -> BusCapacity.of(type, baud(), each)
                                >= robot.coordinates().size())
                        .findFirst()
                        .orElse(PERIODS.get(PERIODS.size() - 1)));
        if (slide.isPresent()) {
            throw new BadInput(
                    start,
                    "--servo: " + Wording.quote(slide.get().name())
                            + " slides, and its gear is not known; leave the option out, and write the hardware block by hand");
        } else if (BusCapacity.of(type, baud(), period) == 0) {
            throw new BadInput(
                    start,
                    "--servo: no bus carries a cycle of " + Wording.number(1000 * period)
                            + " ms; lengthen --period, or leave it out");
        }
        return period;
    }

    /** A {@code joints} table. Of a drive only the ranges are known, so the joint's own figures are cut to those. */
    String table(Robot robot) {
        List<Servo> assumed = Servo.byLink(robot);
        return new ActuatorSheet(robot.coordinates().stream()
                        .map(joint -> new ActuatorSheet.Row(
                                joint,
                                Optional.of(type),
                                Optional.empty(),
                                type.ranges()
                                        .map(ranges -> Map.of(
                                                ServoFigure.EFFORT,
                                                Math.min(joint.limits().effort(), ranges.effort()),
                                                ServoFigure.SPEED,
                                                Math.min(joint.limits().speed(), ranges.speed()),
                                                ServoFigure.STIFFNESS,
                                                Math.min(
                                                        Numbers.round(
                                                                assumed.get(joint.link())
                                                                        .stiffness(),
                                                                3),
                                                        ranges.stiffness()),
                                                ServoFigure.DAMPING,
                                                Math.min(
                                                        Numbers.round(
                                                                assumed.get(joint.link())
                                                                        .damping(),
                                                                3),
                                                        ranges.damping())))
                                        .orElse(Map.of())))
                        .toList())
                .table();
    }

    /** Unformatted. A joint that names a servo of its own keeps it. */
    String hardware(ControllerModel controller) {
        Robot robot = controller.robot();
        int joints = robot.coordinates().size();
        int capacity = BusCapacity.of(type, baud(), controller.period());
        int buses = (joints + capacity - 1) / capacity;
        StringBuilder text = new StringBuilder(
                "\n/** The ports, ids, directions and sensors are assumed. Set the ports, then run 'gaitsmith calibrate'. */\n");
        text.append("hardware " + (robot.name().equals("Bench") ? "Workbench" : "Bench") + " for "
                + Spelling.name(controller.name()) + " {\n");
        for (int bus = 0; bus < buses; bus++) {
            text.append("bus " + protocol().spelling() + " \"/dev/ttyUSB" + bus + "\" " + baud() + " baud {\n"
                    + (takesTorques() ? "adapter slcan\n" : "") + "servos {\n| joint | model | id | direction |\n");
            int first = bus * joints / buses;
            for (int index = first; index < (bus + 1) * joints / buses; index++) {
                Coordinate joint = robot.coordinates().get(index);
                ServoType own = robot.tree()
                        .get(joint.link())
                        .joint()
                        .servo()
                        .make()
                        .map(ServoType.Tuned::type)
                        .orElse(type);
                text.append("| " + Spelling.name(joint.name()) + " | " + Spelling.name(own.name()) + " | "
                        + (index + 1 - (takesTorques() ? first : 0)) + " | 1 |\n");
            }
            text.append("}\n}\n");
        }
        if (robot.imu().isPresent()) {
            text.append("bus witmotion \"/dev/ttyUSB" + buses + "\" 460800 baud { rate 200 Hz }\n");
        }
        List<Limb> switched = robot.legs().stream()
                .filter(leg -> leg.sole().orElseThrow().sensing() == Sole.Sensing.SWITCH)
                .toList();
        if (!switched.isEmpty()) {
            text.append("bus firmata \"/dev/ttyACM0\" 57600 baud {\nsensors {\n| signal | pin |\n");
            switched.forEach(leg -> text.append(
                    "| " + Spelling.name(leg.name()) + ".switch | " + (2 + switched.indexOf(leg)) + " |\n"));
            text.append("}\n}\n");
        }
        return text.append("}\n").toString();
    }
}
