package org.gaitsmith.runtime.internal.walking.wholebody;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.joints.ClutchDrive;
import org.gaitsmith.runtime.internal.walking.config.Biped;

/** Each joint's drive, as generated code gives it. */
public final class Servos {
    /** A position servo's law, or the most that a torque drive accepts; and the joint's rotor inertia and dry friction. */
    record Servo(double stiffness, double damping, double armature, double friction) {
        double compliance() {
            return stiffness > 0 ? 1 / stiffness : 0;
        }

        double lag() {
            return stiffness > 0 ? damping / stiffness : 0;
        }
    }

    /** The shares of the load, the damping and the rotor's inertia that position commands make up for. */
    record Compensation(double sag, double lead, double inertia) {}

    /** The extension is the sign of the torque that carries the robot, or zero outside the legs. */
    record Clutch(ClutchDrive drive, int side, int extension) {}

    private final Biped biped;
    private final Servo[] byJoint;
    private final List<Clutch> clutches = new ArrayList<>();
    private Compensation compensation = new Compensation(0, 1, 0);

    public Servos(Biped biped) {
        this.biped = biped;
        byJoint = new Servo[biped.robot().jointCount()];
    }

    /** Each joint's dry friction. */
    public double[] frictions() {
        return Stream.of(byJoint).mapToDouble(Servo::friction).toArray();
    }

    /** A joint with a clutch has no stiffness, since its drive is given a torque. */
    public void servo(int joint, double stiffness, double damping, double armature, double friction) {
        byJoint[joint] = new Servo(stiffness, damping, armature, friction);
    }

    public void compensate(double sag, double lead, double inertia) {
        compensation = new Compensation(sag, lead, inertia);
    }

    public void clutch(
            int joint, int extension, double gap, double rotor, double effort, double stiffness, double damping) {
        boolean left = IntStream.of(biped.robot().limbJoints(biped.leftLimb())).anyMatch(each -> each == joint);
        clutches.add(new Clutch(
                new ClutchDrive(joint, gap, rotor, effort, stiffness, damping, biped.period()),
                left ? Biped.LEFT : Biped.RIGHT,
                extension));
    }

    Servo[] byJoint() {
        return byJoint;
    }

    Compensation compensation() {
        return compensation;
    }

    Clutch[] clutches() {
        return clutches.toArray(Clutch[]::new);
    }
}
