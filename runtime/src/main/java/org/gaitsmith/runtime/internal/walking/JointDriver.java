package org.gaitsmith.runtime.internal.walking;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.internal.joints.JointObjectives;
import org.gaitsmith.runtime.internal.math.Checks;

/**
 * Integrates the joint speeds within the limits, and commands the servos so that they follow the posture.
 */
final class JointDriver {
    /** The speed, in rad/s or m/s, at which a joint outside its range is brought back. */
    private static final double RETURN_SPEED = 0.1;

    private final double period;
    private final JointObjectives objectives;
    /** Added to the commands, behind the resolver's back. */
    final double[] offsets;

    final ServoFeedforward feedforward;

    private final boolean replays;
    private final boolean exact;
    private final boolean followsMotion;
    private final double[] lastTarget;
    private final double[] lower;
    private final double[] upper;
    private final double[] fastest;

    private final boolean[] placed;
    private final double[] gap;
    private final double[] posture;
    private final double[] velocity;

    private final double[] command;

    JointDriver(WalkingTables config) {
        RobotDescription robot = config.robot();
        int joints = robot.jointCount();
        period = config.period();
        objectives = config.objectives();
        exact = config.leg(WalkingTables.LEFT).weighting() == null;
        replays = !config.primitives().isEmpty();
        followsMotion = config.leg(WalkingTables.LEFT).embedding() != null;
        offsets = new double[joints];
        lastTarget = new double[joints];
        lower = IntStream.range(0, joints).mapToDouble(robot::lowerLimit).toArray();
        upper = IntStream.range(0, joints).mapToDouble(robot::upperLimit).toArray();
        fastest = IntStream.range(0, joints).mapToDouble(robot::speedLimit).toArray();
        feedforward = new ServoFeedforward(config);
        placed = new boolean[joints];
        IntStream.range(0, joints).forEach(joint -> placed[joint] = config.isPlaced(joint));
        gap = new double[joints];
        posture = new double[joints];
        velocity = new double[joints];

        command = new double[joints];
    }

    void begin(double[] start, Choreography choreography) {
        Arrays.fill(velocity, 0);

        for (int joint = 0; joint < posture.length; joint++) {
            posture[joint] = start[joint];
            command[joint] = start[joint];
            lastTarget[joint] = start[joint];
            gap[joint] = start[joint] - choreography.channels()[joint];
            choreography.allowFor(gap[joint]);
        }
    }

    /** The speeds of the joints in joint space, within their limits so that the CoM is told the truth; for the others, and under a weighted resolver for all, a wish. */
    void given(Choreography choreography, double[] given) {
        double[] targets = choreography.channels();
        double share = choreography.openShare();
        for (int joint = 0; joint < posture.length; joint++) {
            double target = targets[joint] + share * gap[joint];
            if (exact && !placed[joint]) {
                given[joint] = (limited(joint, posture[joint], target) - posture[joint]) / period;
            } else {
                double commanded =
                        replays || followsMotion && !placed[joint] ? (target - lastTarget[joint]) / period : 0;
                given[joint] = commanded + objectives.speed(joint, posture[joint], target);
            }
            lastTarget[joint] = target;
        }
    }

    void integrate(double[] speeds) {
        double rate = 1 / period;
        for (int joint = 0; joint < posture.length; joint++) {
            double next = limited(joint, posture[joint], posture[joint] + speeds[joint] * period);
            double speed = (next - posture[joint]) * rate;
            feedforward.follow(joint, posture[joint], next, velocity[joint], speed);
            velocity[joint] = speed;
            posture[joint] = next;
        }
    }

    /** The loads come in by a share, so that the start is gentle. */
    void command(double loadShare) {
        for (int joint = 0; joint < posture.length; joint++) {
            command[joint] = limited(joint, command[joint], feedforward.command(joint, loadShare) + offsets[joint]);
        }
    }

    /** The nearest position to a wish that one tick can reach from another, within or towards the range. */
    private double limited(int joint, double from, double wish) {
        double least = from >= lower[joint] ? lower[joint] : Math.min(lower[joint], from + RETURN_SPEED * period);
        double most = from <= upper[joint] ? upper[joint] : Math.max(upper[joint], from - RETURN_SPEED * period);
        double step = fastest[joint] * period;
        return Checks.clamp(Checks.clamp(wish, least, most), from - step, from + step);
    }

    void stop() {
        Arrays.fill(velocity, 0);
    }

    void write(Commands commands) {
        System.arraycopy(command, 0, commands.jointPositions(), 0, command.length);
        System.arraycopy(velocity, 0, commands.jointVelocities(), 0, velocity.length);
    }

    double[] posture() {
        return posture;
    }
}
