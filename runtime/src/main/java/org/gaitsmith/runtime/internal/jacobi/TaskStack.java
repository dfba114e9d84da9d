package org.gaitsmith.runtime.internal.jacobi;

import java.util.Arrays;
import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.kernel.Kernel;

/** A controller's tasks and constraints, stacked into one Jacobian and one velocity. */
public final class TaskStack {
    private final Kernel subjects;
    private final Kernel.WithJacobian differentiate;
    private final TaskTracker[] tasks;
    private final TaskRows tick;
    private final double[] measuredPoses;
    private final double[] referencePoses;
    private final double[] jacobian;
    private boolean continues;

    public TaskStack(CompensationConfig config) {
        subjects = config.kernels().subjects();
        differentiate = config.kernels().jacobian();
        tasks = config.tasks().toArray(TaskTracker[]::new);
        tick = new TaskRows(
                Stream.of(tasks).mapToInt(task -> task.axes().size()).sum());
        measuredPoses = new double[Kernel.POSE * tasks.length];
        referencePoses = new double[measuredPoses.length];
        jacobian = new double[rows() * config.robot().jointCount()];
    }

    /** False if the arithmetic overflowed. */
    public boolean track(double[] measured, double[] reference, boolean referenceMoved) {
        boolean replace = referenceMoved || !continues;
        if (replace) {
            subjects.run(reference, referencePoses);
        }
        differentiate.run(measured, measuredPoses, jacobian);
        tick.begin(continues);
        continues = true;
        for (int task = 0; task < tasks.length; task++) {
            continues &= tasks[task].track(measuredPoses, referencePoses, Kernel.POSE * task, replace, tick);
        }
        return continues;
    }

    /** Says that the next tick does not follow a valid one. */
    public void interrupt() {
        continues = false;
    }

    public int rows() {
        return tick.velocity.length;
    }

    public void jacobianAt(double[] q, double[] result) {
        Arrays.fill(result, 0, jacobian.length, 0);
        differentiate.run(q, measuredPoses, result);
    }

    double[] jacobian() {
        return jacobian;
    }

    TaskRows tick() {
        return tick;
    }
}
