package org.gaitsmith.lab.internal.emulator;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.NativeLong;
import com.sun.jna.Platform;
import java.io.Closeable;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;

/** The master side of a POSIX pseudo-terminal, whose other side a program can open as a serial port. */
final class PseudoTerminal implements Closeable {
    private static final int READ_WRITE = 2;
    private static final int NOT_CONTROLLING = Platform.isMac() ? 0x20000 : 0x100;
    private static final int NOT_BLOCKING = Platform.isMac() ? 0x4 : 0x800;
    private static final int POLL_IN = 1;

    /** More than any system's struct termios. */
    private static final int TERMIOS_BYTES = 256;

    private final Posix posix;
    private final int master;
    private final int slave;
    private final String path;

    /** The C library. */
    public interface Posix extends Library {
        int open(String path, int flags);

        int grantpt(int master);

        int unlockpt(int master);

        String ptsname(int master);

        int tcgetattr(int descriptor, byte[] termios);

        void cfmakeraw(byte[] termios);

        int tcsetattr(int descriptor, int when, byte[] termios);

        int poll(int[] descriptors, NativeLong count, int milliseconds);

        NativeLong read(int descriptor, byte[] buffer, NativeLong count);

        NativeLong write(int descriptor, byte[] buffer, NativeLong count);

        int close(int descriptor);
    }

    PseudoTerminal() throws IOException {
        if (Platform.isWindows()) {
            throw new IOException("Windows has no pseudo-terminals; use Linux, WSL or macOS");
        }
        posix = Native.load("c", Posix.class);
        master = checked(posix.open("/dev/ptmx", READ_WRITE | NOT_CONTROLLING | NOT_BLOCKING));
        checked(posix.grantpt(master));
        checked(posix.unlockpt(master));
        path = posix.ptsname(master);
        // Kept open, or the master would report a hang-up whenever no program has the port; and raw, or it would echo.
        slave = checked(posix.open(path, READ_WRITE | NOT_CONTROLLING));
        byte[] termios = new byte[TERMIOS_BYTES];
        checked(posix.tcgetattr(slave, termios));
        posix.cfmakeraw(termios);
        checked(posix.tcsetattr(slave, 0, termios));
    }

    private static int checked(int result) throws IOException {
        if (result < 0) {
            throw new IOException("the pseudo-terminal failed with system error " + Native.getLastError());
        }
        return result;
    }

    /** Those that have something to read, after waiting for one to. A struct pollfd is two ints on little-endian machines. */
    static List<PseudoTerminal> ready(List<PseudoTerminal> all, int milliseconds) {
        int[] watched = all.stream()
                .flatMapToInt(each -> IntStream.of(each.master, POLL_IN))
                .toArray();
        all.get(0).posix.poll(watched, new NativeLong(all.size()), milliseconds);
        return IntStream.range(0, all.size())
                .filter(index -> (watched[2 * index + 1] >> Short.SIZE & POLL_IN) != 0)
                .mapToObj(all::get)
                .toList();
    }

    String path() {
        return path;
    }

    int read(byte[] buffer) {
        // A flush on the other side can take back what a poll has seen.
        return Math.max(
                0, posix.read(master, buffer, new NativeLong(buffer.length)).intValue());
    }

    /** What nobody has room for is lost, as on a wire. */
    void offer(byte[] buffer, int length) {
        posix.write(master, buffer, new NativeLong(length));
    }

    @Override
    public void close() {
        posix.close(slave);
        posix.close(master);
    }
}
