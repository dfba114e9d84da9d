package org.gaitsmith.lab.internal.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.log.LogReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Bindings of a robot without an IMU, whose soles have switches or nothing. */
class SoleSensingTest {
    @TempDir
    private Path folder;

    private static Rig mini(String senses, String sensors) {
        return new Rig(Rig.Built.of(Rig.mini()
                .replaceAll("(?m)^.*imu imu.*$", "")
                .replace("by 60 mm pitch -90 deg", "by 60 mm pitch -90 deg senses " + senses)
                .replaceAll("balance zmp_com( \\{[^}]*})?", "balance none")
                .replace(" until touchdown", "")
                .replaceAll("sensors \\{[^}]*}", sensors)));
    }

    @Test
    void solesThatSenseNothingAreNoFall() throws IOException {
        Rig rig = mini("none", "");
        rig.beforeCycle = cycle -> {
            if (cycle == 100) {
                rig.orders.finish();
            }
        };
        assertThat(rig.run(folder.resolve("run.gaitlog"))).isEqualTo(StopCause.FINISH);
        assertThat(rig.cycles).isGreaterThan(100);
    }

    @Test
    void anyClosedSwitchReadsAsTheWeightAndOpenOnesAsAFall() throws IOException {
        Rig rig = mini("switch", """
                sensors { | signal | id | address | type | scale | zero |
                | left_leg.switch | 111 | 26 | u8 | -1 | 1 |
                | right_leg.switch | 112 | 26 | u8 | 1 | 0 |
                | right_leg.switch | 112 | 27 | u8 | 0.01 | 0 | }""");
        double weight = 9.81 * rig.controller.robot().mass();
        rig.tamper = sensors -> {
            sensors.soleWrench(0)[2] = rig.cycles <= 40 ? weight : 0;
            sensors.soleWrench(1)[2] = rig.cycles > 40 && rig.cycles <= 60 ? weight : 0;
        };
        Path file = folder.resolve("run.gaitlog");
        assertThat(rig.run(file)).isEqualTo(StopCause.FALL);
        assertThat(rig.cycles).isBetween(72, 74);
        List<double[]> seen = new ArrayList<>();
        try (LogReader log = new LogReader(file)) {
            while (log.next()) {
                seen.add(log.vector("sole_wrench", 0, 12));
            }
        }
        double[] expected = new double[12];
        assertThat(seen.get(70)).containsExactly(expected);
        expected[2] = weight;
        assertThat(seen.get(30)).containsExactly(expected, within(1e-5));
        expected[2] = 0;
        expected[8] = weight;
        assertThat(seen.get(50)).containsExactly(expected, within(1e-5));
    }
}
