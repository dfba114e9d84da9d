package org.gaitsmith.benchmarks;

import org.ejml.data.DMatrixRMaj;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import us.ihmc.mecano.algorithms.CompositeRigidBodyMassMatrixCalculator;
import us.ihmc.mecano.multiBodySystem.interfaces.MultiBodySystemReadOnly;

/** The whole mass matrix. */
public class MassMatrixBenchmark extends DynamicsSetting {
    private final DMatrixRMaj matrix = new DMatrixRMaj();
    private CompositeRigidBodyMassMatrixCalculator calculator;

    @Override
    String kernels() {
        return "compute mass_matrix";
    }

    @Override
    void preparePeer() {
        calculator = new CompositeRigidBodyMassMatrixCalculator(
                MultiBodySystemReadOnly.toMultiBodySystemInput(peer.elevator()));
    }

    @Benchmark
    public DMatrixRMaj gaitsmith() {
        dynamics.massMatrix(next(), matrix);
        return matrix;
    }

    @Benchmark
    @Fork(PEER_FORKS)
    public DMatrixRMaj mecano() {
        peer.setPositions(nextState());
        calculator.reset();
        return calculator.getMassMatrix();
    }
}
