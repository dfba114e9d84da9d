package org.gaitsmith.runtime;

import org.gaitsmith.runtime.internal.math.Checks;

/** Reads, controls and writes, one tick at a time and as fast as it is called. */
public final class ControlLoop {
    private final Controller controller;
    private final RobotIo robot;
    private final Sensors sensors;
    private final Commands commands;
    private long ticks;

    public ControlLoop(Controller controller, RobotIo robot) {
        this.controller = controller;
        this.robot = robot;
        this.sensors = new Sensors(controller.robot());
        this.commands = new Commands(controller.robot());
    }

    /** Says that the servos already hold a posture. A loaded servo sags, so its measured position would not do. */
    public void startHolding(double[] posture) {
        Checks.length(posture, commands.jointPositions().length);
        if (!Checks.finite(posture)) {
            throw new IllegalArgumentException("a posture must be finite");
        }
        System.arraycopy(posture, 0, commands.jointPositions(), 0, posture.length);
        commands.setInForce(true);
    }

    /** Runs one tick. Nothing is sent to the robot until the controller has had valid input once. */
    public Status step() {
        robot.read(sensors);
        Status status = controller.step(sensors, commands);
        if (commands.areInForce() || status != Status.INVALID_INPUT) {
            robot.write(commands);
            commands.setInForce(true);
        }
        ticks++;
        return status;
    }

    /** Steps until the status is neither {@link Status#MOVING} nor {@link Status#DEGRADED}, or for some seconds of controller time. */
    public Status runUntilSettled(double seconds) {
        long start = ticks;
        Status status = step();
        while ((status == Status.MOVING || status == Status.DEGRADED)
                && (ticks - start) * controller.period() < seconds) {
            status = step();
        }
        return status;
    }

    /** The ticks so far times the period, in seconds. */
    public double time() {
        return ticks * controller.period();
    }

    /** What the last tick read. */
    public Sensors sensors() {
        return sensors;
    }

    /** What the last tick commanded. */
    public Commands commands() {
        return commands;
    }
}
