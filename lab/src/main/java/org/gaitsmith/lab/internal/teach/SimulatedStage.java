package org.gaitsmith.lab.internal.teach;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.generator.LoadedCode;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Model;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.WalkingController;
import org.gaitsmith.lab.internal.measure.Footfalls;
import org.gaitsmith.lab.internal.physics.SimulatedRobot;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.runtime.ControlLoop;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.internal.walking.plan.PatternGenerator;

/** Teaching in physics, where time passes only when it is asked to. */
public final class SimulatedStage implements Stage {
    private final Walker walker;
    private final Gait gait;
    private final World world;
    private final SimulatedRobot io;
    private final ControlLoop loop;
    private final Footfalls footfalls;
    private Status status = Status.MOVING;
    private boolean restless;

    public SimulatedStage(WalkingController controller, Scenario scenario, int steps) throws BadInput {
        gait = controller.gait();
        walker = LoadedCode.of(controller.heading().location().file(), Model.of(controller))
                .create(controller.heading(), Walker.class);
        world = World.standing(gait.robot(), gait.stance(), scenario);
        io = new SimulatedRobot(world, gait.robot(), scenario, walker);
        io.settle(gait);
        footfalls = new Footfalls(world, gait);
        loop = new ControlLoop(walker, io);
        loop.startHolding(walker.startPosture());
        PatternGenerator.teachingOf(walker.locomotion()).setHalting(true);
        walker.walk(walker.fullSpeed(), 0, 0);
        walker.stopAfter(steps);
    }

    @Override
    public Walker walker() {
        return walker;
    }

    @Override
    public boolean pass(double seconds) {
        double end = io.time() + seconds;
        while (io.time() < end && status == Status.MOVING && failure().isEmpty()) {
            status = tick();
            restless = status != Status.MOVING && !footfalls.comesToRest(io::time, this::tick);
        }
        return status == Status.MOVING && failure().isEmpty();
    }

    private Status tick() {
        Status now = loop.step();
        io.advance(() -> {});
        return now;
    }

    @Override
    public String describe() {
        return gait.stance().legs().stream()
                .map(leg -> {
                    double[] wrench =
                            loop.sensors().soleWrench(gait.robot().limbs().indexOf(leg));
                    double share = wrench[2] / (world.mass() * Robot.GRAVITY);
                    return share < 0.01
                            ? String.format(Locale.ROOT, "%s is %.1f mm up", leg.name(), 1000 * world.clearance(leg))
                            : String.format(
                                    Locale.ROOT,
                                    "%s carries %.0f %% at (%.0f, %.0f) mm",
                                    leg.name(),
                                    100 * share,
                                    -1000 * wrench[4] / wrench[2],
                                    1000 * wrench[3] / wrench[2]);
                })
                .collect(Collectors.joining(", "));
    }

    @Override
    public Optional<String> failure() {
        return footfalls.hasFallen(world.com())
                ? Optional.of("the robot fell")
                : Optional.of("the robot did not come to rest").filter(why -> restless);
    }

    @Override
    public void close() {
        world.close();
    }
}
