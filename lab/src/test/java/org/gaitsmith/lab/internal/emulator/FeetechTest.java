package org.gaitsmith.lab.internal.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Driver;
import org.gaitsmith.runtime.internal.bus.Exchange;
import org.gaitsmith.runtime.internal.feetech.FeetechDriver;
import org.gaitsmith.runtime.internal.log.LogReader;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** STS servos, a streaming IMU and foot switches, each on a port of its own. */
class FeetechTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final String MODEL = Rig.example("soft/soft.gait")
                    .replace("senses none", "senses switch")
                    .replaceFirst("(?s)gait forward.*", "")
            + Rig.example("soft/feetech.gait")
                    .replaceAll("(?m)^(package|import).*", "")
                    .replace("balance dcm", "balance none")
                    .replace(" until touchdown", "")
                    .replace("{ rate 200 Hz }", """
        { rate 200 Hz }
        bus firmata "c" 57600 baud { sensors { | signal | pin | | left_leg.switch | 7 | | right_leg.switch | 9 | } }
        safety { ramp 0.2 s  watch 0.5 s }""");
    private static final Rig.Built STS = Rig.Built.of(MODEL);

    private final Rig rig = new Rig(STS, true);

    @TempDir
    private Path folder;

    private String ask(String request) {
        EmulatedBus bus = rig.emulator.buses().get(0);
        bus.write(HEX.parseHex(request), HEX.parseHex(request).length);
        byte[] answer = new byte[256];
        return HEX.formatHex(answer, 0, bus.read(answer, 0, answer.length));
    }

    @Test
    void theEmulatorGivesThePublishedReplies() {
        EmulatedServo first = rig.emulator.servos().get(0);
        first.jam();
        first.put(56, 2, 1304);
        assertThat(ask("FF FF 01 02 01 FB")).isEqualTo("FF FF 01 02 00 FC");
        assertThat(ask("FF FF 01 04 02 38 02 BE")).isEqualTo("FF FF 01 04 00 18 05 DD");
        assertThat(ask("FF FF 01 09 03 2A 00 08 00 00 E8 03 D5")).isEqualTo("FF FF 01 02 00 FC");
        assertThat(List.of(first.get(42, 2), first.get(46, 2))).containsExactly(2048, 1000);
        assertThat(ask("FF FF 01 04 02 50 01 A7")).isEmpty();
    }

    @Test
    void theDriverSendsThePublishedReadAndTakesItsReplyAmidAnEcho() throws IOException {
        BusConfig config = new BusConfig("a", 1_000_000, null);
        IntStream.of(1, 2).forEach(id -> config.servos().add(new BusConfig.Actuator(id - 1, id, 0, 0, 4095, 0, 4095)));
        Exchange exchange = new Exchange(config, 0.01, 0.1);
        ScriptedLine line = new ScriptedLine(
                "FF FF FE 06 82 38 08 01 02 36 FF FF FF 01 0A 00 00 08 00 00 00 00 79 1E 55 FF FF 02 0A 00 FF 07 00 00 00 00 77 23 53");
        Driver driver = new FeetechDriver(exchange);
        driver.open(line);
        driver.read(System.nanoTime());
        assertThat(line.sent()).isEqualTo("FF FF FE 06 82 38 08 01 02 36");
        assertThat(exchange.positions()).containsExactly(2048, 2047);
        assertThat(exchange.temperatures()).containsExactly(30, 35);
    }

    @Test
    void leftOversAreResetWithoutTouchingTheEepromAndAllSensorsArrive() throws IOException {
        EmulatedServo knee = rig.servo("left_leg.knee");
        Map.of(21, 8, 33, 1, 41, 5, 46, 100, 55, 0).forEach((address, value) -> knee.put(address, 1, value));
        rig.tamper = sensors -> {
            sensors.soleWrench(0)[2] = 30;
            sensors.imuAngularVelocity()[1] = -0.5;
            Rotations.rollPitchYaw(0.1, 0, 0, sensors.imuOrientation());
        };
        rig.orders.finish();
        assertThat(rig.run(folder.resolve("run.gaitlog"))).isEqualTo(StopCause.FINISH);
        assertThat(IntStream.of(21, 33, 41, 46).map(address -> knee.get(address, 1)))
                .containsExactly(32, 0, 0, 0);
        assertThat(knee.storedWrites()).isZero();
        try (LogReader log = new LogReader(folder.resolve("run.gaitlog"))) {
            assertThat(log.next() && log.next() && log.next()).isTrue();
            assertThat(List.of(log.value("sole_wrench:2") > 30, log.value("sole_wrench:8") > 0))
                    .containsExactly(true, false);
            assertThat(new double[] {
                        log.value("imu_orientation:7"),
                        log.value("imu_angular_velocity:1"),
                        log.value("imu_acceleration:2")
                    })
                    .containsExactly(new double[] {Math.sin(0.1), -0.5, 9.81}, within(0.003));
        }
    }

    @ParameterizedTest
    @CsvSource({"31, 2148, offset of -100", "11, 2500, position limits", "3, 2825, is model 2825"})
    void aStoredSettingIsRefused(int address, int value, String why) {
        rig.servo("left_leg.knee").put(address, 2, value);
        assertThatThrownBy(rig::run).hasMessageContaining("id 4 ").hasMessageContaining(why);
        assertThat(rig.powered()).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        "heat, OVERHEATING, 0, left_leg.knee is at 80 deg C",
        "overload, SERVO_FAULT, 12, (overload)",
        "voltage, SERVO_ALERT, 12, (input voltage)",
        "reboot, SERVO_FAULT, 11, lost its torque",
        "imu, LOST_REPLIES, 12, sensors on line1",
        "switches, LOST_REPLIES, 12, sensors on line2"
    })
    void aFaultStopsTheRun(String fault, StopCause cause, long powered, String words) throws IOException {
        EmulatedServo knee = rig.servo("left_leg.knee");
        rig.beforeCycle = cycle -> {
            if (cycle == 40) {
                switch (fault) {
                    case "heat" -> knee.put(63, 1, 80);
                    case "overload" -> knee.breakDown(32);
                    case "voltage" -> knee.breakDown(1);
                    case "reboot" -> knee.reboot();
                    case "imu" -> rig.emulator.buses().get(1).device(0x59).setMute(true);
                    default -> rig.emulator.buses().get(2).device(0).setMute(true);
                }
            }
        };
        assertThat(rig.run()).isEqualTo(cause);
        assertThat(rig.heard()).contains(words).containsPattern("Stopped at tick [45]\\d ");
        assertThat(rig.powered()).isEqualTo(powered);
    }

    @Test
    void aBacklogOfSamplesIsNoLostReply() throws IOException {
        rig.orders.finish();
        rig.beforeCycle = cycle -> {
            if (cycle == 0) {
                rig.emulator.buses().get(1).refresh(1, true);
            }
        };
        assertThat(rig.run()).isEqualTo(StopCause.FINISH);
        assertThat(rig.heard()).contains("\n0 cycles lacked a reply");
    }

    @Test
    void anImuThatSendsNoQuaternionIsRefused() {
        rig.emulator.buses().get(1).device(0x59).setMute(true);
        assertThatThrownBy(rig::run).hasMessageContaining("its quaternion at 0 Hz");
    }

    @Test
    void noCycleAllocates() throws IOException {
        rig.orders.walk(0.05, 0, 0.1);
        assertThat(rig.allocationOver(100_000)).isZero();
    }
}
