package org.gaitsmith.runtime.internal.walking.route;

import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.walking.Refusal;

/**
 * Where a foot may land, seen from the other foot along the heading halfway between the two. The compiler has the same
 * rules, for the footsteps that it can see.
 *
 * @param narrowest for parallel feet
 */
public record StepReach(
        Lengths lengths, double narrowest, double widest, Turns turns, Heights heights, Times times, Soles soles) {
    /** Allows for rounding, in m and in rad. */
    static final double EXACT = 1e-6;

    /**
     * @param climbing the longest step over an edge
     * @param change by how much a planned step may be longer or shorter than the last
     */
    public record Lengths(double ahead, double back, double climbing, double change) {}

    /** How far the toes may point apart, and together. */
    public record Turns(double out, double in) {}

    /**
     * @param edge a smaller difference in height is no edge
     * @param rise the largest, up or down
     * @param tilt of a foothold, in rad
     */
    public record Heights(double edge, double rise, double tilt) {}

    /** The shortest and the longest step that may be asked for. */
    public record Times(double quickest, double slowest) {}

    /** Their size, and the distance between them in the stance. */
    public record Soles(double length, double width, double apart) {}

    /** The side is 1 if the step is the left foot's, else -1. The slack is in m and in rad. */
    Refusal check(Foothold other, Foothold step, double side, double slack) {
        double turn = Rotations.wrap(step.yaw - other.yaw);
        double cos = Math.cos(other.yaw + turn / 2);
        double sin = Math.sin(other.yaw + turn / 2);
        double along = cos * (step.x - other.x) + sin * (step.y - other.y);
        double across = side * (cos * (step.y - other.y) - sin * (step.x - other.x));
        if (side * turn > turns.out + 4 * slack) {
            return Refusal.TOO_TURNED;
        } else if (-side * turn > turns.in + 4 * slack) {
            return turns.in < turns.out ? Refusal.KNEES_MEET : Refusal.TOO_TURNED;
        } else if (Math.abs(step.z - other.z) > heights.rise + slack) {
            return Refusal.TOO_HIGH;
        } else if (Math.atan(Math.hypot(step.slopeX, step.slopeY)) > heights.tilt + slack) {
            return Refusal.TOO_STEEP;
        } else if (along < -lengths.back - slack
                || along > lengths.ahead + slack
                || Math.abs(step.z - other.z) > heights.edge && Math.abs(along) > lengths.climbing + slack) {
            return Refusal.TOO_LONG;
        } else if (across < narrowest(along, turn) - Checks.clamp(narrowest - soles.width, EXACT, slack)) {
            return Refusal.FEET_MEET;
        }
        return across > widest + slack ? Refusal.TOO_WIDE : Refusal.NONE;
    }

    /** Each sole stays out of the lane that the other one points along, so a swing past it is clear too. */
    double narrowest(double along, double turn) {
        return (narrowest + soles.length / 2 * Math.abs(Math.sin(turn)) + Math.abs(along * Math.sin(turn / 2)))
                / Math.cos(turn / 2);
    }
}
