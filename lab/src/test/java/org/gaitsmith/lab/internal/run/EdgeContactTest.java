package org.gaitsmith.lab.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The contact state of Buschmann et al.'s (11). */
class EdgeContactTest {
    @ParameterizedTest
    @ValueSource(doubles = {-0.15, 0.15})
    void hybridControlHoldsAFootOnItsHeelOrToe(double pitch) throws IOException {
        try (Bench bench =
                Bench.ofMahru("follow stand  balance hybrid { stiffness 4e5 N/m }", "sole stiffness 4e5 N/m")) {
            bench.until(1.1);
            bench.walker.tipSole(0, pitch);
            bench.until(4);
            bench.until(4.5, () -> {
                assertThat(-bench.sole(0).rotation().get(2, 0)).isCloseTo(pitch, within(0.02));
                assertThat(bench.load(0)).isBetween(0.4, 0.6);
                assertThat(bench.world.contacts())
                        .filteredOn(contact -> contact.leg() == bench.leg(0))
                        .hasSize(2);
                assertThat(bench.world.contacts())
                        .filteredOn(contact -> contact.leg() == bench.leg(1))
                        .hasSize(4);
            });
            bench.walker.tipSole(0, 0);
            bench.until(7);
            assertThat(bench.world.contacts()).hasSize(8);
        }
    }
}
