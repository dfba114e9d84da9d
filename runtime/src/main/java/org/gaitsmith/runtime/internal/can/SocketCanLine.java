package org.gaitsmith.runtime.internal.can;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.internal.bus.ByteQueue;
import org.gaitsmith.runtime.internal.bus.Clock;
import org.gaitsmith.runtime.internal.bus.Outbox;
import tel.schich.javacan.CanChannels;
import tel.schich.javacan.JavaCAN;
import tel.schich.javacan.RawCanChannel;
import tel.schich.javacan.platform.Platform;
import tel.schich.javacan.platform.linux.LinuxNativeOperationException;

/**
 * A Linux CAN interface as a stream of {@link KernelFraming}. A thread blocks on the socket, since JavaCAN would throw, and so
 * allocate, at each read of an empty one that does not block.
 */
public final class SocketCanLine implements SerialLine {
    /** Where a packaged jar has JavaCAN's native library for an architecture. */
    public static final String NATIVE_LIBRARY = "/native/%s/libjavacan-core.so";

    /** ENOBUFS: the interface's queue is full, which by default it is with ten frames. */
    private static final int QUEUE_FULL = 105;

    private static final double PATIENCE = 0.5;

    private final RawCanChannel channel;
    private final ByteQueue received = new ByteQueue(1 << 14);
    private final ByteBuffer sending = ByteBuffer.allocateDirect(KernelFraming.LENGTH);
    private final Outbox outbox;
    private volatile IOException failure;

    private SocketCanLine(String name, RawCanChannel channel) {
        this.channel = channel;
        outbox = new Outbox(name, PATIENCE, this::send);
        Thread reader = new Thread(() -> receive(name), "gaitsmith-read " + name);
        reader.setDaemon(true);
        reader.start();
    }

    public static SerialLine open(String name) throws IOException {
        if (!System.getProperty("os.name").equals("Linux")) {
            throw new IOException("SocketCAN needs Linux; use 'adapter slcan' or 'adapter vendor'");
        }
        String library = NATIVE_LIBRARY.formatted(System.getProperty("os.arch").replace("amd64", "x86_64"));
        try {
            if (SocketCanLine.class.getResource(library) != null) {
                System.getProperties().putIfAbsent(Platform.classPathPropertyNameForLibrary(JavaCAN.LIB_NAME), library);
            }
            return new SocketCanLine(name, CanChannels.newRawChannel(name));
        } catch (LinkageError missing) {
            throw new IOException(
                    "JavaCAN's native library is not at hand for this machine (" + missing + ")", missing);
        } catch (IOException refused) {
            throw new IOException(
                    "cannot open the CAN interface " + name + " (" + refused.getMessage()
                            + "); check that the kernel has CAN, and that 'ip link' shows it up",
                    refused);
        }
    }

    private void receive(String name) {
        ByteBuffer frame = ByteBuffer.allocateDirect(KernelFraming.LENGTH);
        byte[] bytes = new byte[KernelFraming.LENGTH];
        try {
            while (channel.isOpen()) {
                if (channel.readUnsafe(frame.clear()) == bytes.length) {
                    frame.get(bytes);
                    received.add(bytes, bytes.length);
                }
            }
        } catch (IOException broken) {
            failure = new IOException(name + " has gone: " + broken.getMessage(), broken);
        }
    }

    private void send(byte[] bytes, int length) throws IOException {
        int at = 0;
        while (at < length) {
            try {
                channel.writeUnsafe(
                        sending.clear().put(bytes, at, KernelFraming.LENGTH).flip());
                at += KernelFraming.LENGTH;
            } catch (LinuxNativeOperationException refused) {
                if (refused.getErrorNumber() != QUEUE_FULL) {
                    throw refused;
                }
                Clock.nap();
            }
        }
    }

    @Override
    public int read(byte[] buffer, int offset, int most) throws IOException {
        if (failure != null) {
            throw failure;
        }
        return received.remove(buffer, offset, most);
    }

    @Override
    public void write(byte[] buffer, int length) throws IOException {
        outbox.write(buffer, length);
    }

    @Override
    public void close() throws IOException {
        outbox.close();
        channel.close();
    }
}
