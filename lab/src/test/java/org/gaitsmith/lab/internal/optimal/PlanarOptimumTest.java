package org.gaitsmith.lab.internal.optimal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class PlanarOptimumTest {
    private static Step best(Optimization problem) throws BadInput {
        return Problems.optimizer(problem).steady().step();
    }

    private static double most(Step step, ToDoubleBiFunction<Step.Knot, Integer> value) {
        return step.samples(2000).stream()
                .flatMapToDouble(
                        knot -> IntStream.range(0, 4).mapToDouble(joint -> Math.abs(value.applyAsDouble(knot, joint))))
                .max()
                .orElseThrow();
    }

    @Test
    void theThesissFourCasesConvergeWithinTheirPower() throws BadInput {
        List<Optimization> cases = Models.read("examples/planar/planar.gait").optimizations();
        assertThat(cases).hasSize(4);
        for (Optimization problem : cases) {
            GaitOptimizer.Result result = Problems.optimizer(problem).steady();
            assertThat(result.search().violation()).isLessThan(1e-6);
            assertThat(result.step().length() / result.step().duration())
                    .isCloseTo(problem.pace().speed(), within(1e-6));
            assertThat(most(result.step(), (knot, joint) -> knot.u()[joint] * knot.v()[joint]))
                    .isLessThan(problem.bounds().power() + 1e-6);
        }
    }

    @Test
    void eachBoundBindsAndHoldsBetweenNodes() throws IOException, BadInput {
        Optimization driven = Problems.planar("motor weak");
        ToDoubleBiFunction<Step.Knot, Integer> load =
                (knot, joint) -> driven.motors().get(joint).load(knot.u()[joint], knot.v()[joint]);
        assertThat(most(best(Problems.planar("")), load)).isGreaterThan(1.1);
        assertThat(most(best(driven), load)).isBetween(0.99, 1 + 1e-6);
        Step smooth = best(Problems.planar("torque rate 40 N*m/s  acceleration 200 rad/s^2  step length 0.15 m"));
        assertThat(smooth.length()).isEqualTo(0.15);
        assertThat(most(smooth, (knot, joint) -> (smooth.at(knot.time() + 1e-6).u()[joint] - knot.u()[joint]) / 1e-6))
                .isCloseTo(40, within(1e-3));
        assertThat(most(smooth, (knot, joint) -> knot.a()[joint])).isCloseTo(200, within(1e-2));
    }

    @Test
    void aCostFallsWhenItsWeightRises() throws IOException, BadInput {
        for (String cost : List.of("resistance", "balance")) {
            double[] values = new double[2];
            for (int heavy = 0; heavy < 2; heavy++) {
                values[heavy] = Problems.optimizer(Problems.planar("nodes 20  minimize torque, " + cost + " weight "
                                + (heavy == 0 ? 1e-3 : cost.equals("balance") ? 1e4 : 100)))
                        .steady()
                        .costs()
                        .get(cost);
            }
            assertThat(values[1]).isLessThan(0.9 * values[0]);
        }
        GaitOptimizer.Result warm = Problems.optimizer(Problems.planar("motor weak  minimize torque, heat"))
                .steady();
        assertThat(warm.costs().get("heat"))
                .isCloseTo(warm.costs().get("torque") * 140 * Math.PI / 30 / 5, within(1e-9));
    }

    /** The walker is unstable, and multiplies an error a thousandfold in one step, so each quarter starts afresh. */
    @Test
    void mecanoReproducesTheMotionFromTheTorquesEverBetter() throws IOException, BadInput {
        assertThat(lastDrift(4, 20, 40, 80)).isLessThan(0.01);
    }

    @Test
    @Tag("long")
    void onAFineMeshItDoesSoForAWholeStep() throws IOException, BadInput {
        assertThat(lastDrift(1, 160, 320, 640)).isLessThan(0.05);
    }

    private static double lastDrift(int parts, int... meshes) throws IOException, BadInput {
        PinnedWalker peer = new PinnedWalker();
        double last = Double.POSITIVE_INFINITY;
        for (int nodes : meshes) {
            double error = peer.drift(
                    best(Problems.planar("nodes " + nodes + "  acceleration 400 rad/s^2  step length 0.16 m")), parts);
            assertThat(error).isLessThan(last / 2);
            last = error;
        }
        return last;
    }

    @Test
    void mecanoFindsTheImpactInelastic() throws IOException, BadInput {
        Optimization problem = Problems.planar("");
        Step step = best(problem);
        Step.Knot after = step.knots().get(0);
        Step.Knot before = step.knots().get(step.knots().size() - 1);
        Freedoms freedoms = new Freedoms(problem);
        DoubleFunction<Transform> landing = time -> {
            double[] q = step.at(step.duration() + time).q();
            return freedoms.root(q).times(new Posed(problem.robot(), problem.positions(q)).frame(freedoms.other));
        };
        Vector3 speed = landing.apply(1e-7)
                .translation()
                .minus(landing.apply(-1e-7).translation())
                .times(0.5e7);
        double[] v = before.v();
        double[] mirrored = {v[2], v[3], v[0], v[1], v[4] - v[0] - v[1] + v[2] + v[3]};
        double[] impulses = new PinnedWalker()
                .impulses(
                        after.q(),
                        IntStream.range(0, 5)
                                .mapToDouble(each -> after.v()[each] - mirrored[each])
                                .toArray(),
                        speed.times(-1));
        assertThat(speed.z()).isLessThan(-0.01);
        assertThat(impulses).containsExactly(new double[5], within(1e-6));
    }
}
