package org.gaitsmith.lab.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ItineraryTest {
    private static final WalkingController PIP =
            (WalkingController) Trials.pip().scenario("").controller();
    private static final double STEP = PIP.gait().stepTime();

    @Test
    void aCountedWalkIsTheSameHoweverManyStepsTheControllerTakes() {
        Random random = new Random(1);
        for (int trial = 0; trial < 200; trial++) {
            int count = 1 + random.nextInt(12);
            double speed = 0.2 * (2 * random.nextDouble() - 1);
            Itinerary itinerary = Itinerary.of(PIP, count);
            itinerary.order(new Scenario.Order(0, false, speed, 0, 0), 0);
            for (int step = 0, taken = random.nextInt(20); step < taken; step++) {
                itinerary.stepBegins(1 + step * STEP, random.nextBoolean());
            }
            itinerary.addRemainingSteps();
            assertThat(itinerary.steps()).isEqualTo(count);
            assertThat(itinerary.place().x())
                    .isCloseTo((count - 1) * Math.max(-0.06, Math.min(0.06, speed * STEP)), within(1e-9));
            assertThat(itinerary.notes()).hasSize(Math.abs(speed * STEP) > 0.06006 ? 1 : 0);
        }
    }

    @ParameterizedTest
    @CsvSource({"0.5, 0.9, 1.25", "1, 0.97, 1.03", "2, 0.75, 0.9", "1000, 0.75, 0.9"})
    void aTimedWalkHoldsTheControllerToTheGaitsTempo(double slowness, double least, double most) {
        Itinerary itinerary = Itinerary.of(PIP, Integer.MAX_VALUE);
        itinerary.order(new Scenario.Order(0, false, 0.05, 0, 0), 0);
        for (double time = 1; time < 60; time += slowness * STEP) {
            itinerary.stepBegins(time, true);
        }
        itinerary.order(new Scenario.Order(60, true, 0, 0, 0), 60);
        assertThat(itinerary.distance() / (0.05 * 60)).isBetween(least, most);
    }
}
