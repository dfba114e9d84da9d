package org.gaitsmith.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gaitsmith.internal.generator.Matrices.assertClose;
import static org.gaitsmith.internal.generator.Matrices.dirty;

import java.io.IOException;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.gaitsmith.runtime.Dynamics;
import org.gaitsmith.runtime.Kinematics;
import org.gaitsmith.runtime.RobotState;
import org.gaitsmith.testkit.Allocation;
import org.gaitsmith.testkit.RandomRobots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The derivatives and the regressor, on robots with armatures, friction and a payload. */
class DynamicsDerivativesTest {
    private static final String KERNELS =
            "compute inverse_dynamics, mass_matrix, forward_dynamics_derivatives, regressor  payload on marker\n";
    private static final double STEP = 1e-5;

    private Dynamics dynamics;
    private RobotState state;
    private int size;

    private Built build(int seed, int joints, boolean floating, boolean mimics) {
        Built built = Built.from(RandomRobots.withDrives(RandomRobots.tree(seed, joints, mimics), seed)
                .replace("floating {\n", (floating ? "floating {\n" : "fixed {\n") + KERNELS));
        assertThat(built.robot().tree().hasMimics()).isEqualTo(mimics);
        Kinematics robot = built.kinematics(Kinematics.class);
        dynamics = robot.dynamics();
        dynamics.setPayload(
                robot.description().frameNames().indexOf("marker"), 0.7, new double[] {0.1, -0.2, 0.05}, new double[] {
                    0.02, 0.03, 0.04, 0.002, -0.001, 0.003
                });
        state = RandomStates.of(dynamics, seed);
        size = dynamics.degreesOfFreedom();
        return built;
    }

    /** Central differences of a function of a freedom and of how far it is changed. */
    private DMatrixRMaj differences(BiFunction<Integer, Double, double[]> function) {
        DMatrixRMaj slopes = new DMatrixRMaj(size, size);
        for (int column = 0; column < size; column++) {
            double[] ahead = function.apply(column, STEP);
            double[] behind = function.apply(column, -STEP);
            for (int row = 0; row < size; row++) {
                slopes.set(row, column, (ahead[row] - behind[row]) / (2 * STEP));
            }
        }
        return slopes;
    }

    /** By position, velocity and acceleration. Forward dynamics takes the accelerations for its forces. */
    private void assertSlopes(BiConsumer<RobotState, double[]> function, DMatrixRMaj... found) {
        for (int part = 0; part < 3; part++) {
            int changed = part;
            DMatrixRMaj expected = differences((freedom, step) -> {
                double[] direction = new double[size];
                direction[freedom] = 1;
                RobotState near = RandomStates.moved(dynamics, state, direction, changed == 0 ? step : 0);
                near.velocities()[freedom] += changed == 1 ? step : 0;
                near.accelerations()[freedom] += changed == 2 ? step : 0;
                double[] result = new double[size];
                function.accept(near, result);
                return result;
            });
            assertClose(found[part], expected, 1e-7 * CommonOps_DDRM.elementMaxAbs(expected));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "1, 4, true, false",
        "2, 9, false, false",
        "3, 16, true, false",
        "4, 12, true, true",
        "5, 14, false, true"
    })
    void derivativesMatchFiniteDifferencesAndTheRegressorInverseDynamics(
            int seed, int joints, boolean floating, boolean mimics) {
        build(seed, joints, floating, mimics);
        DMatrixRMaj[] found = {dirty(), dirty(), dirty()};
        dynamics.inverseDynamicsDerivatives(state, found[0], found[1], found[2]);
        assertSlopes(dynamics::inverseDynamics, found);
        DMatrixRMaj massMatrix = dirty();
        dynamics.massMatrix(state, massMatrix);
        assertClose(found[2], massMatrix, 1e-12);

        dynamics.forwardDynamicsDerivatives(state, state.accelerations(), found[0], found[1], found[2]);
        assertSlopes((near, result) -> dynamics.forwardDynamics(near, near.accelerations(), result), found);

        DMatrixRMaj regressor = dirty();
        DMatrixRMaj parameters = dirty();
        DMatrixRMaj forces = new DMatrixRMaj(size, 1);
        dynamics.regressor(state, regressor);
        dynamics.parameters(parameters);
        dynamics.inverseDynamics(state, forces.data);
        assertClose(CommonOps_DDRM.mult(regressor, parameters, null), forces, 1e-12);
        assertThat(dynamics.parameterNames()).hasSize(12 * joints + (floating ? 10 : 0));
    }

