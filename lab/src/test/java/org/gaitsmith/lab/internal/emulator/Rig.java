package org.gaitsmith.lab.internal.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.hardware.Binding;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.bus.Clock;
import org.gaitsmith.runtime.internal.hardware.BindingConfig;
import org.gaitsmith.runtime.internal.hardware.Buses;
import org.gaitsmith.runtime.internal.hardware.Orders;
import org.gaitsmith.runtime.internal.hardware.Session;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;

/** A generated binding on emulated devices in this thread, with a clock that never waits. */
final class Rig implements Clock {
    final Orders orders = new Orders();
    final List<String> notes = new CopyOnWriteArrayList<>();
    final Emulator emulator;
    final BindingConfig config;
    final SerialLine[] lines;
    Controller controller;
    IntConsumer beforeCycle = count -> {};
    Consumer<Sensors> tamper = sensors -> {};
    int cycles;

    /** Ends the watch on a robot that holds. */
    int lastCycle = 2000;

    long now;

    /** A model that is generated and compiled. */
    record Built(Hardware hardware, Binding binding) {
        static Built of(String text) {
            Hardware hardware = Models.parse(text).bindings().get(0);
            LoadedCode code = LoadedCode.compile(GaitCompiler.generate(Model.of(hardware)));
            assertThat(code.warnings()).isEmpty();
            return new Built(hardware, code.create(hardware.heading(), Binding.class));
        }
    }

    Rig(Built built) {
        this(built, built.hardware.startPositions());
    }

    Rig(Built built, boolean lockStep) {
        this(built, Plant.ideal(built.hardware, built.hardware.startPositions()), lockStep);
    }

    static Rig inPhysics(Built built) {
        return new Rig(
                built,
                new PhysicsPlant(
                        built.hardware, Scenario.plain(built.hardware.controller()), built.hardware.startPositions()),
                true);
    }

    Rig(Built built, double[] start) {
        this(built, Plant.ideal(built.hardware, start), false);
    }

    Rig(Built built, Plant ideal, boolean lockStep) {
        config = built.binding.config();
        controller = config.newController();

        Plant plant = new Plant() {
            @Override
            public void read(Sensors sensors) {
                ideal.read(sensors);
                tamper.accept(sensors);
            }

            @Override
            public void advance(Commands commands) {
                ideal.advance(commands);
            }
        };
        emulator = new Emulator(built.hardware, controller.robot(), plant, lockStep);
        lines = emulator.buses().toArray(SerialLine[]::new);
    }

    static String mini() {
        return example("mini/mini.gait").replace("ramp 0.2 s", "ramp 0.2 s watch 0.5 s");
    }

    static String example(String name) {
        try {
            return Files.readString(Checkout.file("examples/" + name))
                    .replace("wait 100 ms", "")
                    .replace("rest crouch", "rest crouch ramp 0.2 s");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    Buses open() throws IOException {
        return Buses.open(
                config,
                IntStream.range(0, lines.length).mapToObj(bus -> "line" + bus).toArray(String[]::new),
                lines);
    }

    StopCause run(Session.LogFile log) throws IOException {
        try (Buses buses = open()) {
            return new Session(config, buses, this, orders, notes::add).run(controller, log);
        }
    }

    StopCause run() throws IOException {
        return run(() -> Channels.newChannel(OutputStream.nullOutputStream()));
    }

    /**
     * The bytes that so many cycles in a row allocate. The JIT interns a class's strings, once, on the thread that makes it hot, and
     * on a busy machine that may be late. So the loop gets a start, and a count that is not zero is taken again, twice at most.
     */
    long allocationOver(int counted) throws IOException {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long[] counts = {0, -1};
        int start = 200_000;
        lastCycle = 0;
        beforeCycle = beforeCycle.andThen(cycle -> {
            if (cycle >= start && (cycle - start) % counted == 0) {
                long total = threads.getCurrentThreadAllocatedBytes();
                counts[1] = cycle == start ? -1 : total - counts[0];
                counts[0] = total;
                if (counts[1] == 0 || cycle == start + 3 * counted) {
                    orders.signal();
                }
            }
        });
        assertThat(run()).as(heard()).isEqualTo(StopCause.SIGNAL);
        return counts[1];
    }

    StopCause run(Path log) throws IOException {
        return run(() -> FileChannel.open(log, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
    }

    DynamixelServo device(int id) {
        return (DynamixelServo) emulator.buses().get(0).device(id);
    }

    EmulatedServo servo(String joint) {
        return emulator.servos().get(controller.robot().jointNames().indexOf(joint));
    }

    String heard() {
        return String.join("\n", notes);
    }

    long powered() {
        return emulator.servos().stream().filter(EmulatedServo::hasTorque).count();
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public void waitUntil(long time) {
        now = Math.max(now, time);
        beforeCycle.accept(cycles++);
        if (cycles == lastCycle) {
            orders.finish();
        }
    }
}
