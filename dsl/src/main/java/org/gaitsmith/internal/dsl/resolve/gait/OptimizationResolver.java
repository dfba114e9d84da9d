package org.gaitsmith.internal.dsl.resolve.gait;

import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.FileScope;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.syntax.Basis;
import org.gaitsmith.internal.dsl.syntax.ControllerDecl;
import org.gaitsmith.internal.dsl.syntax.CostTerm;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.Fitting;
import org.gaitsmith.internal.dsl.syntax.MotorsDecl;
import org.gaitsmith.internal.dsl.syntax.OptimizeDecl;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Catalogue;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Heading;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Motor;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Symmetry;
import org.gaitsmith.internal.model.WalkingController;

/** Turns an 'optimize' block into the resolved problem. */
public final class OptimizationResolver {
    private static final double OUT_OF_PLANE = 1e-9;

    private final OptimizeDecl declaration;
    private final Robot robot;
    private final FileScope scope;
    private final Evaluator evaluator;
    private final Problems problems;
    private final RobotNames names;

    public OptimizationResolver(OptimizeDecl declaration, Robot robot, FileScope scope, Evaluator evaluator) {
        this.declaration = declaration;
        this.robot = robot;
        this.scope = scope;
        this.evaluator = evaluator;
        this.problems = evaluator.problems();
        this.names = new RobotNames(robot, problems);
    }

    public Optional<Optimization> resolve(Heading heading) {
        Optional<Basis> basis = problems.single(declaration.getBases(), "'like' or 'planar'");
        if (basis.isEmpty()) {
            problems.missing(
                    declaration,
                    "say how it stands: add 'like CONTROLLER' for soles, or 'planar on LEFT, RIGHT' for point feet");
            return Optional.empty();
        }
        if (basis.get().getController() != null) {
            return analytic(basis.get().getController())
                    .flatMap(walk -> biped(
                            heading,
                            Optional.of(walk),
                            walk.gait().stance().left(),
                            walk.gait().stance().right()));
        }
        return names.limb(basis.get().getLeft())
                .flatMap(left -> names.limb(basis.get().getRight())
                        .filter(
                                right -> problems.require(
                                        right != left
                                                && left.coordinates().size() > 1
                                                && robot.floating()
                                                && robot.tree().mass() > 0,
                                        basis.get(),
                                        "a planar walker floats, and has mass and two legs of two joints or more; add what is missing"))
                        .flatMap(right -> biped(heading, Optional.empty(), left, right)));
    }

    private Optional<WalkingController> analytic(DottedName name) {
        return scope.find(name, "controller", ControllerDecl.class, ControllerModel.class)
                .filter(
                        controller -> scope.isSound(name)
                                && problems.require(
                                        controller instanceof WalkingController walk
                                                && walk.robot() == robot
                                                && walk.replay().isEmpty()
                                                && walk.gait().jump().isEmpty()
                                                && !walk.gait().ballistic()
                                                && walk.gait().length() > 0,
                                        name,
                                        "this must walk the same robot forward with an ordinary gait; name a controller that does"))
                .map(WalkingController.class::cast);
    }

    private Optional<Optimization> biped(Heading heading, Optional<WalkingController> analytic, Limb left, Limb right) {
        Optional<Symmetry> symmetry = Symmetry.of(robot, left, right);
        if (!problems.require(
                symmetry.isPresent(),
                declaration.getRobot(),
                "each step mirrors the last, but some joint of this robot has no mirror image; give it one, or fix it")) {
            return Optional.empty();
        }
        List<Integer> joints = Stream.concat(
                        Stream.of(left.coordinates(), right.coordinates()),
                        declaration.getUsed().stream().flatMap(name -> names.joints(name).stream()))
                .flatMap(List::stream)
                .flatMap(joint -> Stream.of(joint, symmetry.get().partners().get(joint)))
                .distinct()
                .sorted()
                .toList();
        if (analytic.isEmpty()) {
            requirePlanar(joints);
        }
        double[] posture = analytic.map(
                        walk -> robot.positions(walk.gait().stance().posture()))
                .orElseGet(robot::neutralPositions);
        StepSettings step =
                new StepSettings(declaration, analytic.map(WalkingController::gait), robot.lengthOf(left), evaluator);
        Map<Integer, Motor> motors = motors(joints);
        return Optional.of(new Optimization(
                heading,
                robot,
                analytic,
                left,
                right,
                symmetry.get(),
                joints,
                DoubleStream.of(posture).boxed().toList(),
                step.pace(),
                step.bounds(),
                motors,
                costs(motors.keySet().containsAll(joints))));
    }

