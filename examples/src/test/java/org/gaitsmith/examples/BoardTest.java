package org.gaitsmith.examples;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.stream.IntStream;
import org.gaitsmith.examples.board.Board;
import org.gaitsmith.runtime.JacobiCompensation;
import org.gaitsmith.runtime.hardware.HardwareRun;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.hardware.StopCause;
import org.junit.jupiter.api.Test;

/** The example's own driver, in real time, against a board that is a few lines here. */
class BoardTest {
    private static final class FakeBoard implements SerialLine {
        private final int[] angles = {32768, 32768, 40000, 32768};
        private final Queue<Byte> replies = new ArrayDeque<>();
        private final StringBuilder torque = new StringBuilder();
        private int reads;
        private int faultFrom;

        @Override
        public void write(byte[] frame, int length) {
            ByteBuffer fields = ByteBuffer.wrap(frame.clone()).order(ByteOrder.LITTLE_ENDIAN);
            if (frame[1] == 'G' && torque.toString().equals("T100")) {
                Arrays.setAll(angles, channel -> fields.getChar(3 + 2 * channel));
            } else if (frame[1] == 'R') {
                fields.put(1, (byte) 'P').put(11, (byte) (++reads > faultFrom ? 4 : 0));
                IntStream.range(0, 4).forEach(channel -> fields.putChar(3 + 2 * channel, (char) angles[channel]));
                fields.put(12, (byte) IntStream.range(0, 12).map(fields::get).sum());
                replies.add((byte) 0xA5);
                IntStream.range(0, 13).forEach(index -> replies.add(fields.get(index)));
            } else if (frame[1] != 'G') {
                torque.append(frame[1] == 'T' ? "T" + (int) fields.getChar(3) : " O");
            }
        }

        @Override
        public int read(byte[] buffer, int offset, int most) {
            int count = Math.min(most, replies.size());
            IntStream.range(0, count).forEach(index -> buffer[offset + index] = replies.remove());
            return count;
        }

        @Override
        public void close() {
            replies.clear();
        }
    }

    private FakeBoard board;
    private final List<String> notes = new ArrayList<>();
    private HardwareRun run;

    /** A busy machine may stall the loop, which rightly stops it; such a run says nothing about the driver. */
    private StopCause run(int faultFrom, boolean finishes) throws IOException {
        StopCause cause = StopCause.OVERRUNS;
        for (int attempt = 0; attempt < 5 && cause == StopCause.OVERRUNS; attempt++) {
            board = new FakeBoard();
            board.faultFrom = faultFrom;
            run = new HardwareRun(new Board()).line(0, board).notes(notes::add);
            if (finishes) {
                run.finish();
            }
            cause = run.run();
        }
        return cause;
    }

    @Test
    void theArmReachesItsTarget() throws IOException {
        assertThat(run(Integer.MAX_VALUE, true)).as(notes.toString()).isEqualTo(StopCause.FINISH);
        assertThat(board.torque).hasToString("T100 O");
        double[] start = ((JacobiCompensation) run.controller()).startPosture();
        double before = 0;
        double after = Math.PI / 2;
        double[] moved = new double[2];
        for (int joint = 0; joint < 4; joint++) {
            before += start[joint];
            after += (joint % 2 == 0 ? 1 : -1) * (board.angles[joint] - 32768) * Math.PI / 32768;
            moved[0] += Math.cos(after) - Math.cos(before);
            moved[1] += Math.sin(after) - Math.sin(before);
        }
        assertThat(moved).containsExactly(new double[] {-0.2, 0.1}, within(1e-3));
    }

    @Test
    void aFaultOnTheBoardStopsTheRun() throws IOException {
        assertThat(run(60, false)).isEqualTo(StopCause.SERVO_FAULT);
        assertThat(notes.toString()).contains("id 2 (arm.hip)");
    }
}
