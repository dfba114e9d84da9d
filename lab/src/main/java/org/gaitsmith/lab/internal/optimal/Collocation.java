package org.gaitsmith.lab.internal.optimal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.internal.model.Range;
import org.gaitsmith.lab.internal.solver.Program;

/** One step as a nonlinear program. The dynamics hold at each node, and the motion between nodes is exact. */
final class Collocation {
    private static final int SWING = 1;
    private static final List<String> PHASES = List.of("shift", "swing", "settling");

    /** A foot on the ground carries at least this share of the weight, which keeps its centre of pressure defined. */
    private static final double LEAST_LOAD = 0.01;

    final Program program = new Program();

    private final Freedoms freedoms;
    private final Optimization problem;
    private final BodyFormulas body;
    private final JointFormulas joints;
    private final Sketch sketch;
    private final Kind kind;
    private final int length;
    private final int[] durations = new int[3];
    private final List<Node> nodes = new ArrayList<>();

    /** The right foot starts and ends so many step lengths ahead. */
    enum Kind {
        STEADY(-1, 1),
        START(0, 1),
        STOP(-1, 0),

        /** The sketch as it is: only the feet's shares of the load are chosen, for the least cost. */
        YARDSTICK(-1, 1);

        private final int from;
        private final int to;

        Kind(int from, int to) {
            this.from = from;
            this.to = to;
        }
    }

    /** The variables at the end of so many of a phase's intervals. The foothold is the right foot's, as 'placed' takes it. */
    private record Node(
            int phase,
            int index,
            int intervals,
            int[] q,
            int[] v,
            int[] a,
            int[] u,
            int[] powers,
            int[] left,
            int[] right,
            int[] foothold) {
        String place() {
            return "at " + 100 * index / intervals + " % of the " + PHASES.get(phase);
        }

        boolean inAir() {
            return phase == SWING && index > 0 && index < intervals;
        }

        boolean onLeftAlone() {
            return phase == SWING || phase == 0 && index == intervals;
        }
    }

    Collocation(Freedoms freedoms, BodyFormulas body, JointFormulas joints, Sketch sketch, Kind kind) {
        this.freedoms = freedoms;
        this.body = body;
        this.joints = joints;
        this.sketch = sketch;
        this.kind = kind;
        problem = freedoms.problem;
        length = timing();
        double start = 0;
        for (int phase = 0; phase < durations.length; phase++) {
            double duration = sketch.durations()[phase];
            int intervals = (int) Math.max(
                    Math.max(3, problem.pace().nodes() / 4),
                    Math.min(
                            problem.pace().nodes(),
                            Math.round(problem.pace().nodes()
                                    * duration
                                    * problem.pace().speed()
                                    / sketch.length())));
            for (int index = nodes.isEmpty() ? 0 : 1; duration > 0 && index <= intervals; index++) {
                nodes.add(node(phase, index, intervals, start + duration * index / intervals));
            }
            start += duration;
        }
        for (int index = 1; index < nodes.size(); index++) {
            join(nodes.get(index - 1), nodes.get(index));
        }
        nodes.forEach(this::constrain);
        if (kind == Kind.STEADY) {
            repeat(nodes.get(0), nodes.get(nodes.size() - 1));
        }
    }

    private int timing() {
        if (kind != Kind.STEADY) {
            Arrays.setAll(durations, phase -> program.constant(sketch.durations()[phase]));
            return program.constant(sketch.length());
        }
        Optimization.Pace pace = problem.pace();
        durations[SWING] = program.variable(sketch.durations()[SWING], pace.swing(), freedoms.time);
        durations[0] =
                program.variable(sketch.durations()[0], pace.doubleSupport().times(0.5), freedoms.time);
        durations[2] = durations[0];
        int step = program.variable(sketch.length(), pace.length(), freedoms.length.typical());
        program.apply(joints.speed, "over the step", new int[] {step, durations[SWING], durations[0]});
        return step;
    }

    private Node node(int phase, int index, int intervals, double time) {
        boolean outer = phase == 0 && index == 0 || phase == 2 && index == intervals;
        boolean given = kind == Kind.YARDSTICK || kind != Kind.STEADY && outer;
        boolean atRest = outer && (phase == 0 ? kind == Kind.START : kind == Kind.STOP);
        boolean both = phase == 0 && index < intervals || phase == 2;
        double[] q = sketch.positions().apply(time);
        double[] v = atRest ? new double[q.length] : sketch.speeds(time);
        double[] a = sketch.accelerations(time);
        double[] right = new double[problem.planar() ? 0 : 6];
        if (both) {
            right[2] = freedoms.weight / 2;
        }
        double[] needed = body.dynamics.evaluate(
                Stream.of(q, v, a, new double[freedoms.joints + freedoms.wrenchParts.size()], right)
                        .flatMapToDouble(DoubleStream::of)
                        .toArray());
        int ahead = phase == 0 ? kind.from : kind.to;
        return new Node(
                phase,
                index,
                intervals,
                variables(
                        freedoms.count,
                        each -> program.variable(q[each], given ? Range.exactly(q[each]) : joints.ranges.of(each), 1)),
                variables(
                        freedoms.count,
                        each -> program.variable(
                                v[each],
                                given
                                        ? Range.exactly(v[each])
                                        : Range.within(freedoms.limits(each).speed()),
                                freedoms.spin.typical())),
                variables(
                        freedoms.count,
                        each -> program.variable(
                                a[each],
                                kind == Kind.YARDSTICK
                                        ? Range.exactly(a[each])
                                        : Range.within(problem.bounds().acceleration()),
                                freedoms.spin.typical() / freedoms.time)),
                variables(
                        freedoms.joints,
                        each -> program.variable(
                                needed[each],
                                kind == Kind.YARDSTICK
                                        ? Range.ANY
                                        : Range.within(freedoms.limits(each).effort()),
                                freedoms.torque.typical())),
                variables(
                        problem.costs().containsKey(Optimization.Cost.RESISTANCE) ? freedoms.joints : 0,
                        each -> program.variable(
                                Math.abs(needed[each] * v[each]), Range.ANY, freedoms.power.typical())),
                wrench(Arrays.copyOfRange(needed, freedoms.joints, needed.length)),
                both ? wrench(right) : variables(right.length, each -> program.constant(0)),
                new int[] {
                    program.constant(ahead),
                    program.constant(
                            ahead == 0
                                    ? problem.analytic()
                                            .orElseThrow()
                                            .gait()
                                            .stance()
                                            .width()
                                    : freedoms.width())
                });
    }

