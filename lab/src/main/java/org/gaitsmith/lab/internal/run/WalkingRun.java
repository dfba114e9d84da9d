package org.gaitsmith.lab.internal.run;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.Balance;
import org.gaitsmith.lab.SupportPolygon;
import org.gaitsmith.lab.internal.measure.Equilibrium;
import org.gaitsmith.lab.internal.measure.Gauges;
import org.gaitsmith.lab.internal.measure.JointProbe;
import org.gaitsmith.lab.internal.physics.SimulatedRobot;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.report.Columns;
import org.gaitsmith.lab.internal.report.Footprint;
import org.gaitsmith.lab.internal.report.Results;
import org.gaitsmith.lab.internal.verdict.Footing;
import org.gaitsmith.lab.internal.verdict.Itinerary;
import org.gaitsmith.lab.internal.verdict.Outcome;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Walker;

/** A walking controller in a scenario, until that is over or the robot falls. */
public final class WalkingRun {
    public static final List<String> COLUMNS = Stream.concat(
                    Columns.BODY.stream(),
                    Stream.of(
                            "phase",
                            "stance",
                            "planned_com_x",
                            "planned_com_y",
                            "planned_com_z",
                            "zmp_x",
                            "zmp_y",
                            "planned_zmp_x",
                            "planned_zmp_y",
                            "cop_x",
                            "cop_y",
                            "fri_x",
                            "fri_y",
                            "gcom_x",
                            "gcom_y",
                            "zmp_margin",
                            "balance",
                            "friction_ratio",
                            "left_force",
                            "right_force"))
            .toList();

    /** How long a walk that is cut off has to get its capture point back over a sole, beyond a step: in time constants. */
    private static final double GRACE = 2;

    private final WalkingController model;
    private final Gait gait;
    private final Walker walker;
    private final World world;
    private final Scenario scenario;
    private final SimulatedRobot io;
    private final ControlLoop loop;
    private final ScenarioPlayer player;
    private final Equilibrium equilibrium;
    private final Gauges gauges;
    private final Judge judge;
    private final JointProbe joints;
    private final long ticksPerRow;
    private final long stepsPerTick;
    private long ticks;
    private long engineSteps;

    WalkingRun(WalkingController model, Walker walker, World world, Scenario scenario, OptionalInt steps) {
        this.model = model;
        this.walker = walker;
        this.world = world;
        this.scenario = withinDuration(scenario);
        gait = model.gait();
        io = new SimulatedRobot(world, gait.robot(), this.scenario, walker);
        loop = new ControlLoop(walker, io);
        player = new ScenarioPlayer(walker, model, this.scenario, steps);
        equilibrium = new Equilibrium(world, gait.stance().legs());
        gauges = new Gauges(world, gait, walker, equilibrium);
        judge = new Judge(model, this.scenario, world, io, player, gauges);
        joints = new JointProbe(world, io, gait.robot());
        ticksPerRow = Experiment.ticksPerRow(walker.period());
        stepsPerTick = Math.round(walker.period() / io.step());
    }

    /** The run may be watched beyond its duration, but nothing more happens to the robot then. */
    private static Scenario withinDuration(Scenario scenario) {
        double end = scenario.duration().orElse(Double.POSITIVE_INFINITY);
        return scenario.withPushes(scenario.pushes().stream()
                .filter(push -> push.time() < end)
                .map(push -> new Scenario.Push(
                        push.time(),
                        Math.min(push.duration(), end - push.time()),
                        push.force(),
                        push.link(),
                        push.position()))
                .toList());
    }

    Outcome run(List<String> notes, Optional<Results> results, Experiment.Progress progress) throws IOException {
        double[] asPlaced = row();
        begin();
        boolean stands = !gauges.hasFallen();
        if (!stands && results.isPresent()) {
            results.get().add(asPlaced);
        }
        boolean over = false;
        while (!over) {
            direct(results.isPresent());
            over = gauges.hasFallen() || isTimeUp();
            if (over || ticks % ticksPerRow == 0) {
                judge.look();
                over |= scenario.duration().isEmpty() && judge.isOver();
                progress.at(io.time(), gauges.touchdowns());
                if (results.isPresent()) {
                    results.get().add(row());
                }
            }
        }
        List<Footprint> footprints = gauges.footprints();
        Outcome outcome = judge.outcome(this::regainsFooting).withNotes(notes);
        if (results.isPresent()) {
            results.get().finish(scenario, world.slope(), footprints, outcome);
        }
        return outcome;
    }

    /** Lets the robot settle on its feet. */
    void begin() {
        io.settle(gait);
        equilibrium.observe(io.step(), io.pushed());
        loop.startHolding(walker.startPosture());
    }

    /** One tick, under the orders that are due. */
    void direct(boolean recorded) {
        player.direct(io.time());
        player.observe(io.time(), tick(recorded));
    }

    SimulatedRobot io() {
        return io;
    }

    ScenarioPlayer player() {
        return player;
    }

    Gauges gauges() {
        return gauges;
    }

    private boolean isTimeUp() {
        return io.time()
                >= scenario.duration().orElse(player.endOfDance().orElse(Double.POSITIVE_INFINITY))
                        - walker.period() / 2;
    }

    private Status tick(boolean recorded) {
        Status status = loop.step();
        ticks++;
        io.advance(() -> {
            // The balance is read once in a tick, from the change of momentum in its last step.
            if (++engineSteps >= ticks * stepsPerTick - 1) {
                equilibrium.observe(io.step(), io.pushed());
            }
            judge.watchJoints();
            if (recorded) {
                joints.observe();
            }
        });
        gauges.observe(io.time());
        return status;
    }

    /** In a sound step the capture point runs ahead of the foot, so only the landing tells a walk from a fall. */
    private boolean regainsFooting() {
        double end = io.time() + Itinerary.slowestStep(model) + GRACE / gait.omega();
        Footing footing = new Footing(gait);
        while (io.time() < end && !gauges.hasFallen()) {
            tick(false);
            footing.observe(gauges.snapshot());
            if (footing.tipping().isEmpty()) {
                return true;
            }
        }
        return false;
    }

    double[] row() {
        double ground = gauges.plannedZmp().z();
        double[] zmp = equilibrium.zmp(ground);
        double[] projection = equilibrium.groundProjection(ground);
        SupportPolygon support = equilibrium.support();
        return joints.row(
                new double[] {
                    walker.phase(), gauges.stanceLeg() == gait.stance().left() ? 0 : 1
                },
                gauges.plannedCom().toArray(),
                zmp,
                Arrays.copyOf(gauges.plannedZmp().toArray(), 2),
                equilibrium.cop(),
                equilibrium.fri(gauges.stanceLeg(), ground),
                projection,
                new double[] {
                    support.margin(zmp[0], zmp[1]),
                    Balance.state(support, projection, zmp).ordinal(),
                    equilibrium.frictionRatio(),
                    world.wrenchOn(gait.stance().left()).force().z(),
                    world.wrenchOn(gait.stance().right()).force().z()
                });
    }
}
