package org.gaitsmith.internal.dsl.resolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.gaitsmith.internal.dsl.feasibility.BalanceChecks;
import org.gaitsmith.internal.dsl.feasibility.Concern;
import org.gaitsmith.internal.dsl.feasibility.GeometryChecks;
import org.gaitsmith.internal.dsl.feasibility.Stride;
import org.gaitsmith.internal.dsl.feasibility.StrideChecks;
import org.gaitsmith.internal.dsl.resolve.scope.Notes;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.Referent;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.ControllerDecl;
import org.gaitsmith.internal.dsl.syntax.Declaration;
import org.gaitsmith.internal.dsl.syntax.GaitDecl;
import org.gaitsmith.internal.dsl.syntax.Property;
import org.gaitsmith.internal.dsl.syntax.RobotDecl;
import org.gaitsmith.internal.model.Destination;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.WalkingController;

/** Runs the feasibility checks on a model without errors, and places their warnings. */
final class Foresight {
    private final Problems problems;
    private final Map<Declaration, Object> resolved;
    private final Map<Robot, Matrix3> uprights = new IdentityHashMap<>();

    /** For each robot's postures, whether the geometry is sound. Many gaits and controllers share one. */
    private final Map<List<Object>, Boolean> stances = new HashMap<>();

    /** The stances whose servos need no further warning. */
    private final Set<List<Object>> weighed = new HashSet<>();

    /** The map fills as the files are resolved. */
    Foresight(Problems problems, Map<Declaration, Object> resolved) {
        this.resolved = resolved;
        this.problems = problems;
    }

    /** A robot without 'upright' has the axes of the one that it is like. */
    void readUpright(RobotDecl declaration, Robot robot, Optional<Robot> original, Evaluator evaluator) {
        uprights.put(
                robot,
                problems.single(declaration.getUprights(), "'upright'")
                        .map(written -> {
                            Settings settings = Settings.of(written.getPlacement(), evaluator);
                            settings.forbid("has no effect on the root's axes; remove it", "at");
                            return settings.placement().rotation();
                        })
                        .orElse(original.map(uprights::get).orElse(Matrix3.IDENTITY)));
    }

    void warn() {
        resolved.forEach((declaration, thing) -> {
            // The pattern that the checks work out is that of position servos.
            if (thing instanceof Gait gait
                    && stands(gait, declaration)
                    && !gait.robot().torqueDrives()) {
                if (gait.jump().isEmpty() && weighed.add(key(gait))) {
                    BalanceChecks.softOnOneFoot(gait.robot(), gait.stance())
                            .ifPresent(concern -> place(concern, declaration));
                }
                StrideChecks.of(gait, asked(gait, declaration)).forEach(concern -> place(concern, declaration));
            } else if (thing instanceof WalkingController controller && stands(controller.gait(), declaration)) {
                BalanceChecks.longPeriod(controller).ifPresent(concern -> place(concern, declaration));
            }
        });
    }

    private static List<Object> key(Gait gait) {
        return List.of(gait.robot().heading(), gait.stance().posture().name());
    }

    /** False if the robot is put together so wrongly that its other figures mean nothing. */
    private boolean stands(Gait gait, Declaration user) {
        return stances.computeIfAbsent(key(gait), absent -> {
            Robot robot = gait.robot();
            Stance stance = gait.stance();
            Optional<Concern> fault = new GeometryChecks(robot, stance, uprights.get(robot))
                    .fault(scenarios(other -> key(other).equals(absent)).stream()
                            .map(Scenario::ground)
                            .toList());
            fault.or(() -> BalanceChecks.softOnBothFeet(robot, stance).filter(soft -> !robot.torqueDrives()))
                    .ifPresent(concern -> {
                        place(concern, user);
                        weighed.add(absent);
                    });
            return fault.isEmpty();
        });
    }

    /** A robot that is never asked to step sideways or to turn need not manage the defaults for that. */
    private Stride.Pace asked(Gait gait, Declaration declaration) {
        double sideways = setting(declaration, "sideways").isPresent() ? gait.sideways() : 0;
        double turn = setting(declaration, "turn").isPresent() ? gait.turn() : 0;
        for (Scenario scenario : scenarios(other -> other == gait)) {
            for (Scenario.Order order : scenario.orders()) {
                sideways = Math.max(sideways, Math.abs(order.sideways()) * gait.stepTime());
                turn = Math.max(turn, Math.abs(order.turn()) * gait.stepTime());
                if (order.destination().orElse(null) instanceof Destination.Goal goal
                        && (goal.y() != 0 || goal.yaw() != 0)) {
                    sideways = gait.sideways();
                    turn = gait.turn();
                }
            }
        }
        return new Stride.Pace(gait.length(), Math.min(sideways, gait.sideways()), Math.min(turn, gait.turn()));
    }

    private List<Scenario> scenarios(Predicate<Gait> followed) {
        List<Scenario> scenarios = new ArrayList<>();
        for (Object thing : resolved.values()) {
            if (thing instanceof Scenario scenario
                    && scenario.controller() instanceof WalkingController controller
                    && followed.test(controller.gait())) {
                scenarios.add(scenario);
            }
        }
        return scenarios;
    }

    /** At what is to be changed, unless that is in another file than the gait or controller that shows the fault. */
    private void place(Concern concern, Declaration user) {
        Notes notes = problems.notes();
        boolean own = concern.subject() instanceof Gait || concern.subject() instanceof WalkingController;
        Optional<EObject> place = own
                ? setting(user, concern.setting())
                : Optional.ofNullable(notes.jointSettings.get(concern.subject()))
                        .flatMap(settings -> settings.apply(concern.setting()))
                        .or(() -> Optional.ofNullable(notes.referents.get(concern.subject()))
                                .map(Referent::own));
        problems.warning(
                place.filter(found -> problems.fileOf(found) == problems.fileOf(user))
                        .orElse(user),
                concern.message());
    }

    private static Optional<EObject> setting(Declaration declaration, String key) {
        if (declaration instanceof GaitDecl gait) {
            return gait.getProperties().stream()
                    .filter(property -> property.getKey().equals(key))
                    .findFirst()
                    .map(Property::getValue);
        }
        return Optional.of(((ControllerDecl) declaration).getPeriod());
    }
}
