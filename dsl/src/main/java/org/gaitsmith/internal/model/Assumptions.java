package org.gaitsmith.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Sentences that name the figures of servos and sensors that a model leaves out, and what stands in for them. */
public final class Assumptions {
    private static final int MOST_NAMED = 4;

    private enum Figure {
        STIFFNESS("a stiffness from the load", joint -> joint.servo().stiffness() == 0),
        DAMPING("a damping from the stiffness", joint -> joint.servo().damping() == 0),
        EFFORT("no effort limit", joint -> Double.isInfinite(joint.limits().effort())),
        SPEED("no speed limit", joint -> Double.isInfinite(joint.limits().speed())),
        ARMATURE(
                "no armature",
                joint -> joint.servo().gap() == 0
                        && unstated(joint, joint.servo().armature(), Servo.Imperfection.ARMATURE)),
        FRICTION("no friction", joint -> unstated(joint, joint.servo().friction(), Servo.Imperfection.FRICTION)),
        ENCODER("an exact encoder", joint -> unstated(joint, joint.servo().encoderStep(), Servo.Imperfection.ENCODER));

        private final String standIn;
        private final Predicate<Joint> isMissing;

        Figure(String standIn, Predicate<Joint> isMissing) {
            this.standIn = standIn;
            this.isMissing = isMissing;
        }
    }

    private Assumptions() {}

    private static boolean unstated(Joint joint, double value, Servo.Imperfection which) {
        return value == 0 && !joint.servo().statedAsZero().contains(which);
    }

    /** What the simulator assumes. */
    public static List<String> inSimulation(Robot robot, Scenario scenario) {
        boolean byTorque = scenario.controller() instanceof TaskController task
                && task.law().isPresent();
        List<String> sentences = ofJoints(
                robot,
                Stream.of(Figure.values())
                        .filter(figure -> !byTorque || figure != Figure.STIFFNESS && figure != Figure.DAMPING));
        List<String> others = new ArrayList<>();
        List<String> legs = robot.legs().stream()
                .filter(leg -> leg.sole().orElseThrow().statedSensing().isEmpty())
                .map(Limb::name)
                .toList();
        if (!legs.isEmpty()) {
            others.add("a wrench sensor in "
                    + (legs.size() == robot.legs().size() ? "each sole" : "the sole of " + String.join(", ", legs)));
        }
        if (scenario.build().statedLatency().isEmpty()) {
            others.add("no latency");
        }
        if (!others.isEmpty()) {
            sentences.add("Assumed: " + String.join(", ", others) + ".");
        }
        return sentences;
    }

    /** What a controller's own code assumes, wherever it runs. */
    public static List<String> inController(ControllerModel controller) {
        return ofJoints(
                controller.robot(),
                controller instanceof WalkingController
                        ? Stream.of(Figure.STIFFNESS, Figure.DAMPING, Figure.SPEED, Figure.ARMATURE)
                        : Stream.of(Figure.SPEED));
    }

    /** Figures that the same joints lack share a sentence. */
    private static List<String> ofJoints(Robot robot, Stream<Figure> figures) {
        List<Joint> joints = robot.tree().links().stream()
                .map(Link::joint)
                .filter(Joint::moves)
                .toList();
        List<String> read = robot.coordinates().stream().map(Coordinate::name).toList();
        Map<List<String>, List<String>> byJoints = new LinkedHashMap<>();
        figures.forEach(figure -> byJoints.computeIfAbsent(
                        joints.stream()
                                .filter(figure.isMissing)
                                .map(Joint::name)
                                .filter(name -> figure != Figure.ENCODER || read.contains(name))
                                .toList(),
                        absent -> new ArrayList<>())
                .add(figure.standIn));
        byJoints.remove(List.of());
        List<String> sentences = new ArrayList<>();
        byJoints.forEach((names, standIns) ->
                sentences.add("Assumed for " + some(names, joints.size()) + ": " + String.join(", ", standIns) + "."));
        return sentences;
    }

    private static String some(List<String> names, int all) {
        if (names.size() == all) {
            return "every joint";
        }
        return names.size() <= MOST_NAMED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMED - 1)) + " and " + (names.size() - MOST_NAMED + 1)
                        + " other joints";
    }
}
