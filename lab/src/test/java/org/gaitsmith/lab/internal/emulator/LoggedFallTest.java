package org.gaitsmith.lab.internal.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.gaitsmith.lab.internal.logs.LogReport;
import org.gaitsmith.lab.internal.verdict.Cause;
import org.gaitsmith.lab.internal.verdict.Outcome;
import org.gaitsmith.runtime.internal.log.LogReader;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The cause that a report gives for a fall, from the log alone. */
class LoggedFallTest {
    private static final Rig.Built OP3 =
            Rig.Built.of(Rig.example("op3/op3.gait").replace("rest crouch", "rest crouch patience 100"));

    @TempDir
    private Path folder;

    /** From the hundredth cycle the robot tips forwards by half a degree in each; its IMU faces backwards. */
    @ParameterizedTest
    @CsvSource({
        "nothing, UNSEEN, forwards at 0.9",
        "fault, STOP, stopped on servo_fault at 0.4",
        "load, JOINT_LIMIT, left_leg.knee' met its effort limit",
        "late, PERIOD, late cycles"
    })
    void namesWhatWentBefore(String before, Cause.Blame blame, String words) throws IOException {
        Rig rig = new Rig(OP3);
        rig.beforeCycle = cycle -> {
            if (before.equals("fault") && cycle == 55) {
                rig.device(14).breakDown(0x20);
            }
            rig.now += before.equals("late") && cycle % 3 == 0 ? 9_000_000 : 0;
        };
        rig.tamper = sensors -> {
            sensors.jointPositions()[3] += before.equals("load") && rig.cycles > 60 ? 0.25 : 0;
            Rotations.rollPitchYaw(
                    0, -Math.toRadians(Math.max(0, rig.cycles - 100) / 2.0), Math.PI, sensors.imuOrientation());
        };
        rig.run(folder.resolve("run.gaitlog"));
        try (LogReader log = new LogReader(folder.resolve("run.gaitlog"))) {
            Outcome outcome = new LogReport(log, OP3.hardware()).write(folder.resolve("report"));
            assertThat(outcome.cause().orElseThrow().blame()).isEqualTo(blame);
            assertThat(outcome.failures().toString()).contains(words);
        }
        assertThat(folder.resolve("report/summary.json")).content().contains(blame.spelling());
    }
}
