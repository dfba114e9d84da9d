package org.gaitsmith.runtime.hardware;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.WritableByteChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.internal.bus.BusConfig;
import org.gaitsmith.runtime.internal.bus.Clock;
import org.gaitsmith.runtime.internal.hardware.BindingConfig;
import org.gaitsmith.runtime.internal.hardware.Buses;
import org.gaitsmith.runtime.internal.hardware.Orders;
import org.gaitsmith.runtime.internal.hardware.Session;
import org.gaitsmith.runtime.internal.hardware.ShutdownHook;
import org.gaitsmith.runtime.internal.hardware.StartUp;
import org.gaitsmith.runtime.internal.log.Replay;
import org.gaitsmith.runtime.internal.math.Checks;

/**
 * Runs a controller on its servos, once. Set it up, then call one of {@link #run}, {@link #dryRun}, {@link #scan} and {@link
 * #torqueOff}. Any thread may give walking commands, before or during the run. An {@link IOException} means that the robot could
 * not be started, and its message says why.
 */
public final class HardwareRun {
    private final BindingConfig config;
    private final Controller controller;
    private final Orders orders = new Orders();
    private final String[] ports;
    private final SerialLine[] lines;
    private Path logFile;
    private Consumer<String> notes = System.err::println;

    public HardwareRun(Binding binding) {
        config = binding.config();
        controller = config.newController();
        ports = config.buses().stream().map(BusConfig::port).toArray(String[]::new);
        lines = new SerialLine[ports.length];
    }

    /** To set gains and targets before the run. A replay needs the same ones. */
    public Controller controller() {
        return controller;
    }

    /** Replaces a port. Buses count from 0, in the model's order. */
    public HardwareRun port(int bus, String name) {
        ports[bus] = name;
        return this;
    }

    /** Replaces a serial port by any other stream of bytes, which the run will close. */
    public HardwareRun line(int bus, SerialLine line) {
        lines[bus] = line;
        return this;
    }

    /** Records every tick in a file that does not exist yet. */
    public HardwareRun log(Path file) {
        logFile = file;
        return this;
    }

    /** Hears what is going on; by default standard error does. It is never called from within a cycle. */
    public HardwareRun notes(Consumer<String> listener) {
        notes = listener;
        return this;
    }

    /** As {@link Walker#walk}. */
    public void walk(double forward, double sideways, double turn) {
        requireWalker();
        Checks.finite(forward, sideways, turn);
        orders.walk(forward, sideways, turn);
    }

    /** The same for so many steps. */
    public void walk(double forward, double sideways, double turn, int steps) {
        Checks.notNegative(steps, "a count of steps");
        synchronized (orders) {
            walk(forward, sideways, turn);
            stopAfter(steps);
        }
    }

    /** As {@link Walker#stopAfter}. */
    public void stopAfter(int steps) {
        requireWalker();
        orders.stopAfter((int) Checks.notNegative(steps, "a count of steps"));
    }

    /** Ends the run once the robot is at rest. It also ends the watch on a robot that holds after a fault. */
    public void finish() {
        orders.finish();
    }

    private void requireWalker() {
        if (!(controller instanceof Walker)) {
            throw new IllegalStateException("this controller does not walk");
        }
    }

    /**
     * Checks the robot, ramps to the start posture, and controls until something ends that in its safe state. A biped that holds
     * after a fault is watched for a fall until {@link #finish}, or for the model's {@code watch} time if that came before.
     */
    public StopCause run() throws IOException {
        ShutdownHook hook = new ShutdownHook(orders);
        try (Buses buses = open()) {
            return new Session(config, buses, Clock.REAL, orders, notes).run(controller, new LogAt(logFile));
        } finally {
            hook.release();
        }
    }

    /** Checks the robot, then shows its readings each second until {@link #finish}. No goal, torque or setting is written to a servo. */
    public void dryRun() throws IOException {
        try (Buses buses = open()) {
            new StartUp(config, buses, controller, notes).showReadings(orders);
        }
    }

    /** A line for each device that answers on any bus. */
    public List<String> scan() throws IOException {
        try (Buses buses = open()) {
            return buses.scan();
        }
    }

    /** Clears the errors that servos have latched, which lets go of their joints. Returns a line for each. */
    public List<String> reboot() throws IOException {
        try (Buses buses = open()) {
            return buses.reboot();
        }
    }

    /** Lets go of a robot that an earlier run left holding. It throws if a servo does not confirm that. */
    public void torqueOff() throws IOException {
        try (Buses buses = open()) {
            buses.torqueOff();
        }
    }

    /**
     * Feeds a log's readings and walking commands to the controller, and touches no port. Returns the count of ticks.
     *
     * @throws IOException also at the first command that is not the logged one, to the bit
     */
    public long replay(Path log) throws IOException {
        return Replay.run(log, controller);
    }

    /** No file stands for no log. */
    private record LogAt(Path file) implements Session.LogFile {
        @Override
        public WritableByteChannel open() throws IOException {
            return file == null
                    ? Channels.newChannel(OutputStream.nullOutputStream())
                    : FileChannel.open(file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        }

        @Override
        public String name() {
            return String.valueOf(file);
        }
    }

    private Buses open() throws IOException {
        return Buses.open(config, ports, lines);
    }
}
