package org.gaitsmith.lab.internal.calibrate;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.editor.ServoRows;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.ServoType;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.runtime.internal.hardware.Survey;

/** The conversation in which the user poses the robot once, and then moves one joint after another. */
public final class Calibration {
    /** At the servo: what the user is asked for, and what is enough. */
    private static final double ASKED = Math.toRadians(20);

    private static final double ENOUGH = Math.toRadians(10);

    /** No other servo may move by this share of that. */
    private static final double OTHERS = 0.5;

    private final Hardware hardware;
    private final Robot robot;
    private final Map<Integer, Survey> surveys;
    private final Iterator<String> answers;
    private final Consumer<String> out;
    private final Set<Address> taken = new HashSet<>();

    private record Address(int bus, int id) {}

    private record Move(Address address, double angle) {}

    /** The surveys are by the index of their bus, for each that has servos. */
    public Calibration(
            Hardware hardware, Map<Integer, Survey> surveys, Iterator<String> answers, Consumer<String> out) {
        this.hardware = hardware;
        robot = hardware.robot();
        this.surveys = surveys;
        this.answers = answers;
        this.out = out;
    }

    /** For each servo's row, of all buses in turn; empty where the user skipped it. The reference is the posture that the user is to set. */
    public List<Optional<ServoRows.Wiring>> run(double[] reference) throws IOException {
        for (Map.Entry<Integer, Survey> bus : surveys.entrySet()) {
            out.accept("Bus " + (bus.getKey() + 1) + " has the ids "
                    + bus.getValue().read().keySet() + ".");
        }
        ask("Hold the robot, and press Enter: the torque goes off.");
        for (Survey survey : surveys.values()) {
            survey.torqueOff();
        }
        ask("Set " + describe(reference) + ", as exactly as you can, and press Enter.");
        Map<Address, Integer> atReference = read();
        List<Optional<ServoRows.Wiring>> wirings = new ArrayList<>();
        for (int bus = 0; bus < hardware.buses().size(); bus++) {
            for (BusModel.Actuator servo : hardware.buses().get(bus).actuators()) {
                wirings.add(find(bus, servo, reference, atReference));
            }
        }
        return wirings;
    }

    private String describe(double[] posture) {
        List<String> bent = IntStream.range(0, posture.length)
                .filter(joint -> posture[joint] != 0)
                .mapToObj(joint -> robot.coordinates().get(joint).name() + " to "
                        + (robot.coordinates().get(joint).type().turns()
                                ? Wording.number(Math.toDegrees(posture[joint])) + " deg"
                                : Wording.number(posture[joint]) + " m"))
                .toList();
        return bent.isEmpty()
                ? "every joint to its zero"
                : String.join(", ", bent) + ", and any other joint to its zero";
    }

    private Optional<ServoRows.Wiring> find(
            int bus, BusModel.Actuator servo, double[] reference, Map<Address, Integer> atReference)
            throws IOException {
        Coordinate joint = robot.coordinates().get(servo.joint());
        double start = reference[servo.joint()];
        double travel = ASKED / Math.abs(servo.ratio());
        int sign = start + travel <= joint.limits().upper()
                        || joint.limits().upper() - start
                                >= start - joint.limits().lower()
                ? 1
                : -1;
        while (true) {
            Map<Address, Integer> before = read();
            if (ask(instruction(joint, reference, sign, travel) + ", and press Enter; or type skip.")
                    .equalsIgnoreCase("skip")) {
                return Optional.empty();
            }
            List<Move> moves = moves(before, read(), servo.type());
            Optional<String> doubt = doubt(moves, bus);
            if (doubt.isEmpty()) {
                Address address = moves.get(0).address;
                int direction = sign * (int) Math.signum(moves.get(0).angle);
                double fromCentre = withinATurn(
                        (atReference.get(address) - servo.type().centre())
                                / servo.type().countsPerRadian(),
                        servo.type());
                ServoRows.Wiring wiring = new ServoRows.Wiring(
                        address.id,
                        direction,
                        start - direction * fromCentre / Math.abs(servo.ratio()),
                        joint.type().turns());
                taken.add(address);
                out.accept(joint.name() + ": " + wiring.describe());
                return Optional.of(wiring);
            }
            out.accept(doubt.get() + " Move it back, and press Enter.");
            answer();
        }
    }

    private String instruction(Coordinate joint, double[] reference, int sign, double travel) {
        Vector3 axis = new Posed(robot, reference)
                .frame(new Frame("", joint.link(), Transform.IDENTITY))
                .rotation()
                .times(robot.tree().get(joint.link()).joint().axis())
                .times(sign);
        int main = Stream.of(0, 1, 2)
                .max(Comparator.comparingDouble(part -> Math.abs(axis.get(part))))
                .orElseThrow();
        String side = List.of("the front", "behind", "the robot's left", "the robot's right", "above", "below")
                .get(2 * main + (axis.get(main) > 0 ? 0 : 1));
        return joint.type().turns()
                ? "Turn what " + joint.name() + " carries by " + Math.round(Math.toDegrees(travel))
                        + " deg, counter-clockwise as seen from " + side
                : "Slide what " + joint.name() + " carries by " + Math.round(1000 * travel)
                        + " mm, towards someone who looks from " + side;
    }

    /** Of the servos that have no joint yet, the furthest first. */
    private List<Move> moves(Map<Address, Integer> before, Map<Address, Integer> after, ServoType type) {
        return after.keySet().stream()
                .filter(address -> !taken.contains(address))
                .map(address -> {
                    ServoType own =
                            hardware.buses().get(address.bus).actuators().get(0).type();
                    ServoType counted = own.family() == type.family() ? type : own;
                    return new Move(
                            address,
                            withinATurn(
                                    (after.get(address) - before.get(address)) / counted.countsPerRadian(), counted));
                })
                .sorted(Comparator.comparingDouble(move -> -Math.abs(move.angle)))
                .toList();
    }

    /** A limp position servo counts past its one turn, or wraps round. */
    private static double withinATurn(double angle, ServoType type) {
        return type.ranges().isPresent() ? angle : Math.IEEEremainder(angle, 2 * Math.PI);
    }

    private static Optional<String> doubt(List<Move> moves, int bus) {
        if (moves.isEmpty() || Math.abs(moves.get(0).angle) < ENOUGH) {
            return Optional.of("No servo that is still free has moved far enough.");
        } else if (moves.size() > 1 && Math.abs(moves.get(1).angle) > OTHERS * Math.abs(moves.get(0).angle)) {
            return Optional.of(
                    "The ids " + moves.get(0).address.id + " and " + moves.get(1).address.id + " have both moved.");
        } else if (moves.get(0).address.bus != bus) {
            return Optional.of("That is id " + moves.get(0).address.id + " on bus " + (moves.get(0).address.bus + 1)
                    + ", and the joint's row is under bus " + (bus + 1) + "; skip it, and move the row.");
        }
        return Optional.empty();
    }

    private Map<Address, Integer> read() throws IOException {
        Map<Address, Integer> counts = new LinkedHashMap<>();
        for (Map.Entry<Integer, Survey> bus : surveys.entrySet()) {
            bus.getValue().read().forEach((id, count) -> counts.put(new Address(bus.getKey(), id), count));
        }
        return counts;
    }

    private String ask(String request) throws IOException {
        out.accept(request);
        return answer();
    }

    private String answer() throws IOException {
        if (!answers.hasNext()) {
            throw new IOException("the input ended before the last joint");
        }
        return answers.next().strip();
    }
}
