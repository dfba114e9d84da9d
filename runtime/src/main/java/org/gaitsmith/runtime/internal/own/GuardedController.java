package org.gaitsmith.runtime.internal.own;

import java.util.Arrays;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Status;
import org.gaitsmith.runtime.internal.math.Checks;

/** A user's own controller. What it commands is kept finite, and within the joints' ranges, speeds and efforts. */
public class GuardedController implements Controller {
    private final Controller own;
    private final RobotDescription robot;
    private final double period;
    private final Commands proposed;
    private boolean started;

    public GuardedController(RobotDescription robot, double period, Controller own) {
        this.robot = robot;
        this.period = period;
        this.own = own;
        proposed = new Commands(robot);
        if (!own.robot().jointNames().equals(robot.jointNames())) {
            throw new UserCodeFailure(
                    own, "is for other joints than " + robot.name() + " has; give it that robot's description");
        }
        if (Math.abs(own.period() - period) > 1e-9 * period) {
            throw new UserCodeFailure(
                    own,
                    "has a period of " + own.period() + " s, but the model says " + period + " s; make them agree");
        }
    }

    @Override
    public final Status step(Sensors sensors, Commands commands) {
        double[] positions = commands.jointPositions();
        Checks.length(sensors.jointPositions(), robot.jointCount());
        if (!Checks.plausible(sensors.jointPositions())) {
            return hold(commands);
        }
        if (!started) {
            System.arraycopy(
                    commands.areInForce() ? positions : sensors.jointPositions(),
                    0,
                    proposed.jointPositions(),
                    0,
                    positions.length);
            System.arraycopy(proposed.jointPositions(), 0, positions, 0, positions.length);
            proposed.setInForce(commands.areInForce());
        }
        Status status;
        try {
            status = own.step(sensors, proposed);
        } catch (RuntimeException failure) {
            throw new UserCodeFailure(own, failure);
        }
        if (status == null || status == Status.INVALID_INPUT || !isFinite(proposed)) {
            return hold(commands);
        }
        started = true;
        proposed.setInForce(true);
        for (int joint = 0; joint < positions.length; joint++) {
            accept(joint, commands);
        }
        return status;
    }

    private static boolean isFinite(Commands commands) {
        return Checks.finite(commands.jointPositions())
                && Checks.finite(commands.jointVelocities())
                && Checks.finite(commands.jointEfforts())
                && Checks.finite(commands.jointStiffnesses())
                && Checks.finite(commands.jointDampings());
    }

    private void accept(int joint, Commands commands) {
        double speed = robot.speedLimit(joint);
        double effort = robot.effortLimit(joint);
        double last = commands.jointPositions()[joint];
        double within =
                Checks.clamp(proposed.jointPositions()[joint], robot.lowerLimit(joint), robot.upperLimit(joint));
        commands.jointPositions()[joint] = Checks.clamp(within, last - speed * period, last + speed * period);
        commands.jointVelocities()[joint] = Checks.clamp(proposed.jointVelocities()[joint], -speed, speed);
        commands.jointEfforts()[joint] = Checks.clamp(proposed.jointEfforts()[joint], -effort, effort);
        commands.jointStiffnesses()[joint] = Math.max(0, proposed.jointStiffnesses()[joint]);
        commands.jointDampings()[joint] = Math.max(0, proposed.jointDampings()[joint]);
    }

    private static Status hold(Commands commands) {
        Arrays.fill(commands.jointVelocities(), 0);
        return Status.INVALID_INPUT;
    }

    @Override
    public final void reset() {
        started = false;
        own.reset();
    }

    @Override
    public final RobotDescription robot() {
        return robot;
    }

    @Override
    public final double period() {
        return period;
    }

    @Override
    public final boolean commandsEfforts() {
        return own.commandsEfforts();
    }
}
