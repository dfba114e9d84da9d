package org.gaitsmith.lab.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.WalkingController;
import org.junit.jupiter.api.Test;

class PushLimitTest {
    private static final Gait GAIT =
            ((WalkingController) Trials.pip().scenario("").controller()).gait();

    /** A linear inverted pendulum whose ZMP stays at the toe. */
    private static boolean pendulumFalls(double impulse, double duration) {
        double omega = GAIT.omega();
        double step = duration / 2000;
        double place = 0;
        double speed = 0;
        for (int tick = 0; tick < 2000; tick++) {
            double acceleration = omega * omega * (place - 0.065)
                    + impulse / duration / GAIT.robot().tree().mass();
            place += step * (speed + step * acceleration / 2);
            speed += step * acceleration;
        }
        return place + speed / omega > 0.065;
    }

    @Test
    void theLimitIsWhereThePendulumBeginsToFall() {
        new Random(2).doubles(30, 0.005, 0.6).forEach(duration -> {
            double limit = PushLimit.standing(GAIT, 0, duration);
            assertThat(pendulumFalls(0.99 * limit, duration)).isFalse();
            assertThat(pendulumFalls(1.01 * limit, duration)).isTrue();
        });
    }
}
