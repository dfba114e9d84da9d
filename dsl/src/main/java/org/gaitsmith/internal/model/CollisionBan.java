package org.gaitsmith.internal.model;

import java.util.List;

/**
 * That a run fails if links of the robot meet.
 *
 * @param tolerance how deep two capsules may overlap, since they only resemble their links
 */
public record CollisionBan(double tolerance, List<Exemption> allowed) {
    /** As a share of the robot's reach. */
    private static final double USUAL_TOLERANCE = 0.005;

    /** Two sets of links that may touch each other. */
    public record Exemption(List<Integer> first, List<Integer> second) {}

    public static double usualTolerance(Robot robot) {
        return USUAL_TOLERANCE * robot.reach();
    }

    public boolean allows(int one, int other) {
        return allowed.stream()
                .anyMatch(pair -> pair.first.contains(one) && pair.second.contains(other)
                        || pair.first.contains(other) && pair.second.contains(one));
    }
}
