package org.gaitsmith.lab.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.simple.SimpleMatrix;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.model.Range;
import org.gaitsmith.testkit.Checkout;

/** Minimises x' H x / 2 - g' x under linear constraints with Ipopt, after EJML has taken the equalities out. */
final class ReferenceQp {

    /** Each says row . x = bound, or row . x <= bound. */
    static final class Rows {
        private final List<double[]> rows = new ArrayList<>();
        private final List<double[]> bounds = new ArrayList<>();

        void add(double[] row, double bound) {
            if (Double.isFinite(bound)) {
                rows.add(row);
                bounds.add(new double[] {bound});
            }
        }

        private SimpleMatrix left() {
            return new SimpleMatrix(rows.toArray(double[][]::new));
        }

        private SimpleMatrix right() {
            return new SimpleMatrix(bounds.toArray(double[][]::new));
        }
    }

    private ReferenceQp() {}

    static double[] solve(double[][] hessian, double[] gradient, Rows equal, Rows atMost) {
        SimpleMatrix cost = new SimpleMatrix(hessian);
        SimpleMatrix free = equal.left().svd().nullSpace();
        SimpleMatrix some = equal.left().pseudoInverse().mult(equal.right());
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(false);
        cholesky.decompose(free.transpose().mult(cost).mult(free).getDDRM());
        // With x = best + basis z, the cost is z' z / 2.
        SimpleMatrix basis = free.mult(SimpleMatrix.wrap(cholesky.getT(null)).invert());
        SimpleMatrix best =
                some.plus(basis.mult(basis.transpose().mult(new SimpleMatrix(gradient).minus(cost.mult(some)))));
        SimpleMatrix normals = atMost.left().mult(basis);
        SimpleMatrix slack = atMost.right().minus(atMost.left().mult(best));
        return best.plus(basis.mult(nearest(normals, slack))).getDDRM().data;
    }

    /** The shortest z with normals z <= bounds. */
    private static SimpleMatrix nearest(SimpleMatrix normals, SimpleMatrix bounds) {
        Checkout.assume(IpoptLibrary.find().isPresent(), "needs the Ipopt library");
        Formula formula = new Formula();
        Scalar[] z = formula.inputs(normals.getNumCols());
        Stream.of(z).forEach(entry -> formula.cost("length", entry.times(entry), 1));
        for (int row = 0; row < normals.getNumRows(); row++) {
            double length = normals.getRow(row).normF();
            Scalar slack = formula.graph().constant(bounds.get(row) / length);
            for (int column = 0; column < z.length; column++) {
                slack = slack.minus(z[column].times(normals.get(row, column) / length));
            }
            formula.require("row " + row, slack, Range.atLeast(0), new Formula.Scale(1, ""));
        }
        Program program = new Program();
        program.apply(
                formula,
                "",
                Stream.of(z)
                        .mapToInt(entry -> program.variable(0, Range.ANY, 1))
                        .toArray());
        Ipopt.Solution solution =
                new Ipopt(IpoptLibrary.find().orElseThrow(), program).solve(300, (iteration, cost, violation) -> {});
        assertThat(solution.trouble()).isEmpty();

        // An interior point stops short of its bounds, so those that it came to are then met exactly.
        double[] slacks = program.values(solution.x());
        Rows binding = new Rows();
        binding.add(new double[z.length], 0);
        IntStream.range(0, normals.getNumRows())
                .filter(row -> slacks[row] < 1e-4)
                .forEach(row -> binding.add(normals.getRow(row).getDDRM().data, bounds.get(row)));
        SimpleMatrix exact = binding.left().pseudoInverse().mult(binding.right());
        assertThat(exact.getDDRM().data).containsExactly(solution.x(), within(1e-2));
        return exact;
    }
}
