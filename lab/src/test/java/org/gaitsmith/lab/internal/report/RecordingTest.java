package org.gaitsmith.lab.internal.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.verdict.Outcome;
import org.gaitsmith.testkit.Models;
import org.junit.jupiter.api.Test;

class RecordingTest {
    @Test
    void tenMinutesOfMahruKeepTheirPeaksAndTheirEndInUnderTwentyMegabytes() {
        WalkingController controller = Models.read("examples/mahru/mahru.gait")
                .controllers(WalkingController.class)
                .get(0);
        Columns headings = new Columns(Collections.nCopies(30, "column"), controller.robot());
        int columns = headings.headings().size();
        Recording recording = new Recording(headings);
        Random random = new Random(1);
        int most = 0;
        for (int index = 1; index <= 60_000; index++) {
            double[] row = random.doubles(columns, -100, 100).toArray();
            row[0] = index / 100.0;
            row[columns - 1] = index == 12_345 ? -777 : 1;
            recording.add(row);
            most = Math.max(most, recording.rows().size());
        }
        List<double[]> rows = recording.rows();
        assertThat(rows.get(rows.size() - 1)[0]).isEqualTo(600);
        assertThat(rows.get(101)[0] - rows.get(100)[0]).isCloseTo(rows.get(1)[0] - rows.get(0)[0], within(1e-9));
        assertThat(rows).filteredOn(row -> row[columns - 1] == -777).hasSize(1);
        Outcome outcome = new Outcome(false, Map.of(), List.of(), List.of());
        String page = ReportPage.html(new ReportData(controller, Scenario.plain(controller), Matrix3.IDENTITY)
                .json(recording, List.of(), outcome));
        assertThat((double) page.length() * most / rows.size())
                .as("at its fullest")
                .isLessThan(20e6);
    }
}
