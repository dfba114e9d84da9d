package org.gaitsmith.lab.internal.run;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.gaitsmith.internal.generator.GaitCompiler;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.physics.SimulatedRobot;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.testkit.Checkout;
import org.gaitsmith.testkit.Models;

/** A scenario's walker in physics, driven tick by tick from a test. */
final class Bench implements AutoCloseable {
    final WalkingController model;
    final Walker walker;
    final World world;
    final SimulatedRobot io;
    final ControlLoop loop;

    /** The text declares at least one scenario after an example's file, and the last is run. */
    Bench(String example, String text) throws IOException {
        List<Scenario> scenarios = Models.parse(Files.readString(Checkout.file("examples/" + example)) + text)
                .scenarios();
        Scenario scenario = scenarios.get(scenarios.size() - 1);
        model = (WalkingController) scenario.controller();
        walker = LoadedCode.compile(GaitCompiler.generate(Model.of(model))).create(model.heading(), Walker.class);
        world = World.standing(model.robot(), model.gait().stance(), scenario);
        io = new SimulatedRobot(world, model.robot(), scenario, walker);
        loop = new ControlLoop(walker, io);
        io.settle(model.gait());
        loop.startHolding(walker.startPosture());
    }

    static Bench ofMahru(String controller, String conditions) throws IOException {
        return new Bench(
                "mahru/mahru.gait",
                "controller Tried for Mahru every 1 ms { " + controller + " } scenario tried for Tried { " + conditions
                        + " }");
    }

    void until(double time) {
        until(time, () -> {});
    }

    void until(double time, Runnable afterTick) {
        while (io.time() < time) {
            loop.step();
            io.advance(() -> {});
            afterTick.run();
        }
    }

    Limb leg(int side) {
        return model.gait().stance().legs().get(side);
    }

    Transform sole(int side) {
        return world.pose(Stance.soleOf(leg(side)));
    }

    /** The ground's vertical force on a foot, as a share of the weight. */
    double load(int side) {
        return world.wrenchOn(leg(side)).force().z() / (world.mass() * Robot.GRAVITY);
    }

    @Override
    public void close() {
        world.close();
    }
}
