package org.gaitsmith.benchmarks;

import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Robot;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import us.ihmc.mecano.algorithms.InverseDynamicsCalculator;

/** The base's wrench and the joints' torques. */
public class InverseDynamicsBenchmark extends DynamicsSetting {
    private double[] forces;
    private InverseDynamicsCalculator calculator;

    @Override
    String kernels() {
        return "compute inverse_dynamics";
    }

    @Override
    void prepareOwn(LoadedCode code) {
        super.prepareOwn(code);
        forces = new double[dynamics.degreesOfFreedom()];
    }

    @Override
    void preparePeer() {
        calculator = new InverseDynamicsCalculator(movingPeer());
        calculator.setGravitationalAcceleration(-Robot.GRAVITY);
    }

    @Benchmark
    public double[] gaitsmith() {
        dynamics.inverseDynamics(next(), forces);
        return forces;
    }

    @Benchmark
    @Fork(PEER_FORKS)
    public DMatrixRMaj mecano() {
        peer.setPositions(nextState());
        calculator.compute();
        return calculator.getJointTauMatrix();
    }
}
