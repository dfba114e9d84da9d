package org.gaitsmith.lab.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Vector3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The soles' friction against Coulomb's law. */
class FrictionConeTest {
    private static Vector3 alongGround(Vector3 vector) {
        return new Vector3(vector.x(), vector.y(), 0);
    }

    /** Returns the largest friction ratio of either sole in any step. */
    private static double run(Standing standing, SimulatedRobot io, double seconds) {
        double[] most = {0};
        for (double end = io.time() + seconds; io.time() < end - 1e-9; ) {
            io.advance(() -> {
                for (Limb leg : standing.stance().legs()) {
                    Vector3 force = standing.world().wrenchOn(leg).force();
                    most[0] = Math.max(
                            most[0], force.z() > 1e-3 ? alongGround(force).norm() / force.z() : 0);
                }
            });
        }
        return most[0];
    }

    @ParameterizedTest
    @ValueSource(strings = {"slope 3 deg", "slope 3 deg  start yaw 45 deg", "slope (-2, 2.2) deg  start yaw 110 deg"})
    void itSlidesStraightDownhillAtAnyHeading(String ground) {
        try (Standing standing = Standing.under(ground + " friction 0.04")) {
            World world = standing.world();
            SimulatedRobot io = standing.io(0.01, false);
            assertThat(run(standing, io, 1.5)).isBetween(0.0399, 0.04 + 1e-9);
            Vector3 before = world.momentum().force();
            run(standing, io, 0.5);
            Vector3 downhill = alongGround(world.gravity());
            Vector3 expected = downhill.times(1 + 0.04 * world.gravity().z() / downhill.norm());
            Vector3 acceleration = world.momentum().force().minus(before).times(2 / world.mass());
            assertThat(alongGround(acceleration).minus(expected).norm()).isLessThan(0.003);
        }
    }

    @Test
    void insideTheConeItDoesNotCreep() {
        try (Standing standing = Standing.under("slope (1.2, 1.2) deg  friction 0.04")) {
            SimulatedRobot io = standing.io(0.01, false);
            run(standing, io, 3);
            Vector3 before = standing.world()
                    .pose(Stance.soleOf(standing.stance().left()))
                    .translation();
            run(standing, io, 1);
            Vector3 after = standing.world()
                    .pose(Stance.soleOf(standing.stance().left()))
                    .translation();
            assertThat(alongGround(after.minus(before)).norm()).isLessThan(2e-6);
        }
    }

    @Test
    void aSpinningSoleRubsAtItsCorners() {
        try (Standing standing = Standing.under("friction 0.02")) {
            World world = standing.world();
            double[] q = standing.robot().positions(standing.stance().posture());
            for (int step = 0; step < 500; step++) {
                world.push(0, Vector3.X, Vector3.Y.times(step < 300 ? 0 : 3));
                world.push(0, Vector3.X.times(-1), Vector3.Y.times(step < 300 ? 0 : -3));
                world.step(q, 0.002);
            }
            assertThat(world.contacts()).hasSize(8).allSatisfy(contact -> {
                Vector3 around =
                        Vector3.Z.cross(contact.point().minus(world.com())).normalized();
                assertThat(contact.force().dot(around) / contact.force().z()).isCloseTo(-0.02, within(0.001));
            });
        }
    }

    @Test
    void noJoltTakesASoleOutOfItsCone() {
        Random random = new Random(14);
        for (double mu : new double[] {0.1, 0.5, 1.2}) {
            StringBuilder jolts = new StringBuilder("friction " + mu + "  latency 0 s");
            for (int jolt = 0; jolt < 5; jolt++) {
                jolts.append(" push (%d, %d, %d) N for 0.03 s at %d ms on left.sole"
                        .formatted(
                                random.nextInt(-400, 400), random.nextInt(-400, 400), random.nextInt(300), 80 * jolt));
            }
            try (Standing standing = Standing.under(jolts.toString())) {
                assertThat(run(standing, standing.io(0.01, false), 0.5)).isBetween(0.95 * mu, mu + 1e-6);
            }
        }
    }
}
