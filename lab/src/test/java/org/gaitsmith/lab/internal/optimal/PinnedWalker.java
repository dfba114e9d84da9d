package org.gaitsmith.lab.internal.optimal;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.testkit.MecanoRobot;
import org.gaitsmith.testkit.Models;
import us.ihmc.mecano.algorithms.CompositeRigidBodyMassMatrixCalculator;
import us.ihmc.mecano.algorithms.InverseDynamicsCalculator;
import us.ihmc.mecano.multiBodySystem.interfaces.MultiBodySystemBasics;
import us.ihmc.mecano.tools.JointStateType;
import us.ihmc.mecano.tools.MultiBodySystemTools;

/** The 12 kg walker in Mecano, written out anew as a chain from its left foot. */
final class PinnedWalker {
    /** Mecano's degree of freedom for each of a step's, after the six of its base. */
    private static final int[] PLACES = {8, 7, 9, 10, 6};

    private static final int SIZE = 11;

    private final MecanoRobot peer;
    private final MultiBodySystemBasics system;
    private final InverseDynamicsCalculator inverse;
    private final CompositeRigidBodyMassMatrixCalculator mass;

    PinnedWalker() throws IOException {
        peer = new MecanoRobot(
                Models.parse(Problems.planarText() + """
                robot Chain {
                    body ground
                    body a on ground { mass 1.161 kg  com (0, 0, 0.075) m  inertia 1.161 kg * shank_shape  joint ja revolute { axis y } }
                    body b on a at (0, 0, 0.15) m { mass 1.161 kg  com (0, 0, 0.07) m  inertia 1.161 kg * thigh_shape  joint jb revolute { axis -y } }
                    body c on b at (0, 0, 0.14) m { mass 7.355 kg  com (0, 0, 0.1925) m  inertia 7.355 kg * torso_shape  joint jc revolute { axis -y } }
                    body e on c { mass 1.161 kg  com (0, 0, -0.07) m  inertia 1.161 kg * thigh_shape  joint je revolute { axis y } }
                    body f on e at (0, 0, -0.14) m { mass 1.161 kg  com (0, 0, -0.075) m  inertia 1.161 kg * shank_shape  joint jf revolute { axis y } }
                }""").robots().get(2));
        system = MultiBodySystemBasics.toMultiBodySystemBasics(peer.elevator());
        inverse = new InverseDynamicsCalculator(system);
        inverse.setGravitationalAcceleration(-Robot.GRAVITY);
        mass = new CompositeRigidBodyMassMatrixCalculator(system);
    }

    private static DMatrixRMaj spread(double[] values) {
        DMatrixRMaj all = new DMatrixRMaj(SIZE, 1);
        IntStream.range(0, values.length).forEach(each -> all.set(PLACES[each], values[each]));
        return all;
    }

    private DMatrixRMaj massAt(double[] q, double[] v) {
        MultiBodySystemTools.insertJointsState(system.getAllJoints(), JointStateType.VELOCITY, spread(v));
        peer.setPositions(Arrays.copyOfRange(spread(q).data, 6, SIZE));
        mass.reset();
        return mass.getMassMatrix();
    }

    private double[] accelerations(double[] q, double[] v, double[] u) {
        DMatrixRMaj joints = CommonOps_DDRM.extract(massAt(q, v), 6, SIZE, 6, SIZE);
        inverse.compute();
        DMatrixRMaj net = CommonOps_DDRM.subtract(spread(u), inverse.getJointTauMatrix(), null);
        DMatrixRMaj result = new DMatrixRMaj(PLACES.length, 1);
        CommonOps_DDRM.solve(joints, CommonOps_DDRM.extract(net, 6, SIZE, 0, 1), result);
        return IntStream.of(PLACES).mapToDouble(place -> result.get(place - 6)).toArray();
    }

    /** How far any angle strays from a step's when its torques act without feedback, by the midpoint rule. */
    double drift(Step step, int parts) {
        int ticks = 4000;
        double tick = step.duration() / ticks;
        double[] q = step.at(0).q();
        double[] v = step.at(0).v();
        double worst = 0;
        for (int count = 0; count < ticks; count++) {
            if (count % (ticks / parts) == 0) {
                q = step.at(count * tick).q();
                v = step.at(count * tick).v();
            }
            double[] halfway =
                    moved(v, accelerations(q, v, step.at(count * tick).u()), tick / 2);
            double[] rates = accelerations(
                    moved(q, v, tick / 2),
                    halfway,
                    step.at((count + 0.5) * tick).u());
            q = moved(q, halfway, tick);
            v = moved(v, rates, tick);
            worst = Math.max(
                    worst,
                    DoubleStream.of(moved(q, step.at((count + 1) * tick).q(), -1))
                            .map(Math::abs)
                            .max()
                            .orElseThrow());
        }
        return worst;
    }

    private static double[] moved(double[] values, double[] rates, double time) {
        return IntStream.range(0, values.length)
                .mapToDouble(each -> values[each] + time * rates[each])
                .toArray();
    }

    /** What the hinges must pass on for a jump in their speeds and the foot's. */
    double[] impulses(double[] q, double[] jump, Vector3 footJump) {
        DMatrixRMaj all = spread(jump);
        all.set(3, footJump.x());
        all.set(5, footJump.z());
        return Arrays.copyOfRange(CommonOps_DDRM.mult(massAt(q, jump), all, null).data, 6, SIZE);
    }
}
