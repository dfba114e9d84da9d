package org.gaitsmith.internal.dsl.csv;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.gaitsmith.internal.dsl.text.BadInput;
import org.gaitsmith.internal.dsl.text.Diagnostic;
import org.gaitsmith.internal.dsl.text.Numbers;
import org.gaitsmith.internal.dsl.text.Spelling;
import org.gaitsmith.internal.dsl.units.Dimension;
import org.gaitsmith.internal.model.Coordinate;
import org.gaitsmith.internal.model.JointType;
import org.gaitsmith.internal.model.Robot;
import org.gaitsmith.internal.model.ServoFigure;
import org.gaitsmith.internal.model.ServoType;

/**
 * What a spreadsheet says of the drives of a robot's joints.
 *
 * @param rows in the order of the robot's joints, without those that the sheet says nothing of
 */
public record ActuatorSheet(List<Row> rows) {
    /**
     * One joint's drive.
     *
     * @param gain the servo's P gain, if the sheet gives it
     * @param stated the figures that stand in the sheet, in SI units
     */
    public record Row(
            Coordinate joint, Optional<ServoType> servo, Optional<Integer> gain, Map<ServoFigure, Double> stated) {
        /** Those that are stated, and the servo's for the rest. */
        public Map<ServoFigure, Double> figures() {
            Map<ServoFigure, Double> figures = new EnumMap<>(ServoFigure.class);
            servo.ifPresent(type -> figures.putAll(new ServoType.Tuned(type, gain).figures()));
            figures.putAll(stated);
            return figures;
        }
    }

    private record Column(String heading, Function<Row, Optional<String>> cell) {}

    /** A joint without a row, and a column that is none of ours, get a warning. */
    public static ActuatorSheet read(Path file, Robot robot, Consumer<Diagnostic> warnings) throws BadInput {
        return new ActuatorSheet(ActuatorRows.read(ActuatorColumns.read(file, warnings), robot, warnings));
    }

    /** The unformatted {@code joints} table that says the same, for the inside of the robot. */
    public String table() {
        List<Column> columns = new ArrayList<>(List.of(
                new Column("joint", row -> Optional.of(Spelling.name(row.joint.name()))),
                new Column("servo", row -> row.servo.map(type -> Spelling.name(type.name()))),
                new Column("gain", row -> row.gain.map(String::valueOf))));
        for (ServoFigure figure : ServoFigure.values()) {
            columns.add(new Column(
                    figure.spelling() + " "
                            + Dimension.of(figure, JointType.REVOLUTE).siUnit(),
                    row -> Optional.ofNullable(row.stated.get(figure))
                            .map(value -> spell(value, figure, row.joint.type()))));
        }
        columns.removeIf(column -> rows.stream().map(column.cell).allMatch(Optional::isEmpty));
        StringBuilder text = new StringBuilder("joints {\n|");
        columns.forEach(column -> text.append(" " + column.heading + " |"));
        for (Row row : rows) {
            text.append("\n|");
            columns.forEach(column -> text.append(" " + column.cell.apply(row).orElse("-") + " |"));
        }
        return text.append("\n}\n").toString();
    }

    private static String spell(double value, ServoFigure figure, JointType type) {
        return Numbers.exact(value)
                + (type.turns() ? "" : " " + Dimension.of(figure, type).siUnit());
    }
}
