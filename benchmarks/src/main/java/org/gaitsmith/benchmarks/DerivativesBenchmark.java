package org.gaitsmith.benchmarks;

import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.runtime.RobotState;
import org.openjdk.jmh.annotations.Benchmark;

/** The kernels that Mecano has no whole counterpart of. */
public class DerivativesBenchmark extends DynamicsSetting {
    private final DMatrixRMaj first = new DMatrixRMaj();
    private final DMatrixRMaj second = new DMatrixRMaj();
    private final DMatrixRMaj third = new DMatrixRMaj();

    @Override
    String kernels() {
        return "compute forward_dynamics_derivatives, regressor";
    }

    @Override
    void preparePeer() {
        throw new UnsupportedOperationException("these have no peer");
    }

    @Benchmark
    public DMatrixRMaj ofInverseDynamics() {
        dynamics.inverseDynamicsDerivatives(next(), first, second, third);
        return first;
    }

    @Benchmark
    public DMatrixRMaj ofForwardDynamics() {
        RobotState state = next();
        dynamics.forwardDynamicsDerivatives(state, state.accelerations(), first, second, third);
        return first;
    }

    @Benchmark
    public DMatrixRMaj regressor() {
        dynamics.regressor(next(), first);
        return first;
    }
}
