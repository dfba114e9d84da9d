package org.gaitsmith.lab.internal.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.ServoType.Register;
import org.gaitsmith.runtime.internal.dynamixel.PacketReader;
import org.gaitsmith.runtime.internal.dynamixel.PacketWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The emulated servo against the e-Manual. */
class DynamixelBusTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();
    private static final Rig.Built OP3 = Rig.Built.of(Rig.example("op3/op3.gait"));

    private final Rig rig = new Rig(OP3);
    private final EmulatedBus bus = rig.emulator.buses().get(0);

    /** Each request is an id, a code and parameters. Returns the last one's replies, as id, error and data. */
    private String ask(String requests) {
        List<String> replies = new ArrayList<>();
        for (String request : ("C8 03 18 00 01, " + requests).split(", ")) {
            byte[] bytes = HEX.parseHex(request);
            PacketWriter packet = new PacketWriter().begin(bytes[0] & 0xFF, bytes[1] & 0xFF);
            IntStream.range(2, bytes.length).forEach(index -> packet.put(bytes[index], 1));
            bus.write(packet.end().bytes(), packet.size());
            byte[] answer = new byte[1024];
            PacketReader reader = new PacketReader();
            reader.add(answer, 0, bus.read(answer, 0, answer.length));
            replies.clear();
            while (reader.next()) {
                replies.add(IntStream.range(-1, reader.count())
                        .mapToObj(at -> HEX.toHexDigits((byte) (at < 0 ? reader.id() : reader.unsigned(at, 1))))
                        .collect(Collectors.joining(" ")));
            }
        }
        return String.join(", ", replies);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        firmware, id, baud and delay; 13 02 06 00 04 00; 13 00 2D 13 04 FA
        the greatest position; 13 02 30 00 04 00; 13 00 FF 0F 00 00
        the P gain; 13 02 54 00 02 00; 13 00 20 03
        voltage and temperature; 13 02 90 00 03 00; 13 00 78 00 23
        the first goal is the position; 13 02 74 00 04 00; 13 00 00 08 00 00
        an undefined address; 13 02 0E 00 01 00; 13 07
        a register that is only read; 13 03 84 00 00 00 00 00; 13 07
        half a register; 13 03 74 00 00 08; 13 05
        an unknown mode; 13 03 0B 00 09; 13 04
        too high a gain; 13 03 54 00 20 4E; 13 04
        a goal beyond a limit; 13 03 30 00 00 09 00 00, 13 03 74 00 01 09 00 00; 13 06
        the EEPROM under torque; 13 03 40 00 01, 13 03 09 00 01; 13 07
        a homing offset; 13 03 14 00 F4 01 00 00, 13 02 84 00 04 00; 13 00 F4 09 00 00
        status return level 1; 13 03 44 00 01, 13 03 41 00 01; ''
        a new mode resets the gains; 13 03 54 00 01 00, 13 03 0B 00 04, 13 02 54 00 02 00; 13 00 20 03
        a reboot clears the RAM; 13 03 40 00 01, 13 08, 13 02 40 00 01 00; 13 00 00
        a deferred write waits; 13 04 41 00 01, 13 02 41 00 01 00; 13 00 00
        and then acts; 13 04 41 00 01, FE 05, 13 02 41 00 01 00; 13 00 01
        a long sync write; FE 83 6C 00 08 00 13 01 00 00 00 02 00 00 00, 13 02 70 00 01 00; 13 00 02
        a bulk write; FE 93 13 41 00 01 00 01 14 41 00 01 00 01, FE 82 41 00 01 00 13 14; 13 00 01, 14 00 01
        a broadcast write; FE 03 41 00 01, 01 02 41 00 01 00; 01 00 01
        a sync read past a silent id; FE 82 41 00 01 00 13 30 14; 13 00 00
        a new id; 13 03 07 00 30, 30 01; 30 00 FC 03 2D
        another baud rate; 13 03 08 00 01, 13 01; ''
        the end of OpenCR's table; C8 02 32 00 01 00; C8 00 00
        and beyond it; FE 92 C8 32 00 06 00; ''
        """)
    void answers(String what, String requests, String replies) {
        assertThat(ask(requests)).as(what).isEqualTo(replies);
    }

    @Test
    void aProfileSlowsTheJointAndReverseModeTurnsItRound() {
        ask("13 03 70 00 1E 00 00 00, FE 03 40 00 01, 13 03 74 00 00 0B 00 00");
        IntStream.range(0, 125).forEach(cycle -> rig.emulator.cycle());
        int turned = rig.device(19).get(Register.PRESENT_POSITION) - 2048;
        assertThat(turned).isCloseTo((int) (30 * 0.229 / 60 * 4096), within(2));
        ask("13 03 40 00 00, 13 03 0A 00 01");
        assertThat(rig.device(19).get(Register.PRESENT_POSITION)).isEqualTo(2048 - turned);
    }

    /** 114 bytes of goals, 34 and 300 for the positions, 32 for the IMU and 26 for the torque, with 21 return delays. */
    @Test
    void aCycleTakesTheWireTimeThatTheCompilerCounts() throws IOException {
        double[] seconds = new double[2];
        rig.beforeCycle = cycle -> {
            if (cycle == 10 || cycle == 11) {
                seconds[cycle - 10] = bus.wireSeconds();
            }
        };
        rig.orders.finish();
        rig.run();
        assertThat(seconds[1] - seconds[0]).isCloseTo(506 * 5e-6 + 21 * 2e-6, within(1e-9));
    }
}
