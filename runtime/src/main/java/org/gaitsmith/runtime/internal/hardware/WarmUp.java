package org.gaitsmith.runtime.internal.hardware;

import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.Walker;
import org.gaitsmith.runtime.internal.log.TickRecord;

/** Runs a spare controller on ideal servos until the JIT has compiled the tick, so that the real one stays untouched. */
final class WarmUp {
    /** HotSpot optimises a method after 15,000 calls at the latest. */
    private static final int TICKS = 40_000;

    private static final int TICKS_PER_ORDER = 5_000;

    private WarmUp() {}

    static void run(BindingConfig config, Buses buses, double[] posture) {
        Controller spare = config.newController();
        RobotDescription robot = spare.robot();
        Sensors sensors = new Sensors(robot);
        Commands commands = new Commands(robot);
        Guard guard = new Guard(config, buses, spare);
        Findings findings = new Findings();
        Goals goals = new Goals(config);
        TickRecord tick = new TickRecord(robot, config.hasDrives());
        System.arraycopy(posture, 0, commands.jointPositions(), 0, posture.length);
        for (int count = 0; count < TICKS; count++) {
            buses.decode(sensors);
            System.arraycopy(commands.jointPositions(), 0, sensors.jointPositions(), 0, posture.length);
            if (spare instanceof Walker walker && count % TICKS_PER_ORDER == 0) {
                walker.walk(walker.fullSpeed() / 2, 0, 0);
                walker.stopAfter(4);
            }
            findings.clear();
            guard.inspect(sensors, goals.sent(), TickRecord.CONTROLLING, findings);
            guard.vet(spare.step(sensors, commands), commands, goals.sent(), findings);
            goals.follow(commands, spare.commandsEfforts());
            buses.encode(goals.sent());
            tick.setReadings(sensors, buses.temperatures());
            tick.setResult(spare, commands);
        }
    }
}
