package org.gaitsmith.runtime.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RotationsTest {
    /** Rodrigues' formula. */
    private static DMatrixRMaj exponential(double x, double y, double z) {
        double angle = Math.sqrt(x * x + y * y + z * z);
        DMatrixRMaj skew = new DMatrixRMaj(3, 3, true, 0, -z, y, z, 0, -x, -y, x, 0);
        DMatrixRMaj rotation = CommonOps_DDRM.identity(3);
        CommonOps_DDRM.addEquals(rotation, Math.sin(angle) / angle, skew);
        CommonOps_DDRM.multAdd(2 * Math.pow(Math.sin(angle / 2) / angle, 2), skew, skew, rotation);
        return rotation;
    }

    private static DMatrixRMaj about(int axis, double angle) {
        return exponential(axis == 0 ? angle : 0, axis == 1 ? angle : 0, axis == 2 ? angle : 0);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.0099, 0.0101, 1, 2.09, 2.1, 3, Math.PI - 1e-9})
    void theRotationVectorInvertsTheExponential(double angle) {
        Random random = new Random(1);
        for (int round = 0; round < 50; round++) {
            double[] axis = random.doubles(3, -1, 1).toArray();
            double scale = angle / Math.sqrt(axis[0] * axis[0] + axis[1] * axis[1] + axis[2] * axis[2]);
            double[] expected = {scale * axis[0], scale * axis[1], scale * axis[2]};
            double[] found = new double[3];
            Rotations.rotationVector(exponential(expected[0], expected[1], expected[2]).data, found, 0);
            assertThat(found).containsExactly(expected, within(1e-14));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2})
    void swingAndTwistIgnoreEachOther(int free) {
        double[] swing = {0.4, -0.7, 0.3};
        swing[free] = 0;
        DMatrixRMaj both = CommonOps_DDRM.mult(about(free, 3), exponential(swing[0], swing[1], swing[2]), null);
        double[] found = new double[3];
        Rotations.swing(both.data, free, found, 0);
        assertThat(found).containsExactly(swing, within(1e-14));
        assertThat(Rotations.twist(both.data, free)).isCloseTo(3, within(1e-14));
    }

    @Test
    void rollComesFirstAndYawLast() {
        double[] found = new double[9];
        Rotations.rollPitchYaw(0.3, -0.7, 1.1, found);
        DMatrixRMaj expected =
                CommonOps_DDRM.mult(about(2, 1.1), CommonOps_DDRM.mult(about(1, -0.7), about(0, 0.3), null), null);
        assertThat(found).containsExactly(expected.data, within(1e-15));
    }
}
