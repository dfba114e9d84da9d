package org.gaitsmith.testkit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Drive;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Inertial;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;
import us.ihmc.euclid.matrix.Matrix3D;
import us.ihmc.euclid.referenceFrame.ReferenceFrame;
import us.ihmc.euclid.referenceFrame.tools.ReferenceFrameTools;
import us.ihmc.euclid.transform.RigidBodyTransform;
import us.ihmc.euclid.tuple3D.Vector3D;
import us.ihmc.mecano.multiBodySystem.PrismaticJoint;
import us.ihmc.mecano.multiBodySystem.RevoluteJoint;
import us.ihmc.mecano.multiBodySystem.RigidBody;
import us.ihmc.mecano.multiBodySystem.SixDoFJoint;
import us.ihmc.mecano.multiBodySystem.interfaces.JointBasics;
import us.ihmc.mecano.multiBodySystem.interfaces.JointReadOnly;
import us.ihmc.mecano.multiBodySystem.interfaces.OneDoFJointBasics;
import us.ihmc.mecano.multiBodySystem.interfaces.RigidBodyBasics;

/** A resolved robot in Mecano, on a floating joint. Welded links are merged, so Mecano updates no needless frame. */
public final class MecanoRobot {
    private final Robot robot;
    private final ReferenceFrame world = ReferenceFrameTools.constructARootFrame("world");
    private final RigidBody elevator = new RigidBody("elevator", world);
    private final SixDoFJoint base = new SixDoFJoint("base", elevator);
    private final Map<JointReadOnly, Drive> drives = new LinkedHashMap<>();
    private final OneDoFJointBasics[] joints;
    private final Drive[] jointDrives;
    private final int[] carrier;
    private final Transform[] onCarrier;
    private final RigidBodyBasics[] bodies;

    static {
        MecanoRelinker.relink();
    }

    public MecanoRobot(Robot robot) {
        this.robot = robot;
        LinkTree tree = robot.tree();
        carrier = new int[tree.size()];
        onCarrier = new Transform[tree.size()];
        bodies = new RigidBodyBasics[tree.size()];
        for (int index = 0; index < tree.size(); index++) {
            Link link = tree.get(index);
            boolean welded = index > 0 && !link.joint().moves();
            carrier[index] = welded ? carrier[link.parent()] : index;
            onCarrier[index] = welded ? onCarrier[link.parent()].times(link.origin()) : Transform.IDENTITY;
        }
        for (int index = 0; index < tree.size(); index++) {
            bodies[index] =
                    carrier[index] == index ? body(index, index == 0 ? base : joint(index)) : bodies[carrier[index]];
        }
        joints = drives.keySet().stream().map(OneDoFJointBasics.class::cast).toArray(OneDoFJointBasics[]::new);
        jointDrives = drives.values().toArray(Drive[]::new);
    }

    private JointBasics joint(int index) {
        Link link = robot.tree().get(index);
        RigidBodyTransform origin = euclid(onCarrier[link.parent()].times(link.origin()));
        Vector3D axis = new Vector3D(link.joint().axis().toArray());
        OneDoFJointBasics joint = link.joint().type() == JointType.PRISMATIC
                ? new PrismaticJoint("joint" + index, bodies[link.parent()], origin, axis)
                : new RevoluteJoint("joint" + index, bodies[link.parent()], origin, axis);
        drives.put(joint, link.joint().drive());
        return joint;
    }

    private RigidBody body(int index, JointBasics joint) {
        List<Inertial> parts = IntStream.range(index, carrier.length)
                .filter(link -> carrier[link] == index)
                .mapToObj(link -> robot.tree().get(link).inertial().movedBy(onCarrier[link]))
                .toList();
        Inertial whole = Inertial.combined(parts);
        Matrix3D inertia = new Matrix3D(whole.inertia().orElse(Matrix3.ZERO).toArray());
        return new RigidBody(
                "body" + index,
                joint,
                inertia,
                whole.mass(),
                new Vector3D(whole.com().toArray()));
    }

    private static RigidBodyTransform euclid(Transform transform) {
        RigidBodyTransform result = new RigidBodyTransform();
        result.getRotation().set(transform.rotation().toArray());
        result.getTranslation().set(transform.translation().toArray());
        return result;
    }

    /** Sets the joints, and updates every frame once. */
    public void setPositions(double[] q) {
        for (int index = 0; index < joints.length; index++) {
            Drive drive = jointDrives[index];
            joints[index].setQ(drive.multiplier() * q[drive.coordinate()] + drive.offset());
        }
        elevator.updateFramesRecursively();
    }

    /** A new reference frame. */
    public ReferenceFrame frame(Frame frame) {
        return ReferenceFrameTools.constructFrameWithUnchangingTransformToParent(
                "frame" + UUID.randomUUID(),
                bodies[frame.link()].getParentJoint().getFrameAfterJoint(),
                euclid(onCarrier[frame.link()].times(frame.offset())));
    }

    public RigidBodyBasics body(Frame frame) {
        return bodies[frame.link()];
    }

    /** How a Mecano joint follows from the position vector; null for the floating one. */
    public Drive drive(JointReadOnly joint) {
        return drives.get(joint);
    }

    public RigidBodyBasics elevator() {
        return elevator;
    }

    public SixDoFJoint base() {
        return base;
    }

    public ReferenceFrame world() {
        return world;
    }

    /** The joint of each of a Mecano matrix's columns, or -1. */
    public int[] columns(List<? extends JointReadOnly> joints) {
        return joints.stream()
                .flatMapToInt(joint -> IntStream.range(0, joint.getDegreesOfFreedom())
                        .map(freedom -> drive(joint) == null ? -1 : drive(joint).coordinate()))
                .toArray();
    }
}
