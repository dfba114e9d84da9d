package org.gaitsmith.lab.internal.physics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The OP3 on its factory's servos, without feedback, in full and as a rehearsal. The expected values are MuJoCo 2.2.2's
 * for the same URDF, drives and commands, at a step of 0.5 ms with elliptic cones.
 */
class SoftBipedTest {
    private static final double PERIOD = 0.008;
    private static final List<String> LEG =
            List.of("hip_yaw", "hip_roll", "hip_pitch", "knee", "ank_pitch", "ank_roll");

    private static Standing op3(boolean rehearsed) {
        String rows = Stream.concat(
                        Stream.concat(LEG.stream(), Stream.of("sho_pitch", "sho_roll", "el"))
                                .flatMap(name -> Stream.of("l_" + name, "r_" + name)),
                        Stream.of("head_pan", "head_tilt"))
                .map(joint -> "| " + joint + " | 21.1 | 1.084 | 0.045 | 0.03 | 4.1 | 4.82 |\n")
                .collect(Collectors.joining());
        Scenario scenario = Models.parse("""
                robot Op3 floating from "%s" {
                    limb left from body_link to l_ank_roll_link { sole 114 mm by 78 mm at (24, 12.5, -30.5) mm }
                    limb right from body_link to r_ank_roll_link { sole 114 mm by 78 mm at (24, -12.5, -30.5) mm }
                    posture stand {
                        left = (0, 0.00633, -0.31661, 0.73005, 0.41344, 0.00633) rad
                        right = (0, -0.00633, 0.31661, -0.73005, -0.41344, -0.00633) rad
                    }
                    joints { | joint | stiffness N*m/rad | damping N*m*s/rad | armature kg*m^2 | friction N*m | effort N*m | speed rad/s |
                    %s }
                }
                gait none for Op3 { stance stand  step length 5 cm }
                controller Idle for Op3 every 8 ms { follow none  balance none }
                scenario floor for Idle { friction 0.8 }""".formatted(Checkout.shared("robots/op3.urdf"), rows))
                .scenarios()
                .get(0);
        Standing standing = Standing.in(rehearsed ? scenario.rehearsed() : scenario);
        run(standing, 1, time -> new double[12], Vector3.ZERO);
        return standing;
    }

    private static int joint(Standing standing, int ofLegs) {
        return standing.robot().coordinates().stream()
                .map(Coordinate::name)
                .toList()
                .indexOf((ofLegs < 6 ? "l_" : "r_") + LEG.get(ofLegs % 6));
    }

    /** With the legs' offsets from the stance, and a push for twelve periods. Returns how far the CoM went at most. */
    private static double run(Standing standing, double seconds, DoubleFunction<double[]> offsets, Vector3 push) {
        World world = standing.world();
        Vector3 start = world.com();
        double step = standing.io(PERIOD, false).step();
        double furthest = 0;
        for (int tick = 0; tick < Math.round(seconds / PERIOD); tick++) {
            double[] q = standing.robot().positions(standing.stance().posture());
            double[] offset = offsets.apply(tick * PERIOD);
            for (int index = 0; index < offset.length; index++) {
                q[joint(standing, index)] += offset[index];
            }
            for (int part = 0; part < Math.round(PERIOD / step); part++) {
                world.push(0, standing.robot().tree().get(0).inertial().com(), push.times(tick < 12 ? 1 : 0));
                world.step(q, step);
            }
            furthest =
                    Math.max(furthest, world.com().minus(start).dot(push.norm() > 0 ? push.normalized() : Vector3.X));
        }
        return furthest;
    }

    private static double eased(double share) {
        double cut = Math.max(0, Math.min(1, share));
        return cut * cut * (3 - 2 * cut);
    }

    /** It sways and lifts its feet for a second, and then takes longer and longer steps. */
    private static double[] march(double time) {
        double[] offsets = new double[12];
        double angle = 2 * Math.PI * time / 0.6;
        for (int side = 0; side < 2; side++) {
            double sign = 1 - 2 * side;
            double lift = eased(time) * 0.4 * Math.pow(Math.max(0, sign * Math.sin(angle)), 2);
            double swing = eased(time - 1) * 0.15 * sign * Math.cos(angle);
            double sway = -0.08 * eased(time) * Math.sin(angle + 0.5);
            double[] leg = {0, sway, sign * (swing - lift / 2), sign * lift, sign * (swing + lift / 2), sway};
            System.arraycopy(leg, 0, offsets, 6 * side, 6);
        }
        return offsets;
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itSagsAndTipsAsFar(boolean rehearsed) {
        try (Standing standing = op3(rehearsed)) {
            assertThat(standing.world().position(joint(standing, 3))).isCloseTo(0.76, within(0.001));
            assertThat(run(standing, 0.4, time -> new double[12], Vector3.X.times(9)))
                    .isCloseTo(0.0159, withinPercentage(3));
        }
        try (Standing standing = op3(rehearsed)) {
            assertThat(run(standing, 0.6, time -> new double[12], Vector3.Y.times(14)))
                    .isCloseTo(0.0239, withinPercentage(5));
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itMarchesAsFar(boolean rehearsed) {
        try (Standing standing = op3(rehearsed)) {
            run(standing, 5, SoftBipedTest::march, Vector3.ZERO);
            assertThat(standing.world().com().x()).isCloseTo(0.728, withinPercentage(3));
        }
    }
}
