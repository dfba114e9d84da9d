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
        Guard guard = new Guard(config, buses, false);
        TickRecord tick = new TickRecord(robot);
        System.arraycopy(posture, 0, commands.jointPositions(), 0, posture.length);
        for (int count = 0; count < TICKS; count++) {
            buses.decode(sensors);
            System.arraycopy(commands.jointPositions(), 0, sensors.jointPositions(), 0, posture.length);
            if (spare instanceof Walker walker && count % TICKS_PER_ORDER == 0) {
                walker.walk(walker.fullSpeed() / 2, 0, 0);
                walker.stopAfter(4);
            }
            guard.inspect(sensors, commands.jointPositions(), true);
            guard.vet(spare.step(sensors, commands), commands.jointPositions(), sensors.jointPositions());
            buses.encode(commands.jointPositions());
            tick.setReadings(sensors);
            tick.setResult(spare, commands);
        }
    }
}
