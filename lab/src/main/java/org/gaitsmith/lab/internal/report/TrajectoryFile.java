package org.gaitsmith.lab.internal.report;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.gaitsmith.internal.dsl.csv.Spreadsheet;
import org.gaitsmith.internal.model.Robot;

/** Spells joint trajectories as a model's 'trajectory' reads them. */
public final class TrajectoryFile {
    private TrajectoryFile() {}

    /** A row has the time, the chosen joints' positions, and then perhaps the ZMP's x and y. */
    public static String text(Robot robot, List<Integer> joints, List<double[]> rows) {
        List<String> header = Stream.of(
                        Stream.of("time (s)"),
                        joints.stream()
                                .map(robot.coordinates()::get)
                                .map(joint -> Spreadsheet.asText(joint.name())
                                        + (joint.type().turns() ? " (rad)" : " (m)")),
                        Stream.of("zmp.x (m)", "zmp.y (m)"))
                .flatMap(part -> part)
                .limit(rows.get(0).length)
                .toList();
        return rows.stream()
                .map(row -> DoubleStream.of(row)
                        .mapToObj(value -> Columns.spell(value, 7))
                        .collect(Collectors.joining(",")))
                .collect(Collectors.joining("\n", CSVFormat.RFC4180.format(header.toArray()) + "\n", "\n"));
    }
}
