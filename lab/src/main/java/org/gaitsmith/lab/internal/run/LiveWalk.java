package org.gaitsmith.lab.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.report.Columns;
import org.gaitsmith.lab.internal.report.Footprint;
import org.gaitsmith.runtime.Walker;

/** A walk that takes orders as it goes. They pass through the same hands as a scenario's, so that one repeats it exactly. */
public final class LiveWalk implements LiveRun {
    private final WalkingController controller;
    private final World world;
    private final WalkingRun run;

    LiveWalk(WalkingController controller, Scenario scenario, LoadedCode code) {
        this.controller = controller;
        Walker walker = code.create(controller.heading(), Walker.class);
        world = World.standing(controller.robot(), controller.gait().stance(), scenario);
        run = new WalkingRun(controller, walker, world, scenario, OptionalInt.empty());
        run.begin();
    }

    @Override
    public void tick() {
        run.direct(true);
    }

    @Override
    public double time() {
        return run.io().time();
    }

    @Override
    public World world() {
        return world;
    }

    @Override
    public Columns columns() {
        return new Columns(WalkingRun.COLUMNS, controller.robot());
    }

    @Override
    public double[] row() {
        return run.row();
    }

    @Override
    public void push(Scenario.Push push) {
        run.io().add(push);
    }

    /** The order is later than all others. */
    public void order(Scenario.Order order) {
        run.player().add(order);
    }

    public boolean hasFallen() {
        return run.gauges().hasFallen();
    }

    public List<Footprint> footprints() {
        return run.gauges().footprints();
    }

    /** Whether the robot is on its way to a goal, or along footsteps. */
    public boolean isUnderWay() {
        return run.player().guide().isUnderWay();
    }

    /** Why the controller refused its goal, or gave it up. */
    public Optional<String> refusal() {
        return run.player().guide().excuse();
    }
}
