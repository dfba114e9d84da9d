package org.gaitsmith.runtime.internal.walking.route;

import java.util.List;
import java.util.stream.Stream;
import org.gaitsmith.runtime.internal.math.Checks;
import org.gaitsmith.runtime.internal.math.Rotations;
import org.gaitsmith.runtime.internal.walking.config.Biped;
import org.gaitsmith.runtime.internal.walking.state.Foothold;
import org.gaitsmith.runtime.internal.walking.state.Guidance;
import org.gaitsmith.runtime.walking.Footstep;
import org.gaitsmith.runtime.walking.Refusal;
import org.gaitsmith.runtime.walking.Surface;

/** The next few footholds of a walker that was told where to go. They are planned anew from the feet at each step. */
public final class Route implements Guidance {
    public static final int HORIZON = 4;
    private static final int CAPACITY = 256;

    /** A given step is still taken if it is out of reach by this share of the CoM's height, since the last one strayed. */
    private static final double STRAYED = 0.15;

    /** A step over an edge takes so many time constants of the pendulum, and more for each CoM's height that it rises. */
    private static final double CLIMB = 1.7;

    private static final double CLIMB_PER_RISE = 3;

    /** After so many steps in a row that do not lead on, the way is blocked; after so many at the goal, that is as near as it gets. */
    private static final int PATIENCE = 4;

    private enum Mode {
        IDLE,
        GOAL,
        SPEEDS,
        FOOTSTEPS
    }

    private final Biped biped;
    private final StepReach reach;
    private final GroundMap map;
    private final FootholdSearch search;
    private final StridePlanner strides;
    private final Odometry odometry = new Odometry();
    private final Mark[] feet = odometry.feet;
    private final Mark[] queue = marks(CAPACITY);
    private final Mark[] planned = marks(HORIZON);
    private final Mark first = new Mark();
    private final Foothold goal = new Foothold();
    private final Foothold scratch = new Foothold();
    private final double[] travel = new double[3];
    private Mode mode = Mode.IDLE;
    private Refusal refusal = Refusal.NONE;
    private int head;
    private int waiting;
    private int budget;
    private int count;
    private int stalled;
    private int settling;
    private int latest;
    private boolean ends;
    private boolean done = true;
    private boolean moving;
    private boolean stepping;

    public Route(Biped biped, StepReach reach) {
        this.biped = biped;
        this.reach = reach;
        map = new GroundMap(reach.soles());
        search = new FootholdSearch(map, reach);
        strides = new StridePlanner(biped.pace(), reach, map, search);
        clear();
    }

    private static Mark[] marks(int size) {
        return Stream.generate(Mark::new).limit(size).toArray(Mark[]::new);
    }

    @Override
    public void clear() {
        begin(Mode.IDLE);
        map.set(List.of());
        odometry.reset(reach.soles().apart());
        moving = false;
        stepping = false;
    }

    private void begin(Mode next) {
        mode = next;
        refusal = Refusal.NONE;
        done = next == Mode.IDLE;
        waiting = 0;
        stalled = 0;
        settling = 0;
        budget = Integer.MAX_VALUE;
        feet[0].atGoal = false;
        feet[1].atGoal = false;
    }

    @Override
    public Refusal walkTo(double x, double y, double yaw) {
        scratch.set(x, y, 0, yaw);
        for (int outwards = -1; outwards <= 1; outwards += 2) {
            strides.beside(scratch, outwards, first.place);
            if (!search.hasRoom(first.place)) {
                return Refusal.NO_FOOTHOLD;
            }
        }
        if (reach.turns().out() == 0 && Math.abs(Rotations.wrap(yaw - feet[0].place.yaw)) > Math.toRadians(5)) {
            return Refusal.TOO_TURNED;
        } else if (reach.lengths().ahead() == 0) {
            return Refusal.TOO_LONG;
        }
        begin(Mode.GOAL);
        goal.set(scratch);
        done = !moving && isAtGoal();
        return Refusal.NONE;
    }

    @Override
    public boolean walk(double forward, double sideways, double turn) {
        Biped.Pace pace = biped.pace();
        double time = biped.timing().step();
        begin(map.size() > 0 ? Mode.SPEEDS : Mode.IDLE);
        travel[0] = Checks.clamp(forward * time, -reach.lengths().back(), pace.length());
        travel[1] = Checks.clamp(sideways * time, -pace.sideways(), pace.sideways());
        travel[2] = Checks.clamp(turn * time, -pace.turn(), pace.turn());
        return mode == Mode.SPEEDS;
    }

