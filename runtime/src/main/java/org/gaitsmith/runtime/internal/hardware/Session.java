package org.gaitsmith.runtime.internal.hardware;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.WritableByteChannel;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.bus.Clock;
import org.gaitsmith.runtime.internal.log.LogFormat;
import org.gaitsmith.runtime.internal.log.LogWriter;
import org.gaitsmith.runtime.internal.own.UserCodeFailure;

/** One run: the checks, the torque, the loop and its account. */
public record Session(BindingConfig config, Buses buses, Clock clock, Orders orders, Consumer<String> notes) {
    /** Opened only once the robot has passed its checks. */
    public interface LogFile {
        WritableByteChannel open() throws IOException;

        default String name() {
            return "the log";
        }
    }

    public StopCause run(Controller controller, LogFile file) throws IOException {
        if (controller.commandsEfforts()
                && config.buses().stream()
                        .anyMatch(bus -> bus.drives().size() < bus.servos().size())) {
            throw new IOException("the controller commands efforts, and only drives on a CAN bus take them");
        }
        StartUp startUp = new StartUp(config, buses, controller, notes);
        startUp.checkBuses(false);
        double[] found = startUp.measurePosture();
        try {
            WarmUp.run(config, buses, config.start() == null ? found : config.start());
        } catch (UserCodeFailure failure) {
            throw new IOException(failure.getMessage() + ", in a rehearsal before the torque went on", failure);
        }
        Pacer pacer = new Pacer(clock, config.period());
        LogWriter log = openLog(controller, file);
        // A slow listener must not hold up a cycle.
        ExecutorService herald = Executors.newSingleThreadExecutor();
        try {
            Goals goals = new Goals(config);
            Supervisor supervisor = new Supervisor(
                    this, controller, goals, pacer, log, note -> herald.execute(() -> notes.accept(note)));
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            herald.execute(() -> notes.accept("Switching the torque on"));
            System.gc();
            if (orders.isSignalled()) {
                return StopCause.SIGNAL;
            }
            System.arraycopy(startUp.measurePosture(), 0, goals.positions(), 0, found.length);
            goals.serve();
            buses.torqueOn(goals.sent());
            StopCause cause = supervisor.run(threads::getCurrentThreadAllocatedBytes);
            String account = (buses.isLockStep() ? LogFormat.LOCK_STEP + "\n" : "") + pacer.describe() + "\n"
                    + supervisor.lostCycles() + " cycles lacked a reply; before the first stop, "
                    + supervisor.allocatingCycles() + " allocated " + supervisor.allocated() + " bytes";
            log.append(account);
            herald.execute(() -> notes.accept(account));
            return cause;
        } finally {
            CompletableFuture.runAsync(herald::shutdown, herald).join();
            log.close().ifPresent(notes);
        }
    }

    private LogWriter openLog(Controller controller, LogFile file) throws IOException {
        WritableByteChannel channel = file.open();
        try {
            return new LogWriter(channel, config.name(), controller, config.hasDrives());
        } catch (IOException failure) {
            channel.close();
            throw new IOException("cannot write " + file.name() + ": " + failure.getMessage(), failure);
        }
    }
}
