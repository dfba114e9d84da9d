package org.gaitsmith.internal.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Tells the links that can collide from those that touch by design. Links that are welded together count as one. Two
 * such parts touch by design if they overlap in the posture that the robot starts in, or are neighbours: only one joint
 * lies between them, or joints that are nearer to each other than the parts are thick, as in a hip.
 */
public final class LinkPairs {
    private final LinkTree tree;
    private final Optional<CollisionBan> ban;
    private final LinkShapes shapes;
    private final Posed start;
    private final int[] leader;
    private final List<List<Capsule>> parts = new ArrayList<>();
    private final Map<List<Integer>, Boolean> known = new HashMap<>();

    public LinkPairs(Robot robot, double[] posture) {
        tree = robot.tree();
        ban = robot.collisionBan();
        shapes = new LinkShapes(robot);
        start = new Posed(robot, posture);
        leader = leaders(tree);
        for (int link = 0; link < leader.length; link++) {
            parts.add(new ArrayList<>());
            parts.get(leader[link]).addAll(shapes.at(link, start.link(link)));
        }
    }

    /** A link and all that is welded to it. */
    public static List<Integer> weldedTo(LinkTree tree, int link) {
        int[] leaders = leaders(tree);
        return IntStream.range(0, tree.size())
                .filter(other -> leaders[other] == leaders[link])
                .boxed()
                .toList();
    }

    private static int[] leaders(LinkTree tree) {
        int[] leaders = new int[tree.size()];
        for (int link = 1; link < leaders.length; link++) {
            leaders[link] = tree.get(link).joint().moves()
                    ? link
                    : leaders[tree.get(link).parent()];
        }
        return leaders;
    }

    public LinkShapes shapes() {
        return shapes;
    }

    public boolean canCollide(int first, int second) {
        int one = leader[first];
        int other = leader[second];
        return one != other
                && !shapes.of(first).isEmpty()
                && !shapes.of(second).isEmpty()
                && known.computeIfAbsent(
                        List.of(one, other),
                        absent -> !areNeighbours(one, other) && Capsule.gap(parts.get(one), parts.get(other)) > 0);
    }

    /** Whether the model lets two links touch. */
    public boolean areAllowed(int first, int second) {
        return ban.isPresent() && ban.get().allows(first, second);
    }

    /** Keeps some links from all others that they may not meet. A pair that starts nearer keeps half of the gap that it has. */
    public List<Separation> clearOfTheRest(List<Integer> links, double distance) {
        return links.stream()
                .flatMap(one -> IntStream.range(0, tree.size())
                        .filter(other -> !links.contains(other) && canCollide(one, other) && !areAllowed(one, other))
                        .mapToObj(other -> {
                            double gap = gapAtStart(one, other);
                            return new Separation(one, other, gap < distance ? Math.floor(5e3 * gap) / 1e4 : distance);
                        }))
                .toList();
    }

    public double gapAtStart(int first, int second) {
        return Capsule.gap(shapes.at(first, start.link(first)), shapes.at(second, start.link(second)));
    }

    private boolean areNeighbours(int one, int other) {
        List<Vector3> joints = tree.between(one, LinkTree.only(other)).stream()
                .filter(link -> tree.get(link).joint().moves())
                .mapToObj(link -> start.link(link).translation())
                .toList();
        double thickness = radius(one) + radius(other);
        return joints.stream()
                .allMatch(joint ->
                        joints.stream().allMatch(next -> joint.minus(next).norm() <= thickness));
    }

    private double radius(int part) {
        return parts.get(part).stream().mapToDouble(Capsule::radius).max().orElse(0);
    }
}
