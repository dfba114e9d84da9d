package org.gaitsmith.internal.generator.dynamics;

import static org.gaitsmith.internal.generator.kinematics.JointLoops.ABOVE;
import static org.gaitsmith.internal.generator.kinematics.JointLoops.COLUMN;
import static org.gaitsmith.internal.generator.kinematics.JointLoops.DIAGONAL;
import static org.gaitsmith.internal.generator.kinematics.JointLoops.LOWER;
import static org.gaitsmith.internal.generator.kinematics.JointLoops.OWN;
import static org.gaitsmith.internal.generator.kinematics.JointLoops.PARENT;
import static org.gaitsmith.internal.generator.kinematics.JointLoops.ROW;
import static org.gaitsmith.internal.generator.kinematics.JointLoops.UPPER;

import java.util.List;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.dynamics.LoopedKernel.Motion;
import org.gaitsmith.internal.generator.dynamics.Terms.Term;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.generator.kinematics.JointLoops;

/**
 * The partial derivatives of the RNEA, in the form of Singh, Russell and Wensing. Turning a joint turns all that it carries,
 * and changes the velocity of all that by the axis's rate and its acceleration by the axis's second rate. So the force on
 * a subtree changes by sums over that subtree times those rates, and an entry is a dot product with the other joint's axis.
 */
final class NewtonEulerDerivatives {
    private static final String BY_POSITION = "byPosition";
    private static final String BY_VELOCITY = "byVelocity";
    private static final String BY_ACCELERATION = "byAcceleration";
    private static final List<Term> SUMS = List.of(Term.MASS, Term.MIXED_MOMENTS, Term.LINEAR_MOMENTUM, Term.FORCE);

    private final Masses masses;
    private final LoopedKernel kernel;
    private final int width;

    /** The sums over all that a joint carries. */
    private record Subtree(MassMoments mass, Tensor coriolis, Vec momentum, Spatial force) {
        static Subtree of(Terms terms) {
            return new Subtree(
                    MassMoments.of(terms.get(Term.MASS)),
                    Tensor.of((row, column) -> terms.get(Term.MIXED_MOMENTS).apply(3 * row + column))
                            .complement(),
                    terms.vector(Term.LINEAR_MOMENTUM),
                    terms.spatial(Term.FORCE));
        }

        /** The Coriolis force when an angular velocity is added to all of it. */
        Spatial coriolisForce(Vec spin) {
            Vec twice = spin.plus(spin);
            return new Spatial(twice.cross(momentum), coriolis.times(twice));
        }

        Spatial byPosition(Spatial axis, Spatial rate, Spatial secondRate) {
            return mass.addMomentum(coriolisForce(rate.angular()), secondRate).plusForceRate(axis, force);
        }

        /** The acceleration is that which a unit of speed adds. */
        Spatial byVelocity(Spatial axis, Spatial acceleration) {
            return mass.addMomentum(coriolisForce(axis.angular()), acceleration);
        }

        Spatial byAcceleration(Spatial axis) {
            return mass.addMomentum(Spatial.zero(momentum.x().graph()), axis);
        }
    }

    NewtonEulerDerivatives(Masses masses) {
        this.masses = masses;
        kernel = new LoopedKernel(
                masses.skeleton(),
                List.of(
                        Term.AXIS,
                        Term.JOINT_RATES,
                        Term.VELOCITY,
                        Term.ACCELERATION,
                        Term.AXIS_RATE,
                        Term.AXIS_ACCELERATION,
                        Term.ARMATURE,
                        Term.MASS,
                        Term.MIXED_MOMENTS,
                        Term.LINEAR_MOMENTUM,
                        Term.FORCE),
                List.of(Term.BY_POSITION, Term.BY_VELOCITY, Term.BY_ACCELERATION, Term.CORIOLIS));
        width = kernel.first() + masses.skeleton().robot().coordinates().size();
    }

