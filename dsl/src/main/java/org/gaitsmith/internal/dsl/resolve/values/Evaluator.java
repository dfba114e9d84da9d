package org.gaitsmith.internal.dsl.resolve.values;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.gaitsmith.internal.dsl.parse.Language;
import org.gaitsmith.internal.dsl.parse.Lexeme;
import org.gaitsmith.internal.dsl.resolve.scope.Index;
import org.gaitsmith.internal.dsl.resolve.scope.Problems;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.syntax.Call;
import org.gaitsmith.internal.dsl.syntax.Expr;
import org.gaitsmith.internal.dsl.syntax.Group;
import org.gaitsmith.internal.dsl.syntax.Literal;
import org.gaitsmith.internal.dsl.syntax.Measure;
import org.gaitsmith.internal.dsl.syntax.Power;
import org.gaitsmith.internal.dsl.syntax.Product;
import org.gaitsmith.internal.dsl.syntax.Reference;
import org.gaitsmith.internal.dsl.syntax.Signed;
import org.gaitsmith.internal.dsl.syntax.Sum;
import org.gaitsmith.internal.dsl.syntax.UnitPower;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.dsl.units.Units;

/** Computes expressions and checks their dimensions. A value is a list: one quantity, or the parts of a vector. */
public final class Evaluator {
    private static final int LARGEST_EXPONENT = 9;

    private final Problems problems;
    private final Map<String, Optional<List<Quantity>>> constants;
    private final Optional<Quantity> probe;

    /** A constant without a value has an error that is already reported. */
    public Evaluator(Problems problems, Map<String, Optional<List<Quantity>>> constants) {
        this(problems, constants, Optional.empty());
    }

    private Evaluator(Problems problems, Map<String, Optional<List<Quantity>>> constants, Optional<Quantity> probe) {
        this.problems = problems;
        this.constants = constants;
        this.probe = probe;
    }

    /** Unwinds an evaluation whose error has been reported. */
    static final class Failed extends RuntimeException {
        private static final long serialVersionUID = 1;

        Failed() {
            super(null, null, false, false);
        }
    }

    public Problems problems() {
        return problems;
    }

    /** Empty after an error. */
    Optional<List<Quantity>> evaluate(Expr expression) {
        try {
            return Optional.of(value(expression));
        } catch (Failed reported) {
            return Optional.empty();
        }
    }

    /** The value with a unit of some dimension in the place of completion's probe. Nothing is reported. */
    Optional<List<Quantity>> assuming(Expr expression, Dimension unit) {
        Problems unheard = new Problems();
        unheard.register(problems.fileOf(expression));
        return new Evaluator(unheard, constants, Optional.of(new Quantity(1, unit))).evaluate(expression);
    }

    private Optional<Quantity> unit(String name) {
        return name.equals(Index.PROBE) ? probe : Units.find(name);
    }

    private List<Quantity> value(Expr expression) {
        List<Quantity> value;
        if (expression instanceof Literal literal) {
            value = List.of(Quantity.plain(number(literal.getDigits())));
        } else if (expression instanceof Reference reference) {
            value = named(reference);
        } else if (expression instanceof Group group) {
            value = group(group);
        } else if (expression instanceof Signed signed) {
            Quantity sign = Quantity.plain(signed.getSign().equals("+") ? 1 : -1);
            value = map(value(signed.getOperand()), part -> part.times(sign));
        } else if (expression instanceof Measure measure) {
            value = withUnits(value(measure.getAmount()), measure.getUnits());
        } else if (expression instanceof Power power) {
            int exponent = exponent(power, power.getExponent());
            value = List.of(scalar(power.getBase(), value(power.getBase())).power(exponent));
        } else if (expression instanceof Product product) {
            value = product(product);
        } else if (expression instanceof Sum sum) {
            value = sum(sum);
        } else {
            Call call = (Call) expression;
            value = List.of(new Functions(problems, call).apply(scalars(call.getArguments())));
        }
        return finite(expression, value);
    }

    private List<Quantity> finite(Expr expression, List<Quantity> value) {
        if (!value.stream().allMatch(part -> Double.isFinite(part.value()))) {
            throw fail(expression, "this is not a finite number; look for a division by zero or a wrong exponent");
        }
        return value;
    }

    private List<Quantity> named(Reference reference) {
        String name = Syntax.text(reference.getPath());
        if (constants.containsKey(name)) {
            problems.notes().refer(reference.getPath(), constants.get(name).orElse(null));
            return constants.get(name).orElseThrow(Failed::new);
        }
        if (name.matches("(?i)nan|inf|infinity")) {
            throw fail(reference, Wording.quote(name) + " is not a finite number; give a number, or leave it out");
        }
        return List.of(unit(name).orElseThrow(() -> {
            List<String> known = new ArrayList<>(constants.keySet());
            Wording.nearest(name, Units.names()).ifPresent(known::add);
            problems.unknownImportable(reference, "constant", name, known);
            return new Failed();
        }));
    }

    private List<Quantity> group(Group group) {
        List<Expr> elements = group.getElements();
        return elements.size() == 1 ? value(elements.get(0)) : scalars(elements);
    }

    private List<Quantity> scalars(List<Expr> expressions) {
        List<Quantity> parts = new ArrayList<>();
        operands(expressions).forEach(part -> parts.add(scalar(expressions.get(parts.size()), part)));
        return parts;
    }

