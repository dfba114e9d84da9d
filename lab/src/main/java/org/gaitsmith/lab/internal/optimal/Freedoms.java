package org.gaitsmith.lab.internal.optimal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.dynamics.StanceDynamics;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.model.Frame;
import org.gaitsmith.internal.model.Limb;
import org.gaitsmith.internal.model.Limits;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Rod;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.lab.internal.solver.Formula;

/**
 * A walker's degrees of freedom while its left foot stands: the joints that move, and then, for a point foot, that
 * foot's pitch.
 */
final class Freedoms {
    final Optimization problem;
    final int joints;
    final int count;

    /** Which of a wrench's six parts the ground can supply. */
    final List<Integer> wrenchParts;

    final double weight;
    final Formula.Scale angle = new Formula.Scale(1, "rad");
    final Formula.Scale length;
    final Formula.Scale speed;
    final Formula.Scale spin;
    final Formula.Scale force;
    final Formula.Scale torque;
    final Formula.Scale power;

    /** The time constant of a pendulum as long as the leg. */
    final double time;

    final Frame support;
    final Frame other;

    Freedoms(Optimization problem) {
        this.problem = problem;
        joints = problem.joints().size();
        count = joints + (problem.planar() ? 1 : 0);
        wrenchParts = problem.planar() ? List.of(0, 2) : List.of(0, 1, 2, 3, 4, 5);
        weight = problem.robot().tree().mass() * Robot.GRAVITY;
        time = Math.sqrt(problem.legLength() / Robot.GRAVITY);
        length = new Formula.Scale(problem.legLength(), "m");
        speed = new Formula.Scale(problem.legLength() / time, "m/s");
        spin = new Formula.Scale(1 / time, "rad/s");
        force = new Formula.Scale(weight, "N");
        torque = new Formula.Scale(weight * problem.legLength() / 4, "N m");
        power = new Formula.Scale(torque.typical() / time, "W");
        support = foot(problem.left());
        other = foot(problem.right());
    }

    /** A point foot takes the root's axes while all joints are at zero. */
    private Frame foot(Limb leg) {
        Frame foot = leg.foot();
        Matrix3 turned = new Posed(problem.robot(), new double[problem.posture().size()])
                .link(foot.link())
                .rotation();
        return problem.planar()
                ? new Frame(
                        foot.name(),
                        foot.link(),
                        new Transform(turned.transposed(), foot.offset().translation()))
                : foot;
    }

    String name(int freedom) {
        return freedom < joints
                ? problem.robot()
                        .coordinates()
                        .get(problem.joints().get(freedom))
                        .name()
                : "the standing foot's pitch";
    }

    Limits limits(int freedom) {
        return freedom < joints
                ? problem.robot()
                        .coordinates()
                        .get(problem.joints().get(freedom))
                        .limits()
                : Limits.NONE;
    }

    /** The joint that a joint mirrors. */
    int partner(int joint) {
        return problem.joints()
                .indexOf(problem.symmetry().partners().get(problem.joints().get(joint)));
    }

    Scalar mirrored(Scalar[] values, int joint) {
        return values[partner(joint)].times(
                problem.symmetry().signs().get(problem.joints().get(joint)));
    }

    Formula.Scale wrenchScale(int part) {
        return part < 3 ? force : torque;
    }

    StanceDynamics body(Graph graph, Scalar[] q) {
        Scalar pitch = problem.planar() ? q[joints] : graph.constant(0);
        Scalar zero = graph.constant(0);
        Axes axes = new Axes(
                new Vec(pitch.cos(), zero, pitch.sin().negate()),
                Vec.of(graph, Vector3.Y),
                new Vec(pitch.sin(), zero, pitch.cos()));
        return new StanceDynamics(
                Rod.withInertias(problem.robot()),
                support,
                axes,
                joint -> problem.joints().contains(joint)
                        ? q[problem.joints().indexOf(joint)]
                        : graph.constant(problem.posture().get(joint)));
    }

    /** Where a freedom is among the foot's six and all joints. */
    int place(int freedom) {
        return freedom < joints ? 6 + problem.joints().get(freedom) : 4;
    }

    /** Rates of the freedoms, among zeros for the foot and the other joints. */
    Scalar[] spread(Graph graph, Scalar[] rates) {
        Scalar[] all = new Scalar[6 + problem.posture().size()];
        Arrays.fill(all, graph.constant(0));
        IntStream.range(0, rates.length).forEach(freedom -> all[place(freedom)] = rates[freedom]);
        return all;
    }

    /** The root's orientation when the trunk does not tilt. */
    Matrix3 upright() {
        return problem.analytic()
                .map(walk -> walk.gait().stance().root().rotation())
                .orElse(Matrix3.IDENTITY);
    }

    /** The root's pose, with the standing foot at the origin. */
    Transform root(double[] q) {
        return Transform.of(Matrix3.about(Vector3.Y, problem.planar() ? q[joints] : 0))
                .times(new Posed(problem.robot(), problem.positions(q))
                        .frame(support)
                        .inverse());
    }

    /** How far the right foot lands to the right of the left. */
    double width() {
        Posed posed = new Posed(problem.robot(), new double[problem.posture().size()]);
        return problem.analytic()
                .map(walk -> walk.gait().width())
                .orElseGet(() -> posed.frame(support).translation().y()
                        - posed.frame(other).translation().y());
    }
}
