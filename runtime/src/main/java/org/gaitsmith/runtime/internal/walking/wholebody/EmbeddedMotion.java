package org.gaitsmith.runtime.internal.walking.wholebody;

import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.walking.config.Biped;

/** Choi et al.'s resolution: the other limbs move exactly as commanded, and the supporting leg makes up for them. */
public record EmbeddedMotion(Kernel.Embedding onLeft, Kernel.Embedding onRight) implements DifferentialIk {
    @Override
    public boolean isExact() {
        return true;
    }

    @Override
    public boolean follows(boolean placed) {
        return !placed;
    }

    @Override
    public void solve(
            int side, double[] jacobian, double[] reference, double[] planned, double[] demanded, double[] speeds) {
        (side == Biped.LEFT ? onLeft : onRight).run(jacobian, reference, demanded, speeds);
    }
}
