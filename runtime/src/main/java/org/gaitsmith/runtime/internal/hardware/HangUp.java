package org.gaitsmith.runtime.internal.hardware;

import com.sun.jna.Library;
import com.sun.jna.Native;
import com.sun.jna.Platform;

/** jSerialComm makes the whole process ignore SIGHUP when it loads, and Java cannot undo that. So the C library is asked to. */
final class HangUp {
    private static final int SIGHUP = 1;

    /** More than any system's struct sigaction. */
    private static final int ACTION_BYTES = 512;

    private HangUp() {}

    /** The C library. */
    public interface Signals extends Library {
        int sigaction(int signal, byte[] action, byte[] previous);
    }

    /** Runs something, and leaves SIGHUP as it was: a signal to the JVM, or under nohup nothing. */
    static void keepingHandler(Runnable loading) {
        byte[] action = new byte[ACTION_BYTES];
        Signals signals = null;
        try {
            signals = Platform.isWindows() ? null : Native.load("c", Signals.class);
            if (signals != null && signals.sigaction(SIGHUP, null, action) != 0) {
                signals = null;
            }
        } catch (LinkageError unsupported) {
            System.err.println("warning: SIGHUP will not stop the robot on this machine (" + unsupported + ")");
        }
        loading.run();
        if (signals != null) {
            signals.sigaction(SIGHUP, action, null);
        }
    }
}
