package org.gaitsmith.lab.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.gaitsmith.internal.model.Vector3;
import org.junit.jupiter.api.Test;

/** What sets Sugihara and Nakamura's section 4 apart from their section 3. */
class ViipTest {
    @Test
    void withoutAGaitTheComFollowsAChangingVelocityAndStopsAtTheFeetsEdge() throws IOException {
        try (Bench bench = Bench.ofMahru("follow stand  balance viip", "")) {
            bench.until(1.2);
            for (Vector3 ordered :
                    List.of(new Vector3(0.03, 0, 0), new Vector3(-0.02, 0.05, -0.03), new Vector3(0, -0.06, 0.02))) {
                bench.walker.moveCom(ordered.x(), ordered.y(), ordered.z());
                bench.until(bench.io.time() + 0.5);
                Vector3 from = bench.world.com();
                bench.until(bench.io.time() + 0.4);
                Vector3 velocity = bench.world.com().minus(from).times(1 / 0.4);
                System.out.println("VIIP: " + velocity + " for " + ordered);
                assertThat(velocity.minus(ordered).norm()).isLessThan(0.1 * ordered.norm());
            }
            bench.walker.moveCom(0.2, 0, 0);
            bench.until(bench.io.time() + 2.5);
            assertThat(bench.world.com().x()).isBetween(0.08, 0.12);
            assertThat(bench.sole(0).rotation().get(2, 2)).isGreaterThan(Math.cos(0.01));
        }
    }

    /** The largest force as a multiple of the weight, smoothed over the 20 ms of the feet's own impact; and the deepest dip. */
    private static double[] drop(String law) throws IOException {
        try (Bench bench = Bench.ofMahru("follow stand  balance " + law, "sole stiffness 4e5 N/m")) {
            bench.until(1.2);
            double height = bench.world.com().z();
            double[] worst = new double[2];
            double[] mean = new double[1];
            bench.world.raise(0.02);
            bench.until(2.4, () -> {
                mean[0] += (bench.load(0) + bench.load(1) - mean[0]) / 20;
                worst[0] = Math.max(worst[0], mean[0]);
                worst[1] = Math.max(worst[1], height - bench.world.com().z());
            });
            System.out.println(law + ": " + Arrays.toString(worst));
            assertThat(bench.world.com().z()).isCloseTo(height, within(0.003));
            return worst;
        }
    }

    @Test
    void aLowerImpedanceTakesADropMoreSoftly() throws IOException {
        double[] soft = drop("viip { stiffness 4e5 N/m  impedance (3000 N/m, 950 N*s/m) }");
        double[] firm = drop("viip { stiffness 4e5 N/m  impedance (25000 N/m, 2650 N*s/m) }");
        double[] rigid = drop("dtad { stiffness 4e5 N/m }");
        assertThat(soft[0]).isLessThan(0.9 * firm[0]).isLessThan(0.7 * rigid[0]);
        assertThat(soft[1]).isGreaterThan(1.5 * firm[1]);
    }
}
