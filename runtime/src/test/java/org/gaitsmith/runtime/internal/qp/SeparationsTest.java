package org.gaitsmith.runtime.internal.qp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.junit.jupiter.api.Test;

/** A ball on an arm of one joint, about z, and balls on the root. */
class SeparationsTest {
    private static final double RATE = 10;
    private static final double[] ORIGIN = new double[3];

    private static final Kernel.LinkMotions ARM = (q, velocity, poses, twists, drift, jacobian) -> {
        double cos = Math.cos(q[0]);
        double sin = Math.sin(q[0]);
        System.arraycopy(
                new double[] {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, cos, -sin, 0, 0, sin, cos, 0, 0, 0, 0, 1, 0},
                0,
                poses,
                0,
                24);
        twists[11] = velocity[0];
        jacobian[11] = 1;
    };

    private static Separations with(double... anglesOfPosts) {
        Stream<Separations.Capsule> posts = DoubleStream.of(anglesOfPosts)
                .mapToObj(angle -> new double[] {Math.cos(angle), Math.sin(angle), 0})
                .map(place -> new Separations.Capsule(0, 0.05, place, place));
        return new Separations(
                ARM,
                1,
                RATE,
                Stream.concat(posts, Stream.of(new Separations.Capsule(1, 0.05, ORIGIN, new double[] {1, 0, 0})))
                        .toList(),
                List.of(new Separations.Kept(1, 0.02, 0)));
    }

    @Test
    void theBoundIsThatOfACriticallyDampedSpring() {
        Separations separations = with(0.3);
        separations.update(new double[] {0}, new double[] {2});
        // The gap is sin(0.3 - q) less the radii. The nearest point slides, which the row takes as fixed on the arm.
        assertThat(separations.row(0)).containsExactly(new double[] {-Math.cos(0.3)}, within(1e-12));
        assertThat(separations.bound(0))
                .isCloseTo(2 * RATE * 2 * Math.cos(0.3) - RATE * RATE * (Math.sin(0.3) - 0.12), within(1e-9));
    }

    @Test
    void aFarPairGetsNoRowUnlessItClosesInFast() {
        Separations separations = with(1.2);
        separations.update(new double[] {0}, new double[] {0});
        assertThat(separations.count()).isZero();
        separations.update(new double[] {0}, new double[] {12});
        assertThat(separations.count()).isOne();
    }

    @Test
    void whenRowsRunOutTheMostUrgentPairsKeepTheirs() {
        Separations separations = with(
                IntStream.range(0, 100).mapToDouble(post -> 0.4 - 0.002 * post).toArray());
        separations.update(new double[] {0}, new double[] {0});
        assertThat(separations.count()).isEqualTo(separations.capacity());
        assertThat(IntStream.range(0, separations.count())
                        .mapToDouble(separations::bound)
                        .min()
                        .orElseThrow())
                .isCloseTo(
                        -RATE * RATE * (Math.sin(0.4 - 0.002 * (100 - separations.capacity())) - 0.12), within(1e-9));
    }
}
