package org.gaitsmith.lab.internal.analysis;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;

/** One Jacobian, taken apart for the measures of Wollherr's thesis, 4.4.1 and 4.5. */
public final class Conditioning {
    /** A singular value under this share of the largest is lost in rounding. */
    private static final double LOST = 1e-12;

    private final DMatrixRMaj left;
    private final DMatrixRMaj right;
    private final double[] values;

    public Conditioning(DMatrixRMaj jacobian) {
        SingularValueDecomposition_F64<DMatrixRMaj> svd = DecompositionFactory_DDRM.svd(true, true, true);
        svd.decompose(jacobian.copy());
        left = svd.getU(null, false);
        right = svd.getV(null, false);
        values = Arrays.copyOf(svd.getSingularValues(), svd.numberOfSingularValues());
    }

    public double smallest() {
        return DoubleStream.of(values).min().orElse(0);
    }

    public double largest() {
        return DoubleStream.of(values).max().orElse(0);
    }

    /** The singular values of the SR-inverse (4.27), or for k = 0 of the pseudoinverse. */
    private double[] gains(double k) {
        double least = LOST * largest();
        return DoubleStream.of(values)
                .map(value -> value > least ? value / (value * value + k) : 0)
                .toArray();
    }

    /** (4.13), of the inverse. */
    public double condition(double k) {
        double[] gains = gains(k);
        return DoubleStream.of(gains).max().orElse(0)
                / DoubleStream.of(gains).min().orElse(0);
    }

    DMatrixRMaj inverse(double k) {
        DMatrixRMaj scaled = right.copy();
        CommonOps_DDRM.multCols(scaled, gains(k));
        return CommonOps_DDRM.multTransB(scaled, left, null);
    }

    /** Gamma, (4.28). */
    public double error(double k) {
        DMatrixRMaj scaled = left.copy();
        CommonOps_DDRM.multCols(scaled, gains(k));
        CommonOps_DDRM.multCols(scaled, values);
        DMatrixRMaj product = CommonOps_DDRM.multTransB(scaled, left, null);
        return CommonOps_DDRM.elementSumAbs(
                CommonOps_DDRM.subtract(product, CommonOps_DDRM.identity(left.numRows), null));
    }

    /** Delta, (4.14). */
    public double changeFrom(Conditioning before) {
        return CommonOps_DDRM.elementSumAbs(CommonOps_DDRM.subtract(inverse(0), before.inverse(0), null));
    }
}
