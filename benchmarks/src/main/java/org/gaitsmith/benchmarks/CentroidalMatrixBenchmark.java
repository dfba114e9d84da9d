package org.gaitsmith.benchmarks;

import org.ejml.data.DMatrixRMaj;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import us.ihmc.mecano.algorithms.CentroidalMomentumCalculator;
import us.ihmc.mecano.frames.CenterOfMassReferenceFrame;
import us.ihmc.mecano.multiBodySystem.interfaces.MultiBodySystemReadOnly;

/** The matrix that gives the momentum about the centre of mass. */
public class CentroidalMatrixBenchmark extends DynamicsSetting {
    private final DMatrixRMaj matrix = new DMatrixRMaj();
    private CenterOfMassReferenceFrame com;
    private CentroidalMomentumCalculator calculator;

    @Override
    String kernels() {
        return "compute centroidal_matrix";
    }

    @Override
    void preparePeer() {
        com = new CenterOfMassReferenceFrame("com", peer.world(), peer.elevator());
        calculator =
                new CentroidalMomentumCalculator(MultiBodySystemReadOnly.toMultiBodySystemInput(peer.elevator()), com);
    }

    @Benchmark
    public DMatrixRMaj gaitsmith() {
        dynamics.centroidalMatrix(next(), matrix);
        return matrix;
    }

    @Benchmark
    @Fork(PEER_FORKS)
    public DMatrixRMaj mecano() {
        peer.setPositions(nextState());
        com.update();
        calculator.reset();
        return calculator.getCentroidalMomentumMatrix();
    }
}
