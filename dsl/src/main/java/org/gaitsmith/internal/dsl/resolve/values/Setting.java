package org.gaitsmith.internal.dsl.resolve.values;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.resolve.scope.Facts;
import org.gaitsmith.internal.dsl.resolve.scope.Notes;
import org.gaitsmith.internal.dsl.resolve.scope.Syntax;
import org.gaitsmith.internal.dsl.syntax.DottedName;
import org.gaitsmith.internal.dsl.syntax.Expr;
import org.gaitsmith.internal.dsl.syntax.Group;
import org.gaitsmith.internal.dsl.syntax.Literal;
import org.gaitsmith.internal.dsl.syntax.Reference;
import org.gaitsmith.internal.dsl.syntax.Signed;
import org.gaitsmith.internal.dsl.text.InputLimits;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.dsl.units.Quantity;
import org.gaitsmith.internal.model.Vector3;

/**
 * A value that a model gives for something, as a property or in a table cell. Each reader is empty after an error.
 *
 * @param columnUnit the unit that plain numbers take
 */
public record Setting(String key, Expr expression, Optional<Quantity> columnUnit, Evaluator evaluator) {
    public Setting(String key, Expr expression, Evaluator evaluator) {
        this(key, expression, Optional.empty(), evaluator);
    }

    public Optional<Double> scalar(Dimension dimension) {
        return vector(dimension, 1).map(values -> values[0]);
    }

    public Optional<Double> positive(Dimension dimension) {
        return scalar(dimension).filter(value -> require(value > 0, "must be greater than zero"));
    }

    public Optional<Double> notNegative(Dimension dimension) {
        return scalar(dimension).filter(value -> require(value >= 0, "cannot be negative; give zero or more"));
    }

    public Optional<Integer> whole(int least, int most) {
        return scalar(Dimension.NONE)
                .filter(value -> require(
                        value >= least && value <= most && value == Math.rint(value),
                        "must be a whole number from " + least + " to " + most))
                .map(Double::intValue);
    }

    public Optional<Vector3> vector3(Dimension dimension) {
        return vector(dimension, 3).map(Vector3::of);
    }

    /** As many values as one of the sizes. */
    public Optional<double[]> vector(Dimension dimension, Integer... sizes) {
        hint(List.of(dimension));
        return quantities(List.of(sizes))
                .flatMap(parts -> convert(parts, Collections.nCopies(parts.size(), dimension)));
    }

    public Optional<double[]> vector(List<Dimension> dimensions) {
        hint(dimensions);
        return quantities(List.of(dimensions.size())).flatMap(parts -> convert(parts, dimensions));
    }

    /** One value for each dimension, or one for all. */
    public Optional<double[]> eachOrAll(List<Dimension> dimensions) {
        hint(dimensions);
        int size = dimensions.size();
        return quantities(size == 1 ? List.of(1) : List.of(1, size))
                .flatMap(parts ->
                        convert(parts.size() == size ? parts : Collections.nCopies(size, parts.get(0)), dimensions));
    }

    public Optional<DottedName> name() {
        return require(expression instanceof Reference, "must be a name; put an unusual one in double quotes")
                ? Optional.of(((Reference) expression).getPath())
                : Optional.empty();
    }

    public Optional<String> choice(List<String> choices) {
        Optional<String> chosen = name().map(Syntax::text);
        chosen.filter(word -> !choices.contains(word))
                .ifPresent(word -> evaluator.problems().misspelt(expression, key, word, choices));
        return chosen.filter(choices::contains);
    }

    /** Reports a condition that fails, in a message that starts with the key. */
    public boolean require(boolean condition, String otherwise) {
        return require(condition, otherwise, List::of);
    }

    /** The replacements are other values that would do. */
    public boolean require(boolean condition, String otherwise, Supplier<List<String>> replacements) {
        if (!condition) {
            evaluator.problems().error(expression, Wording.quote(key) + " " + otherwise, replacements.get());
        }
        return condition;
    }

    /** Adds to what an editor says about the value. */
    public Setting explained(Supplier<String> fact) {
        evaluator.problems().notes().fact(expression, fact);
        return this;
    }

