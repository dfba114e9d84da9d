package org.gaitsmith.runtime.hardware;

import java.io.Closeable;
import java.io.IOException;
import org.gaitsmith.runtime.internal.bus.Clock;

/** A stream of bytes to and from some devices. No method allocates. */
public interface SerialLine extends Closeable {
    /** Takes what has arrived, without waiting. Returns the count of bytes, which may be zero. */
    int read(byte[] buffer, int offset, int most) throws IOException;

    void write(byte[] buffer, int length) throws IOException;

    /** Waits for at least one byte, until a value of {@link System#nanoTime}. Returns zero after that. */
    default int read(byte[] buffer, int offset, int most, long deadline) throws IOException {
        while (true) {
            // The clock comes first, so that a thread that was held up still looks once more.
            boolean late = System.nanoTime() - deadline >= 0;
            int count = read(buffer, offset, most);
            if (count > 0 || late) {
                return count;
            }
            Clock.nap();
        }
    }
}