    /** Writes the unrolled part into the masses' graph, and returns the rest. */
    JointLoops write() {
        Graph graph = masses.graph();
        kernel.place(graph, (segment, pose) -> {
            Terms own = kernel.termsOf(graph, segment.index());
            MassMoments mass = masses.get(segment.index()).rotated(pose.axes()).shifted(pose.origin());
            own.set(Term.MASS, mass.values());
            if (segment.index() == 0) {
                weigh(own, mass, kernel.rootMotion(graph));
            } else {
                double multiplier = segment.drive().multiplier();
                double armature = masses.skeleton().jointOf(segment).servo().armature();
                own.set(Term.ARMATURE, List.of(graph.constant(multiplier * multiplier * armature)));
            }
        });
        return kernel.loops(this::outward, this::inward, this::pair, this::root, width, kernel::freedom);
    }

    private void outward(Graph graph) {
        Motion motion = kernel.move(graph);
        Terms own = kernel.terms(graph, OWN);
        Terms parent = kernel.terms(graph, PARENT);
        own.set(Term.AXIS_RATE, motion.axisRate().values());
        own.set(
                Term.AXIS_ACCELERATION,
                secondRate(own.spatial(Term.AXIS), parent.spatial(Term.VELOCITY), parent.spatial(Term.ACCELERATION))
                        .values());
        graph.section("force", "segment", "the segment's own momenta and force");
        weigh(own, MassMoments.of(own.get(Term.MASS)), motion);
    }

    private static Spatial secondRate(Spatial axis, Spatial velocity, Spatial acceleration) {
        Spatial zero = Spatial.zero(axis.get(0).graph());
        Spatial rate = zero.plusMotionRate(velocity, axis);
        return zero.plusMotionRate(acceleration, axis).plusMotionRate(velocity, rate);
    }

    private static void weigh(Terms terms, MassMoments mass, Motion motion) {
        Vec velocity = motion.velocity().linear();
        Vec spin = motion.velocity().angular();
        Axes rows = Axes.of(row -> velocity.times(mass.first().get(row))
                .plusCross(spin, mass.second().row(row)));
        Spatial momentum = new Spatial(
                velocity.times(mass.mass()).plusCross(spin, mass.first()),
                Vec.of(axis -> rows.get((axis + 1) % 3)
                        .get((axis + 2) % 3)
                        .minus(rows.get((axis + 2) % 3).get((axis + 1) % 3))));
        terms.set(
                Term.MIXED_MOMENTS,
                IntStream.range(0, 9)
                        .mapToObj(entry -> rows.get(entry / 3).get(entry % 3))
                        .toList());
        terms.set(Term.LINEAR_MOMENTUM, momentum.linear().values());
        terms.set(
                Term.FORCE,
                mass.addMomentum(Spatial.zero(terms.graph()), motion.acceleration())
                        .plusForceRate(motion.velocity(), momentum)
                        .values());
    }

    private void inward(Graph graph) {
        Terms own = kernel.terms(graph, OWN);
        Terms shared = kernel.sharedTerms(graph);
        graph.section("sums", "parent", "what the joint carries, its parent carries too");
        SUMS.forEach(term -> kernel.terms(graph, PARENT).add(term, own));
        Subtree subtree = Subtree.of(own);
        Spatial axis = own.spatial(Term.AXIS);
        Spatial rate = own.spatial(Term.AXIS_RATE);

        graph.section("by acceleration", "joint", "by the joint's acceleration");
        Spatial momentum = subtree.byAcceleration(axis);
        shared.set(Term.BY_ACCELERATION, momentum.values());
        putColumn(BY_ACCELERATION, axis, momentum, own.get(Term.ARMATURE).apply(0));
        Vec half = subtree.coriolis().transposed().times(axis.angular()).plusCross(subtree.momentum(), axis.linear());
        Vec coriolis = half.plus(half);
        shared.set(Term.CORIOLIS, coriolis.values());
        if (kernel.first() > 0) {
            putBaseEntries(graph, momentum, coriolis);
        }

        graph.section("by velocity", "joint", "by the joint's speed");
        Spatial byVelocity = subtree.byVelocity(axis, rate.plus(rate));
        shared.set(Term.BY_VELOCITY, byVelocity.values());
        putColumn(BY_VELOCITY, axis, byVelocity, graph.constant(0));

        graph.section("by position", "joint", "by the joint's position");
        Spatial byPosition = subtree.byPosition(axis, rate, own.spatial(Term.AXIS_ACCELERATION));
        shared.set(Term.BY_POSITION, byPosition.values());
        putColumn(BY_POSITION, axis, byPosition, graph.constant(0));
    }

