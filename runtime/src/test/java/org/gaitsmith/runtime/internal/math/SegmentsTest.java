package org.gaitsmith.runtime.internal.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SegmentsTest {
    private static final int GRID = 60;

    @Test
    void noTwoPointsAreNearerThanTheOnesItFinds() {
        Random random = new Random(1);
        for (int trial = 0; trial < 600; trial++) {
            double[][] given = Stream.generate(() -> random.doubles(3, -1, 1).toArray())
                    .limit(4)
                    .toArray(double[][]::new);
            if (trial % 3 == 1) {
                double factor = random.nextGaussian();
                Arrays.setAll(given[3], axis -> factor * given[1][axis]);
            } else if (trial % 6 == 2) {
                Arrays.fill(given[trial % 12 == 2 ? 1 : 3], 0);
            }
            double[] shares = new double[2];
            double[] direction = new double[3];
            double distance = Segments.nearest(given[0], given[1], given[2], given[3], shares, direction);
            double[] between = between(given, shares[0], shares[1]);
            assertThat(DoubleStream.of(shares)).allMatch(share -> share >= 0 && share <= 1);
            assertThat(DoubleStream.of(direction).map(part -> part * distance).toArray())
                    .containsExactly(between, within(1e-12));
            double least = IntStream.range(0, GRID * GRID)
                    .mapToObj(cell -> between(given, cell / GRID / (GRID - 1.0), cell % GRID / (GRID - 1.0)))
                    .mapToDouble(way -> Math.sqrt(way[0] * way[0] + way[1] * way[1] + way[2] * way[2]))
                    .min()
                    .orElseThrow();
            assertThat(distance).isLessThan(least + 1e-12);
        }
    }

    private static double[] between(double[][] given, double first, double second) {
        double[] way = new double[3];
        Arrays.setAll(way, axis -> given[0][axis] + first * given[1][axis] - given[2][axis] - second * given[3][axis]);
        return way;
    }
}
