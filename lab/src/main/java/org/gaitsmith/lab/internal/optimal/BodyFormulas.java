package org.gaitsmith.lab.internal.optimal;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.gaitsmith.internal.generator.dynamics.StanceDynamics;
import org.gaitsmith.internal.generator.graph.Axes;
import org.gaitsmith.internal.generator.graph.Derivatives;
import org.gaitsmith.internal.generator.graph.Graph;
import org.gaitsmith.internal.generator.graph.Pose;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.internal.model.Range;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Sole;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.lab.internal.solver.Formula;

/** What physics and the ground ask of a walker. Each formula's comment lists its inputs. */
final class BodyFormulas {
    private static final Range NOT_NEGATIVE = Range.atLeast(0);

    /** The soles stay this share of their width apart. */
    private static final double GAP = 0.1;

    /** q, v, a, u, the left foot's wrench, and on soles the right's. Its rows are what u and that first wrench lack. */
    final Formula dynamics = new Formula();

    /** A foot's wrench. */
    final Formula contact = new Formula();

    /** q. */
    final Formula posture = new Formula();

    /** q, and the least height of the swinging foot. */
    final Formula clearance = new Formula();

    /** q, the step length, how many of them the right foot is ahead, and how far it is to the right. */
    final Formula placed = new Formula();

    /** q and v. */
    final Formula still = new Formula();

    /** q and v at the end of the step, the pitch at its start, and the landing foot's speeds in x and z and its pitch rate. */
    final Formula landing = new Formula();

    /** q and v at the start of the step, v at its end, and the landing foot's three speeds. */
    final Formula impact = new Formula();

    private final Freedoms freedoms;
    private final Optimization.Bounds bounds;
    private final Optional<Sole> sole;

    BodyFormulas(Freedoms freedoms) {
        this.freedoms = freedoms;
        bounds = freedoms.problem.bounds();
        sole = freedoms.problem.planar()
                ? Optional.empty()
                : freedoms.problem.left().sole();
        stateDynamics(dynamics);
        stateContact(contact);
        statePosture(posture);
        stateClearance(clearance);
        statePlaced(placed);
        if (sole.isPresent()) {
            stateStill(still);
        } else {
            stateLanding(landing);
            stateImpact(impact);
        }
    }

    private void stateDynamics(Formula formula) {
        StanceDynamics body = freedoms.body(formula.graph(), formula.inputs(freedoms.count));
        Scalar[] v = freedoms.spread(formula.graph(), formula.inputs(freedoms.count));
        Scalar[] a = freedoms.spread(formula.graph(), formula.inputs(freedoms.count));
        Scalar[] u = formula.inputs(freedoms.joints);
        Scalar[] wrench = formula.inputs(freedoms.wrenchParts.size());
        Scalar[] efforts = body.efforts(index -> v[index], index -> a[index], Robot.GRAVITY);
        if (sole.isPresent()) {
            Scalar[] right = formula.inputs(6);
            body.relieve(efforts, freedoms.other, Vec.of(axis -> right[axis]), Vec.of(axis -> right[3 + axis]));
        }
        for (int joint = 0; joint < u.length; joint++) {
            formula.require(
                    "the torque that " + freedoms.name(joint) + " needs",
                    efforts[freedoms.place(joint)].minus(u[joint]),
                    Range.ZERO,
                    freedoms.torque);
        }
        for (int index = 0; index < wrench.length; index++) {
            int part = freedoms.wrenchParts.get(index);
            formula.require(
                    "the ground's " + (part < 3 ? "force along " : "moment about ") + "xyz".charAt(part % 3),
                    efforts[part].minus(wrench[index]),
                    Range.ZERO,
                    freedoms.wrenchScale(part));
        }
        if (sole.isEmpty()) {
            formula.require(
                    "the balance on the point foot",
                    efforts[freedoms.place(freedoms.joints)],
                    Range.ZERO,
                    freedoms.torque);
        }
    }

    /** Wollherr's (B.5) and (B.6). That the vertical force is positive is a bound of its variable. */
    private void stateContact(Formula formula) {
        Scalar[] wrench = formula.inputs(freedoms.wrenchParts.size());
        Scalar load = wrench[freedoms.wrenchParts.indexOf(2)];
        if (sole.isEmpty()) {
            within(formula, "friction", wrench[0], load.times(bounds.friction()), freedoms.force);
            return;
        }
        Scalar shear = wrench[0].times(wrench[0]).plus(wrench[1].times(wrench[1]));
        formula.require(
                "friction",
                load.times(bounds.friction() * bounds.friction()).minus(shear.times(load.reciprocal())),
                NOT_NEGATIVE,
                freedoms.force);
        double usable = (1 - bounds.margin()) / 2;
        within(
                formula,
                "the centre of pressure across the sole",
                wrench[3],
                load.times(usable * sole.get().width()),
                freedoms.torque);
        within(
                formula,
                "the centre of pressure along the sole",
                wrench[4],
                load.times(usable * sole.get().length()),
                freedoms.torque);
        within(formula, "torsional friction", wrench[5], load.times(bounds.torsion()), freedoms.torque);
    }

    static void within(Formula formula, String name, Scalar value, Scalar magnitude, Formula.Scale scale) {
        formula.require(name, magnitude.minus(value), NOT_NEGATIVE, scale);
        formula.require(name, magnitude.plus(value), NOT_NEGATIVE, scale);
    }

