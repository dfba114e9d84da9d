package org.gaitsmith.lab.internal.optimal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gaitsmith.internal.model.Matrix3;
import org.gaitsmith.internal.model.Objectives;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.internal.model.Posed;
import org.gaitsmith.internal.model.Resolution;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.Scenario;
import org.gaitsmith.internal.model.TaskController;
import org.gaitsmith.internal.model.Transform;
import org.gaitsmith.internal.model.Vector3;
import org.gaitsmith.lab.internal.report.Columns;
import org.gaitsmith.lab.internal.report.Results;
import org.gaitsmith.lab.internal.verdict.Outcome;

/** Shows an optimised step, repeated, in a simulation's report. */
final class Playback {
    private static final int STEPS = 6;
    private static final int ROWS_PER_STEP = 60;

    private Playback() {}

    static void write(Optimization problem, Step step, Path folder) throws IOException {
        Freedoms freedoms = new Freedoms(problem);
        Robot robot = problem.robot();
        TaskController shown = new TaskController(
                problem.heading(),
                robot,
                step.duration() / ROWS_PER_STEP,
                Optional.empty(),
                List.of(),
                new Resolution(0, 0, new TreeMap<>(), Objectives.NONE),
                Optional.empty(),
                Optional.empty(),
                List.of());
        try (Results results = new Results(folder, shown, new Columns(Columns.BODY, robot))) {
            for (int row = 0; row < STEPS * ROWS_PER_STEP; row++) {
                results.add(row(
                        freedoms,
                        step,
                        row / ROWS_PER_STEP,
                        step.at(step.duration() * (row % ROWS_PER_STEP) / ROWS_PER_STEP)));
            }
            results.finish(
                    Scenario.plain(shown),
                    Matrix3.IDENTITY,
                    List.of(),
                    Outcome.planned(STEPS * step.duration(), "The optimised step as planned, without physics."));
        }
    }

    private static double[] row(Freedoms freedoms, Step step, int count, Step.Knot knot) {
        Optimization problem = freedoms.problem;
        double side = count % 2 == 0 ? 1 : -1;
        UnaryOperator<double[]> sided = values -> side > 0 ? values : problem.mirror(values);
        Transform onLeft = freedoms.root(knot.q());
        Matrix3 flip = new Matrix3(Vector3.X, Vector3.Y.times(side), Vector3.Z);
        Matrix3 upright = freedoms.upright();
        Transform root = new Transform(
                flip.times(onLeft.rotation())
                        .times(upright.transposed())
                        .times(flip)
                        .times(upright),
                flip.times(onLeft.translation().plus(new Vector3(count * step.length(), freedoms.width() / 2, 0))));
        double[] q = problem.positions(sided.apply(knot.q()));
        double[] v = sided.apply(knot.v());
        double[] u = sided.apply(knot.u());
        return Stream.concat(
                        Stream.of(
                                new double[] {count * step.duration() + knot.time()},
                                root.translation().toArray(),
                                root.rotation().rollPitchYaw().toArray(),
                                root.apply(new Posed(problem.robot(), q).com()).toArray()),
                        IntStream.range(0, q.length).mapToObj(joint -> {
                            int moving = problem.joints().indexOf(joint);
                            return new double[] {
                                q[joint], q[joint], moving < 0 ? 0 : v[moving], moving < 0 ? Double.NaN : u[moving]
                            };
                        }))
                .flatMapToDouble(DoubleStream::of)
                .toArray();
    }
}
