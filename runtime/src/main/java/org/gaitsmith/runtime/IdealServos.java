package org.gaitsmith.runtime;

import org.gaitsmith.runtime.internal.math.Checks;

/** A robot without physics, whose joints are always where they were last told to be. */
public final class IdealServos implements RobotIo {
    private final double[] positions;

    /** Copies the posture to start in. */
    public IdealServos(double[] start) {
        positions = start.clone();
    }

    @Override
    public void read(Sensors sensors) {
        Checks.length(positions, sensors.jointPositions().length);
        System.arraycopy(positions, 0, sensors.jointPositions(), 0, positions.length);
    }

    @Override
    public void write(Commands commands) {
        System.arraycopy(commands.jointPositions(), 0, positions, 0, positions.length);
    }
}