    private int[] wrench(double[] guess) {
        return variables(
                freedoms.wrenchParts.size(),
                each -> program.variable(
                        guess[each],
                        freedoms.wrenchParts.get(each) == 2 ? Range.atLeast(LEAST_LOAD * freedoms.weight) : Range.ANY,
                        freedoms.wrenchScale(freedoms.wrenchParts.get(each)).typical()));
    }

    private static int[] variables(int count, IntUnaryOperator make) {
        return IntStream.range(0, count).map(make).toArray();
    }

    private void join(Node from, Node to) {
        int[] span = {durations[to.phase()], program.constant(1.0 / to.intervals())};
        if (kind != Kind.YARDSTICK) {
            program.apply(joints.interval, to.place(), from.q(), from.v(), from.a(), to.q(), to.v(), to.a(), span);
            program.apply(joints.betweenNodes, to.place(), from.u(), to.u(), from.v(), to.v(), from.a(), span);
        }
        for (Node end : List.of(from, to)) {
            program.apply(
                    joints.cost,
                    "",
                    end.q(),
                    end.u(),
                    end.powers(),
                    end.left(),
                    end.right(),
                    end.foothold(),
                    new int[] {durations[to.phase()], program.constant(0.5 / to.intervals()), length});
        }
    }

    private void constrain(Node node) {
        String place = node.place();
        program.apply(body.dynamics, place, node.q(), node.v(), node.a(), node.u(), node.left(), node.right());
        if (node.powers().length > 0) {
            program.apply(joints.absolutePower, place, node.v(), node.u(), node.powers());
        }
        if (kind == Kind.YARDSTICK) {
            return;
        }
        program.apply(joints.drives, place, node.v(), node.u());
        program.apply(body.contact, place, node.left());
        if (!node.onLeftAlone()) {
            program.apply(body.contact, place, node.right());
        }
        // A state that is given, or that mirrors another, must not be constrained twice.
        if (node == nodes.get(0) || kind != Kind.STEADY && node == nodes.get(nodes.size() - 1)) {
            return;
        }
        program.apply(body.posture, place, node.q());
        if (node.inAir()) {
            double arch = Math.sin(Math.PI * node.index() / node.intervals());
            program.apply(body.clearance, place, node.q(), new int[] {
                program.constant(problem.bounds().clearance() * (problem.planar() ? arch : arch * arch))
            });
        } else {
            program.apply(body.placed, place, node.q(), new int[] {length}, node.foothold());
        }
        if (!problem.planar() && node.onLeftAlone() && !node.inAir()) {
            program.apply(body.still, place, node.q(), node.v());
        }
    }

    private void repeat(Node first, Node last) {
        String place = "between steps";
        List<Function<Node, int[]>> continuous =
                problem.planar() ? List.of(Node::q) : List.of(Node::q, Node::v, Node::a);
        continuous.forEach(part -> program.apply(
                joints.mirror,
                place,
                Arrays.copyOf(part.apply(first), freedoms.joints),
                Arrays.copyOf(part.apply(last), freedoms.joints)));
        if (problem.planar()) {
            int[] foot = variables(
                    3, each -> program.variable(0, Range.ANY, (each < 2 ? freedoms.speed : freedoms.spin).typical()));
            program.apply(body.landing, place, last.q(), last.v(), new int[] {first.q()[freedoms.joints]}, foot);
            program.apply(body.impact, "in the impact", first.q(), first.v(), last.v(), foot);
        }
    }

    Step step(double[] x) {
        Function<int[], double[]> values = variables ->
                IntStream.of(variables).mapToDouble(variable -> x[variable]).toArray();
        double[] times = values.apply(durations);
        List<Step.Knot> knots = new ArrayList<>();
        for (Node node : nodes) {
            double time = DoubleStream.of(times).limit(node.phase()).sum()
                    + times[node.phase()] * node.index() / node.intervals();
            double[] left = values.apply(node.left());
            double[] right = values.apply(node.right());
            double load = problem.planar() ? left[1] : left[2] + right[2];
            double[] ground = problem.planar()
                    ? new double[] {0, 0, load}
                    : new double[] {
                        (x[node.foothold()[0]] * x[length] * right[2] - left[4] - right[4]) / load,
                        (left[3] + right[3] - x[node.foothold()[1]] * right[2]) / load,
                        load
                    };
            knots.add(new Step.Knot(
                    time,
                    values.apply(node.q()),
                    values.apply(node.v()),
                    values.apply(node.a()),
                    values.apply(node.u()),
                    ground));
        }
        return new Step(knots, x[length], times);
    }
}
