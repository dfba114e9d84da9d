package org.gaitsmith.lab.internal.physics;

import org.gaitsmith.internal.model.Servo;

/**
 * The driven part of a backlash clutch: an inertia of its own, as the gear reflects it, that touches the link at either
 * end of a gap. The contact is a stiff spring, integrated implicitly together with the engine's motor.
 */
final class Rotor {
    /** How much stiffer than the servo the contact is, and its damping over its stiffness, in s. */
    private static final double CONTACT_STIFFNESS = 20;

    private static final double CONTACT_LAG = 0.002;

    /** The angle by which a link shows which way it is loaded. */
    private static final double SAGGED = 1e-3;

    private final Servo servo;
    private double loadedSide;
    private double position;
    private double speed;
    private double torque;
    private double step;
    private double impedance;
    private double targetSpeed;

    Rotor(Servo servo, double position) {
        this.servo = servo;
        this.position = position;
    }

    /** What a drive's own servo would do to hold the link at a position against its load. */
    double holding(double command, double link) {
        loadedSide = loadedSide == 0 && Math.abs(command - link) > SAGGED ? Math.signum(command - link) : loadedSide;
        return servo.stiffness() * (command + loadedSide * servo.gap() / 2 - position) - servo.damping() * speed;
    }

    /** Works out the contact for one step: its torque on the link is impedance * (target speed - link's speed). */
    void prepare(double motorTorque, double link, double linkSpeed, double seconds) {
        torque = motorTorque;
        step = seconds;
        double side = Math.signum(position - link);
        double depth = side * (position - link) - servo.gap() / 2;
        double freeSpeed = speed + step * torque / servo.rotor();
        double stiffness = CONTACT_STIFFNESS * servo.stiffness();
        double own = stiffness * (step + (depth > 0 ? CONTACT_LAG : 0));
        targetSpeed = side * stiffness * depth / own + freeSpeed;
        boolean touches = depth > 0 || depth + side * step * ((speed + freeSpeed) / 2 - linkSpeed) > 0;
        impedance = touches && (depth > 0 || side * (targetSpeed - linkSpeed) > 0)
                ? own / (1 + own * step / servo.rotor())
                : 0;
    }

    /** Zero without contact. */
    double impedance() {
        return impedance;
    }

    double targetSpeed() {
        return targetSpeed;
    }

    void advance(double linkSpeed) {
        double before = speed;
        speed += step * (torque - impedance * (targetSpeed - linkSpeed)) / servo.rotor();
        position += step * (impedance > 0 ? speed : (before + speed) / 2);
    }

    double speed() {
        return speed;
    }

    double position() {
        return position;
    }
}
