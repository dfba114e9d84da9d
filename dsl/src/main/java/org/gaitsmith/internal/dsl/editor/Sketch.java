package org.gaitsmith.internal.dsl.editor;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.gaitsmith.internal.model.ConvexHull;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Link;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * A robot in a pose, reduced to what a drawing shows. The root is upright, and the lowest sole is at height 0.
 *
 * @param support the outline of the soles that touch the ground, going round
 */
public record Sketch(
        List<Facet> facets,
        List<Bone> bones,
        List<Axis> axes,
        List<Triad> frames,
        List<Mass> masses,
        List<List<Vector3>> soles,
        List<Vector3> support,
        Vector3 com) {
    /** A sole counts as down within this share of its length. */
    private static final double TOUCHING = 0.02;

    /** A triangle of a link's mesh. */
    public record Facet(int link, List<Vector3> corners) {}

    /** A stick of a link. */
    public record Bone(int link, Vector3 from, Vector3 to) {}

    /** A joint's place, and the direction of its positive motion. */
    public record Axis(int link, Vector3 at, Vector3 direction) {}

    /** A named frame. For a row of a DH table, that is the row's DH frame. */
    public record Triad(int link, String name, Transform pose) {}

    /** A link's centre of mass, and its share of the robot's mass. */
    public record Mass(int link, Vector3 at, double share) {}

    public static Sketch of(Robot robot, double[] q) {
        return of(robot, q, Facets.NONE);
    }

    /** Meshes that are not this robot's are left out. */
    public static Sketch of(Robot robot, double[] q, Facets meshes) {
        Posed posed = new Posed(robot, q);
        List<Sole> soles =
                robot.legs().stream().flatMap(leg -> leg.sole().stream()).toList();
        double ground = soles.stream()
                .flatMap(sole -> sole.corners().stream().map(posed.frame(sole.frame())::apply))
                .mapToDouble(Vector3::z)
                .min()
                .orElse(0);
        Transform world = new Transform(Matrix3.IDENTITY, Vector3.Z.times(-ground));
        IntFunction<Transform> pose = link -> world.times(posed.link(link));
        List<Bone> bones = new ArrayList<>();
        List<Axis> axes = new ArrayList<>();
        List<Mass> masses = new ArrayList<>();
        double total = robot.tree().mass();
        for (int index = 0; index < robot.tree().size(); index++) {
            Link link = robot.tree().get(index);
            Transform own = pose.apply(index);
            if (index > 0) {
                bones.add(new Bone(link.parent(), pose.apply(link.parent()).translation(), own.translation()));
            }
            if (link.joint().moves()) {
                axes.add(new Axis(
                        index,
                        own.translation(),
                        own.rotation().times(link.joint().axis())));
            }
            if (link.inertial().mass() > 0) {
                masses.add(new Mass(
                        index, own.apply(link.inertial().com()), link.inertial().mass() / total));
            }
        }
        for (Frame frame : robot.frames()) {
            Transform own = pose.apply(frame.link());
            bones.add(new Bone(
                    frame.link(), own.translation(), own.apply(frame.offset().translation())));
        }
        List<List<Vector3>> outlines = soles.stream()
                .map(sole -> sole.corners().stream()
                        .map(world.times(posed.frame(sole.frame()))::apply)
                        .toList())
                .toList();
        List<Vector3> down = outlines.stream()
                .flatMap(List::stream)
                .filter(corner ->
                        Math.abs(corner.z()) <= TOUCHING * soles.get(0).length())
                .toList();
        return new Sketch(
                meshes.suit(robot) ? meshes.posed(pose) : List.of(),
                bones,
                axes,
                triads(robot, pose),
                masses,
                outlines,
                ConvexHull.of(down),
                world.apply(posed.com()));
    }

    /** A limb's end is often a frame that has a name already. */
    private static List<Triad> triads(Robot robot, IntFunction<Transform> poses) {
        Set<List<Object>> seen = new HashSet<>();
        return robot.frames().stream()
                .filter(frame -> seen.add(List.of(frame.link(), frame.offset())))
                .map(frame -> new Triad(
                        frame.link(), frame.name(), poses.apply(frame.link()).times(frame.offset())))
                .toList();
    }
}
