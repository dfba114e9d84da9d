package org.gaitsmith.lab.internal.optimal;

import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.generator.graph.Scalar;
import org.gaitsmith.internal.generator.graph.Vec;
import org.gaitsmith.internal.model.Motor;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.internal.model.Range;
import org.gaitsmith.lab.internal.solver.Formula;

/** What time, the drives and the costs ask of the joints. Each formula's comment lists its inputs. */
final class JointFormulas {
    /** q, v and a at both ends of an interval, then its phase's duration and its share of that. */
    final Formula interval = new Formula();

    /** u and v at both ends of an interval, a at its start, then its phase's duration and its share of that. */
    final Formula betweenNodes = new Formula();

    /** v and u. */
    final Formula drives = new Formula();

    /** v, u, and a bound on each joint's absolute power, which stands for it in the cost and keeps that smooth. */
    final Formula absolutePower = new Formula();

    /** q, u, any such bounds, the feet's wrenches, the right foot's place, a phase's duration, a share of it, and the step length. */
    final Formula cost = new Formula();

    /** The same quantity of each joint at the start and the end of a step. */
    final Formula mirror = new Formula();

    /** The step length, the swing's duration and that of each half of the double support. */
    final Formula speed = new Formula();

    final JointRanges ranges;

    private final Freedoms freedoms;
    private final Optimization problem;

    JointFormulas(Freedoms freedoms) {
        this.freedoms = freedoms;
        problem = freedoms.problem;
        ranges = new JointRanges(freedoms);
        stateInterval(interval);
        stateBetweenNodes(betweenNodes);
        stateDrives(drives);
        stateCost(cost);
        Scalar[] v = absolutePower.inputs(freedoms.count);
        Scalar[] u = absolutePower.inputs(freedoms.joints);
        Scalar[] first = mirror.inputs(freedoms.joints);
        Scalar[] last = mirror.inputs(freedoms.joints);
        for (int joint = 0; joint < freedoms.joints; joint++) {
            BodyFormulas.within(
                    absolutePower,
                    "the power of " + freedoms.name(joint),
                    u[joint].times(v[joint]),
                    absolutePower.input(),
                    freedoms.power);
            mirror.require(
                    "the periodicity of " + freedoms.name(joint),
                    first[joint].minus(freedoms.mirrored(last, joint)),
                    Range.ZERO,
                    new Formula.Scale(1, ""));
        }
        Scalar length = speed.input();
        speed.require(
                "the distance for the speed",
                length.minus(speed.input()
                        .plus(speed.input().times(2))
                        .times(problem.pace().speed())),
                Range.ZERO,
                freedoms.length);
    }

    /** The acceleration is linear between nodes, so the position is a cubic spline. */
    private void stateInterval(Formula formula) {
        Scalar[][] ends =
                Stream.generate(() -> formula.inputs(freedoms.count)).limit(6).toArray(Scalar[][]::new);
        Scalar step = formula.input().times(formula.input());
        for (int freedom = 0; freedom < freedoms.count; freedom++) {
            Scalar v = ends[1][freedom];
            Scalar a = ends[2][freedom];
            Scalar next = ends[5][freedom];
            String name = freedoms.name(freedom);
            Scalar meanSpeed = v.plus(step.times(a.times(1 / 3.0).plus(next.times(1 / 6.0))));
            formula.require(
                    "the travel of " + name,
                    ends[0][freedom].plus(step.times(meanSpeed)).minus(ends[3][freedom]),
                    Range.ZERO,
                    freedoms.angle);
            formula.require(
                    "the change in speed of " + name,
                    v.plus(step.times(a.plus(next)).times(0.5)).minus(ends[4][freedom]),
                    Range.ZERO,
                    freedoms.spin);
        }
    }