    /** The joint's own entry, and the base's rows. */
    private void putColumn(String result, Spatial axis, Spatial force, Scalar more) {
        kernel.put(result, DIAGONAL, 0, axis.dot(force).plus(more));
        IntStream.range(0, kernel.first()).forEach(row -> kernel.put(result, COLUMN, row * width, force.get(row)));
    }

    /** As for a pair, with the three axes about which the base turns. Its place and its linear velocity change nothing. */
    private void putBaseEntries(Graph graph, Spatial momentum, Vec coriolis) {
        graph.section("by base", "base", "by the base's state");
        Terms root = kernel.termsOf(graph, 0);
        Vec spin = root.spatial(Term.VELOCITY).angular();
        Spatial acceleration = root.spatial(Term.ACCELERATION);
        Vec byVelocity = coriolis.plusCross(momentum.angular(), spin);
        Vec byPosition = byVelocity
                .cross(spin)
                .plusCross(momentum.linear(), acceleration.linear())
                .plusCross(momentum.angular(), acceleration.angular());
        for (int axis = 0; axis < 3; axis++) {
            kernel.put(BY_POSITION, ROW, 3 + axis, byPosition.get(axis));
            kernel.put(BY_VELOCITY, ROW, 3 + axis, byVelocity.get(axis));
        }
        IntStream.range(0, 6).forEach(column -> kernel.put(BY_ACCELERATION, ROW, column, momentum.get(column)));
    }

    private void pair(Graph graph) {
        graph.section("pair", "pair", "the upper joint's force by the lower one's state, and the reverse");
        Terms above = kernel.terms(graph, ABOVE);
        Terms shared = kernel.sharedTerms(graph);
        Spatial axis = above.spatial(Term.AXIS);
        Spatial rate = above.spatial(Term.AXIS_RATE);
        Spatial momentum = shared.spatial(Term.BY_ACCELERATION);
        Vec coriolis = shared.vector(Term.CORIOLIS);
        kernel.put(BY_POSITION, UPPER, 0, axis.dot(shared.spatial(Term.BY_POSITION)));
        kernel.put(BY_VELOCITY, UPPER, 0, axis.dot(shared.spatial(Term.BY_VELOCITY)));
        kernel.put(BY_ACCELERATION, UPPER, 0, axis.dot(momentum));
        kernel.put(BY_ACCELERATION, LOWER, 0, axis.dot(momentum));
        kernel.put(BY_VELOCITY, LOWER, 0, momentum.dot(rate).times(2).plus(coriolis.dot(axis.angular())));
        kernel.put(
                BY_POSITION,
                LOWER,
                0,
                momentum.dot(above.spatial(Term.AXIS_ACCELERATION)).plus(coriolis.dot(rate.angular())));
    }

    /** The base's axes stay with the world, so its speed adds their rate to the acceleration once, and a joint's twice. */
    private void root(Graph graph) {
        Terms root = kernel.termsOf(graph, 0);
        Motion motion = kernel.rootMotion(graph);
        for (int column = 0; column < 6; column++) {
            graph.section("base", "base", "the base's force by its own freedom " + column);
            Subtree whole = Subtree.of(root);
            Spatial axis = Spatial.unit(graph, column);
            putBaseColumn(BY_ACCELERATION, column, whole.byAcceleration(axis));
            if (column >= 3) {
                Spatial rate = Spatial.zero(graph).plusMotionRate(motion.velocity(), axis);
                putBaseColumn(BY_VELOCITY, column, whole.byVelocity(axis, rate));
                putBaseColumn(
                        BY_POSITION,
                        column,
                        whole.byPosition(axis, rate, secondRate(axis, motion.velocity(), motion.acceleration())));
            }
        }
    }

    private void putBaseColumn(String result, int column, Spatial force) {
        IntStream.range(0, 6).forEach(row -> kernel.put(result, "", row * width + column, force.get(row)));
    }
}
