package org.gaitsmith.internal.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.gaitsmith.internal.generator.Matrices.assertClose;
import static org.gaitsmith.internal.generator.Matrices.dirty;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Link;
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

    /** Two in three have no mimic joints, and so get the ABA. */
    private Built build(int seed, int joints, boolean floating) {
        return build(RandomRobots.tree(seed, joints, seed % 3 == 0), seed, floating);
    }

    private Built build(String tree, int seed, boolean floating) {
        Built built = Built.from(tree.replace("floating {\n", (floating ? "floating {\n" : "fixed {\n") + ALL));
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

    /** Every result, in one row. */
    private DMatrixRMaj results() {
        DMatrixRMaj[] all = {vector(), vector(), vector(), dirty(), dirty(), dirty(), dirty()};
        dynamics.inverseDynamics(state, all[0].data);
        dynamics.gravity(state, all[1].data);
        dynamics.forwardDynamics(state, state.accelerations(), all[2].data);
        dynamics.massMatrix(state, all[3]);
        dynamics.centroidalMatrix(state, all[4]);
        dynamics.centroidalMomentum(state, all[5]);
        dynamics.zmp(state, 0, all[6]);
        return new DMatrixRMaj(Stream.of(all)
                .flatMapToDouble(each -> Arrays.stream(each.data, 0, each.getNumElements()))
                .toArray());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aPayloadActsAsABodyThatIsWeldedOn(boolean floating) {
        String tree = RandomRobots.tree(4, 7, !floating)
                .replace("frame marker", "frame grip on b3 at (1, 2, 3) cm roll 20 deg yaw 70 deg\nframe marker");
        build(
                tree.replace(
                        "frame marker",
                        "body load on b3 at (1, 2, 3) cm roll 20 deg yaw 70 deg { mass 3 kg  com (0.1, 0.2, -0.3) m"
                                + "  inertia (0.4, 0.5, 0.6, 0.01, 0.02, 0.03) kg*m^2 }\nframe marker"),
                1,
                floating);
        DMatrixRMaj loaded = results();
        build(tree, 1, floating);
        DMatrixRMaj bare = results();

        List<String> frames = build(
                        tree.replace("frame marker", "payload on b0  payload on grip  frame marker"), 1, floating)
                .robot()
                .frames()
                .stream()
                .map(Frame::name)
                .toList();
        assertClose(results(), bare, EXACT);
        double[] com = {0.1, 0.2, -0.3};
        double[] inertia = {0.4, 0.5, 0.6, 0.01, 0.02, 0.03};
        int grip = frames.indexOf("grip");
        dynamics.setPayload(grip, 1, new double[3], new double[6]);
        dynamics.setPayload(grip, 3, com, inertia);
        assertClose(results(), loaded, EXACT);

        assertThatThrownBy(() -> dynamics.setPayload(frames.indexOf("marker"), 1, com, inertia))
                .hasMessageContaining("add 'payload on marker'");
        assertThatThrownBy(() -> dynamics.setPayload(grip, Double.NaN, com, inertia))
                .hasMessageContaining("mass must be finite");
        assertThatThrownBy(() -> dynamics.setPayload(grip, 1, com, new double[] {1, 0, 0, 1, 0, 1}))
                .hasMessageContaining("give xx, yy, zz");
        assertClose(results(), loaded, EXACT);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void armaturesAndFrictionAddToWhatTheLinksNeed(boolean mimics) {
        build(RandomRobots.withDrives(RandomRobots.tree(4, 12, mimics), 1), 4, true);
        state.velocities()[6] = 0;
        MecanoDynamics links = new MecanoDynamics(robot, state);
        DMatrixRMaj forces = links.forces();
        DMatrixRMaj massMatrix = links.massMatrix();
        robot.tree().links().stream().map(Link::joint).filter(Joint::moves).forEach(joint -> {
            int freedom = 6 + joint.drive().coordinate();
            double ratio = joint.drive().multiplier();
            double own = joint.servo().armature() * ratio * state.accelerations()[freedom]
                    + joint.servo().friction() * Math.signum(ratio * state.velocities()[freedom]);
            forces.add(freedom, 0, ratio * own);
            massMatrix.add(freedom, freedom, ratio * ratio * joint.servo().armature());
        });
        DMatrixRMaj found = vector();
        dynamics.inverseDynamics(state, found.data);
        assertClose(found, forces, EXACT);
        dynamics.forwardDynamics(state, forces.data, found.data);
        assertClose(found, new DMatrixRMaj(state.accelerations()), EXACT);
        dynamics.massMatrix(state, found);
        assertClose(found, massMatrix, EXACT);
    }

    @Test
    void aJointThatMovesNoMassNeitherAcceleratesNorPassesItsForceOn() {
        build("""
                robot Tree floating {
                    body trunk { mass 1 kg  inertia (1, 1, 1) kg*m^2 }
                    body point on trunk roll 30 deg { joint spin continuous { axis (1, 2, 3) }  mass 1 kg }
                }""", 1, true);
        DMatrixRMaj idle = vector();
        DMatrixRMaj driven = vector();
        dynamics.forwardDynamics(state, new double[7], idle.data);
        dynamics.forwardDynamics(state, new double[] {0, 0, 0, 0, 0, 0, 5}, driven.data);
        assertThat(driven.get(6)).isZero();
        assertClose(driven, idle, 0);
    }

    @Test
    void noKernelAllocatesOrIsOverTheJitLimit() throws IOException {
        GeneratedCodeTest.assertJitCompilesEveryMethod(build(4, 30, true));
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
