package org.gaitsmith.internal.dsl.resolve.control;

import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.ResolverDecl;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.QpLimits;
import org.gaitsmith.internal.model.Separation;

/** Reads what every whole-body QP has, whether its robot walks or is fixed. */
public final class QpSettings {
    private static final int ITERATIONS = 60;
    private static final int MOST_ITERATIONS = 1000;

    private QpSettings() {}

    /** The rate is that at which a joint may close in on a limit. */
    public static QpLimits limits(Settings settings, double rate, List<Separation> apart) {
        settings.forbid("has no effect with whole_body; remove it", "k", "embedding", "comfort", "adaptive", "avoid");
        return new QpLimits(
                share(settings, "effort", 0.95),
                share(settings, "speed", 0.9),
                rate,
                settings.whole("iterations", 1, MOST_ITERATIONS).orElse(ITERATIONS),
                apart);
    }

    private static double share(Settings settings, String key, double otherwise) {
        return settings.get(key)
                .flatMap(setting -> setting.positive(Dimension.NONE)
                        .filter(share ->
                                setting.require(share <= 1, "is a share of each joint's limit; keep it within 100 %")))
                .orElse(otherwise);
    }

    /** By coordinate, and 1 unless the block says otherwise. */
    public static SortedMap<Integer, Double> jointWeights(
            Optional<ResolverDecl> written, RobotNames names, Evaluator evaluator) {
        SortedMap<Integer, Double> weights = new TreeMap<>();
        IntStream.range(0, names.robot().coordinates().size()).forEach(joint -> weights.put(joint, 1.0));
        written.ifPresent(block -> {
            evaluator
                    .problems()
                    .require(
                            block.getUsed().isEmpty(),
                            block,
                            "every joint takes part; give a joint a large 'weight' instead of 'using'");
            SrInverseReader.weigh(block, weights, names, evaluator);
        });
        return weights;
    }
}
