package org.gaitsmith.runtime.internal.jacobi;

import static org.gaitsmith.runtime.internal.math.Checks.clamp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.internal.math.Checks;

/**
 * Integrates the correction and adds it to the reference, within the joints' limits. A speed limit slows the whole
 * correction, which keeps its direction and so the constraints. A joint that meets a position limit stops there, and
 * the others take over its share.
 */
public final class LimitedIntegrator {
    /** Bounds the time of a tick. Any further joints at their limits are simply stopped. */
    private static final int MOST_LOCKS = 8;

    private static final double ROUNDING = 1e-12;

    private final double period;
    private final double[] lower;
    private final double[] upper;
    private final double[] largestStep;
    private final double[] correction;
    private final double[] command;
    private final double[] velocity;
    private final double[] floor;
    private final double[] ceiling;
    private final double[] goal;

    public LimitedIntegrator(RobotDescription robot, double period) {
        int joints = robot.jointCount();
        this.period = period;
        lower = IntStream.range(0, joints).mapToDouble(robot::lowerLimit).toArray();
        upper = IntStream.range(0, joints).mapToDouble(robot::upperLimit).toArray();
        largestStep = IntStream.range(0, joints)
                .mapToDouble(joint -> robot.speedLimit(joint) * period)
                .toArray();
        correction = new double[joints];
        command = new double[joints];
        velocity = new double[joints];
        floor = new double[joints];
        ceiling = new double[joints];
        goal = new double[joints];
    }

    public void startFrom(double[] measured) {
        System.arraycopy(measured, 0, command, 0, command.length);
        Arrays.fill(correction, 0);
    }

    /** False, with nothing changed, if the arithmetic overflowed. */
    public boolean advance(double[] reference, SrInverse inverse) {
        for (int joint = 0; joint < goal.length; joint++) {
            // A joint outside its range may come back no slower than the reference, and never go further out.
            floor[joint] = command[joint] >= lower[joint]
                    ? lower[joint]
                    : Math.min(lower[joint], Math.max(command[joint], reference[joint]));
            ceiling[joint] = command[joint] <= upper[joint]
                    ? upper[joint]
                    : Math.max(upper[joint], Math.min(command[joint], reference[joint]));
            goal[joint] = clamp(reference[joint] + correction[joint], floor[joint], ceiling[joint]);
        }
        inverse.unlockAll();
        inverse.aim(goal, reference);
        double[] speeds = inverse.solve();
        double seconds = allowedSeconds(speeds);
        for (int locks = 0; locks < MOST_LOCKS; locks++) {
            int joint = furthestOut(speeds, seconds);
            if (joint < 0) {
                break;
            }
            inverse.lock(joint, ((speeds[joint] > 0 ? ceiling[joint] : floor[joint]) - goal[joint]) / period);
            speeds = inverse.solve();
            seconds = allowedSeconds(speeds);
        }
        for (int joint = 0; joint < goal.length; joint++) {
            goal[joint] = clamp(goal[joint] + speeds[joint] * seconds, floor[joint], ceiling[joint]);
        }
        if (!Checks.finite(speeds) || !isRepresentable(reference)) {
            return false;
        }
        inverse.commit();
        commit(reference);
        return true;
    }

    private boolean isRepresentable(double[] reference) {
        double total = 0;
        for (int joint = 0; joint < goal.length; joint++) {
            total += Math.abs(goal[joint] - command[joint]) + Math.abs(goal[joint] - reference[joint]);
        }
        return Double.isFinite(total / period);
    }

    private void commit(double[] reference) {
        double rate = 1 / period;
        for (int joint = 0; joint < goal.length; joint++) {
            correction[joint] = goal[joint] - reference[joint];
            double last = command[joint];
            command[joint] = clamp(goal[joint], last - largestStep[joint], last + largestStep[joint]);
            velocity[joint] = (command[joint] - last) * rate;
        }
    }

    /** For how much of the period the correction may run, given what the reference leaves of each speed limit. */
    private double allowedSeconds(double[] speeds) {
        double seconds = period;
        for (int joint = 0; joint < speeds.length; joint++) {
            double taken = goal[joint] - command[joint];
            double room = largestStep[joint] - (speeds[joint] > 0 ? taken : -taken);
            double speed = Math.abs(speeds[joint]);
            if (speed * seconds > room && speed > 0) {
                seconds = Math.max(0, room) / speed;
            }
        }
        return seconds;
    }

    private int furthestOut(double[] speeds, double seconds) {
        int furthest = -1;
        double most = ROUNDING;
        for (int joint = 0; joint < speeds.length; joint++) {
            double next = goal[joint] + speeds[joint] * seconds;
            double beyond = speeds[joint] > 0 ? next - ceiling[joint] : floor[joint] - next;
            if (beyond > most) {
                most = beyond;
                furthest = joint;
            }
        }
        return furthest;
    }

    public void stop() {
        Arrays.fill(velocity, 0);
    }

    public void write(Commands commands) {
        System.arraycopy(command, 0, commands.jointPositions(), 0, command.length);
        System.arraycopy(velocity, 0, commands.jointVelocities(), 0, velocity.length);
    }
}
