package org.gaitsmith.runtime.internal.walking.route;

import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.walking.Refusal;

/**
 * Moves a wanted step to where the sole lies flat and the legs reach. The places that are tried are the wanted one, some
 * shorter ones, and for each surface nearby the nearest on it and beside it.
 */
final class FootholdSearch {
    /** As shares of a sole's length: the margin to an edge that is liked, and the least. */
    private static final double MARGIN = 0.25;

    private static final double LEAST = 0.03;

    /** In soles' lengths: how far a foot may be from where it was planned, for the next step still to count as in reach. */
    private static final double SLACK = 0.2;

    /** The cost of a step that hardly leads on. */
    private static final double STUCK = 8;

    private final GroundMap map;
    private final StepReach reach;
    private final double margin;
    private final double least;
    private final Foothold wanted = new Foothold();
    private final Foothold beside = new Foothold();
    private final Foothold trial = new Foothold();
    private final Foothold support = new Foothold();

    FootholdSearch(GroundMap map, StepReach reach) {
        this.map = map;
        this.reach = reach;
        double sole = reach.soles().length();
        least = LEAST * sole;
        // A step over an edge spans the sole and two margins.
        margin = Checks.clamp((reach.lengths().climbing() - sole) / 2, least, MARGIN * sole);
    }

    boolean hasRoom(Foothold foot) {
        return map.fits(foot, least, least);
    }

    /**
     * Changes a step from a supporting foot, and gives it the ground's height and slope. The step that brings the feet
     * side by side is the last resort. If even that has no room, the foot is put back where it came from.
     */
    void settle(Foothold standing, Foothold from, Foothold closing, Mark step) {
        support.set(standing);
        map.lay(support);
        wanted.set(step.place);
        beside.set(closing);
        trial.set(wanted);
        double liked = step.atGoal ? least : margin;
        if (map.size() > 0 && !isUsable(step, liked, liked)) {
            step.atGoal = false;
            step.place.set(from);
            search(step);
        }
        map.lay(step.place);
        // The map's heights count from the supporting foot, so that an error in them does not add up.
        step.place.z += standing.z - support.z;
    }

    private void search(Mark step) {
        trial.set(beside);
        double best = consider(step, least, least, Double.POSITIVE_INFINITY);
        // Smaller margins are for where nothing else leads on.
        for (double kept = margin; kept >= least && (kept == margin || best > STUCK); kept /= 2) {
            best = search(step, kept, best);
        }
    }

    private double search(Mark step, double gap, double bestSoFar) {
        double best = bestSoFar;
        double way = distance(wanted, beside);
        for (int part = 0; part < 3; part++) {
            trial.setBetween(
                    beside,
                    wanted,
                    part > 0 ? part / 3.0 : Math.min(1, reach.lengths().climbing() / (way + least)));
            best = consider(step, gap, gap, best);
        }
        for (int index = 0; index < map.size(); index++) {
            if (map.patch(index).outside(wanted.x, wanted.y) < reach.lengths().ahead()) {
                best = searchAbout(map.patch(index), step, gap, best);
            }
        }
        return best;
    }

    private double searchAbout(GroundMap.Patch patch, Mark step, double gap, double bestSoFar) {
        double same = Math.abs(Math.cos(wanted.yaw - patch.centre.yaw));
        double cross = Math.abs(Math.sin(wanted.yaw - patch.centre.yaw));
        double length = (same * reach.soles().length() + cross * reach.soles().width()) / 2;
        double width = (cross * reach.soles().length() + same * reach.soles().width()) / 2;
        double along = patch.along(wanted.x, wanted.y);
        double across = patch.across(wanted.x, wanted.y);
        double lengthwise = Math.max(0, patch.halfLength - length - gap);
        double crosswise = Math.max(0, patch.halfWidth - width - gap);
        trial.set(wanted);
        patch.put(trial, Checks.clamp(along, -lengthwise, lengthwise), Checks.clamp(across, -crosswise, crosswise));
        // A surface that is too small for the margin that is liked is stood on in its middle.
        double room = Math.min(patch.halfLength - length, patch.halfWidth - width);
        double kept = Math.max(least, 0.9 * Math.min(gap, room) / (same + cross));
        double best = consider(step, kept, kept, bestSoFar);
        kept = 0.9 * gap / (same + cross);
        for (int sign = -1; sign <= 1; sign += 2) {
            patch.put(trial, sign * (patch.halfLength + length + gap), across);
            best = consider(step, kept, kept, best);
            patch.put(trial, along, sign * (patch.halfWidth + width + gap));
            best = consider(step, kept, kept, best);
        }
        return best;
    }

    /** A step of half the wanted length is as bad as one of twice that, so any that leads on beats one that does not. */
    private double consider(Mark step, double along, double across, double best) {
        double way = distance(wanted, beside);
        double cost = distance(trial, wanted) / reach.soles().length();
        if (way > least) {
            double x = (wanted.x - beside.x) / way;
            double y = (wanted.y - beside.y) / way;
            double share = Math.max(1e-3, (x * (trial.x - beside.x) + y * (trial.y - beside.y)) / way);
            cost = Math.max(share, 1 / share)
                    + Math.abs(x * (trial.y - beside.y) - y * (trial.x - beside.x))
                            / reach.soles().width();
        }
        if (cost < best && isUsable(step, along, across)) {
            step.place.set(trial);
            return cost;
        }
        return best;
    }

    private boolean isUsable(Mark step, double along, double across) {
        if (!map.fits(trial, along, across)) {
            return false;
        }
        map.lay(trial);
        Refusal refusal = reach.check(support, trial, step.outwards(), StepReach.EXACT);
        return (refusal == Refusal.NONE
                        || refusal == Refusal.TOO_LONG
                                && reach.check(
                                                support,
                                                trial,
                                                step.outwards(),
                                                SLACK * reach.soles().length())
                                        == Refusal.NONE)
                && map.ridge(support, trial)
                        <= Math.max(support.z, trial.z) + reach.heights().rise() / 2;
    }

    /** Finds how far a step may move each way. Half the margin is kept, for the errors of the map and of the landing. */
    void measureLeeway(Mark step) {
        for (int way = 0; way < step.leeway.length; way++) {
            double room = step.open ? Double.POSITIVE_INFINITY : 0;
            for (double far = least; !step.open && far < reach.lengths().ahead(); far *= 1.5) {
                double signed = way % 2 == 0 ? -far : far;
                trial.set(step.place);
                trial.advance(way < 2 ? signed : 0, way < 2 ? 0 : signed, 0);
                if (!map.fits(trial, way < 2 ? margin / 2 : 0, way < 2 ? 0 : margin / 2)) {
                    break;
                }
                room = far;
            }
            step.leeway[way] = room;
        }
    }

    static double distance(Foothold one, Foothold other) {
        return Math.hypot(one.x - other.x, one.y - other.y);
    }
}
