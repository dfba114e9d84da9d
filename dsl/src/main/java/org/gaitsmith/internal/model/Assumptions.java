package org.gaitsmith.internal.model;

import static org.gaitsmith.internal.model.ServoFigure.ARMATURE;
import static org.gaitsmith.internal.model.ServoFigure.DAMPING;
import static org.gaitsmith.internal.model.ServoFigure.EFFORT;
import static org.gaitsmith.internal.model.ServoFigure.ENCODER;
import static org.gaitsmith.internal.model.ServoFigure.FRICTION;
import static org.gaitsmith.internal.model.ServoFigure.SPEED;
import static org.gaitsmith.internal.model.ServoFigure.STIFFNESS;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** Sentences that name the figures of servos and sensors that a model leaves out, and what stands in for them. */
public final class Assumptions {
    private static final int MOST_NAMED = 4;

    /** A figure, and what stands in for it in the joints that a test picks. */
    private record StandIn(ServoFigure figure, String words, Predicate<Joint> applies) {}

    private static final List<StandIn> STAND_INS = List.of(
            new StandIn(
                    STIFFNESS,
                    "a stiffness from the load",
                    joint -> joint.servo().stiffness() == 0),
            new StandIn(
                    DAMPING,
                    "a damping from the stiffness",
                    joint -> joint.servo().damping() == 0),
            builtIn(STIFFNESS, Servo::stiffness),
            builtIn(DAMPING, Servo::damping),
            builtIn(ARMATURE, Servo::armature),
            builtIn(FRICTION, Servo::friction),
            new StandIn(
                    EFFORT,
                    "no effort limit",
                    joint -> Double.isInfinite(joint.limits().effort())),
            new StandIn(
                    SPEED,
                    "no speed limit",
                    joint -> Double.isInfinite(joint.limits().speed())),
            ideal(ARMATURE, "no armature", servo -> servo.armature() + servo.rotor()),
            ideal(FRICTION, "no friction", Servo::friction),
            ideal(ENCODER, "an exact encoder", Servo::encoderStep));

    private Assumptions() {}

    /** Makers publish no such figure, so a built-in servo's is derived, or was measured on another specimen. */
    private static StandIn builtIn(ServoFigure figure, ToDoubleFunction<Servo> value) {
        return new StandIn(
                figure,
                "the built-in servo's " + figure.spelling(),
                joint -> joint.servo()
                        .make()
                        .filter(make -> make.type().family() != ServoType.Family.DECLARED)
                        .map(make -> make.figures().get(figure))
                        .filter(own -> own == value.applyAsDouble(joint.servo()))
                        .isPresent());
    }

    private static StandIn ideal(ServoFigure figure, String words, ToDoubleFunction<Servo> value) {
        return new StandIn(
                figure,
                words,
                joint -> value.applyAsDouble(joint.servo()) == 0
                        && !joint.servo().statedAsZero().contains(figure));
    }

    /** What the simulator assumes. */
    public static List<String> inSimulation(Robot robot, Scenario scenario) {
        boolean byTorque = scenario.controller() instanceof TaskController task
                && task.law().isPresent();
        List<String> sentences = ofJoints(
                robot,
                byTorque ? EnumSet.complementOf(EnumSet.of(STIFFNESS, DAMPING)) : EnumSet.allOf(ServoFigure.class));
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
                controller instanceof WalkingController ? Set.of(STIFFNESS, DAMPING, SPEED, ARMATURE) : Set.of(SPEED));
    }

    /** Figures that the same joints lack share a sentence. */
    private static List<String> ofJoints(Robot robot, Set<ServoFigure> figures) {
        List<Joint> joints = robot.tree().links().stream()
                .map(Link::joint)
                .filter(Joint::moves)
                .toList();
        List<String> read = robot.coordinates().stream().map(Coordinate::name).toList();
        Map<List<String>, List<String>> byJoints = new LinkedHashMap<>();
        for (StandIn standIn : STAND_INS) {
            List<String> names = joints.stream()
                    .filter(standIn.applies)
                    .map(Joint::name)
                    .filter(name -> standIn.figure != ENCODER || read.contains(name))
                    .toList();
            if (figures.contains(standIn.figure) && !names.isEmpty()) {
                byJoints.computeIfAbsent(names, absent -> new ArrayList<>()).add(standIn.words);
            }
        }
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
