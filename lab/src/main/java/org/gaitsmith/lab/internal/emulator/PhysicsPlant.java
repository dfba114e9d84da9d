package org.gaitsmith.lab.internal.emulator;

import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.gaitsmith.internal.dsl.text.Wording;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Hardware;
import org.gaitsmith.internal.model.Metric;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.measure.Footfalls;
import org.gaitsmith.lab.internal.physics.SimulatedRobot;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.verdict.Outcome;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;

/** The simulator behind the emulated servos. It stands still once the robot has fallen, since only soles touch the ground. */
public final class PhysicsPlant implements Plant {
    private static final double SETTLING = 0.5;

    private final World world;
    private final SimulatedRobot io;
    private final Hardware hardware;
    private final Optional<Footfalls> footfalls;
    private boolean fallen;
    private Descent descent;

    /** The robot is a biped with a walking controller, or fixed. */
    public PhysicsPlant(Hardware hardware, Scenario scenario, double[] start) {
        this.hardware = hardware;
        Robot robot = hardware.robot();
        Optional<Gait> gait = hardware.controller() instanceof WalkingController walking
                ? Optional.of(walking.gait())
                : Optional.empty();
        world = gait.map(walk -> World.standing(robot, walk.stance(), scenario))
                .orElseGet(() -> World.bolted(robot, start, scenario));
        io = new SimulatedRobot(world, robot, scenario, hardware.controller().period(), hardware.hasDrives());
        io.settle(SETTLING);

        footfalls = gait.map(walk -> new Footfalls(world, walk));
    }

    @Override
    public void read(Sensors sensors) {
        io.read(sensors);
    }

    @Override
    public void advance(Commands commands) {
        if (!fallen) {
            if (descent == null
                    && footfalls.isPresent()
                    && hardware.hasDrives()
                    && Descent.beginsWith(commands, hardware.robot())) {
                descent = new Descent(
                        world.com().z(),
                        DoubleStream.of(commands.jointDampings()).allMatch(damping -> damping > 0));
            }
            io.write(commands);
            io.advance(() -> {});
            if (descent == null) {
                footfalls.ifPresent(feet -> feet.observe(io.time()));
            } else {
                descent.observe(world.com().z(), hardware.controller().period());
            }
            fallen = footfalls.filter(feet -> feet.hasFallen(world.com())).isPresent();
        }
    }

    /** Once the controller has left, the servos hold their goals. False if the robot then falls, or does not come to rest. */
    public boolean comesToRest() {
        if (wasLetDown()) {
            return true;
        }
        boolean rests = footfalls
                .map(feet -> feet.comesToRest(io::time, () -> io.advance(() -> {})))
                .orElse(true);
        fallen = footfalls.filter(feet -> feet.hasFallen(world.com())).isPresent();
        return rests;
    }

    public List<String> notes() {
        return world.notes();
    }

    /** A robot that is damped from standing is meant to go down. */
    private boolean wasLetDown() {
        return descent != null && descent.isDamped();
    }

    public boolean hasFallen() {
        return fallen && !wasLetDown();
    }

    /** From ground truth. */
    public String describe() {
        return "Simulated " + Outcome.show(Metric.DURATION, io.time())
                + footfalls
                        .map(feet -> ": " + Wording.count(feet.touchdowns(), "step") + " over "
                                + Outcome.show(Metric.DISTANCE, feet.distance())
                                + (hasFallen() ? ", and a fall" : ", and no fall")
                                + (descent == null ? "" : ". " + descent.describe()))
                        .orElse("");
    }
}
