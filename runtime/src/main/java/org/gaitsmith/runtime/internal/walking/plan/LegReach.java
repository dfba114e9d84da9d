package org.gaitsmith.runtime.internal.walking.plan;

import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.internal.walking.state.SupportRegion;

/**
 * A leg as two links that swing forwards and backwards, in m.
 *
 * @param length from hip to ankle, with the knee straight
 * @param hipHeight over the ankle, at the gait's height
 * @param hipAhead how much further the hip is ahead of the ankle than the CoM is ahead of the sole
 * @param hipAside the same outwards
 */
public record LegReach(double length, double hipHeight, double hipAhead, double hipAside) {
    /** A straighter knee has too little hold on the height. */
    private static final double USABLE = 0.975;

    /** The trailing heel rises once the CoM is this many legs ahead of it, and takes the ankle along by a share of the sole. */
    private static final double HEEL_OFF = 0.4;

    private static final double HEEL = 0.9;

    /** The highest that the CoM can be at a place with a foot down, less the gait's height. The foot is to the left for a side of 1. */
    double highest(SupportRegion axes, Foothold foot, double side, double x, double y) {
        double ahead = axes.along(x - foot.x, y - foot.y);
        double along = ahead - Checks.clamp(ahead - HEEL_OFF * length, 0, HEEL * axes.halfSize(0)) + hipAhead;
        double across = side * axes.across(x - foot.x, y - foot.y) + hipAside;
        double usable = USABLE * length;
        return foot.z
                + Math.sqrt(Math.max(0.4 * usable * usable, usable * usable - along * along - across * across))
                - hipHeight;
    }
}
