package org.gaitsmith.runtime.internal.walking.route;

import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Foothold;

/**
 * Chooses one step from the two feet alone, towards a goal or at some speeds. From afar the robot turns to the goal and
 * walks ahead; from nearby it steps there sideways or backwards, whichever takes fewer steps.
 */
final class StridePlanner {
    /** A foot is at the goal within this share of the CoM's height, and within an angle. One that was aimed there gets more. */
    private static final double THERE = 0.015;

    private static final double FACING = Math.toRadians(1.5);
    private static final double AIMED = 3;

    /** The robot turns on the spot while it faces this far from its way. */
    private static final double ASKEW = Math.toRadians(50);

    /** Planned steps use this share of the reach in turning and sideways, so that there is some left for balance. */
    private static final double USED = 0.75;

    private final Biped.Pace pace;
    private final StepReach reach;
    private final GroundMap map;
    private final FootholdSearch search;
    private final Foothold centre = new Foothold();
    private final Foothold aim = new Foothold();
    private final Foothold edge = new Foothold();
    private final Foothold closing = new Foothold();

    StridePlanner(Biped.Pace pace, StepReach reach, GroundMap map, FootholdSearch search) {
        this.pace = pace;
        this.reach = reach;
        this.map = map;
        this.search = search;
    }

    /** Writes where a foot stands in a pose of the whole robot. */
    void beside(Foothold pose, double outwards, Foothold foot) {
        foot.set(pose);
        foot.advance(0, outwards * pace.width() / 2, 0);
    }

    boolean isAt(Foothold goal, Mark foot) {
        double factor = foot.atGoal ? AIMED : 1;
        beside(goal, foot.outwards(), aim);
        return FootholdSearch.distance(aim, foot.place) <= factor * THERE * pace.comHeight()
                && (Math.abs(Rotations.wrap(goal.yaw - foot.place.yaw)) <= factor * FACING || pace.turn() == 0);
    }

    /** Whether the left foot should go first, since it is behind, or the way leads to its side. */
    boolean leadsLeft(Foothold goal, Foothold left, Foothold right) {
        centre.setBetween(left, right, 0.5);
        double stagger = along(centre, left) * Math.signum(along(centre, goal));
        double turn = Rotations.wrap(heading(goal) - centre.yaw);
        if (Math.abs(stagger) > pace.width() / 4) {
            return stagger < 0;
        }
        return Math.abs(turn) > FACING ? turn > 0 : across(centre, goal) > 0;
    }

    /** The foot comes from its own mark, and steps past the supporting one. */
    void towards(Foothold goal, Mark support, Foothold from, Mark step) {
        double outwards = step.outwards();
        beside(support.place, outwards, centre);
        double heading = heading(goal);
        double wanted = Rotations.wrap(squared(
                        heading,
                        goal,
                        Math.abs(support.place.z - from.z) > reach.heights().edge())
                - centre.yaw);
        double turn = turn(wanted, outwards);
        double distance = FootholdSearch.distance(centre, goal);
        double braking = Math.max(
                reach.lengths().change(), Math.sqrt(1.5 * reach.lengths().change() * distance));
        double longest = Math.min(braking, longest(support.place, from));
        if (heading == goal.yaw) {
            aim.set(goal);
            aim.yaw = centre.yaw + turn;
        } else {
            double forward = Math.min(longest, distance) * Math.max(0, 1 - Math.abs(wanted) / ASKEW);
            aim.set(centre);
            aim.advance(Math.max(forward, shortest(support.place, from)), 0, turn);
        }
        stride(support.place, longest, step);
        step.atGoal = true;
        beside(goal, outwards, aim);
        step.atGoal = FootholdSearch.distance(aim, step.place) < THERE * pace.comHeight() && isAt(goal, step);
        settle(support.place, from, step);
    }

    /** The travel is that of one step ahead, to the left and in turning, on average over both feet. */
    void onwards(double[] travel, Foothold support, Foothold from, Mark step) {
        double outwards = step.outwards();
        beside(support, outwards, aim);
        aim.advance(
                Math.max(travel[0], shortest(support, from)),
                outwards * travel[1] > 0 ? 2 * travel[1] : 0,
                outwards * travel[2] > 0 ? turn(2 * travel[2], outwards) : 0);
        stride(support, longest(support, from), step);
        settle(support, from, step);
    }

    /** Brakes, and returns whether the step brings the feet side by side. */
    boolean halt(Foothold support, Foothold from, Mark step) {
        double forward = map.hasEdgeNear(support, reach.lengths().ahead()) ? 0 : shortest(support, from);
        beside(support, step.outwards(), aim);
        aim.advance(Math.max(0, forward), 0, 0);
        stride(support, reach.lengths().ahead(), step);
        settle(support, from, step);
        return forward <= 0;
    }

    private void settle(Foothold support, Foothold from, Mark step) {
        closing.set(support);
        closing.advance(0, step.outwards() * pace.width(), 0);
        search.settle(support, from, closing, step);
    }

