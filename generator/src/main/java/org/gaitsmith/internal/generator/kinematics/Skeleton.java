package org.gaitsmith.internal.generator.kinematics;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.graph.Section;
import org.gaitsmith.internal.model.Drive;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Joint;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.LinkTree;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;

/**
 * A robot's tree, hung from any of its frames, with welded links merged and every joint turned to lie along z. Hung
 * from a sole, the ordinary recursions give results about that support foot at no extra cost.
 */
public final class Skeleton {
    private final Robot robot;
    private final List<Segment> segments = new ArrayList<>();
    private final List<Integer> firstLinks = new ArrayList<>();
    private final int[] segmentOfLink;
    private final Transform[] placementOfLink;
    private final String[] stageOfLink;

    /** A step from a link that is placed to a neighbour. */
    private record Edge(int from, int to) {}

    public Skeleton(Robot robot, Frame base) {
        this.robot = robot;
        LinkTree tree = robot.tree();
        segmentOfLink = new int[tree.size()];
        placementOfLink = new Transform[tree.size()];
        stageOfLink = stages(robot);
        List<List<Integer>> neighbours = neighbours(tree);
        segments.add(new Segment(0, -1, Transform.IDENTITY, base.name(), false, Drive.NONE, Section.TRUNK));
        firstLinks.add(base.link());
        placementOfLink[base.link()] = base.offset().inverse();

        Deque<Edge> pending = new ArrayDeque<>(List.of(new Edge(-1, base.link())));
        while (!pending.isEmpty()) {
            Edge edge = pending.pop();
            if (edge.from() >= 0) {
                cross(edge);
            }
            List<Integer> next = neighbours.get(edge.to());
            for (int index = next.size() - 1; index >= 0; index--) {
                if (next.get(index) != edge.from()) {
                    pending.push(new Edge(edge.to(), next.get(index)));
                }
            }
        }
        int[] children = new int[segments.size()];
        segments.stream().skip(1).forEach(segment -> children[segment.parent()]++);
        List<List<Integer>> links = Stream.generate(() -> (List<Integer>) new ArrayList<Integer>())
                .limit(segments.size())
                .toList();
        IntStream.range(0, tree.size())
                .forEach(link -> links.get(segmentOfLink[link]).add(link));
        for (int index = 1; index < segments.size(); index++) {
            int parent = segments.get(index).parent();
            untwist(
                    segments.get(index),
                    parent > 0 && children[parent] == 1 && !segments.get(parent).slides(),
                    links.get(parent));
        }
    }

    /**
     * A hinge that is mounted askew costs a full rotation at every crossing. Any rotation is a turn about z, a tilt about
     * x and a turn about z, so the turns become offsets of the two hinges' angles, as in a DH table.
     */
    private void untwist(Segment segment, boolean parentMayTurn, List<Integer> parentLinks) {
        Matrix3 mount = segment.origin().rotation();
        if (segment.slides() || DoubleStream.of(mount.toArray()).allMatch(entry -> entry == Math.rint(entry))) {
            return;
        }
        Vector3 axis = mount.column(2);
        double sin = axis.z() == 0 ? 1 : StrictMath.hypot(axis.x(), axis.y());
        double before = sin == 0 ? 0 : StrictMath.atan2(axis.x(), -axis.y());
        Matrix3 tilt = new Matrix3(Vector3.X, new Vector3(0, axis.z(), -sin), new Vector3(0, sin, axis.z()));
        Transform origin = new Transform(
                Matrix3.rotationZ(before).times(tilt), segment.origin().translation());
        Matrix3 rest = origin.rotation().transposed().times(mount);
        if (parentMayTurn) {
            Transform back = Transform.of(Matrix3.rotationZ(-before));
            Segment parent = segments.get(segment.parent());
            segments.set(parent.index(), parent.remounted(parent.origin(), before));
            parentLinks.forEach(link -> placementOfLink[link] = back.times(placementOfLink[link]));
            origin = new Transform(tilt, back.apply(origin.translation()));
        }
        segments.set(segment.index(), segment.remounted(origin, StrictMath.atan2(rest.get(1, 0), rest.get(0, 0))));
    }

