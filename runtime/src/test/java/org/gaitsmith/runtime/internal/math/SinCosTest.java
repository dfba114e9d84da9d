package org.gaitsmith.runtime.internal.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SinCosTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-9, 0.1, 7, 1e3, 1e5, 1e9, 1e300})
    void agreesWithStrictMathAtEveryScale(double scale) {
        double[] angles = new Random(1).doubles(100_000, -scale, scale).toArray();
        double[] sin = new double[angles.length];
        double[] cos = new double[angles.length];
        SinCos.compute(angles, sin, cos);
        double worst = 0;
        for (int index = 0; index < angles.length; index++) {
            worst = Math.max(worst, Math.abs(sin[index] - StrictMath.sin(angles[index])));
            worst = Math.max(worst, Math.abs(cos[index] - StrictMath.cos(angles[index])));
        }
        assertThat(worst).isLessThan(3e-16);
    }

    @Test
    void zeroIsExactAndWhatIsNotFiniteGivesNaN() {
        double[] sin = new double[3];
        double[] cos = new double[3];
        SinCos.compute(new double[] {0, Double.NaN, Double.POSITIVE_INFINITY}, sin, cos);
        assertThat(sin).containsExactly(0, Double.NaN, Double.NaN);
        assertThat(cos).containsExactly(1, Double.NaN, Double.NaN);
    }
}
