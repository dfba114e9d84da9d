package org.gaitsmith.lab.internal.optimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.lab.internal.solver.Program;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;

class DerivativesTest {
    private static final String EVERYTHING =
            " nodes 6  power 20 W  torque rate 90 N*m/s  motor weak  minimize torque, heat weight 2, resistance, balance weight 9 ";
    private static final double NUDGE = 1e-6;

    @Test
    void thoseOfAPlanarStepMatchFiniteDifferences() throws IOException, BadInput {
        check(Problems.program(Problems.planar(EVERYTHING)));
    }

    @Test
    void thoseOfAStepOnSolesMatchFiniteDifferences() throws IOException, BadInput {
        String mahru = Files.readString(Checkout.file("examples/mahru/mahru.gait"));
        String motors = Problems.planarText().replaceFirst("(?s).*motors m", "motors m");
        check(Problems.program(Models.parse(
                        mahru + motors + "optimize O for Mahru { like Walk  using left_arm.elbow" + EVERYTHING + "}")
                .optimizations()
                .get(0)));
    }

    /** Along random directions, which a wrong or missing entry anywhere would disturb. */
    private static void check(Program program) {
        Random random = new Random(3);
        double[] x = DoubleStream.of(program.guess())
                .map(value -> value + 0.02 * random.nextDouble())
                .toArray();
        double[] weights = random.doubles(program.values(x).length).toArray();
        for (int trial = 0; trial < 3; trial++) {
            double[] direction = random.doubles(x.length, -1, 1).toArray();
            double[] slopes = new double[weights.length];
            program.jacobian(x, (row, column, value) -> slopes[row] += value * direction[column]);
            assertClose(slopes, difference(program::values, x, direction));
            double[] curvature = new double[x.length];
            program.hessian(x, weights, (row, column, value) -> {
                curvature[row] += value * direction[column];
                curvature[column] += row == column ? 0 : value * direction[row];
            });
            assertClose(
                    curvature,
                    difference(
                            at -> {
                                double[] gradient = new double[x.length];
                                program.jacobian(at, (row, column, value) -> gradient[column] += weights[row] * value);
                                return gradient;
                            },
                            x,
                            direction));
        }
    }

    private static double[] difference(UnaryOperator<double[]> function, double[] x, double[] direction) {
        DoubleFunction<double[]> moved = step -> function.apply(IntStream.range(0, x.length)
                .mapToDouble(each -> x[each] + step * direction[each])
                .toArray());
        double[] ahead = moved.apply(NUDGE);
        double[] behind = moved.apply(-NUDGE);
        return IntStream.range(0, ahead.length)
                .mapToDouble(each -> (ahead[each] - behind[each]) / (2 * NUDGE))
                .toArray();
    }

    private static void assertClose(double[] exact, double[] estimate) {
        IntStream.range(0, exact.length)
                .forEach(each -> assertThat(exact[each])
                        .isCloseTo(estimate[each], within(1e-5 * (1 + Math.abs(estimate[each])))));
    }

    @Test
    void theirEntriesGrowInProportionToTheNodes() throws IOException, BadInput {
        List<Integer> counts = new ArrayList<>();
        for (int nodes : List.of(20, 200)) {
            Program program = Problems.program(Problems.planar("nodes " + nodes));
            int[] count = {0};
            program.jacobian(program.guess(), (row, column, value) -> count[0]++);
            program.hessian(program.guess(), program.values(program.guess()), (row, column, value) -> count[0]++);
            counts.add(count[0]);
        }
        assertThat(counts.get(1)).isBetween(9 * counts.get(0), 10 * counts.get(0));
    }
}
