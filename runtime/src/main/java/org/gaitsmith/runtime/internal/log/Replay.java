package org.gaitsmith.runtime.internal.log;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.Controller;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.Sensors;
import org.gaitsmith.runtime.internal.math.Arithmetic;

/** Runs a controller on a log's inputs, and compares its commands with the log's. */
public final class Replay {
    private Replay() {}

    public static long run(Path file, Controller controller) throws IOException {
        RobotDescription robot = controller.robot();

        Sensors sensors = new Sensors(robot);
        Commands commands = new Commands(robot);
        long replayed = 0;
        try (LogReader log = new LogReader(file)) {
            boolean drives = log.has("effort:0");
            TickRecord tick = new TickRecord(robot, drives);
            for (long count = 0; log.next(); count++) {
                if (log.value("tick") != count) {
                    throw new IOException("the log lacks tick " + count + ", so it cannot be replayed from there");
                }
                if (log.value("controlled") == 0) {
                    System.arraycopy(
                            log.vector("goal", 0, robot.jointCount()),
                            0,
                            commands.jointPositions(),
                            0,
                            robot.jointCount());
                    commands.setInForce(true);
                    continue;
                }
                for (int column = 0; column < tick.row().length; column++) {
                    tick.row()[column] = log.value(tick.columns().get(column));
                }
                tick.getReadings(sensors);
                tick.giveOrders(controller);
                controller.step(sensors, commands);
                int joint = Arrays.mismatch(commands.jointPositions(), log.vector("command", 0, robot.jointCount()));
                if (joint < 0 && drives) {
                    joint = Arrays.mismatch(
                            commands.jointEfforts(), log.vector("command_effort", 0, robot.jointCount()));
                }
                if (joint >= 0) {
                    throw new IOException("at tick " + count + " the command for "
                            + robot.jointNames().get(joint) + " differs from the log's; " + reason(log));
                }
                replayed++;
            }
        }
        return replayed;
    }

    private static String reason(LogReader log) {
        boolean fused = Boolean.parseBoolean(log.header("fma"));
        return fused == Arithmetic.isFused()
                ? "the controller is not the one that ran"
                : "it was made "
                        + (fused
                                ? "with fused multiply-add, which this JVM lacks"
                                : "without fused multiply-add, so use -XX:-UseFMA");
    }
}