    /** Steps towards the foot's place in the pose that is aimed at, as far as the reach goes. */
    private void stride(Foothold support, double longest, Mark step) {
        double outwards = step.outwards();
        double turn = aim.yaw - support.yaw;
        beside(aim, outwards, aim);
        closing.set(support);
        closing.yaw += turn / 2;
        double along = Checks.clamp(
                along(closing, aim), -Math.min(longest, reach.lengths().back()), longest);
        double widest = pace.width() + USED * (reach.widest() - pace.width());
        double narrowest = Math.max(reach.narrowest(along, turn), (pace.width() + reach.narrowest()) / 2);
        step.place.set(support);
        step.place.advance(
                along, outwards * Math.max(narrowest, Math.min(outwards * across(closing, aim), widest)), turn);
    }

    private double turn(double wanted, double outwards) {
        return outwards
                * Checks.clamp(
                        outwards * wanted,
                        -Math.min(reach.turns().in(), reach.turns().out() / 4),
                        USED * reach.turns().out());
    }

    private double longest(Foothold support, Foothold from) {
        StepReach.Lengths lengths = reach.lengths();
        return Math.min(
                Math.abs(along(support, from)) + lengths.change(),
                map.hasEdgeNear(support, 2 * lengths.ahead()) ? lengths.climbing() : lengths.ahead());
    }

    /** The least step ahead that the last one's momentum allows. */
    private double shortest(Foothold support, Foothold from) {
        double braked = -along(support, from) - 1.5 * reach.lengths().change();
        return braked > 0 ? Math.min(braked, reach.lengths().ahead()) : Double.NEGATIVE_INFINITY;
    }

    /** The goal's own heading if stepping straight there is quicker than turning to it, walking, and turning again. */
    private double heading(Foothold goal) {
        double bearing = Math.atan2(goal.y - centre.y, goal.x - centre.x);
        double turn = USED * reach.turns().out() / 2;
        double ahead = -along(goal, centre);
        double direct = Math.abs(Rotations.wrap(goal.yaw - centre.yaw)) / turn
                + Math.max(
                        ahead > 0
                                ? ahead / reach.lengths().ahead()
                                : -ahead / reach.lengths().back(),
                        2 * Math.abs(across(goal, centre)) / (USED * (reach.widest() - pace.width())));
        double distance = FootholdSearch.distance(centre, goal);
        double roundabout = distance / reach.lengths().ahead()
                + (Math.abs(Rotations.wrap(bearing - centre.yaw)) + Math.abs(Rotations.wrap(goal.yaw - bearing)))
                        / turn;
        boolean near = distance < 4 * reach.lengths().ahead() && direct <= roundabout + 1;
        return near || turn == 0 || distance < pace.width() / 2 ? goal.yaw : bearing;
    }

    /**
     * An edge that both feet have to cross is met square on, until both are over it. Returns the heading across the nearest, or
     * else the one that is given. On a flight the robot keeps to it, even if the goal lies off to one side.
     */
    private double squared(double heading, Foothold goal, boolean astride) {
        double nearest = 2 * reach.lengths().climbing();
        double best = heading;
        boolean aloft = astride || map.heightAt(centre.x, centre.y) > 0;
        for (int face = 0; face < 4 * map.size(); face++) {
            GroundMap.Patch patch = map.patch(face / 4);
            if (patch.outside(centre.x, centre.y) < nearest) {
                double halfSpan = patch.edge(face % 4, goal, edge);
                double before = -along(edge, centre);
                double beyond = along(edge, goal);
                double aside = across(edge, centre);
                double crossing = aloft ? aside : aside + (across(edge, goal) - aside) * before / (before + beyond);
                if (halfSpan > pace.width()
                        && Math.abs(crossing) < halfSpan
                        && before > (astride ? -reach.lengths().climbing() : 0)
                        && Math.abs(before) < nearest
                        && isStep(aside)) {
                    nearest = Math.abs(before);
                    best = edge.yaw;
                }
            }
        }
        return best;
    }

    /** Whether the ground changes at a point of the edge, by no more than the legs manage. */
    private boolean isStep(double aside) {
        double probe = reach.soles().length() / 2;
        edge.advance(-probe, aside, 0);
        double before = map.heightAt(edge.x, edge.y);
        edge.advance(2 * probe, 0, 0);
        double change = Math.abs(map.heightAt(edge.x, edge.y) - before);
        return change > reach.heights().edge() / 2 && change <= reach.heights().rise();
    }

    static double along(Foothold frame, Foothold point) {
        return Math.cos(frame.yaw) * (point.x - frame.x) + Math.sin(frame.yaw) * (point.y - frame.y);
    }

    private static double across(Foothold frame, Foothold point) {
        return Math.cos(frame.yaw) * (point.y - frame.y) - Math.sin(frame.yaw) * (point.x - frame.x);
    }
}
