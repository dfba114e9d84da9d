package org.gaitsmith.lab.internal.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.gaitsmith.lab.internal.logs.LogReport;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.hardware.HardwareRun;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.log.LogReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogTest {
    private static final Rig.Built MINI = Rig.Built.of(Rig.mini());

    @TempDir
    private Path folder;

    private Path walk() throws IOException {
        Rig rig = new Rig(MINI);
        Random noise = new Random(1);
        rig.tamper = sensors -> sensors.soleWrench(0)[2] = noise.nextDouble();
        rig.orders.walk(0.05, 0, 0.1);
        rig.beforeCycle = cycle -> {
            if (cycle == 200) {
                rig.orders.stopAfter(1);
                rig.orders.finish();
            }
        };
        assertThat(rig.run(folder.resolve("run.gaitlog"))).isEqualTo(StopCause.FINISH);
        return folder.resolve("run.gaitlog");
    }

    @Test
    void aReplayGivesTheSameBitsAndAnotherGainDoesNot() throws IOException {
        Path log = walk();
        assertThat(new HardwareRun(MINI.binding()).replay(log)).isGreaterThan(300);
        HardwareRun other = new HardwareRun(MINI.binding());
        ((Walker) other.controller()).setComGain(7.5001, 7.5, 7.5);
        assertThatThrownBy(() -> other.replay(log)).hasMessageContaining("differs from the log's");
    }

    @Test
    void aLogCutOrDamagedAnywhereGivesAllBeforeThatPlace() throws IOException {
        byte[] whole = Files.readAllBytes(walk());
        Random random = new Random(1);
        long before = 0;
        for (int length = 5000; length < whole.length - 2000; length += 2000 + random.nextInt(40_000)) {
            byte[] damaged = whole.clone();
            damaged[length] ^= 1;
            Path file = Files.write(
                    folder.resolve("cut.gaitlog"), length % 2 == 0 ? Arrays.copyOf(whole, length) : damaged);
            long ticks = new HardwareRun(MINI.binding()).replay(file);
            assertThat(ticks > before || length < 40_000).isTrue();
            before = ticks;
            try (LogReader log = new LogReader(file)) {
                assertThat(new LogReport(log, MINI.hardware())
                                .write(folder.resolve("report"))
                                .failures()
                                .toString())
                        .contains("cut off");
            }
        }
        whole[11] = 2;
        assertThatThrownBy(() -> new LogReader(Files.write(folder.resolve("new.gaitlog"), whole)))
                .hasMessageContaining("format 2");
    }

    @Test
    void aFullDiskDoesNotStopTheRobot() throws IOException {
        Rig rig = new Rig(MINI);
        rig.orders.finish();
        StopCause cause = rig.run(() -> Channels.newChannel(new ByteArrayOutputStream() {
            @Override
            public void close() throws IOException {
                throw new IOException("no space");
            }
        }));
        assertThat(cause).isEqualTo(StopCause.FINISH);
        assertThat(rig.notes).contains("The log ends early: no space");
    }

    @Test
    void aMillionCyclesAllocateNothing() throws IOException {
        Rig rig = new Rig(MINI);
        rig.beforeCycle = cycle -> {
            if (cycle % 1000 == 0) {
                rig.orders.walk(0.05, 0, cycle % 2000 == 0 ? 0.1 : -0.1);
                rig.orders.stopAfter(6);
            }
        };
        assertThat(rig.allocationOver(1_000_000)).isZero();
    }
}
