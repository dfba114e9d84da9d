package org.gaitsmith.benchmarks;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Robot;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import us.ihmc.mecano.algorithms.ForwardDynamicsCalculator;
import us.ihmc.mecano.multiBodySystem.interfaces.JointBasics;
import us.ihmc.mecano.multiBodySystem.interfaces.MultiBodySystemBasics;

/** The accelerations of the base and the joints, under random forces. */
public class ForwardDynamicsBenchmark extends DynamicsSetting {
    private double[] forces;
    private double[] accelerations;
    private ForwardDynamicsCalculator calculator;

    @Override
    String kernels() {
        return "compute forward_dynamics";
    }

    @Override
    void prepareOwn(LoadedCode code) {
        super.prepareOwn(code);
        forces = new Random(3).doubles(dynamics.degreesOfFreedom(), -1, 1).toArray();
        accelerations = new double[forces.length];
    }

    @Override
    void preparePeer() {
        MultiBodySystemBasics system = movingPeer();
        Random random = new Random(3);
        for (JointBasics joint : system.getAllJoints()) {
            joint.setJointTau(0, new DMatrixRMaj(random.doubles(6, -1, 1).toArray()));
        }
        calculator = new ForwardDynamicsCalculator(system);
        calculator.setGravitationalAcceleration(-Robot.GRAVITY);
    }

    @Benchmark
    public double[] gaitsmith() {
        dynamics.forwardDynamics(next(), forces, accelerations);
        return accelerations;
    }

    @Benchmark
    @Fork(PEER_FORKS)
    public DMatrixRMaj mecano() {
        peer.setPositions(nextState());
        calculator.compute();
        return calculator.getJointAccelerationMatrix();
    }
}
