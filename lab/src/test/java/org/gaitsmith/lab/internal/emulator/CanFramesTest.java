package org.gaitsmith.lab.internal.emulator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Driver;
import org.gaitsmith.runtime.internal.bus.Exchange;
import org.gaitsmith.runtime.internal.bus.Inbox;
import org.gaitsmith.runtime.internal.can.CanFrame;
import org.gaitsmith.runtime.internal.can.DamiaoAdapter;
import org.gaitsmith.runtime.internal.can.DamiaoDriver;
import org.gaitsmith.runtime.internal.can.Framing;
import org.gaitsmith.runtime.internal.can.KernelFraming;
import org.gaitsmith.runtime.internal.can.RobStrideAdapter;
import org.gaitsmith.runtime.internal.can.RobStrideDriver;
import org.gaitsmith.runtime.internal.can.Slcan;
import org.junit.jupiter.api.Test;

/** Our frames against those that the vendors publish, or that their clients sent. */
class CanFramesTest {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    /** Id 1 is told to go to 1 rad with a stiffness of 30 and a damping of 1. */
    private static Exchange ordered(double position, double speed, double effort) {
        BusConfig config = new BusConfig("a", 1_000_000, null);
        config.servos().add(new BusConfig.Actuator(0, 1, 0, 0, 0, 0, 0));
        config.drives().add(new BusConfig.Drive(1, position, speed, effort, 500, 5));
        Exchange exchange = new Exchange(config, 0.002, 0.1);
        exchange.goals()[0] = 1_000_000;
        exchange.stiffnesses()[0] = 30;
        exchange.dampings()[0] = 1;
        return exchange;
    }

    private static String cycle(Driver driver, String answer) throws IOException {
        ScriptedLine line = new ScriptedLine(answer);
        driver.open(line);
        line.sent();
        driver.write();
        driver.read(System.nanoTime());
        return line.sent();
    }

    private static String text(String line) {
        return HEX.formatHex(line.getBytes(StandardCharsets.US_ASCII));
    }

    @Test
    void robStrideOverSlcan() throws IOException {
        Exchange exchange = ordered(12.57, 44, 17);
        assertThat(cycle(new RobStrideDriver(exchange, new Slcan()), text("Z\rT028001FF88A2E7FFF7FFF012C\r")))
                .isEqualTo(text("T017FFF0188A2E7FFF0F5C3333\r"));
        assertThat(exchange.positions()[0] * 1e-6).isCloseTo(0.9998, within(2e-4));
        assertThat(exchange.temperatures()).containsExactly(30);
    }

    @Test
    void robStrideOverItsOwnAdapterAndTheKernel() throws IOException {
        ByteBuffer out = ByteBuffer.allocate(17);
        new RobStrideAdapter().encode(new CanFrame().set(0x1200FD01, true, 0x0570000001000000L), out);
        assertThat(HEX.formatHex(out.array())).isEqualTo("41 54 90 07 E8 0C 08 05 70 00 00 01 00 00 00 0D 0A");
        assertThat(cycle(new RobStrideDriver(ordered(12.57, 44, 17), new KernelFraming()), ""))
                .isEqualTo("01 FF 7F 81 08 00 00 00 8A 2E 7F FF 0F 5C 33 33");
    }

    @Test
    void damiaoOverItsOwnAdapter() throws IOException {
        Exchange exchange = ordered(12.5, 30, 10);
        assertThat(cycle(
                        new DamiaoDriver(exchange, new DamiaoAdapter()),
                        "AA 11 08 00 00 00 00 11 8A 3C 7F FF FF 1E 28 55"))
                .isEqualTo("55 AA 1E 03 01 00 00 00 0A 00 00 00 00 01 00 00 00 00 08 00 00 8A 3C 7F F0 F5 33 37 FF 00");
        assertThat(new double[] {exchange.positions()[0] * 1e-6, exchange.efforts()[0], exchange.temperatures()[0]})
                .containsExactly(new double[] {1, 10, 40}, within(1e-3));
    }

    @Test
    void framesSurviveAnySplitAndNoise() {
        Random random = new Random(1);
        for (Framing framing : List.of(new Slcan(), new RobStrideAdapter(), new KernelFraming())) {
            Inbox inbox = new Inbox();
            CanFrame found = new CanFrame();
            for (int round = 0; round < 2000; round++) {
                CanFrame sent = new CanFrame().set(random.nextInt(1 << 29), true, random.nextLong());
                byte[] noise = new byte[framing instanceof KernelFraming ? 0 : random.nextInt(20)];
                random.nextBytes(noise);
                ByteBuffer out = ByteBuffer.allocate(64).put(noise);
                framing.encode(sent, out);
                List<List<Long>> frames = new ArrayList<>();
                for (int at = 0; at < out.position(); at++) {
                    inbox.add(new byte[] {out.get(at)}, 1);
                    while (framing.next(inbox, found)) {
                        frames.add(List.of((long) found.id(), found.data()));
                    }
                }
                assertThat(frames).containsExactly(List.of((long) sent.id(), sent.data()));
            }
        }
    }
}
