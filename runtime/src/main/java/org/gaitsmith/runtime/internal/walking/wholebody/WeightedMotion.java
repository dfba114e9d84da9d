package org.gaitsmith.runtime.internal.walking.wholebody;

import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.walking.config.Biped;

/**
 * The weighted least-squares speeds that meet the tasks, with the null space drawn to the reference: Sugihara and
 * Nakamura's (29) and Buschmann et al.'s (21). Along a replayed trajectory it is Wollherr's Jacobi compensation.
 */
public record WeightedMotion(Kernel.Embedding onLeft, Kernel.Embedding onRight, boolean alongTrajectory)
        implements DifferentialIk {
    @Override
    public boolean follows(boolean placed) {
        return alongTrajectory;
    }

    @Override
    public void solve(
            int side, double[] jacobian, double[] reference, double[] planned, double[] demanded, double[] speeds) {
        (side == Biped.LEFT ? onLeft : onRight).run(jacobian, reference, demanded, speeds);
    }
}
