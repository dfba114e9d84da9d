package org.gaitsmith.internal.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A position servo's gains, per rad or per m. In a joint's declaration, zero stands for the default.
 *
 * @param gap above zero for a backlash clutch: the angle that the drive can turn without touching the link
 * @param rotor the inertia of that drive, as seen at the joint
 * @param armature the inertia of a geared drive's rotor, as seen at the joint; a mass for a slide
 * @param friction the joint's Coulomb friction, as a torque or a force
 * @param encoderStep the step between two readings of the position
 * @param make the servo that the joint names, whose figures stand where the joint states none
 * @param statedAsZero which of armature, friction and encoder step the model gives as zero, so that they are not assumed
 */
public record Servo(
        double stiffness,
        double damping,
        double gap,
        double rotor,
        double armature,
        double friction,
        double encoderStep,
        Optional<ServoType.Tuned> make,
        Set<ServoFigure> statedAsZero) {
    public static final Servo DEFAULT = new Servo(0, 0);

    /** The joint yields by one over this many radians under all that it carries, held out level. */
    private static final double STIFFNESS_PER_LOAD = 42;

    /** The lag, damping / stiffness, as a share of the time constant of a pendulum as long as the robot. */
    private static final double LAG = 0.07;

    public Servo {
        statedAsZero = Set.copyOf(statedAsZero);
    }

    public Servo(double stiffness, double damping) {
        this(stiffness, damping, 0, 0, 0, 0, 0, Optional.empty(), Set.of());
    }

    public Servo withGains(double otherStiffness, double otherDamping) {
        return new Servo(otherStiffness, otherDamping, gap, rotor, armature, friction, encoderStep, make, statedAsZero);
    }

    public Servo withFriction(double other) {
        return new Servo(stiffness, damping, gap, rotor, armature, other, encoderStep, make, statedAsZero);
    }

    /** The servo of each link's joint. A leg's joints carry the whole robot. */
    public static List<Servo> byLink(Robot robot) {
        LinkTree tree = robot.tree();
        double[] mass = new double[tree.size()];
        double[] length = new double[tree.size()];
        for (int index = tree.size() - 1; index > 0; index--) {
            Link link = tree.get(index);
            mass[index] += link.inertial().mass();
            length[index] = Math.max(length[index], 2 * link.inertial().com().norm());
            mass[link.parent()] += mass[index];
            length[link.parent()] = Math.max(
                    length[link.parent()],
                    length[index] + link.origin().translation().norm());
        }
        double total = tree.mass();
        double size = Math.max(robot.reach(), 1e-3);
        for (Limb leg : robot.legs()) {
            double legLength =
                    tree.chainLength(leg.base().link(), leg.sole().orElseThrow().frame());
            tree.between(0, LinkTree.only(leg.end().link())).stream().forEach(link -> {
                mass[link] = total;
                length[link] = legLength;
            });
        }
        List<Servo> servos = new ArrayList<>();
        for (int index = 0; index < tree.size(); index++) {
            Joint joint = tree.get(index).joint();
            double lever = Math.max(length[index], size / 10);
            double load = Math.max(mass[index], total / 500)
                    * Robot.GRAVITY
                    * (joint.type().turns() ? lever : 1 / lever);
            double stiffness = joint.servo().stiffness > 0 ? joint.servo().stiffness : STIFFNESS_PER_LOAD * load;
            double lag = LAG * Math.sqrt(size / Robot.GRAVITY);
            servos.add(joint.servo()
                    .withGains(stiffness, joint.servo().damping > 0 ? joint.servo().damping : lag * stiffness));
        }
        return servos;
    }

    /** The seconds by which the joint trails a moving command. */
    public double lag() {
        return stiffness > 0 && gap == 0 ? damping / stiffness : 0;
    }
}
