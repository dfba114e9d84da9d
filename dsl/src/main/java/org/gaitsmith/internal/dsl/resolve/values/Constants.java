package org.gaitsmith.internal.dsl.resolve.values;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.gaitsmith.internal.dsl.resolve.scope.DependencyOrder;
import org.gaitsmith.internal.dsl.resolve.scope.Facts;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.Referent;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.syntax.ConstantDecl;
import org.gaitsmith.internal.dsl.syntax.Reference;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.dsl.units.Units;

/** Evaluates a file's constants, each after those it uses. */
public final class Constants {
    private Constants() {}

    /** Adds to the values, which already hold the imported constants. */
    public static void evaluate(
            List<ConstantDecl> declared, Map<String, Optional<List<Quantity>>> values, Problems problems) {
        Map<String, ConstantDecl> byName = new LinkedHashMap<>();
        for (ConstantDecl constant : declared) {
            if (Units.isReserved(constant.getName())) {
                problems.error(
                        constant, Wording.quote(constant.getName()) + " is built in; give the constant a longer name");
            } else {
                byName.putIfAbsent(constant.getName(), constant);
                values.put(constant.getName(), Optional.empty());
            }
        }
        List<ConstantDecl> order = DependencyOrder.of(
                byName.values(),
                constant -> EcoreUtil2.getAllContentsOfType(constant, Reference.class).stream()
                        .map(reference -> byName.get(Syntax.text(reference.getPath())))
                        .filter(Objects::nonNull)
                        .toList(),
                cycle -> problems.error(
                        cycle.get(0),
                        "constants depend on each other: " + DependencyOrder.describe(cycle, ConstantDecl::getName)
                                + "; give one of them a value of its own"));
        Evaluator evaluator = new Evaluator(problems, values);
        for (ConstantDecl constant : order) {
            // A copy, because a constant that only names another would share its value, by which it is known.
            Optional<List<Quantity>> value =
                    evaluator.evaluate(constant.getValue()).map(ArrayList::new);
            values.put(constant.getName(), value);
            value.ifPresent(parts -> {
                problems.notes().define(parts, Referent.of(constant));
                problems.notes().fact(constant, () -> Facts.value(parts));
            });
        }
    }
}
