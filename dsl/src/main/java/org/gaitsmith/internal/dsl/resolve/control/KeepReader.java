package org.gaitsmith.internal.dsl.resolve.control;

import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.RobotNames;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.resolve.values.Evaluator;
import org.gaitsmith.internal.dsl.resolve.values.Setting;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.Keep;
import org.gaitsmith.internal.dsl.syntax.ResolverDecl;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.LinkPairs;
import org.gaitsmith.internal.model.LinkShapes;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Separation;

/** Reads the 'keep' lines of a resolve block. */
public final class KeepReader {
    private KeepReader() {}

    /** For any method but whole_body. */
    public static void forbid(ResolverDecl block, Problems problems) {
        block.getSeparations()
                .forEach(keep ->
                        problems.error(keep, "only whole_body keeps links apart; resolve with that, or remove this"));
    }

    /** The posture is the one that the robot starts in. Of two lines about the same links, the greater distance holds. */
    public static List<Separation> read(List<Keep> lines, RobotNames names, double[] posture, Evaluator evaluator) {
        if (lines.isEmpty()) {
            return List.of();
        }
        LinkPairs pairs = new LinkPairs(names.robot(), posture);
        Map<List<Integer>, Separation> kept = new LinkedHashMap<>();
        for (Keep line : lines) {
            for (Separation each : read(line, names, pairs, evaluator)) {
                kept.merge(
                        List.of(Math.min(each.first(), each.second()), Math.max(each.first(), each.second())),
                        each,
                        (earlier, later) -> later.distance() > earlier.distance() ? later : earlier);
            }
        }
        checkSize(kept.values(), pairs.shapes(), lines.get(lines.size() - 1), evaluator.problems());
        return List.copyOf(kept.values());
    }

    private static void checkSize(Collection<Separation> kept, LinkShapes shapes, Keep last, Problems problems) {
        int capsules = kept.stream()
                .flatMap(each -> Stream.of(each.first(), each.second()))
                .distinct()
                .mapToInt(link -> shapes.of(link).size())
                .sum();
        problems.require(
                capsules <= InputLimits.KEPT_CAPSULES && kept.size() <= InputLimits.KEPT_PAIRS,
                last,
                "this keeps " + kept.size() + " pairs of links with " + capsules
                        + " capsules apart, and the limits are " + InputLimits.KEPT_PAIRS + " and "
                        + InputLimits.KEPT_CAPSULES + "; name single links instead of limbs");
    }

    private static List<Separation> read(Keep line, RobotNames names, LinkPairs pairs, Evaluator evaluator) {
        Problems problems = evaluator.problems();
        Optional<List<Integer>> some = shaped(line.getFirst(), names, pairs, problems);
        Optional<List<Integer>> others =
                line.getSecond() == null ? Optional.of(List.of()) : shaped(line.getSecond(), names, pairs, problems);
        Optional<Double> distance = new Setting("keep", line.getDistance(), evaluator).notNegative(Dimension.LENGTH);
        if (some.isEmpty() || others.isEmpty() || distance.isEmpty()) {
            return List.of();
        }
        if (line.getSecond() == null) {
            return pairs.clearOfTheRest(some.get(), distance.get());
        }
        List<Separation> found = some.get().stream()
                .flatMap(one -> others.get().stream()
                        .filter(other -> pairs.canCollide(one, other))
                        .map(other -> new Separation(one, other, distance.get())))
                .toList();
        problems.require(
                !found.isEmpty(),
                line,
                "these are neighbours, or overlap in the posture that the robot starts in; name links that are further apart, or give them smaller capsules");
        LinkTree tree = names.robot().tree();
        ToDoubleFunction<Separation> gap = each -> pairs.gapAtStart(each.first(), each.second());
        found.stream()
                .min(Comparator.comparingDouble(gap))
                .filter(each -> gap.applyAsDouble(each) < each.distance())
                .ifPresent(each -> problems.warning(
                        line,
                        Wording.quote(tree.get(each.first()).name()) + " starts only "
                                + Wording.number(Math.floor(1e4 * gap.applyAsDouble(each)) / 10)
                                + " mm from "
                                + Wording.quote(tree.get(each.second()).name())
                                + ", and will be moved away; lower the distance, or change the posture"));
        return found;
    }

    private static Optional<List<Integer>> shaped(
            DottedName name, RobotNames names, LinkPairs pairs, Problems problems) {
        return names.links(name)
                .filter(links -> problems.require(
                        links.stream().anyMatch(link -> !pairs.shapes().of(link).isEmpty()),
                        name,
                        Wording.quote(Syntax.text(name)) + " has no shape; give it a 'capsule' or a mass"));
    }
}
