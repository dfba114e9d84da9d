package org.gaitsmith.lab.internal.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import org.gaitsmith.internal.model.Metric;
import org.junit.jupiter.api.Test;

class OutcomeTest {
    @Test
    void whatRoundsToZeroHasNoSign() {
        assertThat(Outcome.show(Metric.HEADING_CHANGE, -1e-6)).isEqualTo("0.00 deg");
        assertThat(Outcome.show(Metric.HEADING_CHANGE, -1e-3)).isEqualTo("-0.06 deg");
    }
}
