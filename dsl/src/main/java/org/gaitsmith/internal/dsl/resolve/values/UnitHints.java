package org.gaitsmith.internal.dsl.resolve.values;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.gaitsmith.internal.dsl.resolve.scope.Index;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.syntax.Column;
import org.gaitsmith.internal.dsl.syntax.Expr;
import org.gaitsmith.internal.dsl.syntax.Product;
import org.gaitsmith.internal.dsl.syntax.Reference;
import org.gaitsmith.internal.dsl.syntax.UnitPower;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.dsl.units.Units;

/** Finds the units that completion offers: those that give the value around its probe a dimension that is wanted. */
final class UnitHints {
    private final Expr expression;
    private final EObject probe;
    private final Evaluator evaluator;

    private UnitHints(Expr expression, EObject probe, Evaluator evaluator) {
        this.expression = expression;
        this.probe = probe;
        this.evaluator = evaluator;
    }

    /** Empty unless the probe stands where a unit can. The expression may be null. */
    static Optional<UnitHints> in(Expr expression, Evaluator evaluator) {
        if (expression == null || !evaluator.problems().notes().isProbed()) {
            return Optional.empty();
        }
        return EcoreUtil2.eAllOfType(expression, EObject.class).stream()
                .filter(part -> part instanceof UnitPower unit
                        ? unit.getName().equals(Index.PROBE)
                        : part instanceof Reference name
                                && Syntax.text(name.getPath()).equals(Index.PROBE)
                                && (part.eContainer() instanceof Column
                                        || part.eContainer() instanceof Product product
                                                && product.getOperands().get(0) != part))
                .findFirst()
                .map(probe -> new UnitHints(expression, probe, evaluator));
    }

    /** The dimensions are one for each part of the value, or else any of them will do for any part. */
    List<String> fitting(List<Dimension> wanted) {
        // After * or / there is room for one name only.
        boolean single = probe.eContainer() instanceof Product;
        Optional<List<Quantity>> bare = evaluator.assuming(expression, Dimension.NONE);
        return Stream.concat(
                        wanted.stream().filter(each -> !single).flatMap(each -> Units.spellings(each).stream()),
                        Units.names().stream())
                .distinct()
                .filter(unit -> !(probe.eContainer() instanceof Column) || Character.isLetter(unit.charAt(0)))
                .filter(unit -> Units.dimension(unit).equals(Dimension.NONE)
                        ? wanted.contains(Dimension.NONE)
                                && bare.filter(parts -> parts.stream().anyMatch(Quantity::isPlain))
                                        .isPresent()
                        : evaluator
                                .assuming(expression, Units.dimension(unit))
                                .filter(parts -> fits(parts, bare, wanted))
                                .isPresent())
                .toList();
    }

    /** The parts that the unit does not change may not be finished yet. */
    private static boolean fits(List<Quantity> parts, Optional<List<Quantity>> bare, List<Dimension> wanted) {
        List<Integer> changed = IntStream.range(0, parts.size())
                .filter(part -> !parts.get(part)
                        .dimension()
                        .equals(bare.map(before -> before.get(part).dimension()).orElse(Dimension.NONE)))
                .boxed()
                .toList();
        return (!changed.isEmpty() || bare.isEmpty() && wanted.contains(Dimension.NONE))
                && changed.stream()
                        .allMatch(part -> wanted.size() == parts.size()
                                ? wanted.get(part).equals(parts.get(part).dimension())
                                : wanted.contains(parts.get(part).dimension()));
    }
}
