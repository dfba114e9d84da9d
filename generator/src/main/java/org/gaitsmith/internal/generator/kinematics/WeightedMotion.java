package org.gaitsmith.internal.generator.kinematics;

import java.util.List;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.WholeBody;

/**
 * Sugihara and Nakamura's (23): the joint speeds nearest to the nominal ones that meet every task. Given speeds of zero
 * make it their (29), and a gradient makes it Buschmann et al.'s (21), with one linear system and no projector.
 */
public final class WeightedMotion {
    private WeightedMotion() {}

    public static KernelPlan plan(SparseRows jacobian, Limb base, WholeBody.Weighted method) {
        Graph graph = jacobian.graph();
        List<SparseRow> rows = jacobian.rows();
        DampedInverse inverse = new DampedInverse(
                graph,
                "factors",
                rows,
                joint -> graph.constant(1 / method.weights().get(joint)),
                row -> graph.constant(method.rates().damping()));
        // The paper prints this difference the other way round.
        Scalar[] solution = inverse.solve(
                "task",
                row -> rows.get(row)
                        .addTo(
                                graph.input("velocity", row),
                                joint -> graph.input("nominal", joint).negate()));
        List<Coordinate> joints = jacobian.robot().coordinates();
        for (int joint = 0; joint < joints.size(); joint++) {
            graph.section("speeds", joints.get(joint).name(), joints.get(joint).name());
            graph.output("speeds", joint, graph.input("nominal", joint).plus(inverse.speed(joint, solution)));
        }
        String summary = "The joint speeds nearest to the nominal ones that meet the tasks, on " + base.name() + ".";
        return new KernelPlan("weighting on " + base.name(), summary, KernelPlan.Signature.EMBEDDING, graph);
    }
}
