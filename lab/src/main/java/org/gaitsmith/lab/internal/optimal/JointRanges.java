package org.gaitsmith.lab.internal.optimal;

import java.util.ArrayList;
import java.util.List;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Range;

/** Where each freedom may be during a search. */
final class JointRanges {
    /** A stabiliser cannot work through a straight knee, so on soles it stays bent by this many radians. */
    private static final double LEAST_BEND = 0.5;

    private final Optimization problem;
    private final List<Range> ranges = new ArrayList<>();

    JointRanges(Freedoms freedoms) {
        problem = freedoms.problem;
        for (int freedom = 0; freedom < freedoms.count; freedom++) {
            Limits limits = freedoms.limits(freedom);
            ranges.add(new Range(limits.lower(), limits.upper()));
        }
        if (!problem.planar()) {
            List.of(problem.left(), problem.right()).forEach(this::keepBent);
        }
    }

    Range of(int freedom) {
        return ranges.get(freedom);
    }

    /** The knee is the hinge that can bring the ankle nearest to the hip, and it is straight half a turn from there. */
    private void keepBent(Limb leg) {
        List<Integer> links = leg.coordinates().stream()
                .map(joint -> problem.robot().coordinates().get(joint).link())
                .toList();
        double nearest = Double.POSITIVE_INFINITY;
        int knee = 0;
        double straight = 0;
        for (int joint : leg.coordinates()) {
            double[] q = problem.stance();
            for (int degrees = 0; degrees < 360; degrees++) {
                q[joint] = problem.posture().get(joint) + Math.toRadians(degrees);
                Posed posed = new Posed(problem.robot(), q);
                double distance = posed.link(links.get(0))
                        .translation()
                        .minus(posed.link(links.get(links.size() - 1)).translation())
                        .norm();
                if (distance < nearest) {
                    nearest = distance;
                    knee = joint;
                    straight = q[joint] - Math.PI;
                }
            }
        }
        double bend = problem.posture().get(knee) - straight;
        double least = straight + Range.within(LEAST_BEND).clamp(0.8 * bend);
        int freedom = problem.joints().indexOf(knee);
        if (problem.robot().coordinates().get(knee).type().turns()) {
            ranges.set(
                    freedom,
                    ranges.get(freedom)
                            .and(bend > 0 ? Range.atLeast(least) : new Range(Double.NEGATIVE_INFINITY, least)));
        }
    }
}
