package org.gaitsmith.benchmarks;

import java.lang.reflect.Method;
import java.util.List;
import java.util.stream.Stream;
import org.gaitsmith.examples.mahru.Hybrid;
import org.gaitsmith.internal.model.Estimation;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Objectives;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.internal.model.WholeBody;
import org.gaitsmith.lab.internal.physics.SimulatedRobot;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.internal.joints.JointObjectives;
import org.gaitsmith.runtime.internal.walking.WalkingTick;
import org.gaitsmith.runtime.internal.walking.balance.BalanceLaw;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.config.Phased;
import org.gaitsmith.runtime.internal.walking.estimate.KinematicEstimator;
import org.gaitsmith.runtime.internal.walking.estimate.SensedContact;
import org.gaitsmith.runtime.internal.walking.plan.Motions;
import org.gaitsmith.runtime.internal.walking.plan.Planner;
import org.gaitsmith.runtime.internal.walking.wholebody.ClutchOrders;
import org.gaitsmith.runtime.internal.walking.wholebody.LoadModel;
import org.gaitsmith.runtime.internal.walking.wholebody.ResolvedMotion;
import org.gaitsmith.runtime.internal.walking.wholebody.Servos;
import org.gaitsmith.runtime.internal.walking.wholebody.WeightedMotion;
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

        Biped biped = part("biped", Biped.class);
        List<Limb> legs = model.gait().stance().legs();
        MecanoLeg left = new MecanoLeg(model, legs.get(0), legs.get(1));
        MecanoLeg right = new MecanoLeg(model, legs.get(1), legs.get(0));
        Estimation.Kinematic estimation = (Estimation.Kinematic) model.estimation();
        Objectives objectives = ((WholeBody.Weighted) model.wholeBody()).rates().objectives();
        Servos servos = new Servos(biped);
        part("addServos", Void.class, servos);
        return new Walker(new WalkingTick(
                biped,
                new KinematicEstimator(
                        biped,
                        new KinematicEstimator.Options(true, true, estimation.slopeRate(), estimation.delayed()),
                        new SensedContact(biped),
                        left::measure,
                        right::measure),
                part("planner", Planner.class, biped, new Motions(biped)),
                part("balance", BalanceLaw.class, biped),
                new ResolvedMotion(
                        biped,
                        left::differentiate,
                        right::differentiate,
                        new WeightedMotion(left::resolve, right::resolve, false),
                        new JointObjectives(biped.robot(), objectives.comfort(), objectives.avoidance()),
                        servos,
                        LoadModel.NONE,
                        new Phased<>(ClutchOrders.NONE)))) {};
    }

    /** What has no kernel in it comes from the generated configuration. */
    private static <T> T part(String name, Class<T> type, Object... arguments) throws ReflectiveOperationException {
        Method method = Class.forName(Hybrid.class.getName() + "_Config")
                .getDeclaredMethod(
                        name, Stream.of(arguments).map(Object::getClass).toArray(Class<?>[]::new));
        method.setAccessible(true);
        return type.cast(method.invoke(null, arguments));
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
