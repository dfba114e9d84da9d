package org.gaitsmith.internal.model;

import java.util.List;

/**
 * A biped standing in a posture.
 *
 * @param root the root's pose on the ground, whose origin is midway between the soles and whose x axis is theirs
 * @param width the distance between the soles' centres, sideways
 */
public record Stance(Posture posture, Limb left, Limb right, Transform root, double comHeight, double width) {
    /** The robot has two legs. */
    public static Stance of(Robot robot, Posture posture) {
        Posed posed = new Posed(robot, robot.positions(posture));
        List<Limb> legs = robot.legs();
        Transform fromFirst = posed.frame(soleOf(legs.get(0))).inverse();
        Vector3 second = fromFirst.apply(posed.frame(soleOf(legs.get(1))).translation());
        Transform root = new Transform(Matrix3.IDENTITY, second.times(-0.5)).times(fromFirst);
        int left = second.y() > 0 ? 1 : 0;
        return new Stance(
                posture,
                legs.get(left),
                legs.get(1 - left),
                root,
                root.apply(posed.com()).z(),
                Math.abs(second.y()));
    }

    public static Frame soleOf(Limb leg) {
        return leg.sole().orElseThrow().frame();
    }

    /** The sign of the torque that holds a leg's joint against the ground's push on the sole; zero outside the legs. */
    public int carryingSign(Robot robot, int joint) {
        Posed posed = new Posed(robot, robot.positions(posture));
        Vector3 pivot = posed.link(robot.coordinates().get(joint).link()).translation();
        return legs().stream()
                .filter(leg -> leg.coordinates().contains(joint))
                .map(leg -> posed.frame(soleOf(leg)))
                .mapToInt(sole -> sole.translation()
                                        .minus(pivot)
                                        .cross(sole.rotation().column(2))
                                        .dot(posed.axis(joint))
                                > 0
                        ? -1
                        : 1)
                .findFirst()
                .orElse(0);
    }

    public boolean sensesWrenches() {
        return legs().stream().allMatch(leg -> leg.sole().orElseThrow().sensing() == Sole.Sensing.WRENCH);
    }

    /** Left, then right. */
    public List<Limb> legs() {
        return List.of(left, right);
    }
}