    /**
     * As the constructor's, but with each hinge's frame slid along its axis to where the offsets from its parent and to its
     * children have the most zeros. Dynamics pay for every other component each time that they cross it.
     */
    public static Skeleton compact(Robot robot, Frame base) {
        Skeleton skeleton = new Skeleton(robot, base);
        Map<Integer, List<Integer>> children = IntStream.range(1, skeleton.segments.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        index -> skeleton.segments.get(index).parent()));
        for (int index = 1; index < skeleton.segments.size(); index++) {
            skeleton.slide(skeleton.segments.get(index), children.getOrDefault(index, List.of()));
        }
        return skeleton;
    }

    private void slide(Segment segment, List<Integer> children) {
        Transform origin = segment.origin();
        int along = steepest(origin);
        if (segment.slides() || origin.translation().get(along) == 0) {
            return;
        }
        double distance = -origin.translation().get(along) / origin.rotation().get(along, 2);
        double[] offset = origin.apply(Vector3.Z.times(distance)).toArray();
        offset[along] = 0;
        Transform slid = new Transform(origin.rotation(), Vector3.of(offset));
        Transform back = new Transform(Matrix3.IDENTITY, Vector3.Z.times(-distance));
        long saved = components(origin, -1) - components(slid, -1);
        for (int child : children) {
            Transform mount = segments.get(child).origin();
            saved += components(mount, steepest(mount)) - components(back.times(mount), steepest(mount));
        }
        if (saved > 0) {
            segments.set(segment.index(), segment.remounted(slid, 0));
            children.stream()
                    .map(segments::get)
                    .forEach(child -> segments.set(child.index(), child.remounted(back.times(child.origin()), 0)));
            IntStream.range(0, segmentOfLink.length)
                    .filter(link -> segmentOfLink[link] == segment.index())
                    .forEach(link -> placementOfLink[link] = back.times(placementOfLink[link]));
        }
    }

    /** The parent's axis that a joint's is nearest to. */
    private static int steepest(Transform mount) {
        return Stream.of(0, 1, 2)
                .max(Comparator.comparingDouble(
                        axis -> Math.abs(mount.rotation().get(axis, 2))))
                .orElseThrow();
    }

    private static long components(Transform mount, int ignored) {
        return IntStream.range(0, 3)
                .filter(axis -> axis != ignored && mount.translation().get(axis) != 0)
                .count();
    }

    private static List<List<Integer>> neighbours(LinkTree tree) {
        List<List<Integer>> neighbours = new ArrayList<>();
        for (int link = 0; link < tree.size(); link++) {
            neighbours.add(new ArrayList<>());
            if (link > 0) {
                neighbours.get(link).add(tree.get(link).parent());
                neighbours.get(tree.get(link).parent()).add(link);
            }
        }
        return neighbours;
    }

    private static String[] stages(Robot robot) {
        String[] stages = new String[robot.tree().size()];
        stages[0] = Section.TRUNK;
        robot.limbs().forEach(limb -> stages[limb.firstLink()] = limb.name());
        for (int link = 1; link < stages.length; link++) {
            stages[link] = stages[link] != null
                    ? stages[link]
                    : stages[robot.tree().get(link).parent()];
        }
        return stages;
    }

    private void cross(Edge edge) {
        boolean outwards = robot.tree().get(edge.to()).parent() == edge.from();
        int child = outwards ? edge.to() : edge.from();
        Joint joint = robot.tree().get(child).joint();
        Transform origin = robot.tree().get(child).origin();
        Transform before = placementOfLink[edge.from()].times(outwards ? origin : Transform.IDENTITY);
        Transform after = outwards ? Transform.IDENTITY : origin.inverse();
        if (!joint.moves()) {
            segmentOfLink[edge.to()] = segmentOfLink[edge.from()];
            placementOfLink[edge.to()] = before.times(after);
            return;
        }
        Transform alongAxis = Transform.of(Matrix3.withZAlong(joint.axis()));
        double sign = outwards ? 1 : -1;
        Drive drive = joint.drive();
        segmentOfLink[edge.to()] = segments.size();
        firstLinks.add(edge.to());
        placementOfLink[edge.to()] = alongAxis.inverse().times(after);
        segments.add(new Segment(
                segments.size(),
                segmentOfLink[edge.from()],
                before.times(alongAxis),
                joint.name(),
                joint.type() == JointType.PRISMATIC,
                new Drive(drive.coordinate(), sign * drive.multiplier(), sign * drive.offset()),
                stageOfLink[child]));
    }

    public Robot robot() {
        return robot;
    }

    /** Depth first, so each subtree is one run of the list. The first is fixed to the base frame. */
    public List<Segment> segments() {
        return segments;
    }

    public int segmentOf(int link) {
        return segmentOfLink[link];
    }

    /** The link that a segment's joint is crossed to; of the first segment, the base frame's. */
    public int linkOf(Segment segment) {
        return firstLinks.get(segment.index());
    }

    /** Of a skeleton that hangs from the root. */
    public Joint jointOf(Segment segment) {
        return robot.tree().get(linkOf(segment)).joint();
    }

    public boolean hasMimics() {
        return robot.coordinates().size() < segments.size() - 1;
    }

    /** A link's frame in its segment's. */
    public Transform placementOf(int link) {
        return placementOfLink[link];
    }

    /** A frame in its segment's. */
    public Transform placementOf(Frame frame) {
        return placementOfLink[frame.link()].times(frame.offset());
    }

    /** The segments that carry any of some links, the first included. */
    public BitSet carrying(BitSet links) {
        BitSet carrying = LinkTree.only(0);
        links.stream().forEach(link -> carrying.set(segmentOfLink[link]));
        for (int segment = segments.size() - 1; segment > 0; segment--) {
            if (carrying.get(segment)) {
                carrying.set(segments.get(segment).parent());
            }
        }
        return carrying;
    }

    public BitSet all() {
        BitSet all = new BitSet();
        all.set(0, segments.size());
        return all;
    }

    /** Visits some segments depth first. The first is only left, last of all. */
    public void walk(BitSet chosen, Consumer<Segment> enter, Consumer<Segment> leave) {
        int current = 0;
        for (int next = chosen.nextSetBit(1); current >= 0; next = chosen.nextSetBit(next + 1)) {
            int ancestor = next < 0 ? -1 : segments.get(next).parent();
            for (; current != ancestor; current = segments.get(current).parent()) {
                leave.accept(segments.get(current));
            }
            if (next >= 0) {
                enter.accept(segments.get(next));
                current = next;
            }
        }
    }
}