    @Test
    void theParametersAreThoseOfTheLinksOwnFrame() {
        Dynamics rod = Built.from("""
                robot Rod {
                    body ground
                    body rod on ground at (1, 2, 3) m roll 20 deg {
                        joint hinge continuous { axis (1, 2, 2)  armature 0.5 kg*m^2  friction 0.25 N*m }
                        mass 2 kg  com (1, 2, 3) m  inertia (4, 5, 6, 0.1, 0.2, 0.3) kg*m^2
                    }
                    compute regressor
                }""").kinematics(Kinematics.class).dynamics();
        DMatrixRMaj found = dirty();
        rod.parameters(found);
        assertClose(found, new DMatrixRMaj(new double[] {2, 2, 4, 6, 30, 25, 16, -3.9, -5.8, -11.7, 0.5, 0.25}), 1e-12);
        assertThat(String.join(" ", rod.parameterNames()))
                .isEqualTo("rod.mass rod.mx rod.my rod.mz rod.ixx rod.iyy rod.izz rod.ixy rod.ixz rod.iyz"
                        + " hinge.armature hinge.friction");
        assertThatThrownBy(() -> rod.inverseDynamicsDerivatives(rod.newState(), dirty(), dirty(), dirty()))
                .hasMessageContaining("add 'compute inverse_dynamics_derivatives'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "floating { body only { mass 1 kg }",
                "fixed { body only",
                "floating { body a  body b on a { joint j continuous }"
            })
    void aRobotWithoutJointsOrMassHasFiniteResults(String robot) {
        Dynamics bare = Built.from(
                        "robot Bare " + robot + " compute forward_dynamics_derivatives, regressor, centroidal_matrix }")
                .kinematics(Kinematics.class)
                .dynamics();
        RobotState moving = RandomStates.of(bare, 1);
        DMatrixRMaj[] results = {dirty(), dirty(), dirty(), dirty(), dirty()};
        bare.forwardDynamicsDerivatives(moving, moving.accelerations(), results[0], results[1], results[2]);
        bare.regressor(moving, results[3]);
        bare.centroidalMatrix(moving, results[4]);
        assertThat(results).noneMatch(MatrixFeatures_DDRM::hasUncountable);
    }

    @Test
    void noneAllocatesOrIsOverTheJitLimit() throws IOException {
        Built built = build(6, 20, true, false);
        GeneratedCodeTest.assertJitCompilesEveryMethod(built);
        DMatrixRMaj[] results = {dirty(), dirty(), dirty(), new DMatrixRMaj(size, 250)};
        int marker =
                built.kinematics(Kinematics.class).description().frameNames().indexOf("marker");
        double[] com = new Random(1).doubles(3).toArray();
        double[] inertia = new double[6];
        assertThat(Allocation.bytesIn(1_000, call -> {
                    dynamics.setPayload(marker, call, com, inertia);
                    dynamics.inverseDynamicsDerivatives(state, results[0], results[1], results[2]);
                    dynamics.forwardDynamicsDerivatives(state, state.velocities(), results[0], results[1], results[2]);
                    dynamics.regressor(state, results[3]);
                    dynamics.parameters(results[3]);
                }))
                .isZero();
        assertThatThrownBy(() -> dynamics.inverseDynamicsDerivatives(state, results[0], results[1], results[0]))
                .hasMessageContaining("a matrix of its own");
    }
}
