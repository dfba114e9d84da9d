package org.gaitsmith.internal.model;

import java.util.stream.DoubleStream;

/** An inertia as three moments about the columns of a rotation. */
public record PrincipalAxes(Vector3 moments, Matrix3 axes) {
    private static final int SWEEPS = 12;

    /** By Jacobi's rotations, which converge to rounding within a few sweeps. */
    public static PrincipalAxes of(Matrix3 inertia) {
        Matrix3 axes = Matrix3.IDENTITY;
        Matrix3 rest = inertia;
        for (int step = 0; step < 3 * SWEEPS; step++) {
            int one = (step + 1) % 3;
            int other = (step + 2) % 3;
            if (Math.abs(rest.get(one, other)) > 1e-16 * Math.abs(inertia.trace())) {
                double angle =
                        StrictMath.atan(2 * rest.get(one, other) / (rest.get(one, one) - rest.get(other, other))) / 2;
                Matrix3 turn = Matrix3.about(Matrix3.IDENTITY.row(step % 3), angle);
                axes = axes.times(turn);
                rest = turn.transposed().times(rest).times(turn);
            }
        }
        return new PrincipalAxes(new Vector3(rest.get(0, 0), rest.get(1, 1), rest.get(2, 2)), axes);
    }

    public Matrix3 inertia() {
        return axes.times(Matrix3.diagonal(moments.x(), moments.y(), moments.z()))
                .times(axes.transposed());
    }

    public PrincipalAxes atLeast(double least) {
        return new PrincipalAxes(
                Vector3.of(DoubleStream.of(moments.toArray())
                        .map(moment -> Math.max(moment, least))
                        .toArray()),
                axes);
    }

    /** By how much the largest moment exceeds the sum of the others. No real body's does. */
    public double excess() {
        return 2 * moments.get(moments.dominantAxis()) - moments.x() - moments.y() - moments.z();
    }
}