    @Override
    public Refusal add(Footstep step) {
        int side = step.isLeft() ? Biped.LEFT : Biped.RIGHT;
        if (waiting == CAPACITY) {
            return Refusal.FULL;
        } else if ((waiting > 0 || stepping) && before().side == side) {
            return Refusal.SAME_FOOT;
        } else if (step.duration() > 0
                && (step.duration() < reach.times().quickest() - StepReach.EXACT
                        || step.duration() > reach.times().slowest() + StepReach.EXACT)) {
            return Refusal.BAD_TIMING;
        } else if (Math.max(Math.abs(step.roll()), Math.abs(step.pitch())) >= Math.PI / 2) {
            return Refusal.TOO_STEEP;
        }
        Mark mark = queue[(head + waiting) % CAPACITY];
        mark.begin(side);
        mark.place.set(step.x(), step.y(), step.z(), step.yaw());
        mark.place.tilt(step.roll(), step.pitch());
        mark.given = true;
        mark.timed = step.duration() > 0;
        mark.duration = step.duration();
        // A foot that is down, or on its way, is only roughly where it was sent.
        Refusal found = waiting > 0
                ? reach.check(before().place, mark.place, mark.outwards(), StepReach.EXACT)
                : reach.check(feet[1 - side].place, mark.place, mark.outwards(), strayed() / 3);
        if (found == Refusal.NONE) {
            if (waiting == 0) {
                begin(Mode.FOOTSTEPS);
            }
            waiting++;
        }
        return found;
    }

    private double strayed() {
        return STRAYED * biped.pace().comHeight();
    }

    private Mark before() {
        return waiting > 0 ? queue[(head + waiting - 1) % CAPACITY] : feet[latest];
    }

    @Override
    public void last(Footstep step) {
        Foothold place = before().place;
        step.left(before().side == Biped.LEFT)
                .at(place.x, place.y, place.z)
                .yaw(place.yaw)
                .tilt(place.roll(), place.pitch())
                .duration(0);
    }

    @Override
    public void stopAfter(int steps) {
        budget = Math.min(budget, steps);
        // Given footsteps may have no room for the feet side by side, so they end on two of their own.
        waiting = Math.min(waiting, moving ? Math.max(1, steps) : steps);
        done |= !moving && (budget == 0 || mode == Mode.FOOTSTEPS && waiting == 0);
    }

    @Override
    public int waiting() {
        return waiting;
    }

    @Override
    public void setGround(List<Surface> surfaces) {
        map.set(surfaces);
    }

    @Override
    public boolean isUnderWay() {
        return !done || leads() && moving;
    }

    @Override
    public Refusal refusal() {
        return refusal;
    }

    public StepReach reach() {
        return reach;
    }

    /** Whether a step that begins now is the route's to place. */
    public boolean leads() {
        return mode != Mode.IDLE;
    }

    public boolean wantsSteps() {
        return !done;
    }

    private boolean isAtGoal() {
        return strides.isAt(goal, feet[0]) && strides.isAt(goal, feet[1]);
    }

    /** Call this at each tick without a step. A robot that was pushed off its goal goes back. */
    public void stand(Foothold[] own, boolean starting) {
        odometry.see(Biped.LEFT, own[Biped.LEFT]);
        odometry.see(Biped.RIGHT, own[Biped.RIGHT]);
        if (stepping && mode == Mode.GOAL && budget > 0) {
            done = settling >= PATIENCE || isAtGoal();
            settling = done ? 0 : settling;
        }
        moving = starting;
        stepping = false;
        if (done && !moving && (mode != Mode.GOAL || budget == 0)) {
            mode = Mode.IDLE;
        }
    }

    /** Call this at each tick of a step, with where its foot is to land. */
    public void step(int side, Foothold landing) {
        odometry.see(side, landing);
        latest = side;
        moving = true;
        stepping = true;
    }

    /** Call this before a step that the route does not place. The slip is the turn of the stepper's frame so far. */
    public void stepBlindly(int support, Foothold[] own, double slip) {
        odometry.pin(own[support], slip);
        feet[1 - support].place.z = feet[support].place.z;
        feet[1 - support].place.tilt(0, 0);
    }

    /** The side to stand on first. */
    public int firstSupport() {
        if (waiting > 0) {
            return 1 - queue[head].side;
        }
        boolean left = mode == Mode.GOAL
                ? strides.leadsLeft(goal, feet[Biped.LEFT].place, feet[Biped.RIGHT].place)
                : (travel[1] != 0 ? travel[1] : travel[2]) > 0;
        return left ? Biped.RIGHT : Biped.LEFT;
    }

