package org.gaitsmith.runtime.internal.walking.config;

import java.util.List;
import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.kernel.Kernel;

/**
 * Where the generated kernels put each task. The numbers are the generator's.
 *
 * @param imuPose the IMU's index among the poses of a measuring kernel
 */
public record TaskLayout(
        Task com, Task trunk, Task otherFoot, List<Effector> effectors, int imuPose, int rows, int poses) {
    /** The axes are a bit mask of x, y, z, rx, ry and rz, from the lowest. Each has one row of the Jacobian. */
    public record Task(int firstRow, int axes, int pose) {}

    /** A limb that is led by its end, or by its own centre of mass. */
    public record Effector(int limb, Task task) {}

    public double[] newPoses() {
        return new double[Kernel.POSE * poses];
    }

    /** The trunk, and then the effectors: what travels with the CoM. */
    public List<Task> carried() {
        return Stream.concat(Stream.of(trunk), effectors.stream().map(Effector::task))
                .toList();
    }
}
