package org.gaitsmith.benchmarks;

import java.lang.reflect.Method;
import java.util.List;
import org.gaitsmith.examples.mahru.Hybrid;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.physics.SimulatedRobot;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.internal.walking.WalkingTables;
import org.gaitsmith.testkit.Models;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Setup;

/** Mahru's hybrid tick, on what its sensors read in a walk in physics. The peer runs the same law on other kernels. */
public class HybridTickBenchmark extends Setting {
    static final int TICKS = 5000;

    final Walker own = new Hybrid();
    final Commands commands = new Commands(own.robot());
    Walker peer;
    private final Sensors[] readings = new Sensors[TICKS];
    private int tick;

    @Setup
    public void record() throws ReflectiveOperationException {
        WalkingController model =
                Models.read("examples/mahru/hybrid.gait").controllers(WalkingController.class).stream()
                        .filter(each -> each.name().equals("Hybrid"))
                        .findFirst()
                        .orElseThrow();
        peer = withMecano(model);
        Scenario scenario = Scenario.plain(model);
        own.walk(own.fullSpeed(), 0, 0);
        peer.walk(own.fullSpeed(), 0, 0);
        try (World world = World.standing(model.robot(), model.gait().stance(), scenario)) {
            SimulatedRobot io = new SimulatedRobot(world, model.robot(), scenario, own);
            io.settle(0.5);
            for (int index = 0; index < TICKS; index++) {
                readings[index] = new Sensors(own.robot());
                io.read(readings[index]);
                own.step(readings[index], commands);
                io.write(commands);
                io.advance(() -> {});
            }
        }
    }

    private static Walker withMecano(WalkingController model) throws ReflectiveOperationException {
        Method build = Class.forName(Hybrid.class.getName() + "_Config").getDeclaredMethod("build");
        build.setAccessible(true);
        WalkingTables config = (WalkingTables) build.invoke(null);
        List<Limb> legs = model.gait().stance().legs();
        for (int side = 0; side < 2; side++) {
            MecanoLeg leg = new MecanoLeg(model, legs.get(side), legs.get(1 - side));
            config.replaceLeg(
                    side,
                    new WalkingTables.Leg(
                            config.leg(side).limb(), leg::measure, leg::differentiate, null, leg::resolve));
        }
        return new Walker(config) {};
    }

    private double[] step(Walker walker) {
        if (tick % TICKS == 0) {
            tick = 0;
            walker.reset();
            commands.setInForce(false);
        }
        walker.step(readings[tick++], commands);
        return commands.jointPositions();
    }

    @Benchmark
    public double[] gaitsmith() {
        return step(own);
    }

    @Benchmark
    public double[] mecano() {
        return step(peer);
    }
}
