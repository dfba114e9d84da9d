package org.gaitsmith.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gaitsmith.internal.generator.Matrices.assertClose;
import static org.gaitsmith.internal.generator.Matrices.dirty;
import static org.gaitsmith.internal.generator.Matrices.rows;

import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gaitsmith.runtime.FloatingKinematics;
import org.gaitsmith.runtime.Kinematics;
import org.gaitsmith.runtime.RobotState;
import org.gaitsmith.testkit.Allocation;
import org.gaitsmith.testkit.RandomRobots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FramesTest {
    private static final double STEP = 1e-6;

    private Kinematics robot;
    private RobotState state;
    private int[] frames;

    private void build(int seed, boolean floating) {
        robot = Built.from(RandomRobots.tree(seed, 14).replace("floating", floating ? "floating" : "fixed"))
                .kinematics(Kinematics.class);
        state = RandomStates.of(robot.dynamics(), seed);
        int count = robot.description().frameNames().size();
        frames = IntStream.range(0, count).map(frame -> count - 1 - frame).toArray();
    }

    private void frames(RobotState at, DMatrixRMaj poses, DMatrixRMaj jacobians) {
        if (robot instanceof FloatingKinematics floating) {
            floating.frames(at.base(), at.positions(), frames, poses, jacobians);
        } else {
            robot.frames(at.positions(), frames, poses, jacobians);
        }
    }

    private void biases(double[] velocities, DMatrixRMaj result) {
        if (robot instanceof FloatingKinematics floating) {
            floating.biasAccelerations(state.base(), state.positions(), velocities, frames, result);
        } else {
            robot.biasAccelerations(state.positions(), velocities, frames, result);
        }
    }

    private DMatrixRMaj velocitiesAfter(double time) {
        DMatrixRMaj jacobians = dirty();
        frames(RandomStates.moved(robot.dynamics(), state, state.velocities(), time), dirty(), jacobians);
        return CommonOps_DDRM.mult(jacobians, new DMatrixRMaj(state.velocities()), null);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void stackedFramesAreTheSingleOnesAndTheirBiasIsTheRateOfTheirVelocity(int seed) {
        build(seed, seed % 2 == 0);
        DMatrixRMaj poses = dirty();
        DMatrixRMaj jacobians = dirty();
        frames(state, poses, jacobians);
        for (int index = 0; index < frames.length; index++) {
            DMatrixRMaj pose = dirty();
            DMatrixRMaj jacobian = dirty();
            if (robot instanceof FloatingKinematics floating) {
                floating.framePose(state.base(), state.positions(), frames[index], pose);
                floating.frameJacobian(state.base(), state.positions(), frames[index], jacobian);
            } else {
                robot.framePose(state.positions(), frames[index], pose);
                robot.frameJacobian(state.positions(), frames[index], jacobian);
            }
            assertClose(rows(poses, 3 * index, 3), rows(pose, 0, 3), 0);
            assertClose(rows(jacobians, 6 * index, 6), jacobian, 0);
        }

        DMatrixRMaj rates = CommonOps_DDRM.subtract(velocitiesAfter(STEP), velocitiesAfter(-STEP), null);
        CommonOps_DDRM.scale(0.5 / STEP, rates);
        DMatrixRMaj found = dirty();
        biases(state.velocities(), found);
        assertClose(found, rates, 1e-7);
    }

    @Test
    void theyAllocateNothingAndCheckTheirArguments() {
        build(2, true);
        DMatrixRMaj poses = new DMatrixRMaj();
        DMatrixRMaj jacobians = new DMatrixRMaj();
        frames(state, poses, jacobians);
        assertThat(Allocation.bytesIn(2_000, call -> {
                    state.positions()[0] = call;
                    frames(state, poses, jacobians);
                    biases(state.velocities(), poses);
                }))
                .isZero();
        assertThatThrownBy(() -> biases(state.positions(), poses)).hasMessageContaining("degrees of freedom");
        assertThatThrownBy(() -> frames(state, poses, poses)).hasMessageContaining("a matrix of its own");
    }
}
