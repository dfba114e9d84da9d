package org.gaitsmith.runtime.internal.hardware;

import com.fazecast.jSerialComm.SerialPort;
import com.fazecast.jSerialComm.SerialPortInvalidPortException;
import java.io.File;
import java.io.IOException;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.internal.bus.Clock;
import org.gaitsmith.runtime.internal.bus.Outbox;

/** A serial port. It never blocks, since the library's timeouts count in tenths of a second. */
final class SerialPortLine implements SerialLine {
    static {
        HangUp.keepingHandler(ShutdownHook::precedePorts);
    }

    /** The seconds, beyond the time on the wire, after which a port that takes no bytes counts as gone. */
    private static final double PATIENCE = 0.5;

    private final SerialPort port;
    private final String name;
    private final long drainNanos;
    private final Outbox outbox;

    SerialPortLine(String name, int baud) throws IOException {
        this.name = name;
        drainNanos = Math.round(1e9 * (0.1 + 10.0 * 1024 / baud));
        // For a missing path, the library would open whatever has the same last name under /dev.
        if (name.startsWith("/") && !new File(name).exists()) {
            throw new IOException("there is no port " + name + "; plug the adapter in, or give --port");
        }
        try {
            port = SerialPort.getCommPort(name);
        } catch (SerialPortInvalidPortException unknown) {
            throw new IOException("there is no port " + name + "; plug the adapter in, or give --port", unknown);
        }
        port.setComPortParameters(baud, Byte.SIZE, SerialPort.ONE_STOP_BIT, SerialPort.NO_PARITY);
        port.setComPortTimeouts(SerialPort.TIMEOUT_NONBLOCKING, 0, 0);
        if (!port.openPort(0)) {
            throw new IOException("cannot open " + name + " (system error " + port.getLastErrorCode()
                    + "); check that you may use it, and that no other program does");
        }
        outbox = new Outbox(
                name,
                PATIENCE + drainNanos * 1e-9,
                (bytes, length) -> checked(port.writeBytes(bytes, length) == length ? length : -1));
    }

    @Override
    public int read(byte[] buffer, int offset, int most) throws IOException {
        int waiting = Math.min(most, checked(port.bytesAvailable()));
        return waiting == 0 ? 0 : checked(port.readBytes(buffer, waiting, offset));
    }

    @Override
    public void write(byte[] buffer, int length) throws IOException {
        outbox.write(buffer, length);
    }

    private int checked(int count) throws IOException {
        if (count < 0) {
            throw new IOException(name + " has gone (system error " + port.getLastErrorCode() + ")");
        }
        return count;
    }

    @Override
    public void close() {
        if (!outbox.close()) {
            // Closing a port that is stuck may hang as well.
            Thread closer = new Thread(port::closePort, "gaitsmith-close " + name);
            closer.setDaemon(true);
            closer.start();
            return;
        }
        // Closing throws away what has not been sent, and the last packet is the safe state.
        Clock.REAL.waitUntil(System.nanoTime() + drainNanos);
        port.closePort();
    }
}
