package org.gaitsmith.lab.internal.physics;

import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Servo;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.runtime.internal.Checks;
import org.ode4j.ode.DHingeJoint;
import org.ode4j.ode.DJoint;
import org.ode4j.ode.DSliderJoint;
import org.ode4j.ode.DWorld;
import org.ode4j.ode.OdeHelper;

/**
 * A joint with a position servo: torque = stiffness * error - damping * speed, within the effort limit, and with no torque
 * left at the speed limit. The engine's motor, given a target speed and a softness, integrates that law implicitly.
 */
final class ServoJoint {
    /** How much stiffer than the servo the end stops are. The engine's own stops kick a powered joint. */
    private static final double STOP_STIFFNESS = 50;

    private final Joint joint;
    private final DJoint ode;
    private final Servo servo;
    private final double play;
    private final Rotor rotor;
    private double position;
    private double lastReading;
    private double targetSpeed;
    private double firmness;
    private double knownTorque = Double.NaN;

    /** The pose is the child's, at the joint position that is given. */
    ServoJoint(DWorld world, Joint joint, Servo servo, double backlash, Body parent, Body child, double position) {
        this.joint = joint;
        this.servo = servo;
        this.play = joint.type().turns() ? backlash / 2 : 0;
        this.position = position;
        rotor = servo.gap() > 0 ? new Rotor(servo, position) : null;
        Transform pose = child.pose();
        if (joint.type().turns()) {
            DHingeJoint hinge = OdeHelper.createHingeJoint(world);
            hinge.attach(child.ode(), parent.ode());
            hinge.setAnchor(Body.toOde(pose.translation()));
            hinge.setAxis(Body.toOde(pose.rotation().times(joint.axis())));
            ode = hinge;
        } else {
            DSliderJoint slider = OdeHelper.createSliderJoint(world);
            slider.attach(child.ode(), parent.ode());
            slider.setAxis(Body.toOde(pose.rotation().times(joint.axis())));
            ode = slider;
        }
    }

    /** Sets the motor up for one step of the engine. */
    void drive(double command, double step) {
        Limits limits = joint.limits();
        double error = command - position;
        double pull = servo.stiffness() * Math.copySign(Math.max(0, Math.abs(error) - play), error);
        if (position != limits.clamp(position)) {
            pushAgainstStop(pull, step);
            return;
        }
        knownTorque = Double.NaN;
        firmness = servo.damping() + step * servo.stiffness();
        targetSpeed = Checks.clamp(pull / firmness, -limits.speed(), limits.speed());
        setMotor(limits.effort());
    }

    boolean hasClutch() {
        return rotor != null;
    }

    /** Sets a clutch up for one step. Without a torque, its drive holds the link at the command by itself. */
    void driveClutch(double command, double torque, double step) {
        double effort = joint.limits().effort();
        rotor.prepare(
                Checks.clamp(Double.isNaN(torque) ? rotor.holding(command, position) : torque, -effort, effort),
                position,
                speed(),
                step);
        if (position != joint.limits().clamp(position)) {
            pushAgainstStop(rotor.firmness() * (rotor.targetSpeed() - speed()), step);
        } else if (rotor.firmness() > 0) {
            knownTorque = Double.NaN;
            firmness = rotor.firmness();
            targetSpeed = rotor.targetSpeed();
            setMotor(Double.POSITIVE_INFINITY);
        } else {
            // A hinge without any motor, among others that have one, makes the engine's solution go wrong.
            knownTorque = 0;
            firmness = servo.damping();
            targetSpeed = 0;
            setMotor(Double.MIN_NORMAL);
        }
    }

    double drivePosition() {
        return rotor == null ? position : rotor.position();
    }

    /** Applies an effort for one step, in place of the servo. */
    void exert(double effort, double step) {
        if (position != joint.limits().clamp(position)) {
            pushAgainstStop(effort, step);
            return;
        }
        knownTorque =
                Checks.clamp(effort, -joint.limits().effort(), joint.limits().effort());
        ode.setParam(DJoint.PARAM_N.dParamFMax1, 0);
        if (ode instanceof DHingeJoint hinge) {
            hinge.addTorque(knownTorque);
        } else {
            ((DSliderJoint) ode).addForce(knownTorque);
        }
    }

    private void pushAgainstStop(double effort, double step) {
        double stop = STOP_STIFFNESS * servo.stiffness();
        knownTorque =
                Checks.clamp(effort, -joint.limits().effort(), joint.limits().effort());
        firmness = servo.damping() + step * stop;
        targetSpeed = (knownTorque - stop * (position - joint.limits().clamp(position))) / firmness;
        setMotor(Double.POSITIVE_INFINITY);
    }

    private void setMotor(double strongest) {
        ode.setParam(DJoint.PARAM_N.dParamVel1, targetSpeed);
        ode.setParam(DJoint.PARAM_N.dParamCFM1, 1 / firmness);
        ode.setParam(DJoint.PARAM_N.dParamFMax1, strongest);
    }

    /** Call this after each step, so that a hinge's angle is followed past half a turn. */
    void observe() {
        double reading = ode instanceof DHingeJoint hinge ? hinge.getAngle() : ((DSliderJoint) ode).getPosition();
        position +=
                joint.type().turns() ? Math.IEEEremainder(reading - lastReading, 2 * Math.PI) : reading - lastReading;
        lastReading = reading;
        if (rotor != null) {
            rotor.advance(speed());
        }
    }

    Joint joint() {
        return joint;
    }

    double position() {
        return position;
    }

    double speed() {
        return ode instanceof DHingeJoint hinge ? hinge.getAngleRate() : ((DSliderJoint) ode).getPositionRate();
    }

    /** What the servo exerted in the last step. */
    double torque() {
        double effort = joint.limits().effort();
        return Double.isNaN(knownTorque)
                ? Checks.clamp(firmness * (targetSpeed - speed()), -effort, effort)
                : knownTorque;
    }
}
