package org.gaitsmith.lab.internal.emulator;

import java.util.List;
import java.util.stream.Stream;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.BusModel;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Sensors;

/** A binding's devices in front of a plant. The plant waits, as if held by hand, until every servo's torque is on. */
public final class Emulator {
    private final Plant plant;
    private final double period;
    private final List<EmulatedBus> buses;
    private final List<SensorBank> banks;
    private final EmulatedServo[] servos;
    private final Sensors sensors;
    private final Commands commands;
    private boolean started;

    /** No bus has a driver of the user's. */
    public Emulator(Hardware hardware, RobotDescription description, Plant plant, boolean lockStep) {
        this.plant = plant;
        period = hardware.controller().period();
        buses = hardware.buses().stream()
                .map(bus -> EmulatedBus.of(bus, lockStep, this::cycle))
                .toList();
        List<BusModel.Input> inputs =
                hardware.buses().stream().flatMap(bus -> bus.inputs().stream()).toList();
        banks = buses.stream().map(bus -> new SensorBank(bus, inputs)).toList();
        sensors = new Sensors(description);
        commands = new Commands(description);
        servos = new EmulatedServo[description.jointCount()];
        buses.forEach(
                bus -> bus.servos().forEach(servo -> servos[servo.actuator().joint()] = servo));
        publish();
    }

    public synchronized void cycle() {
        boolean all = true;
        for (EmulatedServo servo : servos) {
            all &= servo.hasTorque();
            servo.command(sensors, period, commands);
        }
        started |= all;
        if (started) {
            plant.advance(commands);
        }
        publish();
    }

    private void publish() {
        plant.read(sensors);
        for (EmulatedServo servo : servos) {
            servo.sense(sensors);
        }
        for (int bus = 0; bus < buses.size(); bus++) {
            banks.get(bus).publish(sensors);
            buses.get(bus).refresh(period, started);
        }
    }

    public List<EmulatedBus> buses() {
        return buses;
    }

    /** In joint order. */
    public List<EmulatedServo> servos() {
        return List.of(servos);
    }

    /** Whether a run has come and gone. One that leaves servos holding is known only by a long silence. */
    boolean isOver(boolean longSilence) {
        return started
                && Stream.of(servos)
                        .allMatch(servo -> !servo.hasTorque() || servo.isTripped() || longSilence && !servo.isArmed());
    }

    String describe() {
        long tripped = Stream.of(servos).filter(EmulatedServo::isTripped).count();
        long holding = Stream.of(servos)
                .filter(servo -> servo.hasTorque() && !servo.isTripped())
                .count();
        return "The watchdog has stopped " + Wording.count(tripped, "servo") + ", " + holding + " hold, and "
                + (servos.length - tripped - holding) + " have no torque";
    }

    /** What the emulator has taken on trust from a model, although a known device would not do it. */
    public static Stream<String> doubts(Hardware hardware) {
        return hardware.buses().stream()
                .filter(bus -> bus.protocol() == BusModel.Protocol.DYNAMIXEL)
                .flatMap(bus -> bus.blocks().stream())
                .filter(block -> block.id() == DynamixelBus.OPENCR_ID
                        && block.address() + block.length() > DynamixelBus.OPENCR_BYTES)
                .map(block -> "The board with id " + block.id() + " is read beyond address "
                        + (DynamixelBus.OPENCR_BYTES - 1) + ". If it is an OP3's OpenCR, it will not answer.");
    }
}
