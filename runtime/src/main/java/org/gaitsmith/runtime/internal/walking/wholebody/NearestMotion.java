package org.gaitsmith.runtime.internal.walking.wholebody;

/** Sugihara and Nakamura's (22): the speeds nearest to the commanded motion, which is what embedding makes of the plan alone. */
public record NearestMotion(EmbeddedMotion commanded, WeightedMotion nearest) implements DifferentialIk {
    @Override
    public boolean follows(boolean placed) {
        return !placed;
    }

    @Override
    public void solve(
            int side, double[] jacobian, double[] reference, double[] planned, double[] demanded, double[] speeds) {
        commanded.solve(side, jacobian, reference, planned, planned, speeds);
        System.arraycopy(speeds, 0, reference, 0, reference.length);
        nearest.solve(side, jacobian, reference, planned, demanded, speeds);
    }
}