    private void requirePlanar(List<Integer> joints) {
        Posed posed = new Posed(robot, new double[robot.coordinates().size()]);
        for (int joint : joints) {
            Coordinate coordinate = robot.coordinates().get(joint);
            double across = Math.abs(posed.axis(joint).y());
            problems.require(
                    (coordinate.type().turns() ? 1 - across : across) < OUT_OF_PLANE,
                    declaration.getBases().get(0),
                    Wording.quote(coordinate.name())
                            + " leaves the plane of x and z; fix it, or use 'like CONTROLLER'");
        }
    }

    private Map<Integer, Motor> motors(List<Integer> joints) {
        Map<Integer, Motor> fitted = new TreeMap<>();
        for (Fitting fitting : declaration.getFittings()) {
            List<Integer> chosen = fitting.getJoints().isEmpty()
                    ? joints
                    : fitting.getJoints().stream()
                            .flatMap(name -> names.joints(name).stream())
                            .flatMap(List::stream)
                            .toList();
            problems.require(
                    chosen.stream()
                            .allMatch(joint ->
                                    robot.coordinates().get(joint).type().turns()),
                    fitting,
                    "a motor drives a hinge; name only hinges after 'on'");
            motor(fitting.getMotor()).ifPresent(motor -> chosen.forEach(joint -> fitted.put(joint, motor)));
        }
        return Collections.unmodifiableMap(fitted);
    }

    private Optional<Motor> motor(DottedName name) {
        Map<String, Motor> known = new LinkedHashMap<>();
        List<Catalogue> catalogues = scope.all(Catalogue.class);
        catalogues.forEach(catalogue -> catalogue.motors().forEach(motor -> known.putIfAbsent(motor.name(), motor)));
        if (!known.containsKey(Syntax.text(name))
                && catalogues.size() == scope.names(MotorsDecl.class).size()) {
            problems.unknownImportable(name, "motor", Syntax.text(name), known.keySet());
        }
        return Optional.ofNullable(known.get(Syntax.text(name)));
    }

    private Map<Optimization.Cost, Double> costs(boolean motorsKnown) {
        Map<Optimization.Cost, Double> weights = new EnumMap<>(Optimization.Cost.class);
        List<String> known = Stream.of(Optimization.Cost.values())
                .map(Optimization.Cost::spelling)
                .toList();
        for (CostTerm term : declaration.getCosts()) {
            int index = known.indexOf(Syntax.text(term.getCost()));
            if (index < 0) {
                problems.misspelt(term.getCost(), "cost", Syntax.text(term.getCost()), known);
                continue;
            }
            Optimization.Cost cost = Optimization.Cost.values()[index];
            double weight = term.getWeight() == null
                    ? 1
                    : new Setting("weight", term.getWeight(), evaluator)
                            .positive(Dimension.NONE)
                            .orElse(1.0);
            problems.require(weights.put(cost, weight) == null, term, "this cost is given twice; remove one");
            problems.require(
                    motorsKnown || cost != Optimization.Cost.HEAT,
                    term,
                    "heat depends on every moving joint's motor; add 'motor NAME'");
        }
        return weights.isEmpty() ? Map.of(Optimization.Cost.TORQUE, 1.0) : Collections.unmodifiableMap(weights);
    }
}
