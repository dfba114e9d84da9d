package org.gaitsmith.lab.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** The thesis's 5.4 takes the foothold from the measured state. */
class BallisticFootholdTest {
    private static double secondFoothold(double force) throws IOException {
        try (Bench bench = new Bench("mahru/mahru.gait", """
                gait passive for Mahru { step length 0.12 m  height 30 mm  ballistic 85 %%  double support 0.06 m }
                controller Tried for Mahru every 1 ms { follow passive }
                scenario tried for Tried { push (%s, 0, 0) N for 0.1 s at 3.25 s }""".formatted(force))) {
            bench.walker.walk(bench.walker.fullSpeed(), 0, 0);
            while (bench.walker.stepsBegun() < 3) {
                bench.until(bench.io.time() + 0.01);
            }
            double foothold = bench.sole(0).translation().x();
            bench.walker.stopAfter(2);
            bench.until(bench.io.time() + 3);
            assertThat(bench.world.com().z()).isGreaterThan(0.65);
            return foothold;
        }
    }

    @Test
    void theFootLandsWhereAPushHasSentTheBody() throws IOException {
        double calm = secondFoothold(0);
        // The ZMP's error alone, (5.22), could move it by no more than half a sole.
        assertThat(secondFoothold(160)).isGreaterThan(calm + 0.12);
        assertThat(secondFoothold(-120)).isLessThan(calm - 0.02);
    }
}
