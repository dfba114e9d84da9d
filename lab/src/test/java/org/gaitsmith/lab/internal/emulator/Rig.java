package org.gaitsmith.lab.internal.emulator;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.hardware.Binding;
import org.gaitsmith.runtime.hardware.SerialLine;
import org.gaitsmith.runtime.hardware.StopCause;
import org.gaitsmith.runtime.internal.hardware.BindingConfig;
import org.gaitsmith.runtime.internal.hardware.Buses;
import org.gaitsmith.runtime.internal.hardware.Clock;
import org.gaitsmith.runtime.internal.hardware.Orders;
import org.gaitsmith.runtime.internal.hardware.Session;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;

/** A generated binding on emulated devices in this thread, with a clock that never waits. */
final class Rig implements Clock {
    final Orders orders = new Orders();
    final List<String> notes = new ArrayList<>();
    final Emulator emulator;
    final BindingConfig config;
    final SerialLine[] lines;
    Controller controller;
    IntConsumer beforeCycle = count -> {};
    Consumer<Sensors> tamper = sensors -> {};
    int cycles;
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

    Rig(Built built, double[] start) {
        config = built.binding.config();
        controller = config.newController();
        Plant ideal = Plant.ideal(built.hardware, start);
        Plant plant = new Plant() {
            @Override
            public void read(Sensors sensors) {
                ideal.read(sensors);
                tamper.accept(sensors);
            }

            @Override
            public void advance(double[] goals) {
                ideal.advance(goals);
            }
        };
        emulator = new Emulator(built.hardware, controller.robot(), plant, false);
        lines = emulator.buses().toArray(SerialLine[]::new);
    }

    static String mini() {
        try {
            return Files.readString(Checkout.file("examples/mini/mini.gait"))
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

    StopCause run(Path log) throws IOException {
        return run(() -> FileChannel.open(log, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE));
    }

    EmulatedDevice device(int id) {
        return emulator.buses().get(0).device(id);
    }

    long powered() {
        return emulator.servos().stream().filter(EmulatedDevice::hasTorque).count();
    }

    @Override
    public long now() {
        return now;
    }

    @Override
    public void waitUntil(long time) {
        now = Math.max(now, time);
        beforeCycle.accept(cycles++);
    }
}