    /** Evaluates all before it gives up, so that each reports its own error. */
    private List<List<Quantity>> operands(List<Expr> expressions) {
        List<Optional<List<Quantity>>> values = new ArrayList<>();
        expressions.forEach(expression -> values.add(evaluate(expression)));
        return values.stream().map(value -> value.orElseThrow(Failed::new)).toList();
    }

    private Quantity scalar(Expr expression, List<Quantity> value) {
        if (value.size() != 1) {
            throw fail(expression, "expected one value here, not a vector");
        }
        return value.get(0);
    }

    /** In a vector, as in a table's column, a part that has a unit of its own keeps it. */
    private List<Quantity> withUnits(List<Quantity> amount, List<UnitPower> units) {
        List<Quantity> value = new ArrayList<>(amount);
        for (UnitPower written : units) {
            Quantity unit = unit(written.getName()).orElseThrow(() -> unknownUnit(written));
            Quantity raised =
                    written.getExponent() == null ? unit : unit.power(exponent(written, written.getExponent()));
            finite((Expr) written.eContainer(), value);
            for (int part = 0; part < value.size(); part++) {
                if (value.size() == 1 || amount.get(part).isPlain()) {
                    value.set(part, in(value.get(part), raised, written));
                }
            }
        }
        return value;
    }

    /** Applies a unit to a finite amount. */
    Quantity in(Quantity amount, Quantity unit, EObject place) {
        if (amount.involvesPi() && amount.isPlain() && unit.equals(Units.DEGREE)) {
            throw fail(place, "a multiple of pi is in radians, not degrees; write rad after it");
        }
        return amount.in(unit);
    }

    private Failed unknownUnit(UnitPower unit) {
        String name = unit.getName();
        if (constants.containsKey(name)) {
            return fail(unit, Wording.quote(name) + " is a constant, not a unit; write * before it");
        }
        problems.misspelt(unit, "unit", name, Units.names());
        return new Failed();
    }

    private List<Quantity> product(Product product) {
        List<List<Quantity>> factors = operands(product.getOperands());
        List<Quantity> result = factors.get(0);
        for (int index = 1; index < factors.size(); index++) {
            Expr operand = product.getOperands().get(index);
            List<Quantity> factor = factors.get(index);
            if (!product.getOperators().get(index - 1).equals("/")) {
                Quantity scale = result.size() == 1 ? result.get(0) : scalar(operand, factor);
                result = map(result.size() == 1 ? factor : result, part -> part.times(scale));
            } else if (isFractionWithUnit(result, operand)) {
                Measure measure = (Measure) operand;
                Quantity divisor = scalar(operand, value(measure.getAmount()));
                result = withUnits(map(result, part -> part.per(divisor)), measure.getUnits());
            } else {
                Quantity divisor = scalar(operand, factor);
                result = map(result, part -> part.per(divisor));
            }
        }
        return result;
    }

    /** In "pi/2 rad" and "1/250 s" the unit belongs to the whole fraction. */
    private static boolean isFractionWithUnit(List<Quantity> numerator, Expr divisor) {
        return numerator.stream().allMatch(Quantity::isPlain)
                && divisor instanceof Measure measure
                && measure.getUnits().stream().noneMatch(unit -> Units.isPi(unit.getName()));
    }

    private List<Quantity> sum(Sum sum) {
        List<List<Quantity>> terms = operands(sum.getOperands());
        List<Quantity> total = new ArrayList<>(terms.get(0));
        for (int index = 1; index < terms.size(); index++) {
            Expr operand = sum.getOperands().get(index);
            if (terms.get(index).size() != total.size()) {
                throw fail(operand, "expected " + Wording.count(total.size(), "value") + " here, as before the sign");
            }
            double sign = sum.getOperators().get(index - 1).equals("+") ? 1 : -1;
            for (int part = 0; part < total.size(); part++) {
                Quantity left = total.get(part);
                Quantity right = terms.get(index).get(part);
                Dimension dimension = left.isPlain() ? right.dimension() : left.dimension();
                if (!left.fits(dimension) || !right.fits(dimension)) {
                    throw fail(
                            operand,
                            "cannot add " + left.dimension().noun() + " and "
                                    + right.dimension().noun() + "; give both the same kind of unit");
                }
                boolean involvesPi = left.involvesPi() || right.involvesPi();
                total.set(part, new Quantity(left.value() + sign * right.value(), dimension, involvesPi));
            }
        }
        return total;
    }

    private int exponent(EObject place, String spelling) {
        double exponent =
                switch (spelling.strip()) {
                    case "\u00B2" -> 2;
                    case "\u00B3" -> 3;
                    default ->
                        number(Language.lex(spelling).stream()
                                .filter(token -> token.isCode() && !token.is("^"))
                                .map(Lexeme::text)
                                .collect(Collectors.joining()));
                };
        if (exponent != Math.rint(exponent) || Math.abs(exponent) > LARGEST_EXPONENT) {
            throw fail(
                    place, "an exponent is a whole number from -9 to 9; use sqrt(), or write 1e-12 for a power of ten");
        }
        return (int) exponent;
    }

    private static double number(String digits) {
        return Double.parseDouble(digits.replace('\u2212', '-').replace('\u2013', '-'));
    }

    private static List<Quantity> map(List<Quantity> value, UnaryOperator<Quantity> operation) {
        return value.stream().map(operation).toList();
    }

    private Failed fail(EObject place, String message) {
        problems.error(place, message);
        return new Failed();
    }
}
