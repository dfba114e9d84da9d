package org.gaitsmith.internal.model;

import java.util.BitSet;
import java.util.List;

/** A robot's links, each after its parent, so the root comes first. */
public record LinkTree(List<Link> links) {
    public LinkTree {
        links = List.copyOf(links);
    }

    public Link get(int link) {
        return links.get(link);
    }

    /** Whether two joints follow one position. */
    public boolean hasMimics() {
        List<Integer> driven = links().stream()
                .map(Link::joint)
                .filter(Joint::moves)
                .map(joint -> joint.drive().coordinate())
                .toList();
        return driven.stream().distinct().count() < driven.size();
    }

    public int size() {
        return links.size();
    }

    public double mass() {
        double mass = 0;
        for (Link link : links) {
            mass += link.inertial().mass();
        }
        return mass;
    }

    public double mass(BitSet chosen) {
        return chosen.stream().mapToDouble(link -> get(link).inertial().mass()).reduce(0, Double::sum);
    }

    /** A link and all that hangs on it. */
    public BitSet subtree(int top) {
        BitSet subtree = new BitSet();
        subtree.set(top);
        for (int link = top + 1; link < size(); link++) {
            subtree.set(link, subtree.get(get(link).parent()));
        }
        return subtree;
    }

    /** The links whose joints lie between one link and any of some others. */
    public BitSet between(int base, BitSet targets) {
        int[] targetsBelow = new int[size()];
        int total = targets.cardinality();
        int towardsRoot = base;
        BitSet between = new BitSet();
        for (int link = size() - 1; link > 0; link--) {
            targetsBelow[link] += targets.get(link) ? 1 : 0;
            targetsBelow[get(link).parent()] += targetsBelow[link];
            if (link == towardsRoot) {
                between.set(link, targetsBelow[link] < total);
                towardsRoot = get(link).parent();
            } else {
                between.set(link, targetsBelow[link] > 0);
            }
        }
        return between;
    }

    /** The independent joints that drive some links' joints, in the order of those links. */
    public List<Integer> coordinatesOf(BitSet chosen) {
        return chosen.stream()
                .mapToObj(link -> get(link).joint())
                .filter(Joint::moves)
                .map(joint -> joint.drive().coordinate())
                .distinct()
                .toList();
    }

    /** The distance from a link's origin to a frame that hangs on it, along the links between them. */
    public double chainLength(int top, Frame frame) {
        double length = frame.offset().translation().norm();
        for (int link = frame.link(); link != top && link > 0; link = get(link).parent()) {
            length += get(link).origin().translation().norm();
        }
        return length;
    }

    public static BitSet only(int link) {
        BitSet only = new BitSet();
        only.set(link);
        return only;
    }
}
