package org.gaitsmith.internal.dsl.resolve.control;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.JointWeight;
import org.gaitsmith.internal.dsl.syntax.ResolverDecl;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Objectives;
import org.gaitsmith.internal.model.Resolution;

/** Reads a controller's resolve block. */
public final class SrInverseReader {
    /** The trade-off that Wollherr and Buss recommend. */
    private static final double DEFAULT_DAMPING = 1e-4;

    private SrInverseReader() {}

    static Resolution read(Optional<ResolverDecl> written, RobotNames names, double period, Evaluator evaluator) {
        SortedMap<Integer, Double> weights = new TreeMap<>();
        if (written.isEmpty() || written.get().getUsed().isEmpty()) {
            IntStream.range(0, names.robot().coordinates().size()).forEach(joint -> weights.put(joint, 1.0));
        }
        if (written.isEmpty()) {
            return new Resolution(DEFAULT_DAMPING, 0, weights, Objectives.NONE);
        }
        ResolverDecl resolver = written.get();
        resolver.getUsed()
                .forEach(used -> names.joints(used).orElse(List.of()).forEach(joint -> weights.put(joint, 1.0)));
        weigh(resolver, weights, names, evaluator);
        if (resolver.getMethod().equals("whole_body")) {
            return new Resolution(DEFAULT_DAMPING, 0, weights, Objectives.NONE);
        }
        Settings settings = Settings.of(resolver.getProperties(), evaluator);
        forbidQpSettings(settings);
        KeepReader.forbid(resolver, evaluator.problems());
        Objectives objectives = objectives(settings, period, Objectives.NONE);
        settings.forbid("belongs to embedded_motion; remove it", "embedding");
        if (resolver.getMethod().equals("pseudoinverse")) {
            settings.forbid("is damping, which the pseudoinverse lacks; resolve with sr_inverse", "k", "adaptive");
            return new Resolution(0, 0, weights, objectives);
        }
        return new Resolution(
                settings.positive("k", Dimension.NONE, DEFAULT_DAMPING),
                settings.positive("adaptive", Dimension.NONE, 0),
                weights,
                objectives);
    }

    public static void forbidQpSettings(Settings settings) {
        settings.forbid("belongs to whole_body; remove it", "friction", "margin", "effort", "speed", "iterations");
    }

    public static void weigh(
            ResolverDecl resolver, Map<Integer, Double> weights, RobotNames names, Evaluator evaluator) {
        for (JointWeight weight : resolver.getWeights()) {
            Setting setting = new Setting("weight", weight.getValue(), evaluator);
            double value = setting.positive(Dimension.NONE).orElse(1.0);
            names.joints(weight.getJoints())
                    .filter(joints -> setting.require(
                            joints.stream().anyMatch(weights::containsKey),
                            "has no effect on a joint that 'using' leaves out; add the joint there"))
                    .ifPresent(joints -> joints.forEach(joint -> weights.replace(joint, value)));
        }
    }

    public static Objectives objectives(Settings settings, double period, Objectives otherwise) {
        Function<String, Optional<Double>> rate = key -> settings.get(key)
                .flatMap(setting -> setting.notNegative(Dimension.RATE)
                        .filter(value -> setting.require(
                                value * period <= 0.5,
                                "is too fast for the period; keep it at most " + Wording.number(0.5 / period)
                                        + " /s")));
        return new Objectives(
                rate.apply("comfort").orElse(otherwise.comfort()),
                rate.apply("avoid").orElse(otherwise.avoidance()));
    }
}