    /** Rates that must lie strictly between bounds. A quick fix moves those that do not a tenth inside. */
    public Optional<double[]> ratesWithin(double[] lower, double[] upper, String otherwise) {
        return eachOrAll(Collections.nCopies(lower.length, Dimension.RATE)).filter(rates -> {
            double[] inside = IntStream.range(0, rates.length)
                    .mapToDouble(part -> rates[part] >= upper[part]
                            ? 0.9 * upper[part]
                            : rates[part] > lower[part]
                                    ? rates[part]
                                    : lower[part] > 0 ? 1.1 * lower[part] : Math.min(1, upper[part] / 2))
                    .toArray();
            return require(
                    Arrays.equals(rates, inside),
                    otherwise,
                    () -> List.of(Facts.spell(inside, List.of(Dimension.RATE))));
        });
    }

    /** Tells completion which units would do, in the value or in its column's heading. */
    private void hint(List<Dimension> wanted) {
        Notes notes = evaluator.problems().notes();
        if (notes.isProbed()) {
            UnitHints.in(expression, evaluator)
                    .or(() -> Headings.over(expression).flatMap(column -> UnitHints.in(column.getUnit(), evaluator)))
                    .ifPresent(hints -> notes.fitUnits(hints.fitting(wanted)));
        }
    }

    Optional<List<Quantity>> quantities(List<Integer> sizes) {
        return evaluator.evaluate(expression).filter(parts -> {
            String wanted = Wording.either(sizes.stream().map(String::valueOf).toList());
            return require(
                    sizes.contains(parts.size()),
                    "takes " + wanted + (wanted.equals("1") ? " value" : " values") + ", not " + parts.size());
        });
    }

    private Optional<double[]> convert(List<Quantity> parts, List<Dimension> dimensions) {
        double[] values = new double[parts.size()];
        for (int index = 0; index < values.length; index++) {
            Quantity part = parts.get(index);
            try {
                part = part.isPlain() && columnUnit.isPresent()
                        ? evaluator.in(part, columnUnit.get(), expression)
                        : part;
            } catch (Evaluator.Failed reported) {
                return Optional.empty();
            }
            values[index] = part.value() + 0.0;
            boolean bareZero = parts.get(index).isPlain() && values[index] == 0;
            boolean fits = bareZero || part.fits(dimensions.get(index));
            if (!fits && parts.get(index).isPlain() && Headings.blame(this, dimensions.get(index))) {
                return Optional.empty();
            }
            boolean usable = require(fits, mismatch(part, dimensions.get(index)), () -> withUnit(parts, dimensions))
                    && require(Math.abs(values[index]) <= InputLimits.MAGNITUDE, "is too large; check its exponent");
            if (!usable) {
                return Optional.empty();
            }
        }
        explained(() -> Facts.value(values, dimensions));
        return Optional.of(values);
    }

    private List<String> withUnit(List<Quantity> parts, List<Dimension> dimensions) {
        if (columnUnit.isPresent()
                || !parts.stream().allMatch(Quantity::isPlain)
                || Set.copyOf(dimensions).size() > 1) {
            return List.of();
        }
        String text = evaluator.problems().span(expression).text();
        Expr amount = expression instanceof Signed signed ? signed.getOperand() : expression;
        String bare = amount instanceof Literal || amount instanceof Group ? text : "(" + text + ")";
        return dimensions.get(0).unitChoices().stream()
                .map(unit -> bare + " " + unit)
                .toList();
    }

    static String mismatch(Quantity found, Dimension wanted) {
        if (found.isPlain()) {
            return "needs a unit; write " + wanted.noun() + " in " + wanted.units();
        }
        if (found.dimension().times(Dimension.ACCELERATION).equals(wanted) && wanted.mass() == 1) {
            return "must be " + wanted.noun()
                    + "; where a data sheet has kg, g or lb for a force, write kgf, gf or lbf";
        }
        if (found.dimension().equals(Dimension.FORCE) && wanted.equals(Dimension.MASS)) {
            return "must be a mass, not a force; write it in kg or g, and for ounces as in 2/16 lb";
        }
        return "must be " + wanted.noun() + ", not " + found.dimension().noun()
                + (wanted.equals(Dimension.NONE) ? "; remove the unit" : "; write it in " + wanted.units());
    }
}
