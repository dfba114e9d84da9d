package org.gaitsmith.runtime.internal.walking.plan;

import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Easing;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.route.StepReach;
import org.gaitsmith.runtime.internal.walking.state.Foothold;

/**
 * The shape of a swing over edges, in shares of its time. The foot rises to its top and comes down again, each along a
 * smooth step. It sets off late enough, and arrives early enough, to be above each edge as it passes.
 *
 * <p>An edge is taken to be at the worst place that the three footholds allow, so no map is needed.
 */
final class Clearance {
    /** An edge may be as near to a sole as this share of its length. */
    private static final double GAP = 0.12;

    /** The same for a stiff leg, which would stay where it brushed the edge. */
    private static final double STIFF_GAP = 0.03;

    /** The lift over the highest ground is at most this share of the CoM's height. A part of it is kept at each edge. */
    private static final double LIFT = 0.08;

    private static final double KEPT = 0.4;

    private static final double EARLIEST_APEX = 0.4;
    private static final double LATEST_APEX = 0.55;

    /** The most of the swing that is spent on rising or sinking alone. */
    private static final double LONGEST_WAIT = 0.35;

    /** False on even ground, where the usual swing does. */
    boolean needed;

    double top;
    double apex;
    double setOff;
    double arrival;

    private final double lift;
    private final double soleLength;
    private final double gap;
    private final double edge;
    private final boolean stiff;

    /**
     * A stiff leg is one of position servos, which goes on to its foothold whatever it meets. Ground that is higher than it was
     * thought would hold the foot back, so it comes down the last part vertically.
     */
    Clearance(Biped biped, StepReach reach, boolean stiff) {
        this.stiff = stiff;
        lift = Math.min(biped.pace().height(), LIFT * biped.pace().comHeight());
        soleLength = reach.soles().length();
        gap = (stiff ? STIFF_GAP : GAP) * soleLength;
        edge = reach.heights().edge();
    }

    void shape(Foothold from, Foothold support, Foothold to, double ridge) {
        boolean hurdle = ridge > Math.max(Math.max(from.z, to.z), support.z) + edge;
        boolean even = !hurdle && support.edgeTo(from) <= edge && support.edgeTo(to) <= edge;
        double first = even ? from.z : crest(from);
        double last = even ? to.z : crest(to);
        double between = hurdle ? ridge : support.z;
        double highest = Math.max(Math.max(first, last), Math.max(between, ridge));
        needed = highest - Math.min(from.z, to.z) > edge;
        top = highest + lift;
        double up = Math.sqrt(top - from.z);
        apex = Checks.clamp(up / (up + Math.sqrt(top - to.z)), EARLIEST_APEX, LATEST_APEX);
        double x = to.x - from.x;
        double y = to.y - from.y;
        double way = Math.max(2 * gap, Math.hypot(x, y));
        double near = gap / way;
        double past = Checks.clamp((x * (support.x - from.x) + y * (support.y - from.y)) / (way * way), near, 1 - near);

        setOff = even ? 0 : Math.max(wait(from.z, between, near, apex), wait(from.z, last, past, apex));
        arrival = even ? 1 : 1 - Math.max(wait(to.z, between, near, 1 - apex), wait(to.z, first, 1 - past, 1 - apex));
        if (stiff && !even) {
            arrival = Math.min(arrival, 1 - (1 - apex) * timeOf(KEPT * lift / (top - to.z)));
        }
    }

    /** A tilted foothold has one edge higher than its centre, and a sole that is tilted like it one edge lower. */
    private double crest(Foothold foot) {
        return foot.z + soleLength * Math.hypot(foot.slopeX, foot.slopeY);
    }

    /**
     * How long a foot has to wait, to be over a level by the time that it has gone a share of its way. Coming down is
     * the same, backwards in time.
     */
    private double wait(double start, double level, double share, double rising) {
        if (level - start <= edge) {
            return 0;
        }
        double over = rising * timeOf((level + KEPT * lift - start) / (top - start));
        double there = timeOf(share);
        return Checks.clamp((over - there) / (1 - there), 0, LONGEST_WAIT);
    }

    /** The inverse of {@link Easing#smooth}. */
    private static double timeOf(double share) {
        return 0.5 - Math.sin(Math.asin(1 - 2 * share) / 3);
    }

    /** The share of the way along the ground. */
    double progress(double time) {
        return Easing.smooth(Checks.clamp((time - setOff) / (arrival - setOff), 0, 1));
    }

    double height(double time, double start, double end) {
        return time < apex
                ? start + (top - start) * Easing.smooth(Math.max(0, time) / apex)
                : end + (top - end) * Easing.smooth(Math.max(0, 1 - time) / (1 - apex));
    }
}
