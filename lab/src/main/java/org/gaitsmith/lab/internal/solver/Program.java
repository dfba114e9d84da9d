package org.gaitsmith.lab.internal.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.graph.Differentiated;
import org.gaitsmith.internal.model.Range;

/** A sparse nonlinear program: variables, and formulas applied to some of them. Entries at one place of a matrix add up. */
public final class Program {
    private final List<Variable> variables = new ArrayList<>();
    private final List<Use> uses = new ArrayList<>();
    private final List<Constraint> constraints = new ArrayList<>();

    record Variable(double guess, Range bounds, double typical) {}

    /** A row of a formula at one place. */
    record Constraint(Formula.Row row, String place) {
        Range allowed() {
            return row.allowed().orElseThrow();
        }
    }

    /** For each row, its constraint, or -1 for a cost. */
    private record Use(Formula formula, int[] arguments, int[] constraintOf) {
        double[] gather(double[] x, int spare) {
            double[] values = new double[arguments.length + spare];
            IntStream.range(0, arguments.length).forEach(index -> values[index] = x[arguments[index]]);
            return values;
        }

        double weight(int row) {
            return formula.rows().get(row).scale().typical();
        }
    }

    /** Takes the entries of a sparse matrix, always in the same order. */
    public interface Entries {
        void accept(int row, int column, double value);
    }

    /** The constraint that is furthest from holding, for its kind, and the greatest violation of any in SI units. */
    public record Violation(String worst, double greatest) {}

    public int variable(double guess, Range bounds, double typical) {
        variables.add(new Variable(bounds.clamp(guess), bounds, typical));
        return variables.size() - 1;
    }

    public int constant(double value) {
        return variable(value, Range.exactly(value), 1);
    }

    /** The variables, all different, are the formula's inputs in order. */
    public void apply(Formula formula, String place, int[]... arguments) {
        int[] all = Stream.of(arguments).flatMapToInt(IntStream::of).toArray();
        if (IntStream.of(all).distinct().count() != formula.inputCount() || all.length != formula.inputCount()) {
            throw new IllegalArgumentException("the formula takes " + formula.inputCount() + " different variables");
        }
        int[] constraintOf = new int[formula.rows().size()];
        for (int row = 0; row < constraintOf.length; row++) {
            constraintOf[row] = formula.rows().get(row).allowed().isPresent() ? constraints.size() : -1;
            if (constraintOf[row] >= 0) {
                constraints.add(new Constraint(formula.rows().get(row), place));
            }
        }
        if (constraintOf.length > 0) {
            uses.add(new Use(formula, all, constraintOf));
        }
    }

    List<Variable> variables() {
        return variables;
    }

    List<Constraint> constraints() {
        return constraints;
    }

    public double[] guess() {
        return variables.stream().mapToDouble(Variable::guess).toArray();
    }

    /** The constraints' values, and last the cost. */
    public double[] values(double[] x) {
        double[] all = new double[constraints.size() + 1];
        for (Use use : uses) {
            double[] values = use.formula().evaluate(use.gather(x, 0));
            for (int row = 0; row < values.length; row++) {
                int constraint = use.constraintOf()[row];
                all[constraint < 0 ? constraints.size() : constraint] +=
                        constraint < 0 ? use.weight(row) * values[row] : values[row];
            }
        }
        return all;
    }

    /** The Jacobian of {@link #values}. */
    public void jacobian(double[] x, Entries entries) {
        for (Use use : uses) {
            Differentiated.Sparse jacobian = use.formula().differentiated().jacobian();
            double[] values = jacobian.tape().evaluate(use.gather(x, 0));
            for (int entry = 0; entry < values.length; entry++) {
                int row = jacobian.rows()[entry];
                int constraint = use.constraintOf()[row];
                entries.accept(
                        constraint < 0 ? constraints.size() : constraint,
                        use.arguments()[jacobian.columns()[entry]],
                        constraint < 0 ? use.weight(row) * values[entry] : values[entry]);
            }
        }
    }

    /** The lower triangle of the Hessian of a weighted sum of {@link #values}. */
    public void hessian(double[] x, double[] weights, Entries entries) {
        for (Use use : uses) {
            double[] arguments = use.gather(x, use.constraintOf().length);
            for (int row = 0; row < use.constraintOf().length; row++) {
                int constraint = use.constraintOf()[row];
                arguments[use.arguments().length + row] =
                        constraint < 0 ? use.weight(row) * weights[constraints.size()] : weights[constraint];
            }
            Differentiated.Sparse hessian = use.formula().differentiated().hessian();
            double[] values = hessian.tape().evaluate(arguments);
            for (int entry = 0; entry < values.length; entry++) {
                int one = use.arguments()[hessian.rows()[entry]];
                int other = use.arguments()[hessian.columns()[entry]];
                entries.accept(Math.max(one, other), Math.min(one, other), values[entry]);
            }
        }
    }

    /** The costs by name, without their weights. */
    public Map<String, Double> costs(double[] x) {
        Map<String, Double> costs = new LinkedHashMap<>();
        for (Use use : uses) {
            double[] values = use.formula().evaluate(use.gather(x, 0));
            IntStream.range(0, values.length)
                    .filter(row -> use.constraintOf()[row] < 0)
                    .forEach(row -> costs.merge(use.formula().rows().get(row).name(), values[row], Double::sum));
        }
        return costs;
    }

    /** The few inequalities whose multipliers are largest, over all their places. */
    List<String> dearestBounds(double[] multipliers) {
        Map<String, Double> prices = new TreeMap<>();
        for (int index = 0; index < multipliers.length; index++) {
            Constraint constraint = constraints.get(index);
            if (constraint.allowed().low() < constraint.allowed().high()) {
                prices.merge(
                        constraint.row().name(),
                        Math.abs(multipliers[index]) * constraint.row().scale().typical(),
                        Double::sum);
            }
        }
        return prices.entrySet().stream()
                .filter(price -> price.getValue() > 0)
                .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
                .limit(3)
                .map(Map.Entry::getKey)
                .toList();
    }

    public Violation violation(double[] x) {
        double[] values = values(x);
        IntToDoubleFunction excess = index ->
                Math.abs(values[index] - constraints.get(index).allowed().clamp(values[index]));
        int worst = IntStream.range(0, constraints.size())
                .boxed()
                .max(Comparator.comparingDouble(index -> excess.applyAsDouble(index)
                        / constraints.get(index).row().scale().typical()))
                .orElseThrow();
        Constraint constraint = constraints.get(worst);
        return new Violation(
                String.format(
                                Locale.ROOT,
                                "%s %s, off by %.3g %s",
                                constraint.row().name(),
                                constraint.place(),
                                excess.applyAsDouble(worst),
                                constraint.row().scale().unit())
                        .strip(),
                IntStream.range(0, constraints.size()).mapToDouble(excess).max().orElseThrow());
    }
}
