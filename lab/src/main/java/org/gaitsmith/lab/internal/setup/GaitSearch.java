package org.gaitsmith.lab.internal.setup;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.lab.internal.run.Experiment;
import org.gaitsmith.lab.internal.verdict.Cause;
import org.gaitsmith.lab.internal.verdict.Outcome;

/**
 * Rehearses proposed gaits in physics, the fastest first, until one walks with a margin: through pushes, backwards,
 * sideways and in a turn. The work is bounded by a count and not by the clock, so the result is the same on any machine.
 */
final class GaitSearch {
    /** In steps of the engine, of which two cores do about four thousand a second. */
    private static final double BUDGET = 100_000;

    /** What reading, generating and compiling a trial cost for each link, in such steps. */
    private static final double COST_PER_LINK = 250;

    private static final double LONGEST_ENGINE_STEP = 0.002;

    private final GaitDesigner designer;
    private final Function<Gait, WalkText> writer;
    private final Reader reader;
    private final Consumer<String> progress;
    private final List<Trial> trials = new ArrayList<>();

    /** Makes the whole model that has a walk in it. */
    interface Reader {
        Model read(WalkText walk) throws BadInput;
    }

    /** The best that was found, what is wrong with it, and how it compares with that of another search. */
    record Found(WalkText walk, Optional<String> trouble, double merit) {}

    private record Trial(WalkText walk, Outcome shoved, Outcome manoeuvres) {
        double cost() {
            double seconds = Math.max(
                    shoved.metrics().get(Metric.DURATION), manoeuvres.metrics().get(Metric.DURATION));
            return seconds / Math.min(walk.period(), LONGEST_ENGINE_STEP)
                    + COST_PER_LINK * walk.gait().robot().tree().size();
        }

        boolean passed() {
            return failure().isEmpty();
        }

        Optional<Outcome> failure() {
            return List.of(shoved, manoeuvres).stream()
                    .filter(run -> !run.failures().isEmpty())
                    .findFirst();
        }

        boolean walks() {
            return shoved.failures().isEmpty()
                    || !shoved.fell() && shoved.atRest()
                    || shoved.fell()
                            && shoved.cause().stream()
                                    .flatMapToDouble(cause -> cause.onset().stream())
                                    .anyMatch(onset -> onset >= walk.firstPush());
        }

        /** Standing up matters most, and then how long. */
        double merit() {
            return (walks() ? 100 : 0) + score(shoved) + score(manoeuvres);
        }

        private static double score(Outcome run) {
            return run.failures().isEmpty() ? 20 : run.metrics().get(Metric.STEPS);
        }
    }

    GaitSearch(GaitDesigner designer, Function<Gait, WalkText> writer, Reader reader, Consumer<String> progress) {
        this.designer = designer;
        this.writer = writer;
        this.reader = reader;
        this.progress = progress;
    }

    /** Empty if no step is in reach from any stance. */
    Optional<Found> run() throws BadInput {
        int speed = 0;
        while (speed < GaitDesigner.speeds() && goesOn()) {
            List<Gait> gaits = designer.propose(speed);
            // At the first speed, another step time gets its chance too.
            int tries = Math.min(gaits.size(), trials.isEmpty() ? 2 : 1);
            for (int index = 0; index < tries && goesOn(); index++) {
                rehearseWithManoeuvres(gaits.get(index));
            }
            // A robot that falls unpushed needs more than the next speed down.
            speed += gaits.isEmpty() || trials.get(trials.size() - 1).walks() ? 1 : 2;
        }
        if (trials.stream().noneMatch(Trial::walks)) {
            for (Gait gait : designer.gentlest().stream().toList()) {
                rehearseWithManoeuvres(gait);
            }
        }
        // Of two that are as good, the later is the slower, and so has more to spare.
        return trials.stream()
                .max(Comparator.comparingDouble(Trial::merit).thenComparingInt(trials::indexOf))
                .map(best -> new Found(best.walk, trouble(best), best.merit()));
    }

    private boolean goesOn() {
        return trials.stream().mapToDouble(Trial::cost).sum() < BUDGET
                && trials.stream().noneMatch(Trial::passed);
    }

    private void rehearseWithManoeuvres(Gait straight) throws BadInput {
        Gait gait = designer.withManoeuvres(straight);
        Trial trial = rehearse(gait);
        boolean walkedBackwards = trial.manoeuvres.metrics().get(Metric.STEPS) > 3;
        if (trial.shoved.failures().isEmpty() && walkedBackwards && goesOn()) {
            rehearse(gait.manoeuvring(gait.sideways() / 2, gait.turn() / 2));
        }
    }

    private Trial rehearse(Gait gait) throws BadInput {
        WalkText walk = writer.apply(gait);
        progress.accept(String.format(
                Locale.ROOT,
                "Rehearsing %.3f m/s: steps of %.0f mm in %.2f s, with the centre of mass %.0f mm high",
                gait.length() / gait.stepTime(),
                1000 * gait.length(),
                gait.stepTime(),
                1000 * gait.comHeight()));
        Model model = reader.read(walk);
        List<Scenario> scenarios = model.scenarios().subList(1, 3);
        Path file = scenarios.get(0).heading().location().file();
        LoadedCode code = LoadedCode.of(file, Model.of(scenarios.get(0).controller()));
        List<Outcome> outcomes = scenarios.parallelStream()
                .map(each -> new Experiment(file, each.controller(), each.rehearsed(), OptionalInt.empty()).run(code))
                .toList();
        Trial trial = new Trial(walk, outcomes.get(0), outcomes.get(1));
        trials.add(trial);
        progress.accept("  "
                + trial.failure()
                        .map(run -> (run == trial.shoved ? "Forward" : "Manoeuvring") + ", it fails: " + why(run))
                        .orElse("It walks through pushes of " + Wording.number(walk.push())
                                + " N*s, backwards, sideways and turning"));
        return trial;
    }

    private static Optional<String> trouble(Trial best) {
        return best.failure()
                .map(run -> !best.walks()
                        ? "no gait was found that this robot walks. With the best, " + why(run)
                        : run == best.shoved
                                ? "this robot walks with little margin, and fails the scenario 'shoved': " + why(run)
                                : "this robot walks forward, but fails the scenario 'manoeuvres': " + why(run));
    }

    private static String why(Outcome run) {
        return run.cause()
                .map(Cause::sentence)
                .orElseGet(() -> run.failures().get(0).message());
    }
}
