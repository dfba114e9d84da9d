package org.gaitsmith.lab.internal.solver;

import com.sun.jna.Callback;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Range;

/** One search for a program's optimum. */
public final class Ipopt {
    /** No constraint of a solution is off by more, in SI units. */
    public static final double FEASIBLE = 1e-6;

    /** The guess's cost is scaled to this, so that it outweighs the barrier terms. */
    private static final double TYPICAL_COST = 100;

    private static final int SOLVED = 0;
    private static final int NEARLY_SOLVED = 1;
    private static final int INFEASIBLE = 2;

    private final IpoptLibrary library;
    private final Program program;
    private final int variables;
    private final int constraints;
    private final Memo<double[]> values;
    private final Memo<Slopes> slopes;
    private RuntimeException failure;
    private int iterations;

    /** Hears of each iteration. */
    public interface Progress {
        void at(int iteration, double cost, double violation);
    }

    /** Where the search ended; the trouble is empty at a feasible optimum. */
    public record Solution(
            double[] x, double cost, double violation, int iterations, double seconds, Optional<String> trouble) {}

    private record Slopes(double[] gradient, double[] jacobian) {}

    /** Ipopt asks for the cost and the constraints apart, and they are computed together. */
    private static final class Memo<T> {
        private final Function<double[], T> compute;
        private double[] last;
        private T result;

        Memo(Function<double[], T> compute) {
            this.compute = compute;
        }

        T at(double[] x) {
            if (!Arrays.equals(x, last)) {
                result = compute.apply(x);
                last = x;
            }
            return result;
        }
    }

    public Ipopt(IpoptLibrary library, Program program) {
        this.library = library;
        this.program = program;
        variables = program.variables().size();
        constraints = program.constraints().size();
        values = new Memo<>(program::values);
        slopes = new Memo<>(x -> {
            double[] gradient = new double[variables];
            DoubleStream.Builder jacobian = DoubleStream.builder();
            program.jacobian(x, (row, column, value) -> {
                if (row == constraints) {
                    gradient[column] += value;
                } else {
                    jacobian.add(value);
                }
            });
            return new Slopes(gradient, jacobian.build().toArray());
        });
    }

    public Solution solve(int mostIterations, Progress progress) {
        double[] x = program.guess();
        int[][] jacobian = pattern(entries -> program.jacobian(x, entries), constraints);
        int[][] hessian = pattern(entries -> program.hessian(x, new double[constraints + 1], entries), -1);
        List<Callback> callbacks = callbacks(jacobian, hessian);
        IpoptLibrary.IterationCallback listener =
                (mode, iteration, cost, violation, a, b, c, d, e, f, trials, data) -> {
                    iterations = iteration;
                    return guarded(() -> progress.at(iteration, cost, violation));
                };
        double[] multipliers = new double[constraints];
        int status;
        long start;
        // MUMPS, its linear solver, has global state.
        synchronized (Ipopt.class) {
            start = System.nanoTime();
            Pointer problem = create(jacobian[0].length, hessian[0].length, callbacks);
            try {
                configure(problem, mostIterations, x);
                library.function("SetIntermediateCallback").invokeVoid(new Object[] {problem, listener});
                status = library.function("IpoptSolve")
                        .invokeInt(new Object[] {problem, x, null, null, multipliers, null, null, null});
            } finally {
                library.function("FreeIpoptProblem").invokeVoid(new Object[] {problem});
                Reference.reachabilityFence(callbacks);
                Reference.reachabilityFence(listener);
            }
        }
        if (failure != null) {
            throw failure;
        }
        Program.Violation violation = program.violation(x);
        boolean solved = (status == SOLVED || status == NEARLY_SOLVED) && violation.greatest() < FEASIBLE;
        String verdict = status == INFEASIBLE
                ? "is infeasible near its starting guess"
                : "did not converge in " + Wording.count(iterations, "iteration") + " (Ipopt's status " + status + ")";
        return new Solution(
                x,
                program.values(x)[constraints],
                violation.greatest(),
                iterations,
                (System.nanoTime() - start) / 1e9,
                solved
                        ? Optional.empty()
                        : Optional.of(verdict + "; the worst constraint is " + violation.worst()
                                + ". It presses hardest on " + String.join(", ", program.dearestBounds(multipliers))));
    }

    private static int[][] pattern(Consumer<Program.Entries> matrix, int skippedRow) {
        IntStream.Builder rows = IntStream.builder();
        IntStream.Builder columns = IntStream.builder();
        matrix.accept((row, column, value) -> {
            if (row != skippedRow) {
                rows.add(row);
                columns.add(column);
            }
        });
        return new int[][] {rows.build().toArray(), columns.build().toArray()};
    }

