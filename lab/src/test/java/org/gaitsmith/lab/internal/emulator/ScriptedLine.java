package org.gaitsmith.lab.internal.emulator;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import org.gaitsmith.runtime.hardware.SerialLine;

/** A line that keeps what is written to it, and answers each write with the same bytes. */
final class ScriptedLine implements SerialLine {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ").withUpperCase();

    private final byte[] answer;
    private final ByteArrayOutputStream written = new ByteArrayOutputStream();
    private ByteBuffer waiting = ByteBuffer.allocate(0);

    ScriptedLine(String answer) {
        this.answer = HEX.parseHex(answer);
    }

    /** Since the last call. */
    String sent() {
        String text = HEX.formatHex(written.toByteArray());
        written.reset();
        return text;
    }

    @Override
    public int read(byte[] buffer, int offset, int most) {
        int count = Math.min(most, waiting.remaining());
        waiting.get(buffer, offset, count);
        return count;
    }

    @Override
    public void write(byte[] buffer, int length) {
        written.write(buffer, 0, length);
        waiting = ByteBuffer.wrap(answer);
    }

    @Override
    public void close() {
        written.reset();
    }
}
