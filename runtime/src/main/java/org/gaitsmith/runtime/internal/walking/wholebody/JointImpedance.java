package org.gaitsmith.runtime.internal.walking.wholebody;

import java.util.Arrays;
import org.gaitsmith.runtime.Commands;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.qp.DynamicsTerms;
import org.gaitsmith.runtime.internal.qp.JointLimits;
import org.gaitsmith.runtime.internal.walking.config.Biped;

/**
 * The position, speed and gains that go with each joint's torque. The targets are the QP's accelerations integrated, and
 * drawn back to the measured state. So a drive's own fast loop makes up for friction and errors of the model, without
 * fighting the tasks for long.
 */
final class JointImpedance {
    /** The stiffness of a hip, over the weight times the CoM's height. Other joints go by the root of their inertia. */
    private static final double STIFFNESS = 0.3;

    /** A hip's inertia, over the mass times that height squared. */
    private static final double HIP_INERTIA = 0.06;

    /** Damping over stiffness, in time constants of the pendulum. */
    private static final double LAG = 0.15;

    /** How fast the targets are drawn back, as a multiple of omega. */
    private static final double LEAK = 6;

    /** A command is taken to act this many periods after its measurement. */
    private static final double LEAD = 2;

    /** Under this speed, in rad/s or m/s, friction's share fades, since its sign is not sure. */
    private static final double CREEP = 0.3;

    private final DynamicsTerms terms;
    private final JointLimits limits;
    private final Servos.Servo[] drives;
    private final double period;
    private final double leak;
    private final double[] stiffness;
    private final double[] damping;
    private final double[] position;
    private final double[] speed;
    private final int[] legOf;

    /** The terms are those of the stance. */
    JointImpedance(Biped biped, DynamicsTerms terms, Servos servos, JointLimits limits) {
        this.terms = terms;
        this.limits = limits;
        drives = servos.byJoint();
        period = biped.period();
        leak = Math.min(0.5, LEAK * biped.omega() * period);
        double height = biped.pace().comHeight();
        stiffness = new double[drives.length];
        damping = new double[drives.length];
        for (int joint = 0; joint < drives.length; joint++) {
            double size = terms.inertia(joint) / (HIP_INERTIA * biped.robot().mass() * height * height);
            double wanted = STIFFNESS * biped.weight() * height * Math.sqrt(size);
            stiffness[joint] = Math.min(drives[joint].stiffness(), wanted);
            damping[joint] = Math.min(drives[joint].damping(), wanted * LAG / biped.omega());
        }
        position = new double[drives.length];
        speed = new double[drives.length];
        legOf = new int[drives.length];
        Arrays.fill(legOf, -1);
        for (int side = 0; side < 2; side++) {
            for (int joint : biped.robot().limbJoints(biped.limb(side))) {
                legOf[joint] = side;
            }
        }
    }

    void reset() {
        System.arraycopy(terms.positions, 0, position, 0, position.length);
        Arrays.fill(speed, 0);
    }

    /** A leg that bears weight gets no stiffness, since the ground and not its target decides where it is. */
    void write(double[] accelerations, double[] efforts, boolean[] bearing, Commands commands) {
        for (int joint = 0; joint < drives.length; joint++) {
            double acceleration = accelerations[terms.firstJoint + joint];
            speed[joint] += leak * (terms.velocity[terms.firstJoint + joint] - speed[joint]);
            position[joint] += leak * (terms.positions[joint] - position[joint]);
            double lead = LEAD * period;
            commands.jointPositions()[joint] = limits.withinRange(joint, position[joint] + lead * speed[joint]);
            commands.jointVelocities()[joint] = limits.withinSpeed(joint, speed[joint] + lead * acceleration);
            commands.jointEfforts()[joint] = limits.withinEffort(
                    joint, efforts[joint] + drives[joint].friction() * Checks.clamp(speed[joint] / CREEP, -1, 1));
            commands.jointStiffnesses()[joint] = legOf[joint] >= 0 && bearing[legOf[joint]] ? 0 : stiffness[joint];
            commands.jointDampings()[joint] = damping[joint];
            speed[joint] = limits.withinSpeed(joint, speed[joint] + period * acceleration);
            position[joint] += period * speed[joint];
        }
    }

    /** Without measurements, the joints are held where they were last wanted, as firmly as their drives allow. */
    void hold(double[] efforts, Commands commands) {
        for (int joint = 0; joint < drives.length; joint++) {
            commands.jointPositions()[joint] = limits.withinRange(joint, position[joint]);
            commands.jointVelocities()[joint] = 0;
            commands.jointEfforts()[joint] = efforts[joint];
            commands.jointStiffnesses()[joint] = drives[joint].stiffness();
            commands.jointDampings()[joint] = drives[joint].damping();
        }
    }
}
