package org.gaitsmith.lab.internal.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.ServoType;
import org.gaitsmith.runtime.hardware.HardwareRun;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.hardware.StopCause;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StartUpTest {
    private static final Rig.Built MINI = Rig.Built.of(Rig.mini());

    @TempDir
    private Path folder;

    private void assertRefused(Rig rig, String why) {
        assertThatThrownBy(() -> rig.run(folder.resolve("run.gaitlog")))
                .isInstanceOf(IOException.class)
                .hasMessageContaining(why);
        assertThat(rig.powered()).isZero();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aMissingOrWrongOrBrokenServoKeepsTheTorqueOff() {
        Rig missing = new Rig(MINI);
        missing.device(7).setMute(true);
        assertRefused(missing, "no answer from the ids [7]");
        Rig wrong = new Rig(MINI);
        wrong.device(7).put(0, 2, 1030);
        assertRefused(wrong, "id 7 is model 1030, not 1020");
        Rig broken = new Rig(MINI);
        broken.device(7).breakDown(4);
        assertRefused(broken, "overheating");
    }

    @ParameterizedTest
    @CsvSource({"4100, beyond its servo's one turn", "-5, beyond its servo's one turn", "3500, far outside its limits"})
    void aJointThatWouldJumpKeepsTheTorqueOff(int count, String why) {
        Rig rig = new Rig(MINI);
        rig.device(8).jam();
        rig.device(8).set(ServoType.Register.PRESENT_POSITION, count);
        assertRefused(rig, why);
    }

    @Test
    void aSlowBusKeepsTheTorqueOff() {
        Rig rig = new Rig(MINI);
        rig.lines[0] = new SlowLine(rig.lines[0], () -> LockSupport.parkNanos(4_000_000));
        assertRefused(rig, "latency timer");
    }

    private record SlowLine(SerialLine line, Runnable beforeWrite) implements SerialLine {
        @Override
        public int read(byte[] buffer, int offset, int most) throws IOException {
            return line.read(buffer, offset, most);
        }

        @Override
        public void write(byte[] buffer, int length) throws IOException {
            beforeWrite.run();
            line.write(buffer, length);
        }

        @Override
        public void close() throws IOException {
            line.close();
        }
    }

    @Test
    void theGoalsStartWhereTheJointsAreAndRampToTheStance() throws IOException {
        Rig rig = new Rig(MINI, new double[20]);
        List<Integer> knee = new ArrayList<>();
        List<Integer> watchdogs = new ArrayList<>();
        rig.beforeCycle = cycle -> {
            knee.add(rig.device(14).get(ServoType.Register.GOAL_POSITION));
            watchdogs.add(rig.device(14).get(98, 1));
        };
        rig.orders.finish();
        assertThat(rig.run(folder.resolve("run.gaitlog"))).isEqualTo(StopCause.FINISH);
        assertThat(knee).startsWith(2048);
        assertThat(knee.get(188)).isEqualTo((int) Math.rint(2048 - 2048 / Math.PI));
        assertThat(IntStream.range(1, 188)
                        .map(cycle -> knee.get(cycle - 1) - knee.get(cycle))
                        .boxed())
                .allMatch(step -> step >= 0 && step <= 6);
        assertThat(List.of(
                        rig.device(14).get(84, 2),
                        rig.device(14).get(9, 1),
                        rig.device(14).get(98, 1)))
                .containsExactly(4000, 1, 0);
        assertThat(watchdogs.get(50)).isEqualTo(5);
    }

    @Test
    void aRobotThatWasLeftHoldingIsTakenOverWithoutLettingGo() throws IOException {
        Rig rig = new Rig(MINI);
        rig.orders.finish();
        rig.run(folder.resolve("first.gaitlog"));
        // As if that run had been killed.
        rig.device(1).set(ServoType.Register.BUS_WATCHDOG, 5);
        rig.emulator.buses().get(0).hearNothingFor(1);
        assertThat(rig.device(1).isTripped()).isTrue();
        rig.controller = rig.config.newController();
        AtomicLong fewest = new AtomicLong(20);
        rig.lines[0] = new SlowLine(rig.lines[0], () -> fewest.accumulateAndGet(rig.powered(), Math::min));
        assertThat(rig.run(folder.resolve("second.gaitlog"))).isEqualTo(StopCause.FINISH);
        assertThat(fewest).hasValue(20);
    }

    @Test
    void aSaggingServoIsNoJumpForATaskController() throws IOException {
        Rig rig = new Rig(Rig.Built.of("""
        robot Neck { body base body head on base { joint pan revolute { speed 1 rad/s } mass 1 kg } posture ahead { pan = 0 } }
        controller Look for Neck every 8 ms { follow ahead task gaze: orientation of head on rz { turn by 20 deg p 5 /s tolerance 0.2 deg } }
        hardware Desk for Look { bus dynamixel "a" 1000000 baud { servos { | joint | model | id |
            | pan | XM430_W350 | 1 | } } }
        """));
        rig.tamper = sensors -> sensors.jointPositions()[0] -= 0.05;
        rig.orders.finish();
        assertThat(rig.run(folder.resolve("run.gaitlog"))).isEqualTo(StopCause.FINISH);
        assertThat(rig.device(1).get(ServoType.Register.PRESENT_POSITION)).isBetween(2048 + 225, 2048 + 230);
    }

    @Test
    void aDryRunShowsSiUnitsAndLeavesTheTorqueOff() throws IOException {
        Rig.Built geared = Rig.Built.of("""
                robot Arm {
                    body base
                    body a on base { joint turn revolute mass 1 kg }
                    body b on a { joint slide prismatic mass 1 kg }
                    imu sensor on b
                    limb foot from base to b { sole 0.2 m by 0.1 m }
                }
                servo Fine { model 77 counts 10000 centre 0 registers { | register | address |
                    | present_position | 580 | } }
                controller Still for Arm every 10 ms { hold h: position of b on z }
                hardware Bench for Still { bus dynamixel "a" 1000000 baud {
                    servos { | joint | model | id | direction | zero | gear |
                        | turn | Fine | 1 | -1 | 10 deg | 2 |
                        | slide | Fine | 2 | 1 | - | 360 deg / (0.1 m) | }
                    sensors { | signal | id | address | type | scale | zero | at m |
                        | foot.fz | 9 | 30 | u16 | 0.001 N | 1000 | (0.1, -0.05) |
                        | foot.fx | 9 | 33 | i8 | 0.5 N | - | - |
                        | imu.qw | 10 | 0 | i16 | 1 | - | - |
                        | imu.qx | 10 | 2 | i16 | 1 | - | - |
                        | imu.qy | 10 | 4 | i16 | 1 | - | - |
                        | imu.qz | 10 | 6 | i16 | 1 | - | - | } } }
                """);
        Rig rig = new Rig(geared);
        rig.lines[0] = new SlowLine(rig.lines[0], () -> {
            rig.device(1).put(580, 4, -2500);
            rig.device(2).put(580, 4, 1000);
            rig.emulator.buses().get(0).device(9).put(30, 4, 0xFC00_0000 | 41_000);
            rig.emulator.buses().get(0).device(10).put(0, 4, 0x0007_0007);
            rig.emulator.buses().get(0).refresh(0, false);
        });
        HardwareRun run =
                new HardwareRun(geared.binding()).line(0, rig.lines[0]).notes(rig.notes::add);
        run.finish();
        run.dryRun();
        assertThat(String.join("\n", rig.notes))
                .contains(
                        "turn is at 55.0 deg",
                        "slide is at 0.0100 m",
                        "-2.000, 0.000, 40.000, -2.000, -4.000, 0.000",
                        "axes: 0.000, 1.000, 0.000");
        assertThat(rig.powered()).isZero();
    }

    /** Each line lets a request through only while the other is sending one too. */
    @Test
    void twoBusesExchangeAtTheSameTime() throws IOException {
        String second =
                "}\n}\nbus dynamixel \"b\" 2000000 baud { servos { | joint | model | id | direction |\n| head.pan ";
        Rig rig = new Rig(Rig.Built.of(
                Rig.mini().replace("| head.pan ", second).replace("rest crouch", "rest crouch patience 1000")));
        List<CountDownLatch> sending = List.of(new CountDownLatch(1), new CountDownLatch(1));
        AtomicInteger met = new AtomicInteger();
        for (int bus = 0; bus < 2; bus++) {
            int own = bus;
            rig.lines[bus] = new SlowLine(rig.lines[bus], () -> {
                if (rig.cycles > 0 && sending.get(own).getCount() > 0) {
                    sending.get(own).countDown();
                    long end = System.nanoTime() + 5_000_000_000L;
                    while (sending.get(1 - own).getCount() > 0 && System.nanoTime() < end) {
                        Thread.yield();
                    }
                    met.addAndGet(1 - (int) sending.get(1 - own).getCount());
                }
            });
        }
        rig.orders.finish();
        assertThat(rig.run(folder.resolve("run.gaitlog"))).isEqualTo(StopCause.FINISH);
        assertThat(met).hasValue(2);
        assertThat(rig.powered()).isEqualTo(20);
    }
}
