package org.gaitsmith.lab.internal.sizing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.model.Location;
import org.gaitsmith.internal.model.Optimization;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.lab.internal.optimal.Step;
import org.gaitsmith.lab.internal.run.Experiment;
import org.gaitsmith.lab.internal.verdict.Outcome;

/** The demand of an optimised gait and of a simulation. */
public final class Demands {
    private static final int SAMPLES_PER_STEP = 200;

    private Demands() {}

    /** Over three steps, so that each leg stands, swings, and changes from either to the other. */
    public static Demand of(Optimization problem, Step step) {
        int count = problem.posture().size();
        List<double[]> rows = new ArrayList<>();
        for (UnaryOperator<double[]> side :
                List.<UnaryOperator<double[]>>of(UnaryOperator.identity(), problem::mirror, UnaryOperator.identity())) {
            for (Step.Knot knot : step.samples(SAMPLES_PER_STEP)) {
                double[] row = new double[2 * count];
                Arrays.fill(row, Double.NaN);
                double[] speeds = side.apply(knot.v());
                double[] torques = side.apply(knot.u());
                for (int moving = 0; moving < torques.length; moving++) {
                    row[problem.joints().get(moving)] = speeds[moving];
                    row[count + problem.joints().get(moving)] = torques[moving];
                }
                rows.add(row);
            }
        }
        return Demand.of(problem.robot(), step.duration() / SAMPLES_PER_STEP, rows);
    }

    /** The run's own report stays in a folder. */
    public static Demand of(Experiment experiment, Path folder, Experiment.Progress progress) throws BadInput {
        Outcome outcome = experiment.run(Optional.of(folder), progress);
        if (outcome.isFalling()) {
            throw new BadInput(outcome.failures());
        }
        Robot robot = experiment.controller().robot();
        List<String> columns = Stream.of("speed:", "torque:")
                .flatMap(kind -> robot.coordinates().stream().map(joint -> kind + joint.name()))
                .toList();
        List<double[]> rows = new ArrayList<>();
        try (CSVParser trace = CSVParser.parse(
                Files.newBufferedReader(folder.resolve("trace.csv")),
                CSVFormat.RFC4180.builder().setHeader().get())) {
            for (CSVRecord row : trace) {
                rows.add(columns.stream()
                        .map(row::get)
                        .mapToDouble(cell -> cell.isEmpty() ? Double.NaN : Double.parseDouble(cell))
                        .toArray());
            }
        } catch (IOException failure) {
            throw new BadInput(Location.startOf(folder), "cannot read the trace: " + BadInput.reason(failure));
        }
        double period = experiment.controller().period();
        return Demand.of(robot, period * Experiment.ticksPerRow(period), rows);
    }
}