    private void statePosture(Formula formula) {
        StanceDynamics body = freedoms.body(formula.graph(), formula.inputs(freedoms.count));

        Axes trunk = body.pose(freedoms.problem.robot().rootFrame())
                .axes()
                .times(freedoms.upright().transposed());
        for (int axis : sole.isPresent() ? List.of(0, 1, 2) : List.of(1)) {
            formula.require(
                    "the trunk's tilt about " + "xyz".charAt(axis),
                    turn(trunk, axis),
                    Range.within(Math.sin(bounds.tilt())),
                    freedoms.angle);
        }
        formula.require("the height of the centre of mass", body.com().z(), bounds.comHeight(), freedoms.length);
    }

    /** The sine of a small turn about an axis. */
    private static Scalar turn(Axes axes, int axis) {
        return axes.get((axis + 1) % 3).get((axis + 2) % 3);
    }

    private void stateClearance(Formula formula) {
        Pose foot =
                freedoms.body(formula.graph(), formula.inputs(freedoms.count)).pose(freedoms.other);
        Scalar least = formula.input();
        for (Vector3 corner : sole.map(Sole::corners).orElse(List.of(Vector3.ZERO))) {
            Vec point = foot.axes().addTo(foot.origin(), corner);
            formula.require("the swinging foot's clearance", point.z().minus(least), NOT_NEGATIVE, freedoms.length);
            if (corner.y() > 0) {
                double room = Math.min(2 * corner.y() * (0.5 + GAP), 0.9 * (freedoms.width() - corner.y()));
                formula.require("the gap between the feet", point.y().negate(), Range.atLeast(room), freedoms.length);
            }
        }
    }

    private void statePlaced(Formula formula) {
        Pose foot =
                freedoms.body(formula.graph(), formula.inputs(freedoms.count)).pose(freedoms.other);
        Vec target = new Vec(
                formula.input().times(formula.input()),
                formula.input().negate(),
                formula.graph().constant(0));
        Scalar[] offsets = offsets(new Pose(foot.axes(), foot.origin().minus(target)));
        freedoms.wrenchParts.forEach(part -> formula.require(
                "the foothold", offsets[part], Range.ZERO, part < 3 ? freedoms.length : freedoms.angle));
    }

    private static Scalar[] offsets(Pose pose) {
        return IntStream.range(0, 6)
                .mapToObj(part -> part < 3 ? pose.origin().get(part) : turn(pose.axes(), part - 3))
                .toArray(Scalar[]::new);
    }

    private static List<Scalar> rates(Formula formula, Scalar[] q, Scalar[] v, Scalar... values) {
        return new Derivatives(formula.graph(), List.of(values)).along(List.of(q), List.of(v));
    }

    /** A sole lands without impact, as a position servo could not follow one. */
    private void stateStill(Formula formula) {
        Scalar[] q = formula.inputs(freedoms.count);
        List<Scalar> rates = rates(
                formula,
                q,
                formula.inputs(freedoms.count),
                offsets(freedoms.body(formula.graph(), q).pose(freedoms.other)));
        IntStream.range(0, 6)
                .forEach(part -> formula.require(
                        "the foot's rest on the ground",
                        rates.get(part),
                        Range.ZERO,
                        part < 3 ? freedoms.speed : freedoms.spin));
    }

    private void stateLanding(Formula formula) {
        Scalar[] q = formula.inputs(freedoms.count);
        Pose foot = freedoms.body(formula.graph(), q).pose(freedoms.other);
        Vec up = foot.axes().z();
        List<Scalar> rates = rates(
                formula,
                q,
                formula.inputs(freedoms.count),
                foot.origin().x(),
                foot.origin().z(),
                up.x(),
                up.z());
        Scalar pitch = formula.input();
        String name = "the change of feet";
        formula.require(name, up.x().times(pitch.cos()).minus(up.z().times(pitch.sin())), Range.ZERO, freedoms.angle);
        formula.require(name, rates.get(0).minus(formula.input()), Range.ZERO, freedoms.speed);
        formula.require(name, rates.get(1).minus(formula.input()), Range.ZERO, freedoms.speed);
        formula.require(
                name,
                rates.get(2).times(up.z()).minus(rates.get(3).times(up.x())).minus(formula.input()),
                Range.ZERO,
                freedoms.spin);
    }

    /** (B.7). The mass matrix times the jump in velocity is the impulse, which acts on the landing foot alone. */
    private void stateImpact(Formula formula) {
        Graph graph = formula.graph();
        Scalar[] q = formula.inputs(freedoms.count);
        Scalar[] after = formula.inputs(freedoms.count);
        Scalar[] before = formula.inputs(freedoms.count);
        Scalar[] foot = formula.inputs(3);
        Scalar[] jump = freedoms.spread(
                graph,
                IntStream.range(0, freedoms.count)
                        .mapToObj(freedom -> after[freedom].minus(
                                freedom < freedoms.joints ? freedoms.mirrored(before, freedom) : foot[2]))
                        .toArray(Scalar[]::new));
        jump[0] = foot[0].negate();
        jump[2] = foot[1].negate();
        StanceDynamics body = freedoms.body(graph, q);
        Scalar[] impulses = body.efforts(index -> graph.constant(0), index -> jump[index], 0);
        for (int freedom = 0; freedom < freedoms.count; freedom++) {
            formula.require(
                    "the momentum of " + freedoms.name(freedom),
                    impulses[freedoms.place(freedom)],
                    Range.ZERO,
                    new Formula.Scale(freedoms.torque.typical() * freedoms.time, "N m s"));
        }
        within(
                formula,
                "friction",
                impulses[0],
                impulses[2].times(bounds.friction()),
                new Formula.Scale(freedoms.weight * freedoms.time, "N s"));
        formula.require(
                "the rear foot's lift-off",
                rates(formula, q, after, body.pose(freedoms.other).origin().z()).get(0),
                NOT_NEGATIVE,
                freedoms.speed);
    }
}
