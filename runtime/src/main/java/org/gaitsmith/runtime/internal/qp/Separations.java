package org.gaitsmith.runtime.internal.qp;

import java.util.List;
import org.gaitsmith.runtime.internal.kernel.Kernel;
import org.gaitsmith.runtime.internal.math.Gravity;
import org.gaitsmith.runtime.internal.math.Placement;
import org.gaitsmith.runtime.internal.math.Segments;

/**
 * Keeps links apart, by their capsules. For the gap g between two capsules and a distance d, it asks that
 * g'' >= -2 r g' - r^2 (g - d), so that they close in no faster than a critically damped spring of the rate r would let
 * them. As g'' is linear in the joints' accelerations, that is one row of the QP. Only the most urgent pairs get a row.
 */
public final class Separations {
    private static final int SIX = DynamicsTerms.SIX;
    private static final int MOST_ROWS = 32;

    /** A pair that is too near is asked to part as if by no more than this share of its radii, which keeps the demand within the drives' means. */
    private static final double DEEPEST = 0.05;

    /** A pair that may close in with more than this acceleration is in no danger during this tick. */
    private static final double SAFE = 3 * Gravity.ACCELERATION;

    /** On the n-th link of the kernel, with its ends in that link's frame. A link's capsules follow each other. */
    public record Capsule(int link, double radius, double[] from, double[] to) {}

    /** That a link of the kernel stays a distance from some others. */
    public record Kept(int link, double distance, int... from) {}

    private final Kernel.LinkMotions kernel;
    private final double rate;
    private final int joints;
    private final Capsule[] capsules;
    private final Kept[] kept;

    /** By link: its first capsule, the radius about its origin that holds them all, and the most that one of their points moves. */
    private final int[] firstCapsule;

    private final double[] extent;
    private final double[] fastest;

    private final double[] speeds;
    private final double[] poses;
    private final double[] twists;
    private final double[] drift;
    private final double[] jacobian;
    private final double[][] starts;
    private final double[][] spans;
    private final double[][] rows;
    private final double[] bounds;
    private final Placement pose = new Placement();
    private final double[] shares = new double[2];
    private final double[] normal = new double[3];
    private final double[] lever = new double[3];
    private final double[] spin = new double[3];
    private final double[][] screws = new double[2][SIX];
    private int used;

    public Separations(Kernel.LinkMotions kernel, int joints, double rate, List<Capsule> capsules, List<Kept> kept) {
        this.kernel = kernel;
        this.joints = joints;
        this.rate = rate;
        this.capsules = capsules.toArray(Capsule[]::new);
        this.kept = kept.toArray(Kept[]::new);
        int links = capsules.stream().mapToInt(Capsule::link).max().orElse(-1) + 1;
        firstCapsule = new int[links + 1];
        extent = new double[links];
        fastest = new double[links];
        for (int index = 0; index < capsules.size(); index++) {
            Capsule each = capsules.get(index);
            firstCapsule[each.link() + 1] = index + 1;
            extent[each.link()] = Math.max(
                    extent[each.link()],
                    each.radius() + Math.sqrt(Math.max(dot(each.from(), each.from()), dot(each.to(), each.to()))));
        }
        speeds = new double[joints];
        poses = new double[Kernel.POSE * links];
        twists = new double[SIX * links];
        drift = new double[SIX * links];
        jacobian = new double[SIX * links * joints];
        starts = new double[capsules.size()][3];
        spans = new double[capsules.size()][3];
        rows = new double[kept.isEmpty() ? 0 : MOST_ROWS][joints];
        bounds = new double[rows.length];
    }

    public static Separations none() {
        return new Separations((q, velocity, poses, twists, drift, jacobian) -> {}, 0, 0, List.of(), List.of());
    }

    int capacity() {
        return rows.length;
    }

    /** The rows that are in force, which are the first ones. */
    int count() {
        return used;
    }

    /** A constraint is that this, times the joints' accelerations, is at least its bound. */
    double[] row(int index) {
        return rows[index];
    }

    double bound(int index) {
        return index < used ? bounds[index] : Double.NEGATIVE_INFINITY;
    }

    /** By how much some accelerations, which end with the joints', miss a row's bound, in m/s^2. */
    double shortfall(int index, double[] accelerations) {
        double rest = bounds[index];
        int first = accelerations.length - joints;
        for (int joint = 0; joint < joints; joint++) {
            rest -= rows[index][joint] * accelerations[first + joint];
        }
        return rest;
    }

