package org.gaitsmith.lab.internal.physics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.RobotIo;
import org.gaitsmith.runtime.Sensors;

/** The world as a controller sees it: noisy sensors, delayed commands, and the scenario's pushes. */
public final class SimulatedRobot implements RobotIo {
    private static final double SETTLING_TIMES_OMEGA = 3;

    private static final double LONGEST_STEP = 1e-3;
    private static final double LONGEST_REHEARSAL_STEP = 2e-3;

    private final World world;
    private final List<Scenario.Push> pushes;
    private final Instruments instruments;
    private final int substeps;
    private final double step;
    private final Deque<List<DriveCommand>> underWay = new ArrayDeque<>();
    private final boolean takesEfforts;
    private final double[] meanEfforts;
    private double[] efforts;
    private double[] commanded;
    private List<DriveCommand> latest;
    private final int delay;
    private Wrench pushed = Wrench.ZERO;
    private double work;
    private long stepsDone;

    public SimulatedRobot(World world, Robot robot, Scenario scenario, Controller controller) {
        this(world, robot, scenario, controller.period(), controller.commandsEfforts());
    }

    public SimulatedRobot(World world, Robot robot, Scenario scenario, double period, boolean takesEfforts) {
        this.takesEfforts = takesEfforts;
        this.world = world;
        pushes = new ArrayList<>(scenario.pushes());
        instruments = new Instruments(world, robot, scenario, period, takesEfforts);
        double longest = scenario.build().rehearsal() ? LONGEST_REHEARSAL_STEP : LONGEST_STEP;
        substeps = (int) Math.ceil(period / longest - 1e-9);
        step = period / substeps;
        commanded = IntStream.range(0, robot.coordinates().size())
                .mapToDouble(world::position)
                .toArray();
        efforts = new double[commanded.length];
        meanEfforts = new double[commanded.length];
        delay = (int) Math.ceil(scenario.build().latency() / step - 1e-9);
        keepHolding();
    }

    /** Until the first command arrives, servos keep their positions and torque drives their torques. */
    private void keepHolding() {
        latest = IntStream.range(0, commanded.length)
                .mapToObj(joint -> new DriveCommand(commanded[joint], 0, world.torque(joint), 0, 0))
                .toList();
        underWay.clear();
        underWay.addAll(Collections.nCopies(delay, latest));
    }

    @Override
    public void read(Sensors sensors) {
        instruments.read(sensors, time(), meanEfforts);
    }

    @Override
    public void write(Commands commands) {
        commanded = commands.jointPositions().clone();
        efforts = commands.jointEfforts().clone();
        latest = DriveCommand.of(commands);
    }

    /** Before the clock starts, the robot comes to rest on its servos. Torque drives are held rigid. */
    public void settle(double seconds) {
        for (double time = 0; time < seconds; time += step) {
            if (takesEfforts) {
                world.hold(commanded, step);
            } else {
                world.step(commanded, step);
            }
        }
        keepHolding();
        Arrays.setAll(meanEfforts, world::torque);
    }

    /** For long enough that a robot stands still in a gait's stance. */
    public void settle(Gait gait) {
        settle(SETTLING_TIMES_OMEGA / gait.omega());
    }

    /** Lets one period of the controller pass, with a look at the world after each of the engine's steps. */
    public void advance(Runnable afterStep) {
        Arrays.fill(meanEfforts, 0);
        for (int substep = 0; substep < substeps; substep++) {
            double middle = time() + step / 2;
            pushed = Wrench.ZERO;
            for (Scenario.Push push : pushes) {
                // A push that covers part of a step acts with that part of its force, so its impulse is exact.
                double share = (Math.min(middle + step / 2, push.time() + push.duration())
                                - Math.max(middle - step / 2, push.time()))
                        / step;
                if (share > 1e-9) {
                    world.push(push.link(), push.position(), push.force().times(share));
                    pushed = pushed.plus(Wrench.at(
                            world.linkPose(push.link()).apply(push.position()),
                            push.force().times(share)));
                }
            }
            underWay.add(latest);
            List<DriveCommand> due = underWay.remove();
            if (takesEfforts) {
                world.step(due, step);
            } else {
                world.step(due.stream().mapToDouble(DriveCommand::position).toArray(), joint -> efforts[joint], step);
            }
            for (int joint = 0; joint < meanEfforts.length; joint++) {
                meanEfforts[joint] += world.torque(joint) / substeps;
            }
            work += world.power() * step;
            stepsDone++;
            afterStep.run();
        }
    }

    /** A push beside the scenario's. */
    public void add(Scenario.Push push) {
        pushes.add(push);
    }

    public double time() {
        return stepsDone * step;
    }

    /** The engine's time step. */
    public double step() {
        return step;
    }

    /** The pushes of the last step. */
    public Wrench pushed() {
        return pushed;
    }

    /** The positive work of the servos so far. */
    public double work() {
        return work;
    }

    public double commanded(int joint) {
        return commanded[joint];
    }
}
