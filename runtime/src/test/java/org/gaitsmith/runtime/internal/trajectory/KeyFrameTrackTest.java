package org.gaitsmith.runtime.internal.trajectory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class KeyFrameTrackTest {
    private static final double STEP = 1e-5;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void passesThroughUnevenKeysWithContinuousSpeedAndAcceleration(boolean repeating) {
        double[] keys = {0, 1, 0.3, -2, 1.5, 0.5, 1.7, 3, 4, 1};
        KeyFrameTrack track = new KeyFrameTrack(0, repeating ? "REPEATING" : "RESTING");
        track.add(keys);
        track.fit();
        for (int key = 1; key < (repeating ? 5 : 4); key++) {
            double time = keys[2 * key];
            assertThat(track.at(time)).isCloseTo(keys[2 * key + 1], within(1e-12));
            IntToDoubleFunction near = steps -> track.at(time + steps * STEP);
            double before =
                    (near.applyAsDouble(-2) - 2 * near.applyAsDouble(-1) + near.applyAsDouble(0)) / (STEP * STEP);
            double across =
                    (near.applyAsDouble(-1) - 2 * near.applyAsDouble(0) + near.applyAsDouble(1)) / (STEP * STEP);
            assertThat(across).isCloseTo(before, within(0.02));
        }
        if (!repeating) {
            assertThat((track.at(STEP) - track.at(0)) / STEP).isCloseTo(0, within(0.01));
            assertThat(track.at(100)).isCloseTo(1, within(1e-12));
        }
    }
}
