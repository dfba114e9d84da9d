package org.gaitsmith.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.generator.source.JavaFile;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.IdealServos;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AnyRobotTest {
    @ParameterizedTest
    @ValueSource(strings = {"simple_humanoid", "g1_29dof"})
    void thePeerAndTheGeneratedControllerCommandTheSameMotion(String name) {
        Model model = AnyRobot.model(Checkout.shared("robots/" + name + ".urdf"), "");
        TaskController tick = model.controllers(TaskController.class).get(0);
        double[] start = AnyRobot.bent(tick.robot());
        ControlLoop loop = new ControlLoop(
                LoadedCode.compile(GaitCompiler.generate(model)).create(tick.heading(), Controller.class),
                new IdealServos(start));
        MecanoLean peer = new MecanoLean(tick, start);
        double[] peerPositions = start;
        for (int count = 0; count < 250; count++) {
            loop.step();
            peerPositions = peer.step(peerPositions.clone());
            assertThat(loop.commands().jointPositions()).containsExactly(peerPositions, within(1e-10));
        }
        assertThat(peerPositions).isNotEqualTo(start);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ur5", "solo12", "panda", "romeo", "awkward"})
    void anyShapeOfRobotGetsItsTasks(String name) {
        assertThat(AnyRobot.model(Checkout.shared("robots/" + name + ".urdf"), "")
                        .controllers(TaskController.class)
                        .get(0)
                        .tasks())
                .hasSize(2);
    }

    /** Some of Mecano links against our EJML only with help, and fails on the first call without it. */
    @Test
    void thePeerOfEveryDynamicsBenchmarkRuns() {
        assertThat(peerResult(new InverseDynamicsBenchmark(), InverseDynamicsBenchmark::mecano))
                .isPositive();
        assertThat(peerResult(new ForwardDynamicsBenchmark(), ForwardDynamicsBenchmark::mecano))
                .isPositive();
        assertThat(peerResult(new MassMatrixBenchmark(), MassMatrixBenchmark::mecano))
                .isPositive();
        assertThat(peerResult(new CentroidalMatrixBenchmark(), CentroidalMatrixBenchmark::mecano))
                .isPositive();
    }

    private static <T extends RobotSetting> double peerResult(T benchmark, Function<T, DMatrixRMaj> peer) {
        benchmark.place(Checkout.shared("robots/solo12.urdf"));
        benchmark.preparePeer();
        return CommonOps_DDRM.elementSumAbs(peer.apply(benchmark));
    }

    @Test
    void aModelKeepsItsOwnLimbs() {
        assertThat(AnyRobot.model(Checkout.file(Setting.MAHRU), "")
                        .robots()
                        .get(0)
                        .limbs())
                .hasSize(5);
    }

    /** A slowdown fails here without any timing. Accept the figures when the generator gets better. */
    @Test
    void theMeasuredKernelsDoNotGrow() throws IOException {
        StringBuilder counts = new StringBuilder();
        for (String robot : List.of("simple_humanoid", "g1_29dof")) {
            Model model = AnyRobot.model(
                    Checkout.shared("robots/" + robot + ".urdf"),
                    "compute inverse_dynamics, mass_matrix, centroidal_matrix, forward_dynamics_derivatives, regressor");
            for (JavaFile file : GaitCompiler.generate(model)) {
                Matcher count = Pattern.compile("<p>(\\d+ operations)").matcher(file.text());
                if (count.find() && !file.className().contains("JacobianOf")) {
                    counts.append(robot + " " + file.className() + ": " + count.group(1) + "\n");
                }
            }
        }
        Path expected = Checkout.file("benchmarks/src/test/resources/operations.txt");
        if (Boolean.getBoolean("gaitsmith.update")) {
            Files.writeString(expected, counts);
        }
        assertThat(counts.toString())
                .as("to accept a change, run with -Dgaitsmith.update=true")
                .isEqualTo(Files.readString(expected));
    }
}