    /** The velocity ends with the joints'. */
    void update(double[] positions, double[] velocity) {
        System.arraycopy(velocity, velocity.length - joints, speeds, 0, joints);
        kernel.run(positions, speeds, poses, twists, drift, jacobian);
        for (int link = 0; link < extent.length; link++) {
            place(link);
        }
        used = 0;
        for (Kept each : kept) {
            for (int other : each.from()) {
                if (mayNear(each.link(), other, each.distance())) {
                    for (int one = firstCapsule[each.link()]; one < firstCapsule[each.link() + 1]; one++) {
                        for (int next = firstCapsule[other]; next < firstCapsule[other + 1]; next++) {
                            consider(one, next, each.distance());
                        }
                    }
                }
            }
        }
    }

    private void place(int link) {
        pose.read(poses, link);
        for (int index = firstCapsule[link]; index < firstCapsule[link + 1]; index++) {
            pose.toParent(capsules[index].from(), starts[index]);
            pose.toParent(capsules[index].to(), spans[index]);
            for (int axis = 0; axis < 3; axis++) {
                spans[index][axis] -= starts[index][axis];
            }
        }
        System.arraycopy(twists, SIX * link, lever, 0, 3);
        System.arraycopy(twists, SIX * link + 3, spin, 0, 3);
        fastest[link] = Math.sqrt(dot(lever, lever)) + extent[link] * Math.sqrt(dot(spin, spin));
    }

    /** A quick test on the balls about two links. */
    private boolean mayNear(int one, int other, double distance) {
        double reach =
                extent[one] + extent[other] + distance + (SAFE / rate + 2 * (fastest[one] + fastest[other])) / rate;
        for (int axis = 0; axis < 3; axis++) {
            lever[axis] = poses[Kernel.POSE * one + 4 * axis + 3] - poses[Kernel.POSE * other + 4 * axis + 3];
        }
        return dot(lever, lever) < reach * reach;
    }

    /** Gives two capsules a row if they need one: a free one, or that of a pair which is less urgent. */
    private void consider(int one, int other, double distance) {
        double apart = Segments.nearest(starts[one], spans[one], starts[other], spans[other], shares, normal);
        double radii = capsules[one].radius() + capsules[other].radius();
        double spare = Math.max(apart - radii - distance, -DEEPEST * radii);
        double bound = -rate * rate * spare
                - unforced(one, shares[0], 1, screws[0])
                - unforced(other, shares[1], -1, screws[1]);
        if (!(apart > 0 && bound > -SAFE)) {
            return;
        }
        int index = used < rows.length ? used++ : leastUrgent(bound);
        if (index >= 0) {
            bounds[index] = bound;
            for (int joint = 0; joint < joints; joint++) {
                rows[index][joint] = along(screws[0], jacobian, capsules[one].link() * joints + joint)
                        + along(screws[1], jacobian, capsules[other].link() * joints + joint);
            }
        }
    }

    /** -1 if all are more urgent than a bound. */
    private int leastUrgent(double bound) {
        int least = -1;
        for (int index = 0; index < bounds.length; index++) {
            least = bounds[index] < (least < 0 ? bound : bounds[least]) ? index : least;
        }
        return least;
    }

    /** Finds the screw along which one of the nearest points parts from the other. Returns its share of g'' + 2 r g' while no joint accelerates. */
    private double unforced(int capsule, double share, double sign, double[] screw) {
        int link = capsules[capsule].link();
        for (int axis = 0; axis < 3; axis++) {
            lever[axis] =
                    starts[capsule][axis] + share * spans[capsule][axis] - poses[Kernel.POSE * link + 4 * axis + 3];
            screw[axis] = sign * normal[axis];
            spin[axis] = twists[SIX * link + 3 + axis];
        }
        for (int axis = 0; axis < 3; axis++) {
            screw[3 + axis] =
                    lever[(axis + 1) % 3] * screw[(axis + 2) % 3] - lever[(axis + 2) % 3] * screw[(axis + 1) % 3];
        }
        double centripetal = dot(screw, spin) * dot(lever, spin) - dot(screw, lever) * dot(spin, spin);
        return along(screw, drift, link) + centripetal + 2 * rate * along(screw, twists, link);
    }

    /** How fast the n-th of some twists moves a point along a direction, given as their screw. */
    private static double along(double[] screw, double[] motions, int index) {
        double sum = 0;
        for (int axis = 0; axis < SIX; axis++) {
            sum += screw[axis] * motions[SIX * index + axis];
        }
        return sum;
    }

    private static double dot(double[] left, double[] right) {
        return left[0] * right[0] + left[1] * right[1] + left[2] * right[2];
    }
}
