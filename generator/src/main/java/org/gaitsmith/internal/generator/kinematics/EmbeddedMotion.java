package org.gaitsmith.internal.generator.kinematics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.WalkingController;

/**
 * Choi et al.'s resolution of the CoM Jacobian with embedded motion, (31) to (40), on one base limb.
 *
 * <p>The Jacobian is taken about the base limb's sole, so its columns for that limb already hold the paper's X_i1 J_1.
 * Its rows are the CoM's three, the trunk's three, and then those of each limb in Cartesian space. All other joints have
 * nominal speeds. In a limb with spare joints the null space keeps what it can of those.
 */
public final class EmbeddedMotion {
    private static final int COM_ROWS = 3;
    private static final int BASE_ROWS = 6;

    private final Graph graph;
    private final Robot robot;
    private final Limb base;
    private final double damping;
    private final List<SparseRow> rows;
    private final List<Follower> followers = new ArrayList<>();
    private final Scalar[] speeds;

    /** A limb in Cartesian space, whose rows start at an index. */
    private record Follower(Limb limb, int firstRow, int rowCount, DampedInverse inverse) {}

    private EmbeddedMotion(SparseRows jacobian, Limb base, double damping) {
        this.graph = jacobian.graph();
        this.robot = jacobian.robot();
        this.base = base;
        this.damping = damping;
        this.rows = new ArrayList<>(jacobian.rows());
        this.speeds = new Scalar[robot.coordinates().size()];
        Arrays.setAll(speeds, joint -> graph.input("nominal", joint));
    }

    /** The first of the limbs in Cartesian space is the other leg. Without embedding, the CoM's rows know only the legs. */
    public static KernelPlan plan(
            SparseRows jacobian, Limb base, List<WalkingController.Effector> limbs, double damping, boolean embedding) {
        EmbeddedMotion motion = new EmbeddedMotion(jacobian, base, damping);
        if (!embedding) {
            List<Integer> legs = Stream.of(base, limbs.get(0).limb())
                    .flatMap(leg -> leg.coordinates().stream())
                    .toList();
            IntStream.range(0, COM_ROWS)
                    .forEach(row -> motion.rows.set(row, motion.rows.get(row).only(legs)));
        }
        motion.resolve(limbs);
        String summary =
                "Joint speeds by the CoM Jacobian with embedded motion, with " + base.name() + " as the base limb.";
        return new KernelPlan("embedding on " + base.name(), summary, KernelPlan.Signature.EMBEDDING, motion.graph);
    }

    private void resolve(List<WalkingController.Effector> limbs) {
        dropWishUnlessSpare(base, BASE_ROWS);
        limbs.forEach(
                effector -> dropWishUnlessSpare(effector.limb(), effector.axes().size()));
        Scalar[] demand = new Scalar[rows.size()];
        graph.section("demands", "demand", "the task velocities, less what the nominal speeds bring about");
        Arrays.setAll(
                demand,
                row -> rows.get(row)
                        .addTo(graph.input("velocity", row), joint -> speeds[joint].negate())
                        .named("row" + row));

        List<SparseRow> embedded = rows.subList(0, BASE_ROWS).stream()
                .map(row -> row.only(base.coordinates()))
                .toList();
        int firstRow = BASE_ROWS;
        for (WalkingController.Effector effector : limbs) {
            int count = effector.axes().size();
            List<SparseRow> own = rows.subList(firstRow, firstRow + count).stream()
                    .map(row -> row.only(effector.limb().coordinates()))
                    .toList();
            Follower follower = new Follower(effector.limb(), firstRow, count, invert(effector.limb(), own));
            followers.add(follower);
            IntStream.range(0, COM_ROWS).forEach(row -> embed(follower, own, row, embedded.get(row), demand));
            firstRow += count;
        }

        // (34) or (37) for the base limb, and then (36) or (38) for each of the others.
        Map<Integer, Scalar> baseSpeeds = add(base, invert(base, embedded), row -> demand[row]);
        for (Follower follower : followers) {
            add(
                    follower.limb(),
                    follower.inverse(),
                    row -> rows.get(follower.firstRow() + row)
                            .addTo(
                                    demand[follower.firstRow() + row],
                                    joint -> baseSpeeds.containsKey(joint)
                                            ? baseSpeeds.get(joint).negate()
                                            : null));
        }
        IntStream.range(0, speeds.length).forEach(joint -> graph.output("speeds", joint, speeds[joint]));
    }

    private void dropWishUnlessSpare(Limb limb, int rowCount) {
        if (limb.coordinates().size() <= rowCount) {
            limb.coordinates().forEach(joint -> speeds[joint] = graph.constant(0));
        }
    }

    private DampedInverse invert(Limb limb, List<SparseRow> own) {
        return new DampedInverse(graph, limb.name(), own, joint -> graph.constant(1), row -> graph.constant(damping));
    }

    /** One row of J_ci J_i^+ goes into the CoM's Jacobian, (33), and into its velocity, (35). */
    private void embed(Follower follower, List<SparseRow> own, int comRow, SparseRow embedded, Scalar[] demand) {
        SortedMap<Integer, Scalar> com = rows.get(comRow).entries();
        Scalar[] share = follower.inverse()
                .solve(rows.get(comRow).name(), row -> own.get(row).addTo(graph.constant(0), com::get));
        for (int row = 0; row < follower.rowCount(); row++) {
            Scalar factor = share[row];
            demand[comRow] = demand[comRow].minus(factor.times(demand[follower.firstRow() + row]));
            rows.get(follower.firstRow() + row)
                    .only(base.coordinates())
                    .entries()
                    .forEach((joint, entry) ->
                            embedded.entries().merge(joint, factor.times(entry).negate(), Scalar::plus));
        }
        embedded.entries().forEach((joint, entry) -> entry.named("embedded" + joint));
    }

    /** Adds a limb's solution to its speeds, and returns that solution. */
    private Map<Integer, Scalar> add(Limb limb, DampedInverse inverse, IntFunction<Scalar> demand) {
        Scalar[] solution = inverse.solve(limb.name(), demand);
        Map<Integer, Scalar> added = new HashMap<>();
        for (int joint : limb.coordinates()) {
            added.put(joint, inverse.speed(joint, solution).named("speed" + joint));
            speeds[joint] = speeds[joint].plus(added.get(joint));
        }
        return added;
    }
}
