package org.gaitsmith.runtime.internal.hardware;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.WritableByteChannel;
import java.util.Locale;
import java.util.function.Consumer;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.log.LogWriter;

/** One run: the checks, the torque, the loop and its account. */
public record Session(BindingConfig config, Buses buses, Clock clock, Orders orders, Consumer<String> notes) {
    /** Opened only once the robot has passed its checks. */
    public interface LogFile {
        WritableByteChannel open() throws IOException;
    }

    public StopCause run(Controller controller, LogFile file) throws IOException {
        StartUp startUp = new StartUp(config, buses, notes);
        startUp.checkBuses();
        double[] found = startUp.measurePosture();
        WarmUp.run(config, buses, config.start() == null ? found : config.start());
        Pacer pacer = new Pacer(clock, config.period());
        LogWriter log = new LogWriter(file.open(), config.name(), controller);
        try {
            Supervisor supervisor = new Supervisor(config, buses, controller, orders, pacer, log);
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            notes.accept("Switching the torque on");
            System.gc();
            if (orders.isSignalled()) {
                return StopCause.SIGNAL;
            }
            double[] posture = startUp.measurePosture();
            torqueOn(posture);
            long before = threads.getCurrentThreadAllocatedBytes();
            supervisor.run(posture);
            long allocated = threads.getCurrentThreadAllocatedBytes() - before;
            String account = pacer.describe() + "\n" + supervisor.lostCycles()
                    + " cycles lacked a reply; the loop's thread allocated " + allocated + " bytes, stopping included";
            log.append(account);
            supervisor.stops().forEach(stop -> notes.accept(stop.describe()));
            notes.accept(account);
            return StopCause.valueOf(supervisor.stops().get(0).cause().toUpperCase(Locale.ROOT));
        } finally {
            log.close().ifPresent(notes);
        }
    }

    /** If a bus refuses, those before it go on holding where they are, which drops no robot. */
    private void torqueOn(double[] posture) throws IOException {
        buses.encode(posture);
        for (Lane lane : buses.lanes()) {
            try {
                lane.driver().torqueOn();
            } catch (IOException refusal) {
                throw new IOException(
                        lane.port() + ": " + refusal.getMessage() + "; some servos may have their torque on", refusal);
            }
        }
    }
}
