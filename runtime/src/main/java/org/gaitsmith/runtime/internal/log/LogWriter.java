package org.gaitsmith.runtime.internal.log;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.CRC32;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.internal.math.Arithmetic;

/** Takes ticks into a ring without waiting, and writes them on a thread of its own. A full ring drops ticks, and says so. */
public final class LogWriter {
    private static final int RING_BYTES = 16 << 20;
    private static final long FLUSH_NANOS = 10_000_000;
    private static final int FLUSHES_PER_SYNC = 100;

    private final WritableByteChannel channel;
    private final double[][] ring;
    private final ByteBuffer buffer;
    private final Queue<byte[]> entries = new ConcurrentLinkedQueue<>();
    private final CRC32 crc = new CRC32();
    private final Thread thread = new Thread(this::serve, "gaitsmith-log");
    private volatile long appended;
    private volatile long written;
    private volatile boolean closing;
    private volatile IOException failure;
    private long dropped;

    public LogWriter(WritableByteChannel channel, String binding, Controller controller, boolean withDrives)
            throws IOException {
        this.channel = channel;
        List<String> columns = new TickRecord(controller.robot(), withDrives).columns();
        int rowBytes = columns.size() * Double.BYTES;
        ring = new double[RING_BYTES / rowBytes][columns.size()];
        buffer = ByteBuffer.allocate(64 * (rowBytes + LogFormat.FRAMING));
        Properties header = new Properties();
        header.setProperty("hardware", binding);
        header.setProperty("period", Double.toString(controller.period()));
        header.setProperty("columns", String.join(",", columns));
        header.setProperty("fma", Boolean.toString(Arithmetic.isFused()));
        header.setProperty("started", Instant.now().toString());
        ByteArrayOutputStream text = new ByteArrayOutputStream();
        header.store(text, null);
        write(ByteBuffer.allocate(LogFormat.MAGIC.length + Integer.BYTES)
                .put(LogFormat.MAGIC)
                .putInt(LogFormat.VERSION)
                .flip());
        write(ByteBuffer.wrap(framed(LogFormat.HEADER, text.toByteArray())));
        try (InputStream model = controller.getClass().getResourceAsStream("/" + LogFormat.MODEL_RESOURCE)) {
            if (model != null) {
                write(ByteBuffer.wrap(framed(LogFormat.MODEL, model.readAllBytes())));
            }
        }
        thread.setDaemon(true);
        thread.start();
    }

    public void append(TickRecord tick) {
        if (appended - written == ring.length) {
            dropped++;
            return;
        }
        System.arraycopy(tick.row(), 0, ring[(int) (appended % ring.length)], 0, tick.row().length);
        appended++;
    }

    public void append(Stop stop) {
        entries.add(framed(LogFormat.STOP, stop.text().getBytes(StandardCharsets.UTF_8)));
    }

    public void append(String note) {
        entries.add(framed(LogFormat.NOTE, note.getBytes(StandardCharsets.UTF_8)));
    }

    private static byte[] framed(int kind, byte[] payload) {
        ByteBuffer frame = ByteBuffer.allocate(payload.length + LogFormat.FRAMING)
                .putInt(kind)
                .putInt(payload.length)
                .put(payload);
        seal(frame, 0, new CRC32());
        return frame.array();
    }

    private static void seal(ByteBuffer frame, int start, CRC32 crc) {
        crc.reset();
        crc.update(frame.array(), start, frame.position() - start);
        frame.putInt((int) crc.getValue());
    }

    private void serve() {
        try (channel) {
            boolean last = false;
            for (long flush = 1; !last; flush++) {
                last = closing;
                drain();
                // A kill loses nothing that the system has been given; a power cut loses what it has not synced.
                if (channel instanceof FileChannel file && (last || flush % FLUSHES_PER_SYNC == 0)) {
                    file.force(false);
                }
                LockSupport.parkNanos(FLUSH_NANOS);
            }
        } catch (IOException broken) {
            failure = broken;
        }
    }

    private void drain() throws IOException {
        for (long end = appended; written < end; written++) {
            double[] row = ring[(int) (written % ring.length)];
            int start = buffer.position();
            buffer.putInt(LogFormat.TICK).putInt(row.length * Double.BYTES);
            for (double value : row) {
                buffer.putDouble(value);
            }
            seal(buffer, start, crc);
            if (!buffer.hasRemaining() || written + 1 == end) {
                write(buffer.flip());
                buffer.clear();
            }
        }
        for (byte[] entry = entries.poll(); entry != null; entry = entries.poll()) {
            write(ByteBuffer.wrap(entry));
        }
    }

    private void write(ByteBuffer bytes) throws IOException {
        while (bytes.hasRemaining()) {
            channel.write(bytes);
        }
    }

    /** Writes what is left. The result says what the log lacks, if anything. */
    public Optional<String> close() {
        closing = true;
        try {
            thread.join();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure != null) {
            return Optional.of("The log ends early: " + failure.getMessage());
        }
        return dropped == 0
                ? Optional.empty()
                : Optional.of("The log lacks " + dropped + " ticks, since the disk did not keep up");
    }
}
