package org.gaitsmith.runtime.internal.walking.wholebody;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.RobotDescription;
import org.gaitsmith.runtime.internal.joints.JointObjectives;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Plan;

/**
 * Integrates the joint speeds within the limits, and commands the servos so that they follow the posture.
 */
final class JointDriver {
    /** The speed, in rad/s or m/s, at which a joint outside its range is brought back. */
    private static final double RETURN_SPEED = 0.1;

    private final double period;
    private final JointObjectives objectives;

    final ServoFeedforward feedforward;

    private final DifferentialIk method;
    private final double[] stiffness;
    private final double[] damping;
    private final double[] lastTarget;
    private final double[] lower;
    private final double[] upper;
    private final double[] fastest;

    private final boolean[] placed;
    private final double[] gap;
    private final double[] posture;
    private final double[] velocity;

    private final double[] command;

    JointDriver(Biped biped, Servos servos, JointObjectives objectives, DifferentialIk method) {
        RobotDescription robot = biped.robot();
        int joints = robot.jointCount();
        period = biped.period();
        this.objectives = objectives;
        this.method = method;
        stiffness =
                Stream.of(servos.byJoint()).mapToDouble(Servos.Servo::stiffness).toArray();
        damping = Stream.of(servos.byJoint()).mapToDouble(Servos.Servo::damping).toArray();
        lastTarget = new double[joints];
        lower = IntStream.range(0, joints).mapToDouble(robot::lowerLimit).toArray();
        upper = IntStream.range(0, joints).mapToDouble(robot::upperLimit).toArray();
        fastest = IntStream.range(0, joints).mapToDouble(robot::speedLimit).toArray();
        feedforward = new ServoFeedforward(servos, period);
        placed = biped.placedJoints();
        gap = new double[joints];
        posture = new double[joints];
        velocity = new double[joints];

        command = new double[joints];
    }

    void begin(double[] start, Plan plan) {
        Arrays.fill(velocity, 0);

        for (int joint = 0; joint < posture.length; joint++) {
            posture[joint] = start[joint];
            command[joint] = start[joint];
            lastTarget[joint] = start[joint];
            gap[joint] = start[joint] - plan.joints[joint];
            plan.start.allowFor(gap[joint]);
        }
    }

    /** The speeds of the joints in joint space, within their limits so that the CoM is told the truth; for the others, and under a weighted method for all, the speeds that the null space is drawn to. */
    void referenceSpeeds(Plan plan, double[] reference) {
        double[] targets = plan.joints;
        double share = plan.start.openShare();
        boolean exact = method.isExact();
        for (int joint = 0; joint < posture.length; joint++) {
            double target = targets[joint] + share * gap[joint];
            if (exact && !placed[joint]) {
                reference[joint] = (limited(joint, posture[joint], target) - posture[joint]) / period;
            } else {
                double commanded = method.follows(placed[joint]) ? (target - lastTarget[joint]) / period : 0;
                reference[joint] = commanded + objectives.speed(joint, posture[joint], target);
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
    void command(double loadShare, double[] offsets) {
        for (int joint = 0; joint < posture.length; joint++) {
            command[joint] = limited(joint, command[joint], feedforward.command(joint, loadShare) + offsets[joint]);
        }
    }

    /** The nearest position to a goal that one tick can reach from another, within or towards the range. */
    private double limited(int joint, double from, double goal) {
        double least = from >= lower[joint] ? lower[joint] : Math.min(lower[joint], from + RETURN_SPEED * period);
        double most = from <= upper[joint] ? upper[joint] : Math.max(upper[joint], from - RETURN_SPEED * period);
        double step = fastest[joint] * period;
        return Checks.clamp(Checks.clamp(goal, least, most), from - step, from + step);
    }

    void stop() {
        Arrays.fill(velocity, 0);
    }

    void write(Commands commands) {
        System.arraycopy(command, 0, commands.jointPositions(), 0, command.length);
        System.arraycopy(velocity, 0, commands.jointVelocities(), 0, velocity.length);
        // A drive that takes gains is to act as the servo that the commands are made for.
        System.arraycopy(stiffness, 0, commands.jointStiffnesses(), 0, stiffness.length);
        System.arraycopy(damping, 0, commands.jointDampings(), 0, damping.length);
    }

    double[] posture() {
        return posture;
    }
}
