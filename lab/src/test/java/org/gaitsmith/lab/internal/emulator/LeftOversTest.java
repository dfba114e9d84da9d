package org.gaitsmith.lab.internal.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.ServoType.Register;
import org.gaitsmith.runtime.hardware.HardwareRun;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.hardware.Session;
import org.gaitsmith.testkit.Checkout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What another program, or a power cut, may have left in an OP3's servos. */
class LeftOversTest {
    private static final Rig.Built OP3 = Rig.Built.of(Rig.example("op3/op3.gait"));
    private static final int ANKLE = 16;

    private static Rig finishing(Rig.Built built) {
        Rig rig = new Rig(built);
        rig.orders.finish();
        return rig;
    }

    private static HardwareRun of(Rig rig, Rig.Built built) {
        HardwareRun run = new HardwareRun(built.binding()).line(0, rig.lines[0]).notes(rig.notes::add);
        run.finish();
        return run;
    }

    @Test
    void theKneesAndAnklesBendAsRobotisBendsThem() throws IOException {
        Rig rig = finishing(OP3);
        assertThat(rig.run()).isEqualTo(StopCause.FINISH);
        // The signs of hips, knees and ankles in ROBOTIS's own crouch, right and then left.
        assertThat(IntStream.rangeClosed(11, 16)
                        .map(id -> Integer.signum(rig.device(id).get(Register.GOAL_POSITION) - 2048)))
                .containsExactly(1, -1, -1, 1, -1, 1);
        assertThat(Emulator.doubts(OP3.hardware())).isEmpty();
        assertThat(Emulator.doubts(Rig.Built.of(Rig.example("op3/op3.gait").replace(" 48 | i16", " 54 | i16"))
                        .hardware()))
                .singleElement()
                .asString()
                .contains("OpenCR");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "10; 1; 1; reverse mode",
                "20; 4; 300; homing offset of 300",
                "48; 4; 2100; position limits of 0 to 2100",
                "52; 4; 2000; address 52",
                "12; 1; 15; goals of id 15"
            })
    void aStoredSettingIsRefusedBeforeAnyTorque(int address, int bytes, int value, String why) {
        Rig rig = finishing(OP3);
        rig.device(ANKLE).put(address, bytes, value);
        assertThatThrownBy(rig::run).hasMessageContaining("id 16 ").hasMessageContaining(why);
        assertThat(rig.powered()).isZero();
        assertThat(rig.emulator.servos()).allMatch(servo -> servo.storedWrites() == 0);
    }

    @Test
    void aSettingThatTheModelStatesIsKeptOrCleared() throws IOException {
        Rig rig = finishing(
                Rig.Built.of(
                        Rig.example("op3/op3.gait")
                                .replace(
                                        "read sync",
                                        "set { id 16 address 10 value 1 } set { id 16 address 20 bytes 4 value 300 } set { id 15 address 10 value 0 }")));
        rig.device(15).put(10, 1, 1);
        assertThat(rig.run()).isEqualTo(StopCause.FINISH);
        assertThat(List.of(
                        rig.device(ANKLE).get(10, 1),
                        rig.device(ANKLE).get(20, 4),
                        rig.device(15).get(10, 1)))
                .containsExactly(1, 300, 0);
        Rig plain = finishing(OP3);
        plain.run();
        assertThat(rig.device(ANKLE).get(Register.PRESENT_POSITION))
                .isEqualTo(plain.device(ANKLE).get(Register.PRESENT_POSITION));
    }

    @Test
    void profilesAndGainsAreReset() throws IOException {
        Rig rig = finishing(OP3);
        Map<Integer, Integer> left = Map.of(82, 500, 84, 100, 100, 200, 108, 5, 112, 30);
        left.forEach((address, value) -> rig.device(ANKLE).put(address, 2, value));
        assertThat(rig.run()).isEqualTo(StopCause.FINISH);
        assertThat(IntStream.of(82, 84, 100, 108, 112)
                        .map(address -> rig.device(ANKLE).get(address, 2)))
                .containsExactly(0, 800, 885, 0, 0);
    }

    @Test
    void aDryRunSaysWhatItWouldChangeAndStoresNothing() throws IOException {
        Rig rig = new Rig(OP3);
        rig.device(ANKLE).set(Register.OPERATING_MODE, 4);
        of(rig, OP3).dryRun();
        assertThat(rig.heard()).contains("id 16: address 11 from 4 to 3", "address 9 from 250 to 1");
        assertThat(rig.emulator.servos()).allMatch(servo -> servo.storedWrites() == 0);
    }

    @Test
    void servosThatAreStillBootingAreAskedAgain() throws IOException {
        Rig rig = finishing(OP3);
        rig.device(3).bootFor(0.3);
        assertThat(rig.run()).isEqualTo(StopCause.FINISH);
    }

    @Test
    void oldFirmwareIsNamedForAFastRead() {
        Rig rig = finishing(Rig.Built.of(Rig.mini()));
        rig.device(9).put(6, 1, 44);
        assertThatThrownBy(rig::run).hasMessageContaining("id 9 has firmware 44");
    }

    @Test
    void aRebootClearsOnlyTheServoWithAnError() throws IOException {
        Rig rig = finishing(OP3);
        rig.run();
        rig.device(ANKLE).breakDown(0x20);
        assertThatThrownBy(of(rig, OP3)::dryRun).hasMessageContaining("--reboot");
        assertThat(of(rig, OP3).reboot()).singleElement().asString().contains("id 16 (left_leg.ankle_pitch)");
        assertThat(rig.device(ANKLE).get(Register.HARDWARE_ERROR)).isZero();
        assertThat(rig.powered()).isEqualTo(19);
    }

    @Test
    void torqueOffIsReadBack() throws IOException {
        Rig rig = finishing(OP3);
        rig.run();
        assertThat(rig.emulator.servos()).noneMatch(EmulatedServo::isArmed);
        rig.device(ANKLE).setUnplugged(true);
        assertThatThrownBy(of(rig, OP3)::torqueOff)
                .hasMessageContaining("may still be on at id 16 (left_leg.ankle_pitch) on");
        rig.device(ANKLE).setUnplugged(false);
        of(rig, OP3).torqueOff();
        assertThat(rig.powered()).isZero();
    }

    @Test
    void aFullDiskAtTheStartNamesTheLog() throws IOException {
        Checkout.assume(Files.exists(Path.of("/dev/full")), "needs /dev/full");
        Rig rig = finishing(OP3);
        assertThatThrownBy(() -> rig.run(new Session.LogFile() {
                    @Override
                    public WritableByteChannel open() throws IOException {
                        return FileChannel.open(Path.of("/dev/full"), StandardOpenOption.WRITE);
                    }

                    @Override
                    public String name() {
                        return "walk.gaitlog";
                    }
                }))
                .hasMessageContaining("cannot write walk.gaitlog");
        assertThat(rig.powered()).isZero();
    }
}
