package org.gaitsmith.internal.dsl.resolve.balance;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gaitsmith.internal.dsl.resolve.scope.Facts;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.BalanceDecl;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Balancing;
import org.gaitsmith.internal.model.ByPhase;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Vector3;

/**
 * What a controller says of its balance law, with the ways to read it that several laws share.
 *
 * @param phases what each phase changes; a negative index is a phase that does not exist, which is only checked
 */
record LawSettings(
        Optional<BalanceDecl> written,
        Gait gait,
        double period,
        Settings usual,
        SortedMap<Integer, Settings> phases,
        Evaluator evaluator) {
    static final Dimension PER_SECOND_SQUARED = Dimension.RATE.power(2);

    /** The most that an inner loop gets by default, as a share of the tick rate. */
    private static final double INNER_SHARE = 0.15;

    double omega() {
        return gait.omega();
    }

    /** Reports at the law, if the controller names one. */
    void require(boolean condition, String otherwise) {
        written.ifPresent(place -> evaluator.problems().require(condition, place, otherwise));
    }

    /** Reads the usual settings, and then each phase's on top of them. */
    <T> ByPhase<T> byPhase(Function<Settings, T> reader) {
        T always = reader.apply(usual);
        SortedMap<Integer, T> changed = new TreeMap<>();
        phases.forEach((phase, own) -> {
            Settings merged = usual.copy();
            own.all().forEach(merged::override);
            changed.put(phase, reader.apply(merged));
        });
        return new ByPhase<>(
                always,
                changed.tailMap(0).entrySet().stream()
                        .filter(entry -> !entry.getValue().equals(always))
                        .collect(Collectors.toMap(
                                Map.Entry::getKey, Map.Entry::getValue, (first, second) -> first, TreeMap::new)));
    }

    /** Along and across the feet. */
    static Vector3 pair(Settings settings, String key, Dimension dimension, double least, double otherwise, double up) {
        String range = "above " + Wording.number(least);
        double[] usual = {otherwise, otherwise};
        double[] gains = settings.get(key)
                .flatMap(setting -> setting.explained(() -> "Stable " + range)
                        .eachOrAll(List.of(dimension, dimension))
                        .filter(values -> setting.require(
                                Math.min(values[0], values[1]) > least,
                                "gain lets the centre of mass fall; keep it " + range,
                                () -> List.of(Facts.spell(usual, List.of(dimension))))))
                .orElse(usual);
        return new Vector3(gains[0], gains[1], up);
    }

    /** A stiffness and a damping, for a mass or for each kilogram. By default the height returns without overshoot. */
    double[] spring(Settings settings, String key, Dimension per, double mass) {
        return settings.get(key)
                .flatMap(setting -> setting.vector(List.of(per.times(PER_SECOND_SQUARED), per.times(Dimension.RATE)))
                        .filter(values ->
                                setting.require(Math.min(values[0], values[1]) > 0, "must be greater than zero")))
                .orElse(new double[] {4 * omega() * omega() * mass, 4.2 * omega() * mass});
    }

    /** By default the CoM returns without overshoot at about omega. */
    Balancing.Pd pd(double dampingTimesOmega) {
        return new Balancing.Pd(
                byPhase(settings ->
                        pair(settings, "p", Dimension.NONE, 1, 3, spring(settings, "height", Dimension.NONE, 1)[0])),
                byPhase(settings -> pair(
                        settings,
                        "d",
                        Dimension.TIME,
                        0,
                        dampingTimesOmega / omega(),
                        spring(settings, "height", Dimension.NONE, 1)[1])));
    }

    double innerRate(String key, double timesOmega) {
        return usual.get(key)
                .flatMap(setting -> setting.explained(
                                () -> "Stable under the tick rate at best, " + Wording.number(1 / period) + " /s")
                        .ratesWithin(
                                new double[1],
                                new double[] {1 / period},
                                "must be above 0 and under the tick rate, " + Wording.number(1 / period) + " /s"))
                .map(rates -> rates[0])
                .orElse(Math.min(timesOmega * omega(), INNER_SHARE / period));
    }

    /** Of a whole sole along its normal, as the controller believes it. */
    double soleStiffness() {
        return usual.positive(
                "stiffness",
                Dimension.FORCE.per(Dimension.LENGTH),
                Sole.usualStiffness(gait.robot(), gait.comHeight()));
    }
}
