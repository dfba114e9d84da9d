package org.gaitsmith.lab.internal.optimal;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Vector3;

/** The analytic gait on point feet: an upright trunk glides at one height, and the foot swings over an arch. */
final class PlanarSketch {
    /** The steps to try and the leg's greatest extension, as shares of the leg. */
    private static final List<Double> STEPS = List.of(0.5, 0.4, 0.3, 0.8);

    private static final double EXTENSION = 0.99;
    private static final double NUDGE = 1e-6;
    private static final int ROUNDS = 40;

    private final Freedoms freedoms;
    private final Optimization problem;
    private final double length;
    private final double duration;

    private PlanarSketch(Freedoms freedoms, double length) {
        this.freedoms = freedoms;
        problem = freedoms.problem;
        this.length = length;
        duration = length / problem.pace().speed();
    }

    /** Short steps and long ones lead to different optima. */
    static List<Sketch> of(Freedoms freedoms) {
        return STEPS.stream()
                .map(share -> freedoms.problem.pace().length().clamp(share * freedoms.problem.legLength()))
                .distinct()
                .map(length -> new PlanarSketch(freedoms, length))
                .map(sketch -> new Sketch(
                        sketch.length, new double[] {0, sketch.duration, 0}, sketch.duration / 100, sketch::positions))
                .toList();
    }

    private double[] positions(double time) {
        double share = time / duration;
        double reach = EXTENSION * problem.legLength();
        double height = Math.sqrt(Math.max(reach * reach - length * length / 4, reach * reach / 4));
        double ahead = length * (share - 0.5);
        // The middle of the limits tells which way a knee bends.
        double[] q = IntStream.range(0, freedoms.count)
                .mapToObj(freedoms::limits)
                .mapToDouble(limits -> Double.isFinite(limits.lower() + limits.upper())
                        ? (limits.lower() + limits.upper()) / 2
                        : limits.clamp(0.3))
                .toArray();
        reach(q, problem.left(), freedoms.support, new Vector3(-ahead, 0, -height));
        reach(
                q,
                problem.right(),
                freedoms.other,
                new Vector3(
                        -length * Math.cos(Math.PI * share) - ahead,
                        0,
                        2 * problem.bounds().clearance() * Math.sin(Math.PI * share) - height));
        Vector3 up = new Posed(problem.robot(), problem.positions(q))
                .frame(freedoms.support)
                .rotation()
                .column(2);
        q[freedoms.joints] = Math.atan2(up.x(), up.z());
        return q;
    }

    /** Bends a leg until its foot is at a place, measured from the hip. */
    private void reach(double[] q, Limb leg, Frame foot, Vector3 place) {
        int hip = problem.robot().hipOf(leg);
        Function<double[], Vector3> miss = trial -> {
            Posed posed = new Posed(problem.robot(), problem.positions(trial));
            return posed.frame(foot)
                    .translation()
                    .minus(posed.link(hip).translation())
                    .minus(place);
        };
        int[] own =
                leg.coordinates().stream().mapToInt(problem.joints()::indexOf).toArray();
        for (int round = 0; round < ROUNDS; round++) {
            Vector3 off = miss.apply(q);
            List<Vector3> columns = IntStream.of(own)
                    .mapToObj(joint -> {
                        double[] nudged = q.clone();
                        nudged[joint] += NUDGE;
                        return miss.apply(nudged).minus(off).times(1 / NUDGE);
                    })
                    .toList();
            // A damped least-squares step in x and z.
            double damping = off.x() * off.x() + off.z() * off.z() + NUDGE * length * length;
            double xx = damping
                    + columns.stream().mapToDouble(each -> each.x() * each.x()).sum();
            double zz = damping
                    + columns.stream().mapToDouble(each -> each.z() * each.z()).sum();
            double xz =
                    columns.stream().mapToDouble(each -> each.x() * each.z()).sum();
            Vector3 pull = new Vector3(zz * off.x() - xz * off.z(), 0, xx * off.z() - xz * off.x())
                    .times(1 / (xx * zz - xz * xz));
            IntStream.range(0, own.length)
                    .forEach(column -> q[own[column]] = freedoms.limits(own[column])
                            .clamp(q[own[column]] - columns.get(column).dot(pull)));
        }
    }
}
