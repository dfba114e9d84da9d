package org.gaitsmith.internal.dsl.feasibility;

import java.util.List;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/** Forward kinematics of the moving links from the root to one sole. Results are in the root's frame. */
final class LegChain {
    /** Three rows of translation, then three of rotation. */
    static final int ROWS = 6;

    private final int[] links;
    private final Joint[] joints;
    private final int[] columns;
    private final int width;

    /** From one moving link to the next, with the welded ones between them folded in; the last leads to the sole. */
    private final Transform[] origins;

    LegChain(Robot robot, Limb leg) {
        Frame sole = Stance.soleOf(leg);
        int[] path =
                robot.tree().between(0, LinkTree.only(sole.link())).stream().toArray();
        int count = 0;
        for (int link : path) {
            count += robot.tree().get(link).joint().moves() ? 1 : 0;
        }
        List<Integer> own = leg.coordinates();
        width = own.size();
        links = new int[count];
        joints = new Joint[count];
        columns = new int[count];
        origins = new Transform[count + 1];
        Transform origin = Transform.IDENTITY;
        int next = 0;
        for (int index : path) {
            Link link = robot.tree().get(index);
            origin = origin.times(link.origin());
            if (link.joint().moves()) {
                links[next] = index;
                joints[next] = link.joint();
                columns[next] = own.indexOf(link.joint().drive().coordinate());
                origins[next++] = origin;
                origin = Transform.IDENTITY;
            }
        }
        origins[count] = origin.times(sole.offset());
    }

    /** The number of moving links, which is also the sole's place among the poses. */
    int size() {
        return links.length;
    }

    int link(int place) {
        return links[place];
    }

    Joint joint(int place) {
        return joints[place];
    }

    /** Which of the leg's coordinates drives a link, or -1 for a joint of the trunk. */
    int column(int place) {
        return columns[place];
    }

    /** Of each moving link, and then of the sole. */
    Transform[] poses(double[] q) {
        Transform[] poses = new Transform[links.length + 1];
        Transform mount = origins[0];
        for (int place = 0; place < links.length; place++) {
            Joint joint = joints[place];
            double position = joint.position(q);
            poses[place] = joint.type().turns()
                    ? new Transform(mount.rotation().times(turn(joint.axis(), position)), mount.translation())
                    : new Transform(mount.rotation(), mount.apply(joint.axis().times(position)));
            mount = poses[place].times(origins[place + 1]);
        }
        poses[links.length] = mount;
        return poses;
    }

    /** How the sole's centre moves and turns with each of the leg's coordinates. */
    double[][] jacobian(Transform[] poses) {
        double[][] jacobian = new double[ROWS][width];
        for (int place = 0; place < links.length; place++) {
            if (columns[place] >= 0) {
                double[] twist = twist(poses, place, poses[links.length].translation());
                for (int row = 0; row < ROWS; row++) {
                    jacobian[row][columns[place]] += joints[place].drive().multiplier() * twist[row];
                }
            }
        }
        return jacobian;
    }

    /** How a point on a link moves and turns with the link's own joint. */
    double[] twist(Transform[] poses, int place, Vector3 point) {
        Vector3 axis = poses[place].rotation().times(joints[place].axis());
        if (!joints[place].type().turns()) {
            return new double[] {axis.x(), axis.y(), axis.z(), 0, 0, 0};
        }
        Vector3 linear = axis.cross(point.minus(poses[place].translation()));
        return new double[] {linear.x(), linear.y(), linear.z(), axis.x(), axis.y(), axis.z()};
    }

    /** Rodrigues' formula, which is several times quicker than {@link Matrix3#about}, but not exact at quarter turns. */
    static Matrix3 turn(Vector3 axis, double angle) {
        double cos = Math.cos(angle);
        Vector3 skew = axis.times(Math.sin(angle));
        Vector3 outer = axis.times(1 - cos);
        return new Matrix3(
                axis.times(outer.x()).plus(new Vector3(cos, -skew.z(), skew.y())),
                axis.times(outer.y()).plus(new Vector3(skew.z(), cos, -skew.x())),
                axis.times(outer.z()).plus(new Vector3(-skew.y(), skew.x(), cos)));
    }

    /** The axis of a rotation, times its angle. */
    static Vector3 rotationVector(Matrix3 turn) {
        Vector3 skew = new Vector3(
                        turn.z().y() - turn.y().z(),
                        turn.x().z() - turn.z().x(),
                        turn.y().x() - turn.x().y())
                .times(0.5);
        double sin = skew.norm();
        double cos = (turn.trace() - 1) / 2;
        if (cos > -0.5) {
            return skew.times(sin < 1e-2 ? 1 + sin * sin / 6 : StrictMath.atan2(sin, cos) / sin);
        }
        // Near half a turn the skew part vanishes, but the symmetric part still shows the axis.
        Matrix3 outer = turn.plus(turn.transposed()).plus(Matrix3.IDENTITY.times(-2 * cos));
        Vector3 axis = outer.row(
                        new Vector3(outer.x().x(), outer.y().y(), outer.z().z()).dominantAxis())
                .normalized();
        return axis.times(Math.copySign(StrictMath.atan2(sin, cos), axis.dot(skew)));
    }
}
