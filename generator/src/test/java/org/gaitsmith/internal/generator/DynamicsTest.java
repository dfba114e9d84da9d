package org.gaitsmith.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gaitsmith.internal.generator.Matrices.assertClose;
import static org.gaitsmith.internal.generator.Matrices.dirty;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.runtime.Dynamics;
import org.gaitsmith.runtime.Kinematics;
import org.gaitsmith.runtime.RobotState;
import org.gaitsmith.runtime.Wrenches;
import org.gaitsmith.testkit.Allocation;
import org.gaitsmith.testkit.RandomRobots;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import us.ihmc.mecano.spatial.Wrench;

class DynamicsTest {
    private static final String ALL =
            "compute inverse_dynamics, gravity, mass_matrix, forward_dynamics, centroidal_momentum, centroidal_matrix, zmp\n";
    private static final double EXACT = 1e-10;

    private Robot robot;
    private Dynamics dynamics;
    private RobotState state;

    private Built build(int seed, int joints, boolean floating) {
        Built built = Built.from(RandomRobots.tree(seed, joints)
                .replace("floating {\n", (floating ? "floating {\n" : "fixed {\n") + ALL));
        robot = built.robot();
        dynamics = built.kinematics(Kinematics.class).dynamics();
        state = RandomStates.of(dynamics, seed);
        return built;
    }

    private DMatrixRMaj vector() {
        DMatrixRMaj vector = new DMatrixRMaj(dynamics.degreesOfFreedom(), 1);
        vector.fill(Double.NaN);
        return vector;
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
    void everyKernelMatchesMecano(int seed) {
        build(seed, 2 + 3 * seed, seed % 2 == 0);
        MecanoDynamics peer = new MecanoDynamics(robot, state);
        DMatrixRMaj found = dirty();
        dynamics.massMatrix(state, found);
        assertClose(found, peer.massMatrix(), EXACT);
        found = dirty();
        dynamics.centroidalMatrix(state, found);
        assertClose(found, peer.centroidalMatrix(), EXACT);
        dynamics.centroidalMomentum(state, found);
        assertClose(
                found, CommonOps_DDRM.mult(peer.centroidalMatrix(), new DMatrixRMaj(state.velocities()), null), EXACT);

        dynamics.zmp(state, -0.7, found);
        Wrench support = peer.support();
        Vector3 moment = new Vector3(support.getAngularPartX(), support.getAngularPartY(), support.getAngularPartZ())
                .minus(Vector3.of(found.data)
                        .cross(new Vector3(
                                support.getLinearPartX(), support.getLinearPartY(), support.getLinearPartZ())));
        assertThat(new double[] {moment.x(), moment.y(), found.get(2)})
                .containsExactly(new double[] {0, 0, -0.7}, within(EXACT));

        checkForces(peer, new Random(seed));
        Arrays.fill(state.velocities(), 0);
        Arrays.fill(state.accelerations(), 0);
        DMatrixRMaj forces = vector();
        dynamics.gravity(state, forces.data);
        assertClose(forces, new MecanoDynamics(robot, state).forces(), EXACT);
    }

    private void checkForces(MecanoDynamics peer, Random random) {
        DMatrixRMaj forces = vector();
        DMatrixRMaj accelerations = vector();
        dynamics.inverseDynamics(state, forces.data);
        assertClose(forces, peer.forces(), EXACT);
        dynamics.forwardDynamics(state, peer.forces().data, accelerations.data);
        assertSameMotion(peer, accelerations);

        Wrenches wrenches = dynamics.newWrenches();
        int frame = robot.frames().size() - 1;
        double[] wrench = random.doubles(6, -20, 20).toArray();
        wrenches.set(frame, wrench);
        peer.push(robot.frames().get(frame), wrench);
        dynamics.inverseDynamics(state, wrenches, forces.data);
        assertClose(forces, peer.forces(), EXACT);
        dynamics.forwardDynamics(state, peer.forces().data, wrenches, accelerations.data);
        assertSameMotion(peer, accelerations);
    }

    /** Weighted by mass, since forces say nothing of a joint that moves none. */
    private void assertSameMotion(MecanoDynamics peer, DMatrixRMaj accelerations) {
        assertClose(
                CommonOps_DDRM.mult(peer.massMatrix(), accelerations, null),
                CommonOps_DDRM.mult(peer.massMatrix(), new DMatrixRMaj(state.accelerations()), null),
                1e-9);
    }

    @Test
    void noKernelAllocatesOrIsOverTheJitLimit() throws IOException {
        GeneratedCodeTest.assertJitCompilesEveryMethod(build(3, 30, true));
        Wrenches wrenches = dynamics.newWrenches();
        double[] wrench = {1, 2, 3, 4, 5, 6};
        double[] forces = vector().data;
        double[] accelerations = vector().data;
        DMatrixRMaj matrix = dirty();
        assertThat(Allocation.bytesIn(10_000, call -> {
                    wrenches.clear();
                    wrenches.set(call % 5, wrench);
                    dynamics.gravity(state, forces);
                    dynamics.inverseDynamics(state, wrenches, forces);
                    dynamics.forwardDynamics(state, forces, wrenches, accelerations);
                    dynamics.massMatrix(state, matrix);
                    dynamics.centroidalMatrix(state, matrix);
                    dynamics.centroidalMomentum(state, matrix);
                    dynamics.zmp(state, 0, matrix);
                }))
                .isZero();
    }

    @Test
    void aModelPaysOnlyForWhatItAsksFor() {
        Built built = Built.from(RandomRobots.tree(1, 5).replace("floating {\n", "floating {\ncompute gravity\n"));
        assertThat(built.files().toString()).contains("Gravity").doesNotContain("MassMatrix", "InverseDynamics");
        Dynamics some = built.kinematics(Kinematics.class).dynamics();
        assertThatThrownBy(() -> some.massMatrix(some.newState(), dirty()))
                .hasMessageContaining("add 'compute mass_matrix'");
    }
}
