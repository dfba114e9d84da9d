package org.gaitsmith.lab.internal.physics;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.Commands;

/** What one torque drive is told. It exerts stiffness * (position - q) + damping * (velocity - v) + effort. */
public record DriveCommand(double position, double velocity, double effort, double stiffness, double damping) {
    /** By coordinate. */
    public static List<DriveCommand> of(Commands commands) {
        return IntStream.range(0, commands.jointPositions().length)
                .mapToObj(joint -> new DriveCommand(
                        commands.jointPositions()[joint],
                        commands.jointVelocities()[joint],
                        commands.jointEfforts()[joint],
                        commands.jointStiffnesses()[joint],
                        commands.jointDampings()[joint]))
                .toList();
    }

    DriveCommand withGains(double otherStiffness, double otherDamping) {
        return new DriveCommand(position, velocity, effort, otherStiffness, otherDamping);
    }
}
