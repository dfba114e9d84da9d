package org.gaitsmith.benchmarks;

import java.util.Arrays;
import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.runtime.Dynamics;
import org.gaitsmith.runtime.Kinematics;
import org.gaitsmith.runtime.RobotState;
import us.ihmc.mecano.multiBodySystem.interfaces.JointBasics;
import us.ihmc.mecano.multiBodySystem.interfaces.MultiBodySystemBasics;

/** Gives both sides random velocities and accelerations. */
public abstract class DynamicsSetting extends RobotSetting {
    Dynamics dynamics;
    private RobotState state;
    private final Random random = new Random(2);

    @Override
    void prepareOwn(LoadedCode code) {
        dynamics = code.create(robot.heading(), Kinematics.class).dynamics();
        state = dynamics.newState();
        state.base().setTo(base);
        Arrays.setAll(state.velocities(), index -> random.nextGaussian());
        Arrays.setAll(state.accelerations(), index -> random.nextGaussian());
    }

    final MultiBodySystemBasics movingPeer() {
        MultiBodySystemBasics system = MultiBodySystemBasics.toMultiBodySystemBasics(peer.elevator());
        for (JointBasics joint : system.getAllJoints()) {
            joint.setJointVelocity(0, new DMatrixRMaj(random.doubles(6, -1, 1).toArray()));
            joint.setJointAcceleration(
                    0, new DMatrixRMaj(random.doubles(6, -1, 1).toArray()));
        }
        return system;
    }

    final RobotState next() {
        System.arraycopy(nextState(), 0, state.positions(), 0, state.positions().length);
        return state;
    }
}
