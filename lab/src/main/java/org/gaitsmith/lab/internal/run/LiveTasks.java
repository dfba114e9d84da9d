package org.gaitsmith.lab.internal.run;

import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.ControllerModel;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.lab.internal.measure.JointProbe;
import org.gaitsmith.lab.internal.physics.SimulatedRobot;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.report.Columns;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.Controller;

/** A fixed robot's controller, which goes on after it has settled. */
final class LiveTasks implements LiveRun {
    private final ControllerModel model;
    private final Controller controller;
    private final World world;
    private final SimulatedRobot io;
    private final ControlLoop loop;
    private final JointProbe joints;

    LiveTasks(ControllerModel model, Scenario scenario, LoadedCode code) {
        this.model = model;
        controller = code.create(model.heading(), Controller.class);
        world = TaskRun.worldOf(model, controller, scenario);
        io = new SimulatedRobot(world, model.robot(), scenario, controller);
        loop = new ControlLoop(controller, io);
        joints = new JointProbe(world, io, model.robot());
    }

    @Override
    public void tick() {
        loop.step();
        io.advance(joints::observe);
    }

    @Override
    public double time() {
        return io.time();
    }

    @Override
    public World world() {
        return world;
    }

    @Override
    public Columns columns() {
        return new Columns(TaskRun.columns(model), model.robot());
    }

    @Override
    public double[] row() {
        return joints.row(TaskRun.errors(controller));
    }

    @Override
    public void push(Scenario.Push push) {
        io.add(push);
    }
}
