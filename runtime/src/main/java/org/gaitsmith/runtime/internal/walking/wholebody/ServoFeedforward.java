package org.gaitsmith.runtime.internal.walking.wholebody;

import org.gaitsmith.runtime.internal.math.Checks;

/**
 * A position servo gives torque only where it is off its command. So the command is put ahead of the posture by
 * (load + friction + armature * acceleration + damping * speed) / stiffness, and the joint then follows the posture.
 *
 * <p>An acceleration is known only once the next posture is. All terms must be of one instant, or a lightly damped servo
 * rings, so with loads the commands are those of the tick before.
 */
public final class ServoFeedforward {
    /** Under this speed, in rad/s or m/s, friction's share fades, since its sign is not sure. */
    private static final double CREEP = 0.1;

    /** The motion that the commands are for. The accelerations are the share of it that is made up for. */
    final double[] positions;

    final double[] speeds;
    final double[] accelerations;

    /** What each joint has to exert for that motion. */
    final double[] loads;

    private final Servos.Servo[] servos;
    private final Servos.Compensation shares;
    private final boolean centred;
    private final double period;

    ServoFeedforward(Servos all, double period) {
        servos = all.byJoint();
        shares = all.compensation();
        centred = shares.sag() > 0 || shares.inertia() > 0;
        this.period = period;
        positions = new double[servos.length];
        speeds = new double[servos.length];
        accelerations = new double[servos.length];
        loads = new double[servos.length];
    }

    /** Takes in a joint's posture before and after a tick, and its speeds in the last tick and in this one. */
    void follow(int joint, double from, double to, double lastSpeed, double speed) {
        positions[joint] = centred ? from : to;
        speeds[joint] = centred ? (lastSpeed + speed) / 2 : speed;
        accelerations[joint] = centred ? shares.inertia() * (speed - lastSpeed) / period : 0;
    }

    double command(int joint, double loadShare) {
        Servos.Servo servo = servos[joint];
        double friction = servo.friction() * Checks.clamp(speeds[joint] / CREEP, -1, 1);
        double torque = shares.sag() * (loadShare * loads[joint] + friction) + servo.armature() * accelerations[joint];
        return positions[joint] + shares.lead() * servo.lag() * speeds[joint] + torque * servo.compliance();
    }
}
