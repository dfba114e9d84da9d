package org.gaitsmith.benchmarks;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.ejml.data.DMatrixRMaj;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.testkit.MecanoRobot;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.BenchmarkParams;

/** {@link AnyRobot} in generated code and in Mecano, with its base in one pose. */
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 300, time = 5, timeUnit = TimeUnit.MILLISECONDS)
public abstract class RobotSetting extends Setting {
    /** The JIT compiles Mecano better in some forks than in others, so it gets more tries than generated code. */
    static final int PEER_FORKS = 3;

    /** The harness itself keeps the JIT about this busy between iterations, and waiting for that would take minutes. */
    private static final long IDLE_MILLIS = 20;

    Model model;
    Robot robot;
    MecanoRobot peer;
    private long compiled;
    final DMatrixRMaj base = new DMatrixRMaj(4, 4);

    @Setup
    public void prepare(BenchmarkParams benchmark) {
        place(AnyRobot.file());
        if (benchmark.getBenchmark().endsWith("mecano")) {
            preparePeer();
        } else {
            prepareOwn(LoadedCode.compile(GaitCompiler.generate(model)));
        }
    }

    /** The JIT may still be busy with the generator and javac when the warm-up ends, above all on a loaded machine. */
    @Setup(Level.Iteration)
    public void awaitCompiler() throws InterruptedException {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        while (compiler.getTotalCompilationTime() > compiled + IDLE_MILLIS) {
            compiled = compiler.getTotalCompilationTime();
            Thread.sleep(150);
        }
        compiled = compiler.getTotalCompilationTime();
    }

    final void place(Path file) {
        model = AnyRobot.model(file, kernels());
        robot = model.robots().get(0);
        scatter(robot.neutralPositions(), 1.2);
        peer = new MecanoRobot(robot);
        peer.base().getJointPose().set(0.1, 0.2, 0.8, 0.3, 0.1, -0.2);
        peer.setPositions(nextState());
        peer.base().getFrameAfterJoint().getTransformToParent().get(base);
    }

    String kernels() {
        return "";
    }

    abstract void prepareOwn(LoadedCode code);

    abstract void preparePeer();
}
