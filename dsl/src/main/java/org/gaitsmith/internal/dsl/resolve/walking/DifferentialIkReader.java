package org.gaitsmith.internal.dsl.resolve.walking;

import java.util.List;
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
import org.gaitsmith.internal.model.Balancing;
import org.gaitsmith.internal.model.ByPhase;
import org.gaitsmith.internal.model.ClutchOrder;
import org.gaitsmith.internal.model.Compensation;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Objectives;
import org.gaitsmith.internal.model.WholeBody;

/** Reads the resolve block of a walking controller for position servos. */
final class DifferentialIkReader {
    /** The default damping, per square metre of CoM height: enough to pass a stretched knee, too little to see. */
    private static final double DAMPING = 2e-6;

    /** By default the other joints help the legs, but reluctantly. */
    private static final double UPPER_BODY_WEIGHT = 10;

    private final Optional<ResolverDecl> written;
    private final Gait gait;
    private final double period;
    private final RobotNames names;
    private final Evaluator evaluator;

    DifferentialIkReader(
            Optional<ResolverDecl> written, Gait gait, double period, RobotNames names, Evaluator evaluator) {
        this.written = written;
        this.gait = gait;
        this.period = period;
        this.names = names;
        this.evaluator = evaluator;
    }

    /** Without a block, each balance law gets its paper's method. Around a replay, (22) is the SR-inverse. */
    WholeBody read(Balancing law, boolean replays, Compensation compensation, ByPhase<List<ClutchOrder>> clutches) {
        String name = replays
                ? "nearest_motion"
                : written.map(ResolverDecl::getMethod).orElse(law.traits().resolution());
        boolean embedded = !name.matches("nearest_motion|least_motion");
        check(name, replays, embedded);
        Settings settings = Settings.of(
                written.<List<Property>>map(ResolverDecl::getProperties).orElse(List.of()), evaluator);
        settings.forbid("damping belongs to sr_inverse; remove it", "adaptive");
        SrInverseReader.forbidQpSettings(settings);
        double omega = gait.omega();
        WholeBody.Rates rates = new WholeBody.Rates(
                settings.positive("k", Dimension.NONE, DAMPING * gait.comHeight() * gait.comHeight()),
                SrInverseReader.objectives(
                        settings,
                        period,
                        embedded
                                ? new Objectives(0.5 * omega, 0)
                                : new Objectives(omega, Math.min(4 * omega, 0.5 / period))),
                compensation,
                clutches);
        if (embedded) {
            return new WholeBody.EmbeddedMotion(
                    rates,
                    settings.get("embedding")
                            .flatMap(setting -> setting.choice(List.of("on", "off")))
                            .orElse("on")
                            .equals("on"));
        }
        settings.forbid("belongs to embedded_motion; remove it", "embedding");
        if (replays) {
            return new WholeBody.AlongTrajectory(rates, weights());
        }
        return name.equals("nearest_motion")
                ? new WholeBody.NearestMotion(rates, weights())
                : new WholeBody.LeastMotion(rates, weights());
    }

    private void check(String name, boolean replays, boolean embedded) {
        Problems problems = evaluator.problems();
        written.ifPresent(block -> {
            problems.require(
                    !replays || block.getMethod().matches("sr_inverse|nearest_motion"),
                    block,
                    "trajectories need a method that keeps to them; resolve with sr_inverse");
            problems.require(
                    name.endsWith("_motion"),
                    block,
                    "gaits, motions and balance need a method that changes its base limb; resolve with embedded_motion, nearest_motion or least_motion");
            problems.require(
                    !name.equals("embedded_motion")
                            || block.getUsed().isEmpty() && block.getWeights().isEmpty(),
                    block,
                    "embedded motion gives each limb its own task; remove 'using' and 'weight'");
            problems.require(
                    embedded || block.getUsed().isEmpty(),
                    block,
                    "every joint takes part; give a joint a large 'weight' instead of 'using'");
        });
    }

    private List<Double> weights() {
        SortedMap<Integer, Double> weights = new TreeMap<>();
        IntStream.range(0, gait.robot().coordinates().size()).forEach(joint -> weights.put(joint, UPPER_BODY_WEIGHT));
        gait.stance().legs().forEach(leg -> leg.coordinates().forEach(joint -> weights.put(joint, 1.0)));
        written.ifPresent(block -> SrInverseReader.weigh(block, weights, names, evaluator));
        return List.copyOf(weights.values());
    }
}
