package org.gaitsmith.internal.dsl.resolve.walking;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.resolve.control.SrInverseReader;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Settings;
import org.gaitsmith.internal.dsl.syntax.Property;
import org.gaitsmith.internal.dsl.syntax.ResolverDecl;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Objectives;
import org.gaitsmith.internal.model.WalkingResolution;

/** Reads a walking controller's resolve block. */
final class WholeBodyReader {
    /** The default damping, per square metre of CoM height: enough to pass a stretched knee, too little to see. */
    private static final double DAMPING = 2e-6;

    /** By default the other joints help the legs, but reluctantly. */
    private static final double UPPER_BODY_WEIGHT = 10;

    private WholeBodyReader() {}

    /** Without a block, each balance law gets its paper's resolver. Around a replay, (22) is the SR-inverse. */
    static WalkingResolution read(
            Optional<ResolverDecl> written,
            String balance,
            Gait gait,
            double period,
            RobotNames names,
            Evaluator evaluator) {
        Problems problems = evaluator.problems();
        boolean replays = balance.equals("replay");
        written.filter(resolver -> replays && !resolver.getMethod().matches("sr_inverse|nearest_motion"))
                .ifPresent(resolver -> problems.error(
                        resolver, "trajectories need a resolver that keeps to them; resolve with sr_inverse"));
        String name = replays
                ? "nearest_motion"
                : written.map(ResolverDecl::getMethod)
                        .orElse(
                                balance.equals("dtad")
                                        ? "nearest_motion"
                                        : balance.matches("viip|hybrid") ? "least_motion" : "embedded_motion");
        if (!name.endsWith("_motion")) {
            problems.error(
                    written.orElseThrow(),
                    "gaits, motions and balance need a resolver that changes its base limb; resolve with embedded_motion, nearest_motion or least_motion");
        }
        boolean embedded = !name.matches("nearest_motion|least_motion");
        written.filter(resolver -> name.equals("embedded_motion")
                        && !(resolver.getUsed().isEmpty()
                                && resolver.getWeights().isEmpty()))
                .ifPresent(resolver -> problems.error(
                        resolver, "embedded motion gives each limb its own task; remove 'using' and 'weight'"));
        written.filter(resolver -> !embedded && !resolver.getUsed().isEmpty())
                .ifPresent(resolver -> problems.error(
                        resolver, "every joint takes part; give a joint a large 'weight' instead of 'using'"));
        Settings settings = Settings.of(
                written.<List<Property>>map(ResolverDecl::getProperties).orElse(List.of()), evaluator);
        settings.forbid("damping belongs to sr_inverse; remove it", "adaptive");
        SortedMap<Integer, Double> weights = new TreeMap<>();
        if (!embedded) {
            settings.forbid("belongs to embedded_motion; remove it", "embedding");
            IntStream.range(0, gait.robot().coordinates().size())
                    .forEach(joint -> weights.put(joint, UPPER_BODY_WEIGHT));
            gait.stance().legs().forEach(leg -> leg.coordinates().forEach(joint -> weights.put(joint, 1.0)));
            written.ifPresent(resolver -> SrInverseReader.weigh(resolver, weights, names, evaluator));
        }
        double omega = gait.omega();
        return new WalkingResolution(
                embedded
                        ? WalkingResolution.Method.EMBEDDED_MOTION
                        : WalkingResolution.Method.valueOf(name.toUpperCase(Locale.ROOT)),
                settings.positive("k", Dimension.NONE, DAMPING * gait.comHeight() * gait.comHeight()),
                settings.get("embedding")
                        .flatMap(setting -> setting.choice(List.of("on", "off")))
                        .orElse("on")
                        .equals("on"),
                List.copyOf(weights.values()),
                SrInverseReader.objectives(
                        settings,
                        period,
                        embedded
                                ? new Objectives(0.5 * omega, 0)
                                : new Objectives(omega, Math.min(4 * omega, 0.5 / period))));
    }
}
