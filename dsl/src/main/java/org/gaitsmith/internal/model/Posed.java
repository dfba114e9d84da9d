package org.gaitsmith.internal.model;

import java.util.stream.IntStream;

/** A robot's links at some joint positions, multiplied out from the resolved model. */
public final class Posed {
    private final Robot robot;
    private final Transform[] links;

    public Posed(Robot robot, double[] q) {
        this.robot = robot;
        links = new Transform[robot.tree().size()];
        links[0] = Transform.IDENTITY;
        for (int index = 1; index < links.length; index++) {
            Link link = robot.tree().get(index);
            links[index] =
                    links[link.parent()].times(link.origin()).times(link.joint().motion(q));
        }
    }

    /** In the root's frame, like all results. */
    public Transform link(int index) {
        return links[index];
    }

    public Transform frame(Frame frame) {
        return links[frame.link()].times(frame.offset());
    }

    /** The direction of a coordinate's positive motion. */
    public Vector3 axis(int coordinate) {
        int link = robot.coordinates().get(coordinate).link();
        return links[link].rotation().times(robot.tree().get(link).joint().axis());
    }

    public Vector3 com() {
        return Inertial.combined(IntStream.range(0, links.length)
                        .mapToObj(index -> robot.tree().get(index).inertial().movedBy(links[index]))
                        .toList())
                .com();
    }
}