    private List<Callback> callbacks(int[][] jacobian, int[][] hessian) {
        IpoptLibrary.CostCallback cost = (n, x, isNew, result, data) ->
                guarded(() -> result.setDouble(0, values.at(x.getDoubleArray(0, n))[constraints]));
        IpoptLibrary.ConstraintCallback rowValues = (n, x, isNew, m, result, data) ->
                guarded(() -> result.write(0, values.at(x.getDoubleArray(0, n)), 0, m));
        IpoptLibrary.CostCallback gradient = (n, x, isNew, result, data) ->
                guarded(() -> result.write(0, slopes.at(x.getDoubleArray(0, n)).gradient(), 0, n));
        IpoptLibrary.JacobianCallback first = (n, x, isNew, m, size, rows, columns, result, data) -> answer(
                jacobian,
                rows,
                columns,
                result,
                () -> slopes.at(x.getDoubleArray(0, n)).jacobian());
        IpoptLibrary.HessianCallback second =
                (n, x, isNew, costWeight, m, multipliers, areNew, size, rows, columns, result, data) ->
                        answer(hessian, rows, columns, result, () -> {
                            double[] weights = Arrays.copyOf(multipliers.getDoubleArray(0, m), m + 1);
                            weights[m] = costWeight;
                            DoubleStream.Builder entries = DoubleStream.builder();
                            program.hessian(
                                    x.getDoubleArray(0, n), weights, (row, column, value) -> entries.add(value));
                            return entries.build().toArray();
                        });
        return List.of(cost, rowValues, gradient, first, second);
    }

    private int answer(int[][] pattern, Pointer rows, Pointer columns, Pointer result, Supplier<double[]> entries) {
        return guarded(() -> {
            if (result == null) {
                rows.write(0, pattern[0], 0, pattern[0].length);
                columns.write(0, pattern[1], 0, pattern[1].length);
            } else {
                result.write(0, entries.get(), 0, pattern[0].length);
            }
        });
    }

    /** An exception cannot pass through native code, so it waits until the search has stopped. */
    private int guarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException thrown) {
            failure = thrown;
        }
        return failure == null ? 1 : 0;
    }

    private Pointer create(int jacobianEntries, int hessianEntries, List<Callback> callbacks) {
        List<Range> bounds =
                program.variables().stream().map(Program.Variable::bounds).toList();
        List<Range> allowed =
                program.constraints().stream().map(Program.Constraint::allowed).toList();
        List<Object> arguments = new ArrayList<>(List.of(
                variables,
                bounds.stream().mapToDouble(Range::low).toArray(),
                bounds.stream().mapToDouble(Range::high).toArray(),
                constraints,
                allowed.stream().mapToDouble(Range::low).toArray(),
                allowed.stream().mapToDouble(Range::high).toArray(),
                jacobianEntries,
                hessianEntries,
                0));
        arguments.addAll(callbacks);
        return library.function("CreateIpoptProblem").invokePointer(arguments.toArray());
    }

    private void configure(Pointer problem, int mostIterations, double[] guess) {
        Map<String, Object> options = new TreeMap<>(Map.of("print_level", 0, "sb", "yes", "option_file_name", ""));
        options.putAll(Map.of("max_iter", mostIterations, "tol", 1e-6, "acceptable_tol", 1e-4));
        options.putAll(Map.of("constr_viol_tol", FEASIBLE / 10, "acceptable_constr_viol_tol", FEASIBLE / 10));
        options.putAll(Map.of("nlp_scaling_method", "user-scaling", "bound_relax_factor", 0.0));
        // With MUMPS's own choices of ordering and workspace, an iteration's time grows faster than the mesh.
        options.putAll(Map.of("mumps_pivot_order", 2, "mumps_permuting_scaling", 0, "mumps_mem_percent", 100));
        options.forEach((name, value) -> library.function("AddIpopt"
                        + (value instanceof String ? "Str" : value instanceof Integer ? "Int" : "Num") + "Option")
                .invokeVoid(new Object[] {problem, name, value}));
        library.function("SetIpoptProblemScaling").invokeVoid(new Object[] {
            problem,
            TYPICAL_COST / Math.max(1e-12, Math.abs(values.at(guess.clone())[constraints])),
            program.variables().stream()
                    .mapToDouble(variable -> 1 / variable.typical())
                    .toArray(),
            program.constraints().stream()
                    .mapToDouble(constraint -> 1 / constraint.row().scale().typical())
                    .toArray()
        });
    }
}
