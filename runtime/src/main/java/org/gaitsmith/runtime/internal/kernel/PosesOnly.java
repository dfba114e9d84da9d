package org.gaitsmith.runtime.internal.kernel;

/** A kernel's poses, for a caller that has no use for its Jacobian. */
public final class PosesOnly implements Kernel {
    private final Kernel.WithJacobian kernel;
    private final double[] jacobian;

    public PosesOnly(Kernel.WithJacobian kernel, int entries) {
        this.kernel = kernel;
        jacobian = new double[entries];
    }

    @Override
    public void run(double[] q, double[] result) {
        kernel.run(q, result, jacobian);
    }
}