    /** A polynomial lies between its Bernstein coefficients, so bounds on those hold all through the interval. */
    private void stateBetweenNodes(Formula formula) {
        Scalar[][] u = {formula.inputs(freedoms.joints), formula.inputs(freedoms.joints)};
        Scalar[][] v = {formula.inputs(freedoms.count), formula.inputs(freedoms.count)};
        Scalar[] a = formula.inputs(freedoms.count);
        Scalar step = formula.input().times(formula.input());
        for (int joint = 0; joint < freedoms.joints; joint++) {
            Scalar middle = v[0][joint].plus(step.times(a[joint]).times(0.5));
            formula.require(
                    "the speed limit of " + freedoms.name(joint),
                    middle,
                    Range.within(freedoms.limits(joint).speed()),
                    freedoms.spin);
            requireMotor(formula, joint, u[0][joint].plus(u[1][joint]).times(0.5), middle);
            for (int end = 0; end < 2; end++) {
                requirePower(
                        formula,
                        joint,
                        u[1 - end][joint]
                                .times(v[end][joint])
                                .plus(u[end][joint].times(middle).times(2))
                                .times(1 / 3.0));
            }
            if (Double.isFinite(problem.bounds().torqueRate())) {
                BodyFormulas.within(
                        formula,
                        "the torque rate of " + freedoms.name(joint),
                        u[1][joint].minus(u[0][joint]),
                        step.times(problem.bounds().torqueRate()),
                        freedoms.torque);
            }
        }
    }

    private void stateDrives(Formula formula) {
        Scalar[] v = formula.inputs(freedoms.count);
        Scalar[] u = formula.inputs(freedoms.joints);
        for (int joint = 0; joint < freedoms.joints; joint++) {
            requirePower(formula, joint, u[joint].times(v[joint]));
            requireMotor(formula, joint, u[joint], v[joint]);
        }
    }

    /** Wollherr's (3.1). */
    private void requirePower(Formula formula, int joint, Scalar power) {
        formula.require(
                "the power of " + freedoms.name(joint),
                power,
                Range.within(problem.bounds().power()),
                freedoms.power);
    }

    /** Wollherr's (B.9). */
    private void requireMotor(Formula formula, int joint, Scalar torque, Scalar velocity) {
        Motor motor = problem.motors().get(problem.joints().get(joint));
        for (int sign = -1; motor != null && sign <= 1; sign += 2) {
            formula.require(
                    "the motor's line of " + freedoms.name(joint),
                    torque.plus(velocity.times(sign * motor.stall() / motor.speed())),
                    Range.within(motor.stall()),
                    freedoms.torque);
        }
    }

    private void stateCost(Formula formula) {
        Scalar zero = formula.graph().constant(0);
        Vec com = freedoms.body(formula.graph(), formula.inputs(freedoms.count)).com();
        Scalar[] u = formula.inputs(freedoms.joints);
        Scalar[] powers =
                formula.inputs(problem.costs().containsKey(Optimization.Cost.RESISTANCE) ? freedoms.joints : 0);
        Scalar[] left = formula.inputs(freedoms.wrenchParts.size());
        Scalar[] right = formula.inputs(problem.planar() ? 0 : 6);
        Scalar ahead = formula.input();
        Scalar aside = formula.input();
        Scalar time = formula.input().times(formula.input());
        Scalar length = formula.input();
        Function<IntFunction<Scalar>, Scalar> sum =
                each -> IntStream.range(0, freedoms.joints).mapToObj(each).reduce(zero, Scalar::plus);
        problem.costs().forEach((kind, weight) -> {
            Scalar rate =
                    switch (kind) {
                        case TORQUE -> sum.apply(joint -> u[joint].times(u[joint]));
                        case HEAT ->
                            sum.apply(joint -> u[joint].times(u[joint])
                                    .times(problem.motors()
                                            .get(problem.joints().get(joint))
                                            .heat()));
                        case RESISTANCE -> sum.apply(joint -> powers[joint]).times(1 / freedoms.weight);
                        case BALANCE ->
                            problem.planar()
                                    ? com.x().times(com.x())
                                    : imbalance(com, left, right, new Vec(ahead.times(length), aside.negate(), zero));
                    };
            formula.cost(kind.spelling(), rate.times(time.times(length.reciprocal())), weight);
        });
    }

    /** While a sole lies flat, the foot rotation indicator is the centre of pressure. */
    private static Scalar imbalance(Vec com, Scalar[] left, Scalar[] right, Vec foothold) {
        Vec moment =
                Vec.of(axis -> left[3 + axis].plus(right[3 + axis])).plusCross(foothold, Vec.of(axis -> right[axis]));
        Scalar perLoad = left[2].plus(right[2]).reciprocal();
        Scalar along = com.x().plus(moment.y().times(perLoad));
        Scalar across = com.y().minus(moment.x().times(perLoad));
        return along.times(along).plus(across.times(across));
    }
}
