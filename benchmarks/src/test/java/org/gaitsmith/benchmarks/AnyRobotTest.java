package org.gaitsmith.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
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

    @Test
    void aModelKeepsItsOwnLimbs() {
        assertThat(AnyRobot.model(Checkout.file(Setting.MAHRU), "")
                        .robots()
                        .get(0)
                        .limbs())
                .hasSize(5);
    }

    /** A slowdown fails here without any timing. Lower a figure when the generator gets better. */
    @Test
    void theMeasuredKernelsDoNotGrow() {
        Model model =
                AnyRobot.model(Checkout.shared("robots/simple_humanoid.urdf"), "compute inverse_dynamics, mass_matrix");
        Map<String, Integer> counts = new TreeMap<>();
        GaitCompiler.generate(model)
                .forEach(file -> Pattern.compile("<p>(\\d+) operations")
                        .matcher(file.text())
                        .results()
                        .forEach(found -> counts.put(file.className(), Integer.valueOf(found.group(1)))));
        assertThat(counts)
                .containsAllEntriesOf(Map.of(
                        "Measured_WholeBody",
                        1035,
                        "Measured_InverseDynamics",
                        2452,
                        "Measured_MassMatrix",
                        2454,
                        "Tick_Jacobian",
                        908,
                        "Tick_Solver",
                        1434));
    }
}
