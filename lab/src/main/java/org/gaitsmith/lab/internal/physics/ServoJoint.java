package org.gaitsmith.lab.internal.physics;

import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Servo;

/**
 * A joint with a drive, an armature, Coulomb friction and end stops. A position servo's torque is stiffness * error -
 * damping * speed, within its torque-speed curve.
 *
 * <p>Each of the four is a {@link Ramp} in the speed at the end of a step, so the engine integrates them implicitly,
 * however large the armature is beside the link. A motor for each would be slow. So a ramp that is expected to stay on
 * one of its pieces is added into a single line, and {@link #revise} asks for the step again if it did not.
 */
final class ServoJoint {
    /** How much stiffer than the servo the end stops are. The engine's own stops kick a powered joint. */
    private static final double STOP_STIFFNESS = 50;

    /** The speed, in rad/s or m/s, under which friction holds a joint. */
    private static final double STUCK = 1e-7;

    private final Joint joint;
    private final Axle axle;
    private final Servo servo;
    private final TorqueSpeedCurve curve;
    private final double play;
    private final Rotor rotor;
    private final Ramp friction;
    private final List<Ramp> ramps = new ArrayList<>();
    private double position;
    private double speed;
    private double speedChange;
    private double torque;

    private Ramp asked;
    private Ramp drive;
    private Ramp armature;
    private Ramp stop;
    private boolean driveApart;
    private boolean frictionApart;

    /** The axle is at the joint position that is given. */
    ServoJoint(Joint joint, Servo servo, double backlash, Axle axle, double position) {
        this.joint = joint;
        this.servo = servo;
        this.play = joint.type().turns() ? backlash / 2 : 0;
        this.position = position;
        curve = new TorqueSpeedCurve(joint.limits());
        rotor = servo.gap() > 0 ? new Rotor(servo, position) : null;
        friction = Ramp.within(0, servo.friction() / STUCK, servo.friction());
        this.axle = axle;
    }

    /** How many ramps an axle may be given at once. */
    static int mostRamps(Servo servo) {
        return servo.friction() > 0 ? 3 : 2;
    }

    /**
     * Begins a step towards a command. A clutch's drive takes the torque; given NaN, it holds the link at the command by
     * itself.
     */
    void drive(double command, double clutchTorque, double step) {
        double effort = joint.limits().effort();
        if (rotor == null) {
            double error = command - position;
            double pull = servo.stiffness() * Math.copySign(Math.max(0, Math.abs(error) - play), error);
            begin(Ramp.within(pull, servo.damping() + step * servo.stiffness(), effort), step);
        } else {
            Ramp wanted = Ramp.within(
                    Double.isNaN(clutchTorque) ? rotor.holding(command, position) : clutchTorque, 0, effort);
            rotor.prepare(curve.limit(wanted, rotor.speed()).at(rotor.speed()), position, speed, step);
            begin(Ramp.line(rotor.impedance() * rotor.targetSpeed(), rotor.impedance()), step);
        }
    }

    /** Begins a step as a torque drive, whose torque follows what is asked of it with a first-order lag, in s. */
    void exert(DriveCommand command, double lag, double step) {
        double share = step / (lag + step);
        double bias = command.stiffness() * (command.position() - position)
                + command.damping() * command.velocity()
                + command.effort();
        double slope = command.damping() + step * command.stiffness();
        begin(
                Ramp.within(
                        share * bias + (1 - share) * torque(),
                        share * slope,
                        joint.limits().effort()),
                step);
    }

    /** With the gains cut to the most that this drive accepts. */
    DriveCommand accepted(DriveCommand command) {
        return command.withGains(
                Math.max(0, Math.min(command.stiffness(), servo.stiffness())),
                Math.max(0, Math.min(command.damping(), servo.damping())));
    }

    private void begin(Ramp wanted, double step) {
        axle.aim();
        asked = wanted;
        drive = driveAt(speed);
        armature = Ramp.line(servo.armature() * speed / step, servo.armature() / step);
        double depth = position - joint.limits().clamp(position);
        double stiffness = STOP_STIFFNESS * servo.stiffness();
        double damping = servo.damping() + 2 * Math.sqrt(stiffness * servo.armature());
        stop = depth == 0 ? Ramp.ZERO : Ramp.line(-stiffness * depth, damping + step * stiffness);
        driveApart = drive.pieceAt(speed) != 0 || mayChangePiece(drive);
        frictionApart = mayChangePiece(friction);
    }

    /** A clutch's curve acts on its rotor. */
    private Ramp driveAt(double jointSpeed) {
        return rotor == null ? curve.limit(asked, jointSpeed) : asked;
    }

    private boolean mayChangePiece(Ramp ramp) {
        double reach = 2 * Math.abs(speedChange);
        return ramp.pieceAt(speed - reach) != ramp.pieceAt(speed + reach);
    }

    /** Sets the engine up for one try at the step. */
    void apply() {
        Ramp line = armature.plus(stop);
        ramps.clear();
        if (driveApart) {
            ramps.add(drive);
        } else {
            line = line.plus(drive.tangentAt(speed));
        }
        if (frictionApart) {
            ramps.add(friction);
        } else {
            line = line.plus(friction.tangentAt(speed));
        }
        ramps.add(line);
        axle.exert(ramps);
    }

    /** After a try: whether it was made on a wrong guess, which is then corrected for the next. */
    boolean revise() {
        double solved = axle.speed();
        Ramp due = driveAt(solved);
        torque = (driveApart ? drive : drive.tangentAt(speed)).at(solved);
        boolean wrong = false;
        if (Math.abs(due.at(solved) - torque) > 1e-9 * Math.abs(torque)) {
            drive = due;
            driveApart = true;
            wrong = true;
        }
        if (!frictionApart && friction.pieceAt(solved) != friction.pieceAt(speed)) {
            frictionApart = true;
            wrong = true;
        }
        if (stop.at(solved) * stop.bias() < 0) {
            // A stop cannot pull.
            stop = Ramp.ZERO;
            wrong = true;
        }
        return wrong;
    }

    /** Takes the last try as the step. */
    void finish() {
        double solved = axle.speed();
        speedChange = solved - speed;
        speed = solved;
        position += axle.travel();
        if (rotor != null) {
            rotor.advance(speed);
        }
    }

    double drivePosition() {
        return rotor == null ? position : rotor.position();
    }

    Joint joint() {
        return joint;
    }

    double position() {
        return position;
    }

    double speed() {
        return speed;
    }

    /** What the drive exerted in the last step, blind to the armature, the friction and the stops. */
    double torque() {
        double effort = joint.limits().effort();
        return Math.max(-effort, Math.min(effort, torque));
    }
}
