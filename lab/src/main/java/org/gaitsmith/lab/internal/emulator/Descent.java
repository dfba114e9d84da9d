package org.gaitsmith.lab.internal.emulator;

import java.util.stream.DoubleStream;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.lab.internal.verdict.Figures;
import org.gaitsmith.runtime.Commands;

/** How a robot goes down once its drives have neither spring nor torque. */
final class Descent {
    private final double startHeight;
    private final boolean damped;
    private double height;
    private double fastest;
    private double seconds;

    Descent(double startHeight, boolean damped) {
        this.startHeight = startHeight;
        this.damped = damped;
        height = startHeight;
    }

    /** Whether commands only damp, or do nothing. A frame cannot say a torque of exactly zero. */
    static boolean beginsWith(Commands commands, Robot robot) {
        double slight = 0.005 * robot.tree().mass() * Robot.GRAVITY * robot.reach();
        return DoubleStream.of(commands.jointStiffnesses()).allMatch(stiffness -> stiffness == 0)
                && DoubleStream.of(commands.jointEfforts()).allMatch(effort -> Math.abs(effort) < slight);
    }

    void observe(double comHeight, double period) {
        fastest = Math.max(fastest, (height - comHeight) / period);
        height = comHeight;
        seconds += period;
    }

    boolean isDamped() {
        return damped;
    }

    String describe() {
        return (damped ? "In damp" : "Limp,") + " its CoM sank by " + Figures.length(startHeight - height) + " in "
                + Figures.time(seconds) + ", at up to " + Figures.of(fastest, "m/s");
    }
}
