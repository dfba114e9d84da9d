package org.gaitsmith.lab.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Vector3;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** A hand's task holds while the whole-body controller walks. */
@Tag("long")
class TrayTest {
    /** The hand's greatest tilt from its start, at 1 m/s. */
    private static double tilt(String controller) throws IOException {
        try (Bench bench = new Bench(
                "strider/strider.gait", "scenario tried for " + controller + " { latency 2 ms  noise typical }")) {
            Frame hand = bench.model.robot().limbs().stream()
                    .filter(limb -> limb.name().equals("right_arm"))
                    .findFirst()
                    .orElseThrow()
                    .end();
            Vector3 up = bench.world.pose(hand).rotation().transposed().times(Vector3.Z);
            double[] most = {0};
            bench.walker.walk(1, 0, 0);
            bench.until(
                    5,
                    () -> most[0] = Math.max(
                            most[0],
                            bench.world
                                    .pose(hand)
                                    .rotation()
                                    .times(up)
                                    .cross(Vector3.Z)
                                    .norm()));
            assertThat(bench.world.com().x()).isGreaterThan(2);
            System.out.println(controller + " tilts its hand by " + Math.toDegrees(most[0]) + " deg");
            return most[0];
        }
    }

    @Test
    void theTrayStaysLevel() throws IOException {
        assertThat(tilt("Waiter")).isLessThan(Math.toRadians(2)).isLessThan(tilt("Walk") / 3);
    }
}
