package org.gaitsmith.lab.internal.measure;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.report.Footprint;
import org.gaitsmith.lab.internal.verdict.Rest;

/**
 * Counts a biped's steps and sees it fall, from the simulator's ground truth alone. A bounce is too short or too low to
 * be a step, and in rocking the feet keep their place against each other.
 */
public final class Footfalls {
    private static final double FALLEN_HEIGHT = 0.6;
    private static final double FALLEN_TILT = Math.toRadians(60);

    /** A sole has landed once it carries this share of the weight. */
    private static final double LOADED = 0.05;

    /** In a step a sole is in the air for so many seconds. Like the next two, that is less for a gait with tiny steps. */
    private static final double AIR_TIME = 0.08;

    /** By how much it wholly clears the ground, and moves against the other sole, as shares of the CoM's height. */
    private static final double CLEARANCE = 0.005;

    private static final double TRAVEL = 0.01;

    /** A sole that never rises over the other one has to land this far from where it left, as a share of that height. */
    private static final double STUMBLE = 0.05;

    /** A trunk that leans further is on its way down, and what its feet do is no step. */
    private static final double TOPPLING = Math.toRadians(30);

    /** Keeps the memory bounded. The report shows the last ones. */
    public static final int MOST_FOOTPRINTS = 2000;

    /** What a sole has done since it last carried weight. */
    private static final class Lift {
        private Vector3 from;
        private Vector3 place;
        private double rise;
        private double air;
        private double clearance;
        private double travel;
        private double landed = Double.NEGATIVE_INFINITY;
    }

    private final World world;
    private final Gait gait;
    private final double loaded;
    private final List<Lift> lifts = List.of(new Lift(), new Lift());
    private final Deque<Footprint> footprints = new ArrayDeque<>();
    private Vector3 lastMidpoint = Vector3.ZERO;
    private double distance;
    private int touchdowns;
    private double lastTime;
    private double flight;

    public Footfalls(World world, Gait gait) {
        this.world = world;
        this.gait = gait;
        loaded = LOADED * world.mass() * Robot.GRAVITY;
        gait.stance().legs().forEach(leg -> addFootprint(leg, 0));
    }

    public void observe(double time) {
        if (gait.jump().isPresent()) {
            watchJump(time);
        } else {
            watch(0, time);
            watch(1, time);
        }
        lastTime = time;
    }

    /** A jump is one step, on both feet. */
    private void watchJump(double time) {
        if (world.contacts().isEmpty()) {
            flight += time - lastTime;
            return;
        }
        double planned = 2 * Math.sqrt(2 * gait.jump().orElseThrow().height() / Robot.GRAVITY);
        if (flight > planned / 2) {
            touchdowns++;
            land(0, time);
            land(1, time);
        }
        flight = 0;
    }

    private void watch(int side, double time) {
        Limb leg = gait.stance().legs().get(side);
        Lift lift = lifts.get(side);
        if (world.wrenchOn(leg).force().z() > loaded) {
            if (lift.from != null && isStep(lift, leg)) {
                // A foot that comes down again so soon has scuffed or bounced, and only now ends its step.
                boolean again = time - lift.landed < gait.stepTime() && lift.landed > lifts.get(1 - side).landed;
                if (again) {
                    footprints.removeLast();
                } else {
                    touchdowns++;
                }
                land(side, time);
            }
            lift.from = null;
            return;
        }
        Vector3 relative = world.pose(Stance.soleOf(gait.stance().legs().get(1 - side)))
                .inverse()
                .apply(world.pose(Stance.soleOf(leg)).translation());
        if (lift.from == null) {
            lift.from = relative;
            lift.place = world.pose(Stance.soleOf(leg)).translation();
            lift.rise = 0;
            lift.air = 0;
            lift.clearance = 0;
            lift.travel = 0;
        }
        double clearance = world.clearance(leg);
        lift.air += clearance > 0 ? time - lastTime : 0;
        lift.clearance = Math.max(lift.clearance, clearance);
        lift.rise = Math.max(lift.rise, relative.z() - Math.max(0, lift.from.z()));
        lift.travel = Math.max(lift.travel, relative.minus(lift.from).norm());
    }

    /** A robot that rocks onto its swinging foot lifts the other without stepping, though the two move apart. */
    private boolean isStep(Lift lift, Limb leg) {
        double clear = Math.min(CLEARANCE * gait.comHeight(), gait.height() / 4);
        double carried =
                world.pose(Stance.soleOf(leg)).translation().minus(lift.place).norm();
        return lift.air >= Math.min(AIR_TIME, gait.swingTime() / 2)
                && lift.clearance > clear
                && (lift.rise > clear || carried > STUMBLE * gait.comHeight())
                && lift.travel > Math.min(TRAVEL * gait.comHeight(), gait.height() / 2)
                && lean().get(2, 2) > Math.cos(TOPPLING);
    }

    private void land(int side, double time) {
        lifts.get(side).landed = time;
        distance += midpoint().minus(lastMidpoint).norm();
        lastMidpoint = midpoint();
        addFootprint(gait.stance().legs().get(side), time);
    }

    private void addFootprint(Limb leg, double time) {
        footprints.add(Footprint.of(time, leg == gait.stance().left(), world.pose(Stance.soleOf(leg))));
        if (footprints.size() > MOST_FOOTPRINTS) {
            footprints.remove();
        }
    }

    public boolean hasFallen(Vector3 com) {
        double floor = gait.stance().legs().stream()
                .mapToDouble(leg -> world.pose(Stance.soleOf(leg)).translation().z())
                .min()
                .orElseThrow();
        return !(com.z() - floor > FALLEN_HEIGHT * gait.comHeight() && lean().get(2, 2) > Math.cos(FALLEN_TILT));
    }

    /** Watches a robot whose plan is over. False if it falls, or if its CoM is not still by the deadline. */
    public boolean comesToRest(DoubleSupplier clock, Runnable tick) {
        double since = clock.getAsDouble();
        double deadline = since + Rest.DEADLINE;
        Vector3 anchor = world.com();
        while (since <= deadline && !hasFallen(world.com())) {
            tick.run();
            if (world.com().minus(anchor).norm() > Rest.SWAY * gait.comHeight()) {
                anchor = world.com();
                since = clock.getAsDouble();
            } else if (clock.getAsDouble() >= since + Rest.WINDOW) {
                return true;
            }
        }
        return false;
    }

    /** The root's turn from its stance orientation. */
    Matrix3 lean() {
        return world.linkPose(0)
                .rotation()
                .times(gait.stance().root().rotation().transposed());
    }

    double lastTouchdown(Limb leg) {
        return lifts.get(leg == gait.stance().left() ? 0 : 1).landed;
    }

    public int touchdowns() {
        return touchdowns;
    }

    public double distance() {
        return distance;
    }

    List<Footprint> footprints() {
        return List.copyOf(footprints);
    }

    /** Between the soles, on the ground plane. */
    private Vector3 midpoint() {
        Vector3 sum = gait.stance().legs().stream()
                .map(leg -> world.pose(Stance.soleOf(leg)).translation())
                .reduce(Vector3.ZERO, Vector3::plus);
        return new Vector3(sum.x() / 2, sum.y() / 2, 0);
    }
}
