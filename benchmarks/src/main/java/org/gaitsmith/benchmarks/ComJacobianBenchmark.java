package org.gaitsmith.benchmarks;

import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.runtime.FloatingKinematics;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.infra.Blackhole;
import us.ihmc.euclid.referenceFrame.ReferenceFrame;
import us.ihmc.mecano.algorithms.CenterOfMassJacobian;

/** Forward kinematics of every limb, the CoM and its Jacobian. */
public class ComJacobianBenchmark extends RobotSetting {
    private final DMatrixRMaj ends = new DMatrixRMaj();
    private final DMatrixRMaj com = new DMatrixRMaj();
    private final DMatrixRMaj jacobian = new DMatrixRMaj();
    private FloatingKinematics own;
    private CenterOfMassJacobian peerJacobian;
    private ReferenceFrame[] peerEnds;

    @Override
    void prepareOwn(LoadedCode code) {
        own = code.create(robot.heading(), FloatingKinematics.class);
    }

    @Override
    void preparePeer() {
        peerJacobian = new CenterOfMassJacobian(peer.elevator(), peer.world());
        peerEnds = robot.limbs().stream().map(limb -> peer.frame(limb.end())).toArray(ReferenceFrame[]::new);
    }

    @Benchmark
    public void gaitsmith(Blackhole sink) {
        own.wholeBody(base, nextState(), ends, com, jacobian);
        sink.consume(ends);
        sink.consume(com);
        sink.consume(jacobian);
    }

    @Benchmark
    @Fork(PEER_FORKS)
    public void mecano(Blackhole sink) {
        peer.setPositions(nextState());
        for (ReferenceFrame end : peerEnds) {
            sink.consume(end.getTransformToRoot());
        }
        peerJacobian.reset();
        sink.consume(peerJacobian.getCenterOfMass());
        sink.consume(peerJacobian.getJacobianMatrix());
    }
}
