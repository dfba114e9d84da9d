package org.gaitsmith.benchmarks;

import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;

/** One whole SR-inverse tick, in closed loop on ideal servos. The motion starts anew every second. */
public class TickBenchmark extends RobotSetting {
    private static final int TICKS_PER_LEAN = 250;

    private Controller own;
    private MecanoLean lean;
    private double[] start;
    private Sensors sensors;
    private Commands commands;
    private double[] positions;
    private int ticks;

    @Override
    void prepareOwn(LoadedCode code) {
        own = code.create(model.controllers().get(0).heading(), Controller.class);
        start = AnyRobot.bent(robot);
        sensors = new Sensors(own.robot());
        commands = new Commands(own.robot());
    }

    @Override
    void preparePeer() {
        start = AnyRobot.bent(robot);
        positions = start.clone();
        lean = new MecanoLean(model.controllers(TaskController.class).get(0), start);
    }

    @Benchmark
    public Status gaitsmith() {
        if (ticks++ % TICKS_PER_LEAN == 0) {
            own.reset();
            System.arraycopy(start, 0, sensors.jointPositions(), 0, start.length);
        }
        Status status = own.step(sensors, commands);
        System.arraycopy(commands.jointPositions(), 0, sensors.jointPositions(), 0, start.length);
        return status;
    }

    @Benchmark
    @Fork(PEER_FORKS)
    public double[] mecano() {
        if (ticks++ % TICKS_PER_LEAN == 0) {
            lean.restart(start);
            System.arraycopy(start, 0, positions, 0, start.length);
        }
        double[] command = lean.step(positions);
        System.arraycopy(command, 0, positions, 0, start.length);
        return command;
    }
}
