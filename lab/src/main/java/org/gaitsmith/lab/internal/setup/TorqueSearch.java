package org.gaitsmith.lab.internal.setup;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.LegGeometry;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Posture;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.lab.internal.run.Experiment;
import org.gaitsmith.lab.internal.verdict.Outcome;

/** Finds how fast a robot on torque drives walks: each speed is rehearsed in physics, from a brisk walk down to a stroll. */
final class TorqueSearch {
    /** Speeds over the root of gravity times the leg's length. */
    private static final double[] FROUDES = {0.5, 0.4, 0.3, 0.22, 0.12};

    /** The hips' height over the ankles in the stance, in legs. */
    private static final double STANDING = 0.94;

    /** Makes the whole model that has a walk in it. */
    interface Reader {
        Model read(TorqueWalk walk) throws BadInput;
    }

    /** The best that was found, and what is wrong with it. */
    record Found(TorqueWalk walk, Optional<String> trouble) {}

    private TorqueSearch() {}

    /** Empty if the robot has no stance. */
    static Optional<Found> run(
            String name, Robot robot, Matrix3 axes, double period, Reader reader, Consumer<String> progress)
            throws BadInput {
        Optional<Stance> stance = stance(name, robot, axes, period);
        if (stance.isEmpty()) {
            return Optional.empty();
        }
        Optional<Found> forwardOnly = Optional.empty();
        Found last = null;
        for (double froude : FROUDES) {
            TorqueWalk walk = TorqueWalk.of(name, robot, stance.get(), period, froude);
            progress.accept(String.format(
                    Locale.ROOT,
                    "Rehearsing %.2f m/s: steps of %.0f mm in %.2f s",
                    walk.speed(),
                    1000 * walk.gait().length(),
                    walk.gait().stepTime()));
            List<Outcome> runs = rehearse(reader.read(walk));
            Optional<String> forward = failure(runs.get(0));
            Optional<String> manoeuvres = failure(runs.get(1));
            progress.accept("  "
                    + forward.map(why -> "Forward, it fails: " + why)
                            .or(() -> manoeuvres.map(why -> "Manoeuvring, it fails: " + why))
                            .orElse("It walks through a push of " + Wording.number(walk.push())
                                    + " N*s, backwards, sideways and turning"));
            last = new Found(
                    walk,
                    forward.map(why -> "no gait was found that this robot walks. With the slowest, " + why)
                            .or(() -> manoeuvres.map(
                                    why -> "this robot walks forward, but fails the scenario 'manoeuvres': " + why)));
            if (last.trouble().isEmpty()) {
                return Optional.of(last);
            }
            if (forward.isEmpty() && forwardOnly.isPresent()) {
                break;
            }
            forwardOnly = forward.isEmpty() ? Optional.of(last) : forwardOnly;
        }
        return Optional.of(forwardOnly.orElse(last));
    }

    private static Optional<Stance> stance(String name, Robot robot, Matrix3 axes, double period) {
        return DoubleStream.of(1, 1.35, 0.7)
                .mapToObj(spread -> new Stances(robot, axes, spread).find())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of())
                .stream()
                .map(q -> Stance.of(robot, posture(robot, q)))
                .min(Comparator.comparingDouble(stance -> {
                    LegGeometry leg = LegGeometry.of(
                            TorqueWalk.of(name, robot, stance, period, 0).gait());
                    return Math.abs(leg.hipHeight() / leg.length() - STANDING);
                }));
    }

    private static Posture posture(Robot robot, double[] q) {
        SortedMap<Integer, Double> positions = new TreeMap<>();
        robot.legs()
                .forEach(leg -> leg.coordinates()
                        .forEach(joint -> positions.put(
                                joint,
                                robot.coordinates().get(joint).limits().clamp(Math.rint(q[joint] * 1e5) / 1e5))));
        return new Posture("stand", positions);
    }

    private static List<Outcome> rehearse(Model model) throws BadInput {
        List<Scenario> scenarios = model.scenarios().subList(1, 3);
        Path file = scenarios.get(0).heading().location().file();
        LoadedCode code = LoadedCode.of(file, Model.of(scenarios.get(0).controller()));
        return scenarios.parallelStream()
                .map(each -> new Experiment(file, each.controller(), each.rehearsed(), OptionalInt.empty()).run(code))
                .toList();
    }

    private static Optional<String> failure(Outcome run) {
        return run.failures().stream().findFirst().map(Diagnostic::message);
    }
}
