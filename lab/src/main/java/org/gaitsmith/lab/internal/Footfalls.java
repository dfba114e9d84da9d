package org.gaitsmith.lab.internal;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.gaitsmith.internal.model.Gait;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Stance;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.lab.internal.physics.World;
import org.gaitsmith.lab.internal.report.Footprint;

/** Counts a biped's steps and sees it fall, from the simulator's ground truth alone. */
public final class Footfalls {
    private static final double FALLEN_HEIGHT = 0.6;
    private static final double FALLEN_TILT = Math.toRadians(60);

    /** A foot has been lifted once it clears the ground by this share of the step height. */
    private static final double LIFTED = 0.1;

    /** Keeps the memory bounded. The report shows the last ones. */
    static final int MOST_FOOTPRINTS = 2000;

    private final World world;
    private final Gait gait;
    private final Set<Limb> lifted = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Footprint> footprints = new ArrayDeque<>();
    private final Map<Limb, Double> landings = new IdentityHashMap<>();
    private Vector3 lastMidpoint = Vector3.ZERO;
    private double distance;
    private int touchdowns;

    public Footfalls(World world, Gait gait) {
        this.world = world;
        this.gait = gait;
        gait.stance().legs().forEach(leg -> addFootprint(leg, 0));
    }

    public void observe(double time) {
        gait.stance().legs().forEach(leg -> watch(leg, time));
    }

    private void watch(Limb leg, double time) {
        if (world.contacts().stream().noneMatch(contact -> contact.leg() == leg)) {
            if (world.clearance(leg) > LIFTED * gait.height()) {
                lifted.add(leg);
            }
        } else if (lifted.remove(leg)) {
            touchdowns++;
            landings.put(leg, time);
            distance += midpoint().minus(lastMidpoint).norm();
            lastMidpoint = midpoint();
            addFootprint(leg, time);
        }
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
        Matrix3 lean = world.linkPose(0)
                .rotation()
                .times(gait.stance().root().rotation().transposed());
        return !(com.z() - floor > FALLEN_HEIGHT * gait.comHeight() && lean.get(2, 2) > Math.cos(FALLEN_TILT));
    }

    double lastTouchdown(Limb leg) {
        return landings.getOrDefault(leg, Double.NEGATIVE_INFINITY);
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
    Vector3 midpoint() {
        Vector3 sum = gait.stance().legs().stream()
                .map(leg -> world.pose(Stance.soleOf(leg)).translation())
                .reduce(Vector3.ZERO, Vector3::plus);
        return new Vector3(sum.x() / 2, sum.y() / 2, 0);
    }
}
