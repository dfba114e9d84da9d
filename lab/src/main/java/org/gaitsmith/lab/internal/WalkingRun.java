package org.gaitsmith.lab.internal;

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
import org.gaitsmith.lab.internal.physics.SimulatedRobot;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.report.Columns;
import org.gaitsmith.lab.internal.report.Results;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Walker;

/** A walking controller in a scenario, until that is over or the robot falls. */
final class WalkingRun {
    static final List<String> COLUMNS = Stream.concat(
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

    private final Gait gait;
    private final Walker walker;
    private final World world;
    private final Scenario scenario;
    private final SimulatedRobot io;
    private final Conductor conductor;
    private final Equilibrium equilibrium;
    private final Judge judge;
    private final JointProbe joints;

    WalkingRun(WalkingController model, Walker walker, World world, Scenario scenario, OptionalInt steps) {
        this.walker = walker;
        this.world = world;
        this.scenario = scenario;
        gait = model.gait();
        io = new SimulatedRobot(world, gait.robot(), scenario, walker);
        io.settle(gait);
        conductor = new Conductor(walker, model, scenario, steps);
        equilibrium = new Equilibrium(world, gait.stance().legs());
        judge = new Judge(world, gait, walker, equilibrium);
        joints = new JointProbe(world, io, gait.robot());
    }

    Outcome run(Optional<Results> results, Experiment.Progress progress) throws IOException {
        ControlLoop loop = new ControlLoop(walker, io);
        loop.startHolding(walker.startPosture());
        long ticksPerRow = Experiment.ticksPerRow(walker.period());
        boolean fell = false;
        Status status = Status.MOVING;
        for (long tick = 1; !fell && (tick == 1 || !conductor.isOver(io.time(), status)); tick++) {
            conductor.direct(io.time());
            status = loop.step();
            io.advance(() -> {
                equilibrium.observe(io.step(), io.pushed());
                joints.observe();
            });
            judge.observe(io.time());
            fell = judge.hasFallen();
            if (tick % ticksPerRow == 0) {
                progress.at(io.time(), judge.touchdowns());
                if (results.isPresent()) {
                    results.get().add(row());
                }
            }
        }
        Outcome outcome = Outcome.judge(scenario, fell, judge.metrics(io.time(), io.work()), world.notes());
        if (results.isPresent()) {
            results.get().finish(scenario, world.slope(), judge.footprints(), outcome);
        }
        return outcome;
    }

    private double[] row() {
        double ground = judge.plannedZmp().z();
        double[] zmp = equilibrium.zmp(ground);
        double[] projection = equilibrium.groundProjection(ground);
        SupportPolygon support = equilibrium.support();
        return joints.row(
                new double[] {walker.phase(), judge.stanceLeg() == gait.stance().left() ? 0 : 1},
                judge.plannedCom().toArray(),
                zmp,
                Arrays.copyOf(judge.plannedZmp().toArray(), 2),
                equilibrium.cop(),
                equilibrium.fri(judge.stanceLeg(), ground),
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