    /** Plans at least one step from a supporting foot. The feet, and the marks that result, are in the stepper's frame. */
    public void plan(int support, Foothold[] own, double slip) {
        odometry.pin(own[support], slip);
        odometry.see(Biped.LEFT, own[Biped.LEFT]);
        odometry.see(Biped.RIGHT, own[Biped.RIGHT]);
        if (waiting > 0
                && queue[head].side != support
                && reach.check(feet[support].place, queue[head].place, queue[head].outwards(), strayed())
                        != Refusal.NONE) {
            waiting = 0;
            refusal = Refusal.OFF_COURSE;
        }
        ends = false;
        int taken = 0;
        for (count = 0; count < HORIZON && !ends; count++) {
            Mark standing = count == 0 ? feet[support] : planned[count - 1];
            Foothold from = count < 2 ? feet[(support + 1 + count) % 2].place : planned[count - 2].place;
            Mark step = planned[count];
            step.begin(1 - standing.side);
            if (mode == Mode.FOOTSTEPS) {
                taken += take(taken, from, step);
                ends = taken == waiting;
            } else {
                ends = choose(standing, from, step);
            }
            step.place.yaw = standing.place.yaw + Rotations.wrap(step.place.yaw - standing.place.yaw);
            step.duration = step.timed ? step.duration : duration(from, standing.place, step.place);
        }
        survey(feet[1 - support].place, feet[support].place, planned[0]);
        first.set(planned[0]);
        double lift = own[support].z - feet[support].place.z;
        planned[0].ridge += lift;
        for (int step = 0; step < count; step++) {
            odometry.toStepper(planned[step].place, lift);
        }
    }

    /** A foot that has to step out of turn is put back where it was. Returns how many given steps were used. */
    private int take(int index, Foothold from, Mark step) {
        Mark next = queue[(head + index) % CAPACITY];
        if (index == waiting || next.side != step.side) {
            step.place.set(from);
            return 0;
        }
        step.set(next);
        return 1;
    }

    /** Returns whether the robot stands after the step. */
    private boolean choose(Mark standing, Foothold from, Mark step) {
        if (count >= budget - 1) {
            return strides.halt(standing.place, from, step);
        } else if (mode == Mode.SPEEDS) {
            strides.onwards(travel, standing.place, from, step);
            return false;
        }
        strides.towards(goal, standing, from, step);
        return step.atGoal && (settling >= PATIENCE || strides.isAt(goal, standing));
    }

    private double duration(Foothold from, Foothold support, Foothold landing) {
        double rise = Math.max(support.edgeTo(from), support.edgeTo(landing));
        double climbing = (CLIMB + CLIMB_PER_RISE * rise / biped.pace().comHeight()) / biped.omega();
        return Math.max(biped.timing().step(), rise > reach.heights().edge() ? climbing : 0);
    }

    private void survey(Foothold from, Foothold support, Mark step) {
        step.open = !map.hasEdgeNear(step.place, reach.lengths().ahead());
        step.ridge = map.size() == 0
                ? Double.NEGATIVE_INFINITY
                : map.ridge(from, step.place) + support.z - map.heightAt(support.x, support.y);
        search.measureLeeway(step);
    }

    /** Takes the first planned step as begun. */
    public void commit() {
        Foothold from = feet[first.side].place;
        boolean still =
                FootholdSearch.distance(from, first.place) < biped.pace().width() / 4
                        && Math.abs(from.yaw - first.place.yaw) < reach.turns().out() / 8;
        boolean meant = first.atGoal
                || mode == Mode.SPEEDS && Math.abs(travel[0]) < biped.pace().width() / 4;
        stalled = still && !meant && !planned[0].open ? stalled + 1 : 0;
        settling = first.atGoal ? settling + 1 : 0;
        feet[first.side].set(first);
        if (first.given) {
            head = (head + 1) % CAPACITY;
            waiting--;
        }
        budget = budget == Integer.MAX_VALUE ? budget : Math.max(0, budget - 1);
        done = ends && count == 1;
        if (stalled >= PATIENCE && mode != Mode.FOOTSTEPS) {
            refusal = Refusal.BLOCKED;
            budget = 0;
        }
    }

    public int count() {
        return count;
    }

    /** Whether the robot stands after the last planned step. */
    public boolean ends() {
        return ends;
    }

    public Mark mark(int step) {
        return planned[step];
    }
}
